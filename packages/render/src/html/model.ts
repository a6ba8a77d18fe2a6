/** What the page's script reads. It runs in a browser, so this file imports nothing. */

export interface Link {
  label: string;
  /** Null where the repository is unknown. */
  url: string | null;
}

export type Tone = 'plain' | 'good' | 'warning' | 'danger';

export interface Item {
  /** Safe to insert as it is. Every other string of an item is plain text. */
  html: string;
  detail?: string;
  /** Text that can be pasted to put a fault right. */
  fix?: string;
  badge?: { label: string; tone: Tone };
  links: Link[];
  /** Its values, by the key of each facet. */
  values: Record<string, string[]>;
  children?: Item[];
}

/** Something to filter and group by. */
export interface Facet {
  key: string;
  title: string;
  /** Unset, the most frequent value comes first. */
  order?: string[];
}

/** A tab of the page. It is grouped by its first facet until the reader chooses otherwise. */
export interface View {
  key: string;
  title: string;
  noun: [singular: string, plural: string];
  facets: Facet[];
  items: Item[];
  /** HTML above and below the items. */
  before?: string;
  after?: string;
}
