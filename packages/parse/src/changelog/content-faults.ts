import { type Config, match, quote } from '@rn/core';
import type { Block, Body, Group } from './body.ts';
import { type Fault, faultIf } from './faults.ts';
import type { ChangelogSection } from './outline.ts';
import { declaredBump, typeOfGroup } from './unreleased.ts';

/** What is wrong inside one section of a changelog. */

const REFERENCE =
  /\[(?:[\w.-]+\/[\w.-]+)?#\d+\]|[(,] ?#\d+[,;)]|\[`(?:[\w./-]+@)?[0-9a-f]{7,40}`\]|\[[A-Z][A-Z0-9]+-\d+\]/;
// Few verbs end as a past tense, a gerund or a third person does.
const NOT_IMPERATIVE =
  /^(?!(?:embed|feed|seed|speed|shed|bring|ping|string|alias|focus|bias)\b)(?:[a-z]+(?:ed|ing|[^s\W]s)|the|an?|this|we|it|new|now)\b(?![-.:])/i;
const FUNDER = /^> Development of this release was .*(?:supported|made on a volunteer basis).* by .+\.$/m;
const SIGNATURE =
  '_Modifications made in this changeset do not add, remove or alter any behavior, dependency, API or functionality of the software. They only change non-functional parts of the repository, such as the README file or CI workflows._';

const isWritten = ({ kind }: Block): boolean => kind !== 'comment';
const isItem = ({ kind }: Block): boolean => kind === 'item';

function changeFaults({ text, line }: Block, isReleased: boolean): Fault[] {
  const words = text.replace(/^\*\*[^*]{1,100}\*\*:? */, '');
  const shown = quote(words.replace(/ \([[#].*/s, ''));
  return [
    ...faultIf(
      isReleased && !REFERENCE.test(text.slice(-2000)),
      'change-reference',
      line,
      `${shown} names no pull request or commit; end it with a link such as (#12)`,
    ),
    ...faultIf(NOT_IMPERATIVE.test(words), 'change-mood', line, `${shown} should open with a verb such as Add or Fix`),
  ];
}

function groupFaults(group: Group, above: Group[], section: ChangelogSection, config: Config): Fault[] {
  const { title, level, line } = group;
  const names = config.unreleased.groups;
  const blocks = group.blocks.filter(isWritten);
  if (title === '') return faultIf(true, 'group-heading', line, 'this heading is empty; name the group');
  const rank = names.indexOf(title);
  const isKnown = names.length > 0 ? rank >= 0 : typeOfGroup(title, config) !== undefined;
  const isUnsorted = /^uncategorized$/i.test(title);
  const later = above.find((each) => rank >= 0 && names.indexOf(each.title) > rank);
  const stray = blocks.find((block) => !isItem(block));
  const name = quote(title);
  return [
    ...faultIf(level !== 3, 'group-heading', line, `${name} is a heading of level ${level}; use ###`),
    ...faultIf(
      !isKnown && !isUnsorted && names.length > 0,
      'group-heading-type',
      line,
      `there is no group ${name}; accepted: ${names.join(', ')}`,
    ),
    ...faultIf(isUnsorted && blocks[0], 'no-uncategorized-changes', line, `move these to ${names.join(', ')}`),
    ...faultIf(later, 'group-order', line, `${name} stands below "${later?.title}"; the order is ${names.join(', ')}`),
    ...faultIf(
      above.some((each) => each.title === title),
      'unique-group',
      line,
      `${name} is in this section twice; merge the two`,
    ),
    ...faultIf(blocks.length === 0, 'no-empty-group', line, `${name} is empty; add to it, or take it out`),
    ...faultIf(isKnown && stray, 'group-content', stray?.line ?? line, `${name} may hold a list and nothing else`),
    ...(isKnown ? blocks.filter(isItem).flatMap((item) => changeFaults(item, section.version !== null)) : []),
  ];
}

export function contentFaults(section: ChangelogSection, { description, groups }: Body, config: Config): Fault[] {
  const { version, line } = section;
  const loose = description.find(isItem);
  // Until its changes are sorted, the groups that wait for them are rightly empty.
  const isSorting = groups.some(({ title, blocks }) => /^uncategorized$/i.test(title) && blocks.length > 0);
  return [
    ...faultIf(
      version !== null && groups.length === 0 && !description.some(isWritten),
      'no-empty-release',
      line,
      `${version} is empty; list its changes, or say in a notice why it has none`,
    ),
    ...faultIf(loose, 'no-uncategorized-changes', loose?.line ?? line, 'this list is in no group; put a ### above it'),
    ...groups
      .flatMap((group, index) => groupFaults(group, groups.slice(Math.max(0, index - 50), index), section, config))
      .filter(({ rule }) => !isSorting || rule !== 'no-empty-group'),
  ];
}

export function unreleasedFaults(section: ChangelogSection, { description, groups }: Body, config: Config): Fault[] {
  const { funders, 'no-release-signature': signature, 'release-type': isDeclared } = config.unreleased;
  const { line } = section;
  const bump = declaredBump(section);
  const text = description.map((block) => block.text.replace(/[ \t\u00a0]+(?=\n|$)/g, '')).join('\n\n');
  const typed = groups.filter(({ title }) => typeOfGroup(title, config));
  const isSigned = typeof signature === 'string' ? match(signature, text) : text.split('\n').includes(SIGNATURE);
  const isFunded = typeof funders === 'string' ? match(funders, text) : FUNDER.test(text);
  return [
    ...faultIf(
      isDeclared && !bump,
      'release-type',
      line,
      `${quote(section.written)} has no release type; end it with [major], [minor], [patch] or [no-release]`,
      '## Unreleased [minor]',
    ),
    ...faultIf(
      bump === 'none' && signature && !isSigned,
      'no-release-signature',
      line,
      `a change without a release must say so in ${signature === true ? 'this line' : `a line that matches ${signature}`}`,
      signature === true ? SIGNATURE : undefined,
    ),
    ...faultIf(
      bump !== 'none' && funders && !isFunded,
      'funder',
      line,
      `it names no funder; add a line ${funders === true ? 'like this' : `that matches ${funders}`} above the groups`,
      funders === true ? '> Development of this release was supported by NAME.' : undefined,
    ),
    ...faultIf(
      bump !== 'none' && !groups.some(({ blocks }) => blocks.some(isItem)),
      'no-changes',
      line,
      'it lists no change; add a list below the heading of a group',
    ),
    ...faultIf(
      description[0],
      'unreleased-text',
      description[0]?.line ?? line,
      'this is in no group; put a ### above it',
    ),
    ...faultIf(
      groups.length > 0 && typed.length === 0,
      'only-notes',
      line,
      `notes alone make no release; add a group for one of: ${Object.keys(config.unreleased.types).join(', ')}`,
    ),
  ];
}
