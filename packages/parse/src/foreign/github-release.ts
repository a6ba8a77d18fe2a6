import { type Condition, type field, matchesAny } from '@rn/core';
import * as v from 'valibot';
import type { YamlFile } from '../yaml.ts';
import {
  asLiterals,
  type Conversion,
  EVERY_CHANGE,
  lenient,
  lossAt,
  requireSettings,
  scalar,
  scalars,
  TITLE_SUFFICES,
  UNKNOWN_KEY,
} from './conversion.ts';
import { definedOnly } from './reader.ts';

const exclusion = v.nullish(lenient({ labels: scalars, authors: scalars }), {});
const category = lenient({
  title: v.pipe(scalar, v.nonEmpty('text that is not empty')),
  labels: scalars,
  exclude: exclusion,
});
const settings = lenient({
  changelog: v.nullish(lenient({ exclude: exclusion, categories: v.nullish(v.array(category, 'a list'), []) }), {}),
});
type Category = v.InferOutput<typeof category>;

/** The file says nothing of versions, so a category's own words must. */
const BUMP_WORDS = {
  major: [String.raw`/(?<!non.?)breaking|semver\W*major|^major$/i`],
  minor: [String.raw`/feature|enhancement|semver\W*minor|^minor$/i`],
};

function conditionsOf({ labels, authors }: Category['exclude']): Condition[] {
  return [
    ...(labels.length > 0 ? [{ labels: asLiterals(labels) }] : []),
    ...(authors.length > 0 ? [{ authors: asLiterals(authors) }] : []),
  ];
}

function sectionOf({ title, labels, exclude }: Category, isLast: boolean): object {
  const except = conditionsOf(exclude);
  // A fallback waits for the sections below it, and "*" does not.
  const takesRest = isLast ? { fallback: true } : { when: [EVERY_CHANGE] };
  const says = ([, words]: [string, string[]]): boolean => [title, ...labels].some((text) => matchesAny(words, text));
  return definedOnly({
    title,
    ...(labels.includes('*') ? takesRest : { labels: asLiterals(labels) }),
    except: except.length > 0 ? except : undefined,
    bump: labels.includes('*') ? undefined : Object.entries(BUMP_WORDS).find(says)?.[0],
  });
}

/** `.github/release.yml`, from which GitHub generates notes. */
export function importGitHubRelease(yaml: YamlFile): Conversion {
  const { changelog, rest } = requireSettings(yaml, settings);
  const { categories, exclude } = changelog;
  const under = (path: field.KeyPath, keys: string[]): field.KeyPath[] => keys.map((key) => [...path, key]);
  const unknown = [
    ...under([], rest),
    ...under(['changelog'], changelog.rest),
    ...under(['changelog', 'exclude'], exclude.rest),
    ...categories.flatMap((each, index) => [
      ...under(['changelog', 'categories', index], each.rest),
      ...under(['changelog', 'categories', index, 'exclude'], each.exclude.rest),
    ]),
  ];
  const sections = categories.map((each, index) => sectionOf(each, index === categories.length - 1));
  return {
    config: {
      skip: conditionsOf(exclude),
      sections: sections.length > 0 ? sections : [{ title: "What's Changed", fallback: true }],
      // GitHub drops what no category takes. Here it is not listed either, but a person hears of it.
      unmatched: 'report',
      check: TITLE_SUFFICES,
    },
    losses: unknown.map((path) => lossAt(yaml, path, UNKNOWN_KEY)),
  };
}
