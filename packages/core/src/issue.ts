import type { Person, Source } from './change.ts';

export interface Issue {
  /** GitHub's id, which is unique across repositories. */
  id: string;
  number: number;
  /** `owner/name`, for an issue of another repository. */
  repository: string | null;
  title: string;
  body: string;
  labels: string[];
  state: 'open' | 'closed';
  /** Such as Bug or Epic. */
  type: string | null;
  author: Person | null;
  assignees: Person[];
  /** Ids. Both are known only where the config asks for the hierarchy. */
  parent: string | null;
  subIssues: string[];
}

/** What the issue tracker adds to a range. */
export interface Tracker {
  /** By id. */
  issues: Map<string, Issue>;
  /** By pull request. `isDangling` is for one that names an issue that does not exist. */
  links: Map<number, { issues: string[]; isDangling: boolean; assignees: Person[] }>;
  /** Ids of the issues that were closed since the previous release. */
  closed: string[];
  /** Pull requests that were closed since then without being merged. */
  abandoned: Source[];
}
