import { conditions } from './condition.ts';
import { flag, listOf, mapping, oneOf, optional, patterns, regex, required, setting, text, word } from './fields.ts';

/** Where the text of an entry comes from, and what is done to it. */

export const description = mapping({
  when: optional(conditions, 'The description is read only where one of these holds. Unset, always.'),
  syntax: setting(
    oneOf(['markdown', 'prefixed-lines']),
    'markdown',
    'With `prefixed-lines`, each line under the heading must be `- type: text`.',
  ),
  'prefer-commit': setting(flag, false, 'Read the message of the commit that landed it, where that has notes.'),
  headings: setting(patterns, [], 'A heading or line with this text opens the notes.'),
  fences: setting(listOf(word), [], 'A fenced block with this name is a note.'),
  'indented-fences': setting(
    flag,
    true,
    'With `false`, such a block must start at the margin, and one that does not is a fault.',
  ),
  pattern: optional(
    regex,
    'In place of headings and fences: each match is a note, in its group `summary` or its first.',
  ),
  blocks: setting(oneOf(['all', 'first']), 'all', 'Read every such heading and fenced block, or only the first.'),
  'ends-at': setting(
    oneOf(['heading', 'paragraph', 'unindented-line']),
    'heading',
    'What ends the list under a heading: the next heading, a paragraph, or any line that is not indented.',
  ),
  paragraphs: setting(flag, true, 'Under a heading with no list, the first paragraph is the note.'),
  'fenced-lists': setting(
    oneOf(['split', 'nest']),
    'split',
    'A fenced block that is a list gives an entry for each item, or one with the later items under the first.',
  ),
  layout: setting(oneOf(['entries', 'under-title']), 'entries', 'Notes are entries, or a list under the title.'),
  none: setting(patterns, [], 'As the whole note, says that there is nothing to announce.'),
  'skip-lines': setting(patterns, [], 'On a line of its own, says that there is nothing to announce.'),
  'use-title': setting(patterns, [], 'As the whole note, stands for the title.'),
  placeholders: setting(patterns, [], 'As the whole note, is a fault.'),
  blank: setting(patterns, [], 'As the whole note, counts as not written, and is no fault.'),
  'label-groups': setting(
    oneOf(['known', 'any', 'expected', 'off']),
    'known',
    'A trailing `{a, b}` holds labels: if one is known; always; always, and its absence is reported; or never.',
  ),
  'label-pattern': optional(
    regex,
    "Finds a note's own labels, comma-separated in its first group, in it or on its fence.",
  ),
  'own-labels': setting(
    oneOf(['first', 'replace', 'add']),
    'first',
    "A note's own labels are tried before the pull request's, replace them, or are added to them.",
  ),
  summaries: setting(
    mapping({
      headings: setting(patterns, [], 'Opens the summary, whose bold items are groups with notes under them.'),
      'ignore-groups': setting(patterns, [], 'Groups to leave out.'),
    }),
    {},
    "A review bot's summary, such as CodeRabbit's, for a description with no notes heading.",
  ),
});

export const titles = mapping({
  when: optional(conditions, 'The title stands in for a note only where one of these holds. Unset, always.'),
  format: setting(oneOf(['text', 'markdown']), 'text', 'Whether a title is printed as typed, or may hold Markdown.'),
  pattern: optional(regex, 'Splits a title into the groups `scope` and `text`.'),
  'whole-message': setting(flag, false, 'List a direct commit by its whole message, not its subject.'),
});

export const textRules = mapping({
  replace: setting(
    listOf(
      mapping({
        find: required(regex, 'Every match is replaced.'),
        with: setting(text, '', 'The replacement, in which `$1` is the first group.'),
      }),
    ),
    [],
    'Applied in order to the text of each entry.',
  ),
  capitalise: setting(flag, false, 'Put the first character in upper case.'),
  'line-breaks': setting(oneOf(['join', 'keep']), 'join', 'What becomes of a line break inside a paragraph.'),
  'unknown-tags': setting(
    oneOf(['escape', 'keep']),
    'escape',
    'What becomes of `<Name>` in a note, where that is no HTML element. GitHub hides one that is kept.',
  ),
  'link-references': setting(flag, true, 'In a file, turn `#123` in a note into a link.'),
  'indent-blank-lines': setting(flag, false, 'Indent the blank lines inside an entry too.'),
});

export const issues = mapping({
  records: setting(flag, false, 'List the issues that pull requests close, with those pull requests folded in.'),
  hierarchy: setting(flag, false, 'Nest sub-issues under their topmost parent.'),
  'closed-since': setting(
    oneOf(['commit', 'publication', 'never']),
    'commit',
    "Also report the issues and unmerged pull requests closed since the previous release's commit or publication.",
  ),
});
