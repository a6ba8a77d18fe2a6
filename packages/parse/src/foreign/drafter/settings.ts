import { field } from '@rn/core';
import * as v from 'valibot';
import { lenient, scalar, scalars } from '../conversion.ts';

/** `.github/release-drafter.yml`. Versions 6 and 7 have no marker, and a file may mix their keys. */

const text = v.nullish(scalar, '');
const given = v.nullish(scalar);
const list = <Item>(item: field.Field<Item>): field.Field<Item[]> => v.nullish(field.listOf(item), []);
const mode = v.nullish(field.oneOf(['any', 'all', 'only', 'exactly']), 'any');
const bump = v.nullish(field.oneOf(['major', 'minor', 'patch']), 'patch');

const conventional = lenient({
  type: scalars,
  types: scalars,
  scope: scalars,
  scopes: scalars,
  breaking: v.nullish(field.flag),
});

const when = lenient({
  label: scalars,
  labels: scalars,
  'labels-mode': mode,
  path: scalars,
  paths: scalars,
  'paths-mode': mode,
  // `true` asks for any Conventional title, as a mapping with no keys does.
  conventional: v.pipe(
    v.optional(v.unknown(), null),
    v.transform((value) => (value === true ? {} : value || null)),
    v.nullable(conventional),
  ),
});

const category = lenient({
  title: text,
  type: v.nullish(field.oneOf(['changelog', 'pre-include', 'pre-exclude', 'version-resolver']), 'changelog'),
  label: scalars,
  labels: scalars,
  when: list(when),
  exclusive: v.nullish(field.flag, false),
  'semver-increment': bump,
  'collapse-after': v.nullish(field.integer, -1),
});

const level = v.nullish(lenient({ labels: scalars }), {});
const autolabel = lenient({ label: scalar, files: scalars, branch: scalars, title: scalars, body: scalars });

export const drafterSettings = lenient({
  _extends: v.optional(v.unknown()),
  template: given,
  header: text,
  footer: text,
  'name-template': text,
  'tag-template': text,
  'tag-prefix': given,
  'category-template': v.nullish(scalar, '## $TITLE'),
  'change-template': v.nullish(scalar, '* $TITLE (#$NUMBER) @$AUTHOR'),
  'change-title-escapes': text,
  'no-contributors-template': v.nullish(scalar, 'No contributors'),
  'new-contributor-template': v.nullish(scalar, '* $AUTHOR_MENTION made their first contribution in #$NUMBER'),
  'no-new-contributor-template': v.nullish(scalar, '* No new contributors'),
  'sort-by': v.nullish(field.oneOf(['merged_at', 'title']), 'merged_at'),
  'sort-direction': v.nullish(field.oneOf(['ascending', 'descending']), 'descending'),
  'exclude-labels': scalars,
  'include-labels': scalars,
  'exclude-paths': scalars,
  'include-paths': scalars,
  'exclude-contributors': scalars,
  'version-resolver': v.nullish(lenient({ major: level, minor: level, patch: level, default: bump }), {}),
  categories: list(category),
  autolabeler: list(autolabel),
  replacers: list(lenient({ search: scalar, replace: text })),
});

export type Settings = v.InferOutput<typeof drafterSettings>;
export type Category = v.InferOutput<typeof category>;
export type When = v.InferOutput<typeof when>;

const BY_TAG = 'a release is a prerelease when its tag is one; give "prerelease" when you run the draft workflow';
const BY_ANCESTRY = 'the previous release is the highest tag that the branch contains';
const PAGED = 'every page is read, so it is not needed';
const BY_COMMA = 'an entry names the author of its pull request';
const BY_WORKFLOW = 'a draft is for the branch that the workflow runs on';

/** Documented keys that have no counterpart, each with what happens here. */
export const WITHOUT_COUNTERPART: Record<string, string> = {
  'version-template': 'a version has three numbers',
  'no-changes-template': 'with nothing to announce there is no draft',
  'change-author-template': BY_COMMA,
  'change-authors-separator': BY_COMMA,
  'change-authors-final-separator': BY_COMMA,
  prerelease: BY_TAG,
  'prerelease-identifier': BY_TAG,
  'include-pre-releases': 'a prerelease follows the last prerelease, and a release the last release',
  latest: 'you choose that when you publish the draft',
  commitish: BY_WORKFLOW,
  references: BY_WORKFLOW,
  branches: BY_WORKFLOW,
  'filter-by-commitish': BY_ANCESTRY,
  'filter-by-range': BY_ANCESTRY,
  'pull-request-limit': PAGED,
  'history-limit': PAGED,
  'initial-commits-since': 'give "from" for the first release',
};
