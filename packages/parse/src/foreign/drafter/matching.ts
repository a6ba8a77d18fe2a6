import { type Condition, matchesAny } from '@rn/core';
import { asLiterals, escapeForRegex, isValidPattern, type Lose } from '../conversion.ts';
import type { Category, Settings, When } from './settings.ts';

/** Their ways to select pull requests, as our conditions. A list holds where any of its conditions does. */

/** Only `/.../` is a regular expression there; any other text is searched for as it is. */
export function patternOf(search: string): string | null {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/s.exec(search) ?? [];
  const pattern = source ? `/${source}/${flags.replace(/[^imsu]/g, '')}` : `/${escapeForRegex(search)}/`;
  return isValidPattern(pattern) ? pattern : null;
}

/** A gitignore pattern with no slash before its end matches at any depth. */
export function globsOf(patterns: string[]): string[] {
  return patterns.filter(Boolean).map((pattern) => pattern.replace(/^(!?)([^/]+\/?)$/, '$1**/$2'));
}

/** Holds where both do. */
export function both(first: Condition, second: Condition): Condition {
  const not = [...(first.not ?? []), ...(second.not ?? [])];
  const clashes = Object.keys(second).some((key) => key !== 'not' && key in first);
  if (clashes) return { ...first, not: [...(first.not ?? []), { not: [second] }] };
  return { ...first, ...second, ...(not.length > 0 ? { not } : {}) };
}

function allOf(lists: Condition[][]): Condition[] {
  return lists.reduce((left, right) => left.flatMap((first) => right.map((second) => both(first, second))), [{}]);
}

function anyName(names: string[], otherwise: string): string {
  const choices = names.map(escapeForRegex).join('|');
  return names.length > 1 ? `(?:${choices})` : choices || otherwise;
}

/** A pattern, and not our `types`, which also know other spellings and take the prefix off the title. */
function conventionalTitle({ type, types, scope, scopes, breaking }: NonNullable<When['conventional']>): Condition {
  const wanted = [...scope, ...scopes];
  const brackets = wanted.length > 0 ? `\\(${anyName(wanted, '')}\\)` : String.raw`(?:\([^()]*\))?`;
  const mark = breaking ? '!' : breaking === false ? '' : '!?';
  return { title: [`/^${anyName([...type, ...types], String.raw`\w+`)}${brackets}${mark}: /`] };
}

function byPaths(patterns: string[], mode: When['paths-mode']): Condition[] {
  const [paths, only] = [globsOf(patterns), mode === 'only' || mode === 'exactly'];
  if (mode === 'any') return [{ paths }];
  const each = mode === 'only' ? [] : paths.map((path) => [{ paths: [path] }]);
  return allOf([...(only ? [[{ 'only-paths': paths }]] : []), ...each]);
}

type Autolabel = { label: string } & Record<'title' | 'description' | 'branch' | 'paths', string[]>;

/** We set no labels, so wherever a label counts, the autolabeler's reasons for it count too. */
export class Matcher {
  readonly #autolabels: Autolabel[];
  readonly #asked = new Set<Autolabel>();

  constructor(autolabeler: Settings['autolabeler'], lose: Lose) {
    this.#autolabels = autolabeler.map((rule, index) => {
      const patterns = (key: 'title' | 'body' | 'branch'): string[] =>
        rule[key].flatMap((search, place) => {
          const pattern = patternOf(search);
          if (!pattern) lose(['autolabeler', index, key, place], 'it is no valid regular expression');
          return pattern ?? [];
        });
      const [title, description, branch] = [patterns('title'), patterns('body'), patterns('branch')];
      return { label: rule.label, title, description, branch, paths: globsOf(rule.files) };
    });
  }

  /** The places of the autolabeler's rules whose label nothing has asked for. */
  unasked(): number[] {
    return this.#autolabels.flatMap((rule, index) => (this.#asked.has(rule) ? [] : [index]));
  }

  #reasonsFor(isWanted: (label: string) => boolean): Condition[] {
    const rules = this.#autolabels.filter(({ label }) => isWanted(label));
    for (const rule of rules) this.#asked.add(rule);
    return (['title', 'description', 'branch', 'paths'] as const).flatMap((key) => {
      const patterns = [...new Set(rules.flatMap((rule) => rule[key]))];
      return patterns.length > 0 ? [{ [key]: patterns }] : [];
    });
  }

  anyLabel(names: string[]): Condition[] {
    const labels = asLiterals(names);
    return labels.length > 0 ? [{ labels }, ...this.#reasonsFor((label) => matchesAny(labels, label))] : [];
  }

  #byLabels(names: string[], mode: When['labels-mode']): Condition[] {
    const each = names.map((name) => this.anyLabel([name]));
    const every = (): Condition[] =>
      each.every((ways) => ways.length === 1) ? [{ 'all-labels': asLiterals(names) }] : allOf(each);
    const present = mode === 'any' || mode === 'only' ? this.anyLabel(names) : every();
    if (mode === 'any' || mode === 'all') return present;
    const others = this.#reasonsFor((label) => !matchesAny(asLiterals(names), label));
    return allOf([present, [{ not: [{ labels: [`/^(?!${anyName(names, '')}$)/i`] }, ...others] }]]);
  }

  /** Null for a category that names no condition. */
  conditionsOf({ label, labels, when }: Category): Condition[] | null {
    const shared = [...label, ...labels];
    const conditions = when.flatMap((each) => {
      const [names, paths] = [
        [...shared, ...each.label, ...each.labels],
        [...each.path, ...each.paths],
      ];
      const parts = [
        ...(names.length > 0 ? [this.#byLabels(names, each['labels-mode'])] : []),
        ...(paths.length > 0 ? [byPaths(paths, each['paths-mode'])] : []),
        ...(each.conventional ? [[conventionalTitle(each.conventional)]] : []),
      ];
      return parts.length > 0 ? allOf(parts) : [];
    });
    const found = when.length > 0 ? conditions : this.anyLabel(shared);
    return found.length > 0 ? found : null;
  }
}
