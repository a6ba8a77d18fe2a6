import type { Person } from './change.ts';
import type { Diagnostic } from './diagnostic.ts';
import type { Fields } from './fields.ts';

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

export function highestBump(bumps: Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none';
}

/** An update, with its versions as they were written. */
export interface Dependency {
  name: string;
  from?: string | undefined;
  to?: string | undefined;
  /** Of its changelog. */
  url?: string | undefined;
}

/** One statement for the release notes, as a contributor wrote it. */
export interface Note {
  text: string;
  /** Titles and subjects are `text`: nothing in them is markup except code spans. */
  format: 'markdown' | 'text' | 'rst';
  type?: string;
  scope?: string;
  labels?: string[];
  breaking?: boolean;
  issues?: number[];
  /** Issues as a file's name gives them, which need not be numbers. */
  tickets?: string[];
  fields?: Fields;
  dependency?: Dependency;
  /** A pull request of another repository, to which its links point. */
  elsewhere?: { repository: string; pr: number | undefined };
  /** The bullet that it was written with. */
  marker?: string;
}

export interface Entry {
  /** Stays the same when the text changes, so that a maintainer's edit can follow the entry. */
  id: string;
  text: string;
  format: Note['format'];
  prs: number[];
  /** Only commits that belong to no pull request. */
  commits: string[];
  issues: number[];
  fragments: string[];
  /** Logins, or names where there is no account. `Release.people` says more about each. */
  authors: string[];
  labels: string[];
  type: string | null;
  scope: string | null;
  breaking: boolean;
  origin: 'title' | 'description' | 'fragment' | 'changelog' | 'dependency';
  mergedAt: string | null;
  tickets?: string[];
  fields?: Fields;
  dependency?: Dependency;
  /** Where its pull request and issues are, if not here. */
  repository?: string;
  /** The pages that print it, where there are several; the notes themselves are `notes`. */
  pages?: string[];
  /** It is printed in an earlier section too. */
  repeated?: boolean;
  /** Printed as a list under the text. */
  notes?: Pick<Note, 'text' | 'marker'>[];
  /** Where issues are listed: handles of who is assigned, and of who did the work. */
  assignees?: string[];
  developers?: string[];
  /** Set where the entry is an issue. `progress` is closed and all sub-issues. */
  issue?: { number: number; repository: string | null; state: 'open' | 'closed'; progress?: [number, number] };
  children?: Entry[];
}

export interface Section {
  title: string;
  /** It is a supersection. */
  group?: boolean;
  vars?: Record<string, string>;
  /** The partial that prints its entries. */
  entryTemplate?: string;
  entries: Entry[];
  sections: Section[];
}

export interface LedgerItem {
  pr?: number;
  commit?: string;
  fragment?: string;
  issue?: number;
  title?: string;
  status: 'listed' | 'skipped' | 'attention';
  reason: string;
}

export interface Contributor {
  handle: string;
  /** Set for someone whose first contribution is in this release. */
  firstPr?: number;
}

export interface Release {
  schemaVersion: 1;
  version: string;
  tag: string;
  previousTag: string | null;
  bump: Bump;
  prerelease: boolean;
  /** Its tag was given or exists, so it is no mere forecast. */
  final: boolean;
  /** There is nothing to release. */
  empty: boolean;
  /** Why nothing may be released, where the changelog holds the release back. */
  held?: string;
  date: string;
  /** The commit that the notes describe; null outside a repository. */
  commit: string | null;
  /** Where the range starts: the previous tag, or the ref that was asked for. */
  from: string | null;
  component: string | null;
  repository: { name: string; url: string } | null;
  sections: Section[];
  /** Text that fragments put before and after the sections. */
  before?: Pick<Note, 'text' | 'format'>;
  after?: Pick<Note, 'text' | 'format'>;
  contributors: Contributor[];
  /** Handles. Fetched only for a template that prints them. */
  reviewers: string[];
  people: Record<string, Omit<Person, 'email'>>;
  ledger: LedgerItem[];
  diagnostics: Diagnostic[];
}

export function entriesOf(sections: Section[]): Entry[] {
  return sections.flatMap((section) => [...section.entries, ...entriesOf(section.sections)]);
}

export function needingAttention(release: Release): LedgerItem[] {
  return release.ledger.filter((item) => item.status === 'attention');
}

/** The page that is the notes themselves. */
export const MAIN_PAGE = 'notes';
