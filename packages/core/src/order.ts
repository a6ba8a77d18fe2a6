import type { Config } from './config/schema.ts';
import type { SORT_KEYS } from './config/sections.ts';
import { fieldAt, spellField } from './fields.ts';
import type { Entry } from './release.ts';

const ORIGINS: Entry['origin'][] = ['title', 'description', 'fragment', 'changelog', 'dependency'];

export function changeOf({ prs, commits, id }: Entry): string | number {
  return prs[0] ?? commits[0] ?? id;
}

/** Names before numbers, and the digits in each by their value. */
function ticketOrder(ticket: string): string {
  return `${Number(/^\d+$/.test(ticket))}${ticket.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}`;
}

function keyFor(name: string): (typeof KEYS)[keyof typeof KEYS] {
  if (!name.startsWith('fields.')) return KEYS[name as keyof typeof KEYS];
  // An absent flag sorts with false.
  return (entry) =>
    spellField(fieldAt(entry.fields, name.slice('fields.'.length)))
      .join()
      .replace(/^false$/, '');
}

const KEYS: Record<(typeof SORT_KEYS)[number], (entry: Entry, firstOfChange: Map<unknown, number>) => string | number> =
  {
    change: (entry, firstOfChange) => firstOfChange.get(changeOf(entry)) ?? 0,
    number: (entry) => entry.issue?.number ?? entry.prs[0] ?? Number.MAX_SAFE_INTEGER,
    merged: (entry) => entry.mergedAt ?? '',
    text: (entry) => entry.text,
    scope: (entry) => entry.scope ?? '',
    file: (entry) => entry.fragments[0] ?? '',
    // Those without one come last.
    tickets: (entry) => entry.tickets?.map(ticketOrder).join(' ') || `~${entry.text}`,
    origin: (entry) => ORIGINS.indexOf(entry.origin),
  };

/** By code unit, never by locale, so that every machine agrees. */
export function compare<Value extends string | number>(a: Value, b: Value): number {
  return a < b ? -1 : Number(a > b);
}

export function sortEntries(entries: Entry[], keys: Config['sort']): Entry[] {
  if (keys.length === 0) return entries;
  const firstOfChange = new Map([...entries.entries()].reverse().map(([index, entry]) => [changeOf(entry), index]));
  const comparisons = keys.map((key) => {
    const [keyOf, direction] = [keyFor(key.replace(/^-/, '')), key.startsWith('-') ? -1 : 1];
    return (a: Entry, b: Entry): number => direction * compare(keyOf(a, firstOfChange), keyOf(b, firstOfChange));
  });
  return entries.toSorted((a, b) => comparisons.reduce((order, next) => order || next(a, b), 0));
}

function union<Item>(first: Item[], second: Item[]): Item[] {
  return [...new Set([...first, ...second])];
}

export function mergeEntries(first: Entry, second: Entry): Entry {
  return {
    ...first,
    prs: union(first.prs, second.prs),
    commits: union(first.commits, second.commits),
    issues: union(first.issues, second.issues),
    fragments: union(first.fragments, second.fragments),
    authors: union(first.authors, second.authors),
    labels: union(first.labels, second.labels),
    breaking: first.breaking || second.breaking,
    ...(first.tickets || second.tickets
      ? {
          tickets: union(first.tickets ?? [], second.tickets ?? []).sort((a, b) =>
            compare(ticketOrder(a), ticketOrder(b)),
          ),
        }
      : {}),
  };
}

export function mergeEqualTexts(entries: Entry[]): Entry[] {
  const byText = new Map<string, Entry>();
  for (const entry of entries) {
    // What hangs under an entry would be lost in a merge.
    const key = entry.issue || entry.notes ? `\0${entry.id}` : entry.text;
    const earlier = byText.get(key);
    byText.set(key, earlier ? mergeEntries(earlier, entry) : entry);
  }
  return [...byText.values()];
}
