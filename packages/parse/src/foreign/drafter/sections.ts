import { BUMPS, type Bump, type Condition, capitalise, type field } from '@rn/core';
import { EVERY_CHANGE, type Lose } from '../conversion.ts';
import { definedOnly } from '../reader.ts';
import { both, globsOf, type Matcher } from './matching.ts';
import type { Category, Settings } from './settings.ts';

interface Rule {
  category: Category;
  index: number;
  /** Null takes whatever no other of its type does. */
  when: Condition[] | null;
}

/** Release Drafter prints these first, and under no heading. */
const UNCATEGORISED = { title: 'Other changes', fallback: true, vars: { headless: 'true' } };

const bumpOf = ({ category }: Rule): Bump => category['semver-increment'];
const abovePatch = (bump: Bump): Bump | undefined => (bump === 'patch' ? undefined : bump);

/** Plain labels go under `labels`, as a person would write them. */
function taking(conditions: Condition[]): object {
  const isPlain = (condition: Condition): boolean => Object.keys(condition).join() === 'labels';
  const labels = [...new Set(conditions.filter(isPlain).flatMap(({ labels = [] }) => labels))];
  const when = conditions.filter((condition) => !isPlain(condition));
  return definedOnly({ labels: labels.length > 0 ? labels : undefined, when: when.length > 0 ? when : undefined });
}

function apartFrom(conditions: Condition[], earlier: Rule[]): Condition[] {
  const not = earlier.flatMap(({ category, when }) => (category.exclusive && when) || []);
  return not.length > 0 ? conditions.map((condition) => both(condition, { not })) : conditions;
}

function printedSections(rules: Rule[], isFirstOnly: boolean): object[] {
  const sections = rules.map((rule, place) => {
    // The order settles where an entry goes, but every section that matches has a say in the version.
    const hides = (earlier: Rule): boolean =>
      !isFirstOnly || BUMPS.indexOf(bumpOf(earlier)) < BUMPS.indexOf(bumpOf(rule));
    return definedOnly({
      title: rule.category.title.trim() || UNCATEGORISED.title,
      ...(rule.when ? taking(apartFrom(rule.when, rules.slice(0, place).filter(hides))) : { fallback: true }),
      bump: abovePatch(bumpOf(rule)),
    });
  });
  return rules.some(({ when }) => !when) ? sections : [UNCATEGORISED, ...sections];
}

/** A section that prints nothing, takes nothing away from the others, and only raises the version. */
function raising(bump: Bump, takes: object): object[] {
  const title = `${capitalise(bump)} version`;
  return abovePatch(bump) ? [{ title, ...takes, bump, hidden: true, additional: true }] : [];
}

function resolverSections(settings: Settings, rules: Rule[], matcher: Matcher, lose: Lose): object[] {
  const classic = settings['version-resolver'];
  const fallback = rules.find(({ when }) => !when);
  const otherwise = fallback ? bumpOf(fallback) : classic.default;
  const levels = [
    ...(['major', 'minor', 'patch'] as const).map((bump) => ({ bump, when: matcher.anyLabel(classic[bump].labels) })),
    ...rules.map((rule, place) => ({ bump: bumpOf(rule), when: apartFrom(rule.when ?? [], rules.slice(0, place)) })),
  ].filter(({ when }) => when.length > 0);
  const not = levels.flatMap(({ when }) => when);
  if (levels.some(({ bump }) => BUMPS.indexOf(bump) < BUMPS.indexOf(otherwise))) {
    const path: field.KeyPath = fallback ? ['categories', fallback.index] : ['version-resolver', 'default'];
    lose(
      path,
      `it held only if no pull request named a level; now any that names none calls for a ${otherwise} version`,
    );
  }
  return [
    ...levels.flatMap(({ bump, when }) => raising(bump, taking(when))),
    ...raising(otherwise, { when: [not.length > 0 ? { not } : EVERY_CHANGE] }),
  ];
}

function skipOf(settings: Settings, rulesOf: (type: Category['type']) => Rule[], matcher: Matcher): object[] {
  const byPaths = (paths: string[]): Condition[] => (paths.length > 0 ? [{ paths: globsOf(paths) }] : []);
  const included = rulesOf('pre-include');
  const required = [
    matcher.anyLabel(settings['include-labels']),
    byPaths(settings['include-paths']),
    included.every(({ when }) => when) ? included.flatMap(({ when }) => when ?? []) : [],
  ];
  return [
    ...matcher.anyLabel(settings['exclude-labels']),
    ...byPaths(settings['exclude-paths']),
    ...rulesOf('pre-exclude').flatMap(({ when }): object[] => when ?? [EVERY_CHANGE]),
    ...required.flatMap((not) => (not.length > 0 ? [{ not }] : [])),
  ];
}

/** What is skipped, where the rest goes, and what it does to the version. `fixed` is a bump that no label changes. */
export function sortingOf(settings: Settings, fixed: Bump | undefined, matcher: Matcher, lose: Lose): object {
  const rules = settings.categories.map((category, index) => ({
    category,
    index,
    when: matcher.conditionsOf(category),
  }));
  const rulesOf = (type: Category['type']): Rule[] => rules.filter(({ category }) => category.type === type);
  const printed = rulesOf('changelog');
  const isFirstOnly = printed.every(({ category, when }) => category.exclusive || !when);
  const versions = fixed
    ? raising(fixed, { when: [EVERY_CHANGE] })
    : resolverSections(settings, rulesOf('version-resolver'), matcher, lose);
  return {
    skip: skipOf(settings, rulesOf, matcher),
    match: isFirstOnly ? 'first' : 'all',
    sections: [...printedSections(printed, isFirstOnly), ...versions],
  };
}
