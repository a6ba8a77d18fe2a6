import * as v from 'valibot';
import { conditions } from './condition.ts';
import {
  flag,
  mapping,
  named,
  oneOf,
  optional,
  patterns,
  regex,
  repositoryPath,
  required,
  setting,
  text,
  word,
} from './fields.ts';
import { changelogRules } from './unreleased.ts';

export const contributors = mapping({
  exclude: setting(patterns, [], 'People to leave out. Bots always are.'),
  of: setting(oneOf(['listed', 'all']), 'listed', 'Whether the changes that are not listed count too.'),
  'accounts-only': setting(flag, false, 'Leave out people who have no GitHub account.'),
  sort: setting(oneOf(['login', 'name']), 'login', 'The order. By name, those without one come first.'),
  credit: setting(
    oneOf(['author', 'first-commit']),
    'author',
    'Whom an entry names: its author, or that of its first commit.',
  ),
});

const page = mapping({
  file: optional(
    repositoryPath,
    'Where `write` puts it; may hold `{version}`. Unset, only `preview --page` prints it.',
  ),
  template: optional(word, 'Unset, as the changelog.'),
  when: optional(
    conditions,
    'It has the entries that meet one of these. Unset, all, or those of the sections that name it.',
  ),
  mode: setting(
    oneOf(['section', 'whole', 'every-version']),
    'section',
    'The release is spliced into the file, or is the file, or the file has it and every other version folder.',
  ),
});

const copies = mapping({
  sort: setting(oneOf(['number', 'file']), 'number', 'The order of the copies.'),
  released: setting(flag, false, 'Say whether the release is final.'),
  rename: setting(named(word), {}, 'Keys that a bundle spells otherwise.'),
});

export const changelog = mapping({
  enabled: setting(flag, true, 'With `false` there is no changelog file, only the pages.'),
  when: optional(conditions, 'The notes have the entries that meet one of these. Unset, all.'),
  template: optional(word, 'Its section. Unset, `templates.changelog-heading` and the notes.'),
  existing: setting(
    oneOf(['replace', 'refuse']),
    'replace',
    'What to do with a section for the version that we did not write.',
  ),
  pages: setting(named(page), {}, 'Further files, by name.'),
  copies: optional(copies, 'A bundle is `<version>.yml` with a full copy of each fragment.'),
  catalogue: optional(
    repositoryPath,
    'A YAML file that lists the entries and fragments of every release under `releases`.',
  ),
  file: setting(repositoryPath, 'CHANGELOG.md', 'The file that `write` updates.'),
  start: setting(text, '# Changelog\n', 'What a new file starts with.'),
  after: optional(word, 'A new section goes below this line. Unset, above the first lower version.'),
  bundles: setting(repositoryPath, '.release-notes/bundles', 'The folder where `write` records each release.'),
  prereleases: setting(oneOf(['keep', 'replace']), 'keep', 'Whether a section replaces those of its own prereleases.'),
  rules: setting(changelogRules, {}, 'What validation looks for, and how grave each fault is. Unset, `off`.'),
  checked: setting(oneOf(['all', 'unreleased']), 'all', 'The sections that validation looks at.'),
  keep: setting(patterns, [], 'Headings of hand-written blocks that move into the section that replaces theirs.'),
});

const labelList = mapping({
  pattern: required(
    regex,
    'Selects labels; its first group is the name. Hyphens become spaces, and words are capitalised.',
  ),
  words: setting(named(word), {}, 'Words that are spelt otherwise.'),
});

export const templates = mapping({
  entry: setting(word, '- {{text}}', 'One entry.'),
  commit: optional(word, 'The entry of a direct commit. Unset, as `entry`.'),
  issue: optional(word, 'The entry of an issue. Unset, as `entry`.'),
  parent: optional(word, 'The entry of an issue that has sub-issues. Unset, as `issue`.'),
  'parent-notes': setting(text, '', "The item under which a parent issue's own notes go."),
  notes: required(word, 'The notes of a release.'),
  'changelog-heading': setting(text, '## {{version}}', 'Stands above the notes in the changelog file.'),
  'release-name': setting(word, '{{tag}}', 'The title of the GitHub release.'),
  ticket: setting(
    word,
    '{{#numeric}}#{{/numeric}}{{name}}',
    "An issue that a fragment's name gives, in the fragments' own markup.",
  ),
  'fragment-commit': setting(
    word,
    '{{#deleted}}Delete{{/deleted}}{{^deleted}}Write{{/deleted}} the fragment of #{{number}}',
    'The commit that `check.write-fragment` makes.',
  ),
  preview: setting(
    oneOf(['release', 'file']),
    'release',
    "Whether `preview` prints the notes as a release's body or as a file.",
  ),
  partials: setting(
    named(text),
    {},
    'Pieces that `notes` includes as `{{>name}}`, so that each can be overridden alone.',
  ),
  vars: setting(named(text), {}, 'Values that templates print as `{{vars.name}}`.'),
  'label-lists': setting(named(labelList), {}, 'Sorted lists of labels, which an entry prints as `{{lists.name}}`.'),
  trim: setting(flag, true, 'End the notes with exactly one line break.'),
  'without-entries': setting(
    flag,
    false,
    'Changes that give no entry still make a release, with notes from the template.',
  ),
  underlines: setting(
    v.pipe(text, v.regex(/^[=\-~^"'`#*+]+$/, 'punctuation such as =-~')),
    '=-~^',
    'For the levels of headings in reStructuredText.',
  ),
});
