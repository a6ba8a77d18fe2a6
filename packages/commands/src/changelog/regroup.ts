import { capitalise } from '@rn/core';
import { type Block, parseBody, plainHeading } from '@rn/parse';
import type { Chapter, GroupName, Item } from './layout.ts';

/** Sorts text that follows another convention, or none, into the four groups. Words are moved, never dropped. */

const TYPES = 'feat feature add fix bugfix hotfix remove deprecate chore build ci docs perf refactor revert style test';
const PREFIX = new RegExp(String.raw`^(${TYPES.replaceAll(' ', '|')})(?:\(([^()]*)\))?(!)?: +`, 'i');
const BY_WORD: [GroupName, RegExp][] = [
  ['Added', /^(?:add(?:s|ed|itions?)?|new|feat(?:ures?)?|enhancements?|implement|create|introduce|support)$/i],
  ['Fixed', /^(?:(?:bug|hot)?fix(?:e[sd])?|bugs?|patch|resolve|correct|repair|security)$/i],
  ['Removed', /^(?:remov(?:e[sd]?|als?)|delete|drop|deprecate|eliminate)$/i],
  ['Changed', /^(?:change[sd]?|deprecat(?:ed|ions?)|breaking)$/i],
];
const IMPERATIVES: Record<string, string> = {
  added: 'Add',
  fixed: 'Fix',
  removed: 'Remove',
  changed: 'Change',
  updated: 'Update',
  deprecated: 'Deprecate',
};
const BREAKING_MARK = /^(?:\*\*breaking(?: changes?)?(?::\*\*|\*\*:?)|\[breaking\]|breaking(?: changes?)?:) */i;
const BREAKING_WORD = /(?<!non-|not a |no )\b(?:breaking changes?)\b|\(breaking\)/i;
/** In "Fixed costs are now optional" the first word is no verb. */
const OPENS_WITH_SUBJECT =
  /^(?:\S+ ){2,3}(?<!\b(?:that|which|where|when|if) )(?:is|are|was|were|has|have|will|can|now|no longer) /i;
const IS_SENTENCE = /^(?:use|prefer|please|do not|don't|avoid)\b|\b(?:is|are|has|have|will|now|no longer|instead)\b/i;
/** Headings under which a release on GitHub has credits, and no changes. */
const CREDITS = /^(?:new )?contributors$|^thank/i;

function groupOfWord(text: string): GroupName | undefined {
  const word = /^[a-z]+\b/i.exec(text)?.[0] ?? '';
  return BY_WORD.find(([, pattern]) => pattern.test(word))?.[0];
}

function imperative(text: string): string {
  const plain = text.replace(/^(?:we have|this release includes) +(?=\S)/i, '');
  const verb = /^[a-z]+(?= )/i.exec(plain)?.[0] ?? '';
  const key = verb.toLowerCase();
  if (Object.hasOwn(IMPERATIVES, key) && !OPENS_WITH_SUBJECT.test(plain))
    return IMPERATIVES[key] + plain.slice(verb.length);
  // A name such as iOS or npm_config keeps its case.
  return /^[a-z]+(?: |$)/.test(plain) ? capitalise(plain) : plain;
}

function deprecating(words: string): string {
  if (IS_SENTENCE.test(words)) return `**Deprecated:** ${words}`;
  return `Deprecate ${words.replace(/^(?:The|An?) /, (word) => word.toLowerCase())}`;
}

/** `heading` is the one that it stood under, without markup. */
export function toItem(written: string, heading = ''): Item {
  const [prefix = '', type, scope, bang] = PREFIX.exec(written) ?? [];
  const bare = written.slice(prefix.length);
  const isBreaking = bang || BREAKING_MARK.test(bare) || BREAKING_WORD.test(bare) || /\bBREAKING\b/.test(bare);
  const words = imperative(bare.replace(BREAKING_MARK, ''));
  const isDeprecation = /^deprecat/i.test(heading || (type ?? '')) && !/deprecat/i.test(words);
  const ofHeading = groupOfWord(heading);
  const isGeneral = ofHeading || /^(?:what.s (?:changed|new)|changelog|release notes)?$/i.test(heading);
  const part = isGeneral ? (/^security/i.test(heading) ? 'Security' : '') : heading;
  const breaks = isBreaking || /^breaking/i.test(heading);
  const mark = `${breaks ? '**Breaking:** ' : ''}${part ? `**${part}:** ` : ''}${scope && !breaks ? `**${scope}:** ` : ''}`;
  return {
    group: (/^breaking/i.test(heading) ? undefined : ofHeading) ?? groupOfWord(type ?? words) ?? 'Changed',
    text: mark + (isDeprecation ? deprecating(words) : words),
  };
}

/** The items of a section's text, and all else in it as paragraphs. */
export function regroup(text: string): Pick<Chapter, 'notices' | 'items'> {
  const { description, groups } = parseBody(text);
  const found: Pick<Chapter, 'notices' | 'items'> = { notices: [], items: [] };
  const sourceOf = (block: Block): string => text.slice(block.start, block.end).replaceAll('\r\n', '\n');
  for (const { title, blocks } of [{ title: '', blocks: description }, ...groups]) {
    const group = plainHeading(title).replace(/:$/, '');
    let heading = group;
    const isProse = CREDITS.test(group) || !blocks.some(({ kind }) => kind === 'item');
    if (isProse && title && (blocks.length > 0 || !groupOfWord(group))) found.notices.push(`**${group}**`);
    for (const block of blocks) {
      if (block.kind === 'heading' && !isProse) {
        heading = plainHeading(block.text);
      } else if (block.kind === 'item' && !isProse) {
        const comments = sourceOf(block).match(/<!--.*?-->/gs) ?? [];
        const item = toItem([block.text.trim(), ...comments].join(' '), heading);
        found.items.push({ ...item, group: (!groupOfWord(heading) && groupOfWord(group)) || item.group });
      } else {
        found.notices.push(
          block.kind === 'heading' ? `**${block.text}**` : block.kind === 'item' ? block.text : sourceOf(block),
        );
      }
    }
  }
  return found;
}
