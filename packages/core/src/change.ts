export interface Person {
  /** Without `[bot]`. Null where GitHub does not know the person, or was not asked. */
  login: string | null;
  name: string | null;
  email: string | null;
  bot: boolean;
  /** Neither a member nor a collaborator, where GitHub has said. */
  outsider?: boolean;
}

export interface Commit {
  sha: string;
  parents: string[];
  message: string;
  author: { name: string; email: string };
  /** Seconds since the epoch. A cherry-pick keeps it. */
  authoredAt: number;
}

export interface FileChange {
  path: string;
  status: 'added' | 'modified' | 'removed' | 'renamed';
  previousPath?: string;
}

/** What a pull request, or a commit pushed without one, says about itself. */
export interface Source {
  pr: number | null;
  /** The commit that landed it. Null for a pull request that is still open. */
  commit: string | null;
  title: string;
  body: string;
  labels: string[];
  /** The author first, then co-authors. */
  authors: Person[];
  /** The branches of a pull request, where known. `head` is null for a fork's branch. */
  branches: { base: string; head: string | null } | null;
  mergedAt: string | null;
  /** Whom its entries name, where that is not its author. */
  credited?: Person | undefined;
  editedAfterMerge: ('title' | 'description')[];
}

/** The unit of the ledger: one merged pull request or one direct commit. */
export interface Change extends Source {
  /** Oldest first. */
  commits: Commit[];
  /** Empty unless the config or a fragment needs them. */
  files: FileChange[];
  /** The ids of the changes that arrived through its merge commit. */
  brings: string[];
  /** For a backport, what it is a copy of. */
  originals: Source[];
}

export function idOf(source: Pick<Source, 'pr' | 'commit'>): string {
  return source.pr === null ? (source.commit ?? 'this change').slice(0, 12) : `#${source.pr}`;
}

export function nameOf(source: Pick<Source, 'pr' | 'commit'>): string {
  return source.pr === null ? (source.commit?.slice(0, 7) ?? 'this change') : `#${source.pr}`;
}

/** The keys by which the ledger and diagnostics name a source. */
export function subjectOf({ pr, commit }: Pick<Source, 'pr' | 'commit'>): { pr?: number; commit?: string } {
  if (pr !== null) return { pr };
  return commit === null ? {} : { commit };
}

export function pathsOf(files: FileChange[]): string[] {
  return files.flatMap((file) => (file.previousPath ? [file.path, file.previousPath] : [file.path]));
}

export function handleOf(person: Person): string {
  return person.login ?? person.name ?? person.email ?? 'ghost';
}

/** Keeps the first of each person, whether known by login, address or name alone. */
export function distinctPeople(people: Person[]): Person[] {
  if (people.length < 2) return people;
  const marksOf = ({ login, email, name }: Person): string[] =>
    [login && `@${login}`, email, name].flatMap((mark) => (mark ? [mark.toLowerCase()] : []));
  const ofAccounts = new Set(people.filter((person) => person.login).flatMap(marksOf));
  const seen = new Set<string>();
  return people.filter((person) => {
    // Two accounts may share a display name, so an account is told by its login alone.
    const marks = person.login ? marksOf(person).slice(0, 1) : marksOf(person);
    const known = marks.some((mark) => seen.has(mark) || (!person.login && ofAccounts.has(mark)));
    for (const mark of marks) seen.add(mark);
    return !known;
  });
}
