import { handleOf, type Person } from './change.ts';
import type { Condition, Kind, State } from './config/condition.ts';
import { type Fields, fieldAt, spellField } from './fields.ts';
import { memoised } from './memoised.ts';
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
  if (patterns.length === 0) return false;
  const handle = handleOf(person).replace(/\[bot\]$/, '');
  return [handle, `@${handle}`, `${handle}[bot]`, `app/${handle}`].some((name) => matchesAny(patterns, name));
}

type Finding = string | false | undefined;

export function withoutComments(body: string): string {
  const [first = '', ...rest] = body.split('<!--');
  return first + rest.map((part) => (part.includes('-->') ? part.slice(part.indexOf('-->') + 3) : '')).join('');
}

function labelled(wanted: string[], { labels }: Facts): Finding {
  const label = firstMatching(wanted, labels);
  return label !== undefined && `label ${quote(label)}`;
}

function allOf<Item>(items: Item[], find: (item: Item) => Finding): Finding {
  let reason = '';
  for (const item of items) {
    const found = find(item);
    if (!found) return false;
    reason += `${reason && ' and '}${found}`;
  }
  return reason;
}

function spelt(conditions: Condition[]): string {
  const values = conditions.flatMap((each) => Object.values(each).flat());
  return values.flatMap((value) => (typeof value === 'string' ? quote(value) : [])).join(', ');
}

/** Each says why its key holds. Reasons are given in this order. */
const TESTS: { [Key in keyof Condition]-?: (wanted: NonNullable<Condition[Key]>, facts: Facts) => Finding } = {
  labels: labelled,
  'all-labels': (wanted, facts) => allOf(wanted, (label) => labelled([label], facts)),
  types: (wanted, { type }) => type && matchesAny(wanted, type) && `type ${quote(type)}`,
  scopes: (wanted, { scope }) => scope && matchesAny(wanted, scope) && `scope ${quote(scope)}`,
  authors: (wanted, { author }) => author && isOneOf(wanted, author) && `author ${handleOf(author)}`,
  bot: (wanted, { author }) => (author?.bot ?? false) === wanted && (wanted ? 'a bot as author' : 'a person as author'),
  branch: (wanted, { branch }) => branch && matchesAny(wanted, branch) && `its branch ${quote(branch)}`,
  title: (wanted, { title }) => matchesAny(wanted, title) && 'its title',
  description: (wanted, { body }) => matchesAny(wanted, withoutComments(body)) && 'its description',
  text: (wanted, { text }) => text !== undefined && matchesAny(wanted, text) && 'its text',
  fields: (wanted, { fields }) =>
    allOf(
      Object.entries(wanted),
      ([path, values]) => firstMatching(values, spellField(fieldAt(fields, path))) !== undefined && `its ${path}`,
    ),
  kind: (wanted, { kind }) => wanted.includes(kind) && `being of the kind ${kind}`,
  state: (wanted, { state }) => wanted.includes(state) && `being ${state}`,
  linked: (wanted, { linked = false }) => linked === wanted && (wanted ? 'being linked' : 'being linked to nothing'),
  sorted: (wanted, { sorted }) => sorted === wanted && (wanted ? 'matching a section' : 'matching no section'),
  'has-note': (wanted, { hasNote }) => hasNote === wanted && (wanted ? 'having a note' : 'having no note'),
  paths: (wanted, { paths }) => {
    const path = paths.find((candidate) => matchesPath(wanted, candidate));
    return path && `a change to ${path}`;
  },
  'only-paths': (wanted, { paths }) =>
    paths.length > 0 && paths.every((path) => matchesPath(wanted, path)) && `changes only to ${wanted.join(', ')}`,
  not: (excluded, facts) => !whyAnyHolds(excluded, facts) && `having none of ${spelt(excluded)}`,
};

const testsOf = memoised((condition: Condition): ((facts: Facts) => Finding)[] =>
  Object.entries(TESTS).flatMap(([key, test]) => {
    const wanted = condition[key as keyof Condition];
    const asksNothing = (key === 'all-labels' || key === 'fields') && Object.keys(wanted ?? {}).length === 0;
    return wanted === undefined || asksNothing ? [] : [(facts: Facts) => test(wanted as never, facts)];
  }),
);

/** Why one of the conditions holds, in words for the ledger; undefined where none does. */
export function whyAnyHolds(conditions: readonly Condition[], facts: Facts): string | undefined {
  for (const condition of conditions) {
    const reason = allOf(testsOf(condition), (test) => test(facts));
    if (reason) return reason;
  }
  return undefined;
}

/** For a setting whose absence means "always". */
export function holdsOrUnset(conditions: readonly Condition[] | undefined, facts: Facts): boolean {
  return conditions === undefined || whyAnyHolds(conditions, facts) !== undefined;
}
