import * as v from 'valibot';
import { conditions } from './condition.ts';
import {
  type Field,
  flag,
  integer,
  listOf,
  mapping,
  named,
  oneOf,
  optional,
  regex,
  repositoryPath,
  setting,
  text,
  word,
} from './fields.ts';

const KINDS = ['text', 'integer', 'flag', 'texts', 'integers', 'mapping'] as const;
const MEANINGS = ['type', 'text', 'scope', 'pr', 'issues', 'breaking', 'repository'] as const;

/** One key of a YAML fragment. */
export interface FieldRule {
  kind: (typeof KINDS)[number];
  means: (typeof MEANINGS)[number] | undefined;
  required: boolean;
  'required-for': string[];
  'optional-for': string[];
  'one-of': string[];
  forbid: string | undefined;
  default: string[];
  fields: Record<string, FieldRule>;
}

export const fieldRule: Field<FieldRule> = mapping({
  kind: setting(oneOf(KINDS), 'text', 'What its value is.'),
  means: optional(oneOf(MEANINGS), 'What it is to the entry. Every key is also `{{fields.<key>}}` in templates.'),
  required: setting(flag, false, 'It must be there, and not be empty.'),
  'required-for': setting(listOf(word), [], 'It is required for these types.'),
  'optional-for': setting(listOf(word), [], 'It is required, except for these types.'),
  'one-of': setting(listOf(word), [], 'The values that it may have.'),
  forbid: optional(regex, 'It may not match this.'),
  default: setting(listOf(word), [], 'Its value where it is absent.'),
  fields: setting(
    v.lazy(() => fieldRules),
    {},
    'The keys of a mapping.',
  ),
});

const fieldRules: Field<Record<string, FieldRule>> = named(fieldRule);

const versionFolders = mapping({
  before: optional(word, 'A file in the folder that is printed before the sections.'),
  after: optional(word, 'A file in the folder that is printed after them.'),
  relaxed: setting(flag, false, 'A stable version need not be the one that its entries call for.'),
  'require-label': setting(flag, false, 'The next version must be a prerelease.'),
  'allowed-labels': setting(listOf(word), [], 'The names that a prerelease may have.'),
  'stable-field': optional(word, 'A flag by which a fragment declares 1.0.0, or a later minor version.'),
});

const FRAGMENT_SYNTAXES = ['front-matter', 'prefixed-lines', 'yaml-fields', 'yaml-sections', 'file-name'] as const;

export const fragments = mapping({
  directory: optional(repositoryPath, 'The folder of fragment files. Unset, no fragments are read.'),
  ignore: setting(listOf(word), [], 'Globs, relative to the folder, of files that are no fragments.'),
  syntax: setting(oneOf(FRAGMENT_SYNTAXES), 'front-matter', 'How a fragment is written.'),
  extensions: setting(listOf(word), [], 'How their names end; `add` uses the first. Unset, in any way.'),
  'other-files': setting(oneOf(['error', 'ignore']), 'error', 'What a file with another ending is.'),
  markup: setting(oneOf(['markdown', 'rst']), 'markdown', 'What their text is written in.'),
  'named-for-pr': setting(flag, false, 'The name of a fragment is the number of its pull request.'),
  'carried-when': setting(
    conditions,
    [],
    "A pull request that meets one of these may bring another's fragment, as a backport does.",
  ),
  'max-length': optional(integer, 'For `prefixed-lines`, in a file or a description: the most characters in a text.'),
  fields: setting(fieldRules, {}, 'For `yaml-fields`: the keys of an entry.'),
  'entries-key': optional(
    word,
    'For `yaml-fields`: the key that holds a list of entries. Unset, the file is one entry.',
  ),
  'file-fields': setting(fieldRules, {}, 'For `yaml-fields`: the keys beside that list.'),
  'unknown-keys': setting(oneOf(['error', 'warning', 'ignore']), 'error', 'For `yaml-fields`: what any other key is.'),
  'loose-keys': setting(flag, false, 'For `yaml-fields`: keys match in any case, and the last of two wins.'),
  'text-for': setting(named(text), {}, 'For `yaml-fields`, by type: the text of an entry, made from its `{keys}`.'),
  'textless-types': setting(listOf(word), [], 'For `file-name`: types of which only the issues are shown.'),
  'summary-key': optional(word, 'For `yaml-sections`: the key whose text is printed before the sections.'),
  'object-keys': optional(
    regex,
    'For `yaml-sections`: keys that announce `{name, description}`; the groups are type and scope.',
  ),
  'orphan-prefix': setting(word, '+', 'For `file-name`: starts a name that has no issue.'),
  'issue-pattern': optional(regex, 'For `file-name`: what an issue must look like.'),
  'per-version': optional(
    versionFolders,
    'Each version has a folder of its own, named for its tag. Nothing is pruned.',
  ),
  prune: setting(flag, true, 'With `false`, fragments stay after their release.'),
});
