import type { View } from '../src/html/model.ts';

/** What the reader has asked for. It is kept in the address, so a reload or a shared link shows the same. */
export interface Query {
  search: string;
  /** The key of a grouping. Empty for the view's first. */
  group: string;
  /** The chosen values, by the key of each facet. */
  chosen: Map<string, Set<string>>;
}

export function viewIn(hash: string): string | null {
  return new URLSearchParams(hash.slice(1)).get('view');
}

export function queryIn(hash: string, { facets }: View): Query {
  const parameters = new URLSearchParams(hash.slice(1));
  return {
    search: parameters.get('q') ?? '',
    group: parameters.get('group') ?? '',
    chosen: new Map(facets.map(({ key }) => [key, new Set(parameters.getAll(key))])),
  };
}

export function hashOf({ search, group, chosen }: Query, view: View): string {
  const parameters = new URLSearchParams({ view: view.key, ...(search && { q: search }), ...(group && { group }) });
  for (const [key, values] of chosen) for (const value of values) parameters.append(key, value);
  return `#${parameters}`;
}
