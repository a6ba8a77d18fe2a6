import * as v from 'valibot';
import { check } from './check.ts';
import { conditions } from './condition.ts';
import { dependencies } from './dependencies.ts';
import {
  flag,
  listOf,
  mapping,
  named,
  oneOf,
  optional,
  patterns,
  repositoryPath,
  required,
  setting,
  word,
} from './fields.ts';
import { fragments } from './fragments.ts';
import { description, issues, textRules, titles } from './notes.ts';
import { changelog, contributors, templates } from './output.ts';
import { parentSpelling } from './parent.ts';
import { attention, sectionRules, sortKeys, supersections } from './sections.ts';
import { unreleased } from './unreleased.ts';
import { components, history, versioning } from './versioning.ts';

export const FOREIGN_SYNTAXES = [
  'changelist',
  'oscar',
  'solo',
  'antsibull',
  'chloggen',
  'towncrier',
  'release-toolkit',
] as const;

const foreignConfig = mapping({
  syntax: required(oneOf(FOREIGN_SYNTAXES), 'Whose settings the file holds.'),
  files: required(listOf(repositoryPath), 'The first of these that exists and has such settings is read.'),
});

export const importsSchema = setting(
  listOf(foreignConfig),
  [],
  "Other tools' config files to follow. This file overrides them.",
);

export const configSchema = mapping({
  'config-version': setting(
    v.literal(1, '1 (a higher one needs a newer release-notes)'),
    1,
    'The format of this file.',
  ),
  preset: optional(word, 'The convention to start from. Unset, `default`.'),
  extends: parentSpelling,
  imports: importsSchema,
  description: setting(description, {}, 'Notes in the description of a pull request.'),
  titles: setting(titles, {}, 'Titles and commit subjects as notes.'),
  fragments: setting(fragments, {}, 'Notes in files, one for each change.'),
  unreleased: setting(unreleased, {}, 'Notes in the Unreleased section of the changelog.'),
  dependencies: setting(dependencies, {}, 'Updates made by Dependabot and Renovate.'),
  issues: setting(issues, {}, 'Issues as entries.'),
  text: setting(textRules, {}, 'What is done to the text of an entry.'),
  skip: setting(conditions, [], 'A change or a note that meets one of these is not listed, and needs no note.'),
  sections: setting(sectionRules, [], 'The sections, in print order.'),
  subsections: setting(sectionRules, [], 'The second level of every section that has none of its own.'),
  supersections: setting(supersections, {}, 'A level above the sections.'),
  attention: setting(attention, {}, 'Closing sections for what a person should look at.'),
  match: setting(oneOf(['first', 'all']), 'first', 'List an entry in the best matching section, or in all of them.'),
  unmatched: setting(
    oneOf(['list', 'report']),
    'list',
    'An entry that no section takes is listed under "Other changes", or only reported as needing attention.',
  ),
  'exclusive-labels': setting(named(patterns), {}, 'Named sets of labels. A change with two of one set is reported.'),
  'empty-sections': setting(
    oneOf(['omit', 'print', 'print-unless-patch']),
    'omit',
    'What becomes of a section that has no entries. Sub-sections are always omitted.',
  ),
  sort: setting(sortKeys, [], 'The order within a section; `-` reverses a key. Ties stay in the order of merging.'),
  'merge-equal': setting(flag, true, 'Entries of one section with the same text become one, with all their links.'),
  check: setting(check, {}, 'The pull request check.'),
  versioning: setting(versioning, {}, 'Versions and tags.'),
  history: setting(history, {}, 'Backports, and edits after a merge.'),
  components: setting(components, {}, 'Parts of the repository that are released separately, by name.'),
  contributors: setting(contributors, {}, 'Who is credited.'),
  changelog: setting(changelog, {}, 'What `write` writes.'),
  templates: required(templates, 'Mustache templates.'),
});

export type Config = v.InferOutput<typeof configSchema>;
