import semver from 'semver';
import * as v from 'valibot';
import { BUMPS } from '../release.ts';
import {
  flag,
  listOf,
  mapping,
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

const tagPrefix = v.pipe(text, v.regex(/^(?!-)[\w@./+-]*$/, 'letters, digits and @ . / + - _, not starting with -'));
const VERSION = 'a version such as "1.0.0"';

export const versioning = mapping({
  'tag-prefix': setting(tagPrefix, 'v', 'What stands before the version in a tag.'),
  first: setting(
    v.pipe(
      v.string(VERSION),
      v.check((version) => semver.valid(version) === version, VERSION),
    ),
    '0.1.0',
    'The version of the first release.',
  ),
  'breaking-before-1': setting(oneOf(['minor', 'major']), 'minor', 'What a breaking change raises below 1.0.0.'),
  'feature-before-1': setting(oneOf(['patch', 'minor']), 'minor', 'What a feature raises below 1.0.0.'),
  'bump-cap': setting(oneOf(BUMPS), 'major', 'The most that changes can raise. `dependencies` has a cap of its own.'),
  'least-bump': setting(
    oneOf(['patch', 'none']),
    'patch',
    'What a release raises where none of its entries asks for more.',
  ),
  source: setting(oneOf(['tags', 'changelog']), 'tags', 'What says which versions have been released.'),
  'optional-v': setting(flag, false, 'A tag counts with or without a `v` before its version.'),
  'short-tags': setting(
    oneOf(['refuse', 'accept', 'complete']),
    'refuse',
    'Whether `v1.2`, `v1.2.0rc1` and `v2027.01.2` are versions, and whether a given `1.2` is rewritten to `v1.2.0`.',
  ),
  qualifiers: setting(
    listOf(v.pipe(text, v.regex(/^[a-z]*#?$/i, 'letters, then # if a number from 1 to 99 follows'))),
    [],
    'The only words that may follow a version, lowest first. `RC#` is RC1 to RC99, and `""` the release itself.',
  ),
  steps: setting(oneOf(['any', 'single']), 'any', 'With `single`, a given tag must be one step from an existing one.'),
  'prerelease-separator': setting(oneOf(['.', '']), '.', 'What stands between `rc` and its number.'),
  'prerelease-covers': setting(
    oneOf(['new', 'all']),
    'new',
    'What is new since the last prerelease, or all that its release will.',
  ),
  file: optional(
    mapping({
      path: required(repositoryPath, 'The file.'),
      pattern: required(regex, 'Finds the version, in its first group.'),
    }),
    'A file that names the next version. It counts where it is higher than the previous release.',
  ),
});

export const history = mapping({
  'backport-patterns': setting(
    patterns,
    [],
    'In the title or a line of the description, marks a backport. The first group holds the original numbers.',
  ),
  backports: setting(
    oneOf(['original', 'own']),
    'original',
    "Whose note and number a backport's pull request is listed with.",
  ),
  'backport-label': optional(
    word,
    'Marks what was backported to `{major}.{minor}`. A patch release takes only that, and the next minor release the rest.',
  ),
  'already-shipped': setting(
    oneOf(['skip', 'list']),
    'skip',
    'What to do with a change that a lower version on another branch has shipped.',
  ),
  reverts: setting(
    oneOf(['cancel', 'report']),
    'cancel',
    'A change and its revert in one release cancel, or are listed and need attention.',
  ),
  'reviewed-labels': setting(patterns, [], 'Accepts the edits made to a pull request after its merge.'),
});

export const components = v.record(
  v.pipe(text, v.regex(/^\w[\w.-]*$/, 'a name of letters, digits and . - _')),
  mapping({
    paths: required(listOf(word), 'Globs of its files. A change belongs to it when it touches one.'),
    'tag-prefix': optional(tagPrefix, 'What stands before the version in its tags. Unset, `<name>/v`.'),
    changelog: optional(repositoryPath, 'Its changelog file. Unset, `CHANGELOG.md` in the first of its paths.'),
  }),
  'a mapping',
);
