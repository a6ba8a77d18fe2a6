import type { Card, Catalogue } from './catalogue.ts';
import type { Query } from './query.ts';

export interface Grouping {
  key: string;
  title: string;
  facet: string;
  /** A group for each, in this order. */
  values: string[];
  /** The title of the group for the items that have none of them. */
  rest: string;
}

export interface Group {
  title: string;
  cards: Card[];
}

/** Labels such as `area/cli` and `area/api` are a family, which is a grouping of its own. */
function familiesOf(labels: string[]): Grouping[] {
  const familyOf = (label: string): string | undefined => /^([^/:]+)[/:]/.exec(label)?.[1];
  const families = [...new Set(labels.flatMap((label) => familyOf(label) ?? []))].sort().map((name) => ({
    key: `label:${name}`,
    title: `Label: ${name}`,
    facet: 'label',
    values: labels.filter((label) => familyOf(label) === name),
    rest: `No ${name} label`,
  }));
  return families.filter(({ values }) => values.length > 1);
}

export function groupingsOf({ facets }: Catalogue): Grouping[] {
  return facets.flatMap(({ key, title, order }) => [
    { key, title, facet: key, values: order, rest: `No ${title.toLowerCase()}` },
    ...(key === 'label' ? familiesOf(order) : []),
  ]);
}

export const UNGROUPED: Grouping = { key: 'none', title: 'Nothing', facet: '', values: [], rest: 'All' };

/** An item stands in each of its groups. Where some of the groups' values are chosen, only those are groups. */
export function groupsOf(cards: Card[], { facet, values, rest }: Grouping, { chosen }: Query): Group[] {
  const wanted = values.filter((value) => chosen.get(facet)?.has(value));
  const groups = new Map((wanted.length > 0 ? wanted : values).map((title) => [title, { title, cards: [] as Card[] }]));
  const others: Group = { title: rest, cards: [] };
  for (const card of cards) {
    const homes = (card.values.get(facet) ?? []).flatMap((value) => groups.get(value) ?? []);
    for (const group of homes.length > 0 ? homes : [others]) group.cards.push(card);
  }
  return [...groups.values(), others].filter((group) => group.cards.length > 0);
}
