import { type Config, matchesAny, plainOnly, vocabularyOf } from '@rn/core';

const either = (words: string[]): string => words.map((word) => `"${word}"`).join(' or ');
const labelsIn = (conditions: Config['skip'] = []): string[] =>
  plainOnly(conditions.flatMap(({ labels = [] }) => labels));

function aboutDescription(config: Config, place: string): string[] {
  const { description, titles, check } = config;
  if (description.syntax === 'prefixed-lines') {
    const { types } = vocabularyOf(config);
    return [`Write a line "- type: text" ${place} for each change. The types are ${types.join(', ')}.`];
  }
  const [forBody, forTitle] = [labelsIn(description.when), labelsIn(titles.when)];
  const isOptional =
    titles.when === undefined && (check['title-suffices']?.some(({ kind }) => kind?.includes('pull-request')) ?? true);
  const form = place === 'below' && !description.paragraphs ? ', as a list' : '';
  return [
    `Say ${place} what changes for users${form}.`,
    ...(forBody.length > 0 ? [`That is read if the pull request is labelled ${either(forBody)}.`] : []),
    ...(forTitle.length > 0 ? [`With ${either(forTitle)}, its title is the note.`] : []),
    ...(isOptional ? ['Left empty, the title of the pull request is the note.'] : []),
  ];
}

function aboutFiles({ fragments, unreleased, changelog }: Config): string[] {
  if (fragments.directory) return [`Add a fragment to ${fragments.directory}/; "release-notes add" writes one.`];
  if (!unreleased.enabled) return ['The title of the pull request is its release note, so write it for users.'];
  const heading = unreleased['release-type'] ? '"## Unreleased [patch]" (or minor, major, no-release)' : 'Unreleased';
  return [`Say what changes for users in ${changelog.file}, under ${heading}.`];
}

function aboutOptingOut({ description, skip, check }: Config, isReadHere: boolean): string[] {
  // A pattern names no word, so the usual ones are tried against it.
  const none = ['none', 'N/A', ...plainOnly(description.none)].find((word) => matchesAny(description.none, word));
  const line = ['[rn:skip]', ...plainOnly(description['skip-lines'])].find((word) =>
    matchesAny(description['skip-lines'], word),
  );
  const [label] = labelsIn([...skip, ...check.exempt].filter((condition) => !condition.bot));
  const word = description.syntax === 'prefixed-lines' || !description.paragraphs ? `- ${none}` : none;
  const way =
    (isReadHere && none && `write "${word}"`) ||
    (line && `put ${line} on a line of its own, outside this comment`) ||
    (label && `ask for the label "${label}"`);
  return way ? [`If users will not notice this change, ${way}.`] : [];
}

/**
 * What a contributor must know under this config, as a section for the pull request template. All that it says is
 * in a comment, so that left as it is, it is no note and no opt-out.
 */
export function renderTemplateSection(config: Config): string {
  const { headings, fences } = config.description;
  const [[heading], [fence]] = [plainOnly(headings), fences];
  const place = heading ? 'below' : fence && 'in the block';
  const required = config.check.require.filter(({ when }) => when.length === 0).map(({ labels }) => plainOnly(labels));
  const listing = config.skip.map(({ not }) => (not?.every(({ labels }) => labels) ? labelsIn(not) : []));
  const advice = [
    ...(place ? aboutDescription(config, place) : aboutFiles(config)),
    ...aboutOptingOut(config, Boolean(place)),
    ...listing.flatMap((labels) => (labels.length > 0 ? [`It is listed only with the label ${either(labels)}.`] : [])),
    ...required.flatMap((labels) => (labels.length > 0 ? [`It needs the label ${either(labels)}.`] : [])),
  ];
  const title = heading?.endsWith(':') ? heading : `## ${heading ?? 'Release notes'}`;
  const block = fence && !heading ? `\n\`\`\`${fence}\n\n\`\`\`\n` : '';
  return `${title}\n\n<!--\n${advice.join('\n').replace(/--(!?)>/g, '--$1 >')}\n-->\n${block}`;
}
