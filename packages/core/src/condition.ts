import { handleOf, type Person } from './change.ts';
import type { Condition, Kind, State } from './config/condition.ts';
import { type Fields, fieldAt, spellField } from './fields.ts';
import { firstMatching, matchesAny, matchesPath } from './pattern.ts';
import { quote } from './wording.ts';

/** What a condition can ask about a change or an entry. */
export interface Facts {
  labels: string[];
  type?: string | undefined;
  scope?: string | undefined;
  author?: Person | undefined;
  branch?: string | undefined;
  title: string;
  paths: string[];
  body: string;
  text?: string | undefined;
  fields?: Fields | undefined;
  kind: Kind;
  state: State;
  linked?: boolean | undefined;
  sorted?: boolean | undefined;
  hasNote?: boolean | undefined;
}

export function isOneOf(patterns: readonly string[], person: Person): boolean {
  const handle = handleOf(person).replace(/\[bot\]$/, '');
  return [handle, `@${handle}`, `${handle}[bot]`, `app/${handle}`].some((name) => matchesAny(patterns, name));
}

type Finding = string | false | undefined;

export function withoutComments(body: string): string {
  const [first = '', ...rest] = body.split('<!--');
  return first + rest.map((part) => (part.includes('-->') ? part.slice(part.indexOf('-->') + 3) : '')).join('');
}

function findings(condition: Condition, facts: Facts): Finding[] {
  const { labels, type, scope, author, branch, title, paths, text, kind, state } = facts;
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
  ask('branch', (wanted) => branch && matchesAny(wanted, branch) && `its branch ${quote(branch)}`);
  ask('title', (wanted) => matchesAny(wanted, title) && 'its title');
  ask('description', (wanted) => matchesAny(wanted, withoutComments(facts.body)) && 'its description');
  ask('text', (wanted) => text !== undefined && matchesAny(wanted, text) && 'its text');
  for (const [path, wanted] of Object.entries(condition.fields ?? {})) {
    found.push(firstMatching(wanted, spellField(fieldAt(facts.fields, path))) !== undefined && `its ${path}`);
  }
  ask('kind', (wanted) => wanted.includes(kind) && `being of the kind ${kind}`);
  ask('state', (wanted) => wanted.includes(state) && `being ${state}`);
  ask(
    'linked',
    (wanted) => (facts.linked ?? false) === wanted && (wanted ? 'being linked' : 'being linked to nothing'),
  );
  ask('sorted', (wanted) => facts.sorted === wanted && (wanted ? 'matching a section' : 'matching no section'));
  ask('has-note', (wanted) => facts.hasNote === wanted && (wanted ? 'having a note' : 'having no note'));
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
    return !whyAnyHolds(excluded, facts) && `having none of ${spelt.flat().map(quote).join(', ')}`;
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

/** For a setting whose absence means "always". */
export function holdsOrUnset(conditions: readonly Condition[] | undefined, facts: Facts): boolean {
  return conditions === undefined || whyAnyHolds(conditions, facts) !== undefined;
}
