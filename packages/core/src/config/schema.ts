import semver from 'semver';
import * as v from 'valibot';
import { conditions } from './condition.ts';
import { listOf, mapping, oneOf, optional, pattern, repositoryPath, required, setting, text, word } from './fields.ts';
import { sectionRules } from './sections.ts';

const patterns = listOf(pattern);
const tagPrefix = v.pipe(text, v.regex(/^(?!-)[\w@./+-]*$/, 'letters, digits and @ . / + - _, not starting with -'));

const description = mapping({
  headings: setting(patterns, [], 'A heading or line with this text opens the notes.'),
  fences: setting(listOf(word), [], 'A fenced block with this name is one note.'),
  none: setting(patterns, [], 'As the whole note, says that there is nothing to announce.'),
  'skip-lines': setting(patterns, [], 'On a line of its own, says that there is nothing to announce.'),
  'use-title': setting(patterns, [], 'As the whole note, stands for the title.'),
  placeholders: setting(patterns, [], 'As the whole note, counts as no note.'),
});

const fragments = mapping({
  directory: optional(repositoryPath, 'The folder of fragment files. Unset, no fragments are read.'),
  ignore: setting(listOf(word), [], 'Globs, relative to the folder, of files that are no fragments.'),
});

const check = mapping({
  exempt: setting(conditions, [], 'A pull request that meets one of these is not checked. The draft still lists it.'),
  require: setting(
    listOf(
      mapping({
        when: setting(conditions, [], 'The rule applies only where one of these conditions holds.'),
        labels: setting(patterns, [], 'The pull request needs one of these labels.'),
        title: optional(pattern, 'The title must match this.'),
        message: optional(word, 'Said in addition when the rule is broken.'),
        example: optional(word, 'Offered as text to paste when the rule is broken.'),
      }),
    ),
    [],
    'Further rules that a pull request must meet.',
  ),
});

const versioning = mapping({
  'tag-prefix': setting(tagPrefix, 'v', 'What stands before the version in a tag.'),
  first: setting(
    v.pipe(
      v.string('a version such as "1.0.0"'),
      v.check((version) => semver.valid(version) === version, 'a version such as "1.0.0"'),
    ),
    '0.1.0',
    'The version of the first release.',
  ),
  'breaking-before-1': setting(oneOf(['minor', 'major']), 'minor', 'What a breaking change raises below 1.0.0.'),
});

const history = mapping({
  'backport-patterns': setting(
    patterns,
    [],
    'In the title or a line of the description, marks a backport. The first group holds the original numbers.',
  ),
  'already-shipped': setting(
    oneOf(['skip', 'list']),
    'skip',
    'What to do with a change that a lower version on another branch has shipped.',
  ),
  'reviewed-labels': setting(patterns, [], 'Accepts the edits made to a pull request after its merge.'),
});

const component = mapping({
  paths: required(listOf(word), 'Globs of its files. A change belongs to it when it touches one.'),
  'tag-prefix': optional(tagPrefix, 'What stands before the version in its tags. Unset, `<name>/v`.'),
  changelog: optional(repositoryPath, 'Its changelog file. Unset, `CHANGELOG.md` in the first of its paths.'),
});

const changelog = mapping({
  file: setting(repositoryPath, 'CHANGELOG.md', 'The file that `write` updates.'),
  bundles: setting(repositoryPath, '.release-notes/bundles', 'The folder where `write` records each release.'),
});

const templates = mapping({
  entry: setting(word, '- {{text}}', 'One entry.'),
  notes: required(word, 'The notes of a release.'),
  'changelog-heading': setting(text, '## {{version}}', 'Stands above the notes in the changelog file.'),
  'release-name': setting(word, '{{tag}}', 'The title of the GitHub release.'),
});

export const configSchema = mapping({
  'config-version': setting(
    v.literal(1, '1 (a higher one needs a newer release-notes)'),
    1,
    'The format of this file.',
  ),
  preset: optional(word, 'The convention to start from. Unset, `default`.'),
  description: setting(description, {}, 'Notes in the description of a pull request.'),
  fragments: setting(fragments, {}, 'Notes in files, one for each change.'),
  skip: setting(conditions, [], 'A change that meets one of these needs no note and is not listed.'),
  sections: required(sectionRules, 'The sections, in print order.'),
  match: setting(oneOf(['first', 'all']), 'first', 'List an entry in the best matching section, or in all of them.'),
  check: setting(check, {}, 'The pull request check.'),
  versioning: setting(versioning, {}, 'Versions and tags.'),
  history: setting(history, {}, 'Backports, and edits after a merge.'),
  components: setting(
    v.record(v.pipe(text, v.regex(/^\w[\w.-]*$/, 'a name of letters, digits and . - _')), component, 'a mapping'),
    {},
    'Parts of the repository that are released separately, by name.',
  ),
  contributors: setting(
    mapping({ exclude: setting(patterns, [], 'People to leave out. Bots always are.') }),
    {},
    'The list of contributors.',
  ),
  changelog: setting(changelog, {}, 'What `write` writes.'),
  templates: required(templates, 'Mustache templates.'),
});

export type Config = v.InferOutput<typeof configSchema>;
