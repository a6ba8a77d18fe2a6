import { handleOf, type Person } from './change.ts';
import type { Condition } from './config/condition.ts';
import { firstMatching, matchesAny, matchesPath } from './pattern.ts';
import { quote } from './wording.ts';

/** What a condition can ask about a change or an entry. */
export interface Facts {
  labels: string[];
  type?: string | undefined;
  scope?: string | undefined;
  author?: Person | undefined;
  title: string;
  paths: string[];
}

export function isOneOf(patterns: readonly string[], person: Person): boolean {
  const handle = handleOf(person).replace(/\[bot\]$/, '');
  return [handle, `@${handle}`, `${handle}[bot]`, `app/${handle}`].some((name) => matchesAny(patterns, name));
}

type Finding = string | false | undefined;

function findings(condition: Condition, { labels, type, scope, author, title, paths }: Facts): Finding[] {
  const found: Finding[] = [];
  const ask = <Key extends keyof Condition>(key: Key, test: (wanted: NonNullable<Condition[Key]>) => Finding): void => {
    const wanted = condition[key];
    if (wanted !== undefined) found.push(test(wanted));
  };
  const labelled = (wanted: string[]): Finding => {
    const label = firstMatching(wanted, labels);
    return label !== undefined && `label ${quote(label)}`;
  };
  ask('labels', labelled);
  for (const wanted of condition['all-labels'] ?? []) found.push(labelled([wanted]));
  ask('types', (wanted) => type && matchesAny(wanted, type) && `type ${quote(type)}`);
  ask('scopes', (wanted) => scope && matchesAny(wanted, scope) && `scope ${quote(scope)}`);
  ask('authors', (wanted) => author && isOneOf(wanted, author) && `author ${handleOf(author)}`);
  ask('bot', (wanted) => (author?.bot ?? false) === wanted && (wanted ? 'a bot as author' : 'a person as author'));
  ask('title', (wanted) => matchesAny(wanted, title) && 'its title');
  ask('paths', (wanted) => {
    const path = paths.find((candidate) => matchesPath(wanted, candidate));
    return path && `a change to ${path}`;
  });
  ask(
    'only-paths',
    (wanted) =>
      paths.length > 0 && paths.every((path) => matchesPath(wanted, path)) && `changes only to ${wanted.join(', ')}`,
  );
  ask('not', (excluded) => {
    const spelt = excluded.map((each) =>
      Object.values(each)
        .flat()
        .filter((value) => typeof value === 'string'),
    );
    return (
      !whyAnyHolds(excluded, { labels, type, scope, author, title, paths }) && `none of ${spelt.flat().join(', ')}`
    );
  });
  return found;
}

/** Why one of the conditions holds, in words for the ledger; undefined where none does. */
export function whyAnyHolds(conditions: readonly Condition[], facts: Facts): string | undefined {
  for (const condition of conditions) {
    const found = findings(condition, facts);
    if (found.length > 0 && found.every(Boolean)) return found.join(' and ');
  }
  return undefined;
}
