import type { Facet, Item, View } from '../src/html/model.ts';
import type { Query } from './query.ts';

/** An item with what is needed to find it. It answers for its children too. */
export interface Card {
  item: Item;
  words: string;
  values: Map<string, string[]>;
}

export interface Catalogue {
  cards: Card[];
  /** The facets that have values, each with all of them in order. */
  facets: Required<Facet>[];
}

export interface Found {
  cards: Card[];
  /** For each facet, how many items have each value, given the search and the other facets. */
  counts: Map<string, Map<string, number>>;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function familyOf(item: Item): Item[] {
  return [item, ...(item.children ?? []).flatMap(familyOf)];
}

function wordsOf({ html, detail = '', badge, links, values }: Item): string {
  const text = html.replace(/<[^>]*>/g, '').replace(/&(\w+);/g, (found, name: string) => ENTITIES[name] ?? found);
  return [text, detail, badge?.label, ...links.map(({ label }) => label), ...Object.values(values).flat()].join(' ');
}

function tally(counts: Map<string, number> | undefined, values: string[] = []): void {
  for (const value of values) counts?.set(value, (counts.get(value) ?? 0) + 1);
}

export function catalogueOf({ items, facets }: View): Catalogue {
  const cards = items.map((item): Card => {
    const family = familyOf(item);
    const valuesOf = (key: string): string[] => [...new Set(family.flatMap(({ values }) => values[key] ?? []))];
    const values = new Map(facets.map(({ key }) => [key, valuesOf(key)]));
    return { item, values, words: fold(family.map(wordsOf).join(' ')) };
  });
  const ordered = facets.map((facet) => {
    const counts = new Map<string, number>();
    for (const { values } of cards) tally(counts, values.get(facet.key));
    const byFrequency = [...counts].sort(([a, inA], [b, inB]) => inB - inA || a.localeCompare(b));
    return { ...facet, order: facet.order?.filter((value) => counts.has(value)) ?? byFrequency.map(([name]) => name) };
  });
  return { cards, facets: ordered.filter(({ order }) => order.length > 0) };
}

function matcherOf(term: string): (words: string) => boolean {
  if (!/^#\d+$/.test(term)) return (words) => words.includes(term);
  const wholeNumber = new RegExp(`${term}(?!\\d)`);
  return (words) => wholeNumber.test(words);
}

/** An item must have every word of the search, and one of the chosen values of each facet. */
export function find({ cards, facets }: Catalogue, { search, chosen }: Query): Found {
  const matchers = fold(search).split(/\s+/).filter(Boolean).map(matcherOf);
  const filters = [...chosen].filter(([, values]) => values.size > 0);
  const found: Found = { cards: [], counts: new Map(facets.map(({ key }) => [key, new Map()])) };
  for (const card of cards) {
    if (!matchers.every((matches) => matches(card.words))) continue;
    const failed = filters.filter(([key, wanted]) => !card.values.get(key)?.some((value) => wanted.has(value)));
    if (failed.length === 0) found.cards.push(card);
    for (const [key, counts] of found.counts) {
      if (failed.every(([failedKey]) => failedKey === key)) tally(counts, card.values.get(key));
    }
  }
  return found;
}
