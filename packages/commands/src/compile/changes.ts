import {
  type Change,
  type Commit,
  type CommitGraph,
  distinctPeople,
  idOf,
  type Person,
  type Source,
  subjectLine,
} from '@rn/core';
import { coAuthorsOf, parseLanding, personOf } from '@rn/parse';

/** Which pull requests the commits of a range belong to, as far as GitHub or the messages say. */
export interface Attribution {
  /** Each with its `commit` in the range. */
  pullRequests: Source[];
  /** For commits other than the one that landed the pull request. */
  memberOf: Map<string, number>;
  /** Author and co-authors with their logins, for the commits that GitHub was asked about. */
  authors: Map<string, Person[]>;
}

export function commitSource(commit: Commit): Source {
  return {
    pr: null,
    commit: commit.sha,
    title: subjectLine(commit),
    body: commit.message.replace(/^.*\s*/, ''),
    labels: [],
    authors: [personOf(commit.author), ...coAuthorsOf(commit.message)],
    branches: null,
    mergedAt: null,
    editedAfterMerge: [],
  };
}

/** From git alone, the first commit whose subject names a number is that pull request. */
export function attributeByMessages(graph: CommitGraph): Attribution {
  const pullRequests = new Map<number, Source>();
  for (const commit of graph.ordered) {
    const { pr, title, body } = parseLanding(commit);
    if (pr === null || pullRequests.has(pr)) continue;
    const source = commitSource(commit);
    // The author of a merge commit is whoever pressed the button.
    pullRequests.set(pr, { ...source, pr, title, body, authors: commit.parents.length > 1 ? [] : source.authors });
  }
  return { pullRequests: [...pullRequests.values()], memberOf: new Map(), authors: new Map() };
}

/** Groups a range into changes, oldest first. Every commit is in at least one. */
export function groupChanges(graph: CommitGraph, { pullRequests, memberOf, authors }: Attribution): Change[] {
  const landedBy = new Map<string | null, Source[]>();
  for (const pull of pullRequests) landedBy.set(pull.commit, [...(landedBy.get(pull.commit) ?? []), pull]);
  const ownerOf = new Map(memberOf);
  // In this order an inner merge takes its commits before the merge that contains it.
  for (const { sha } of graph.ordered) {
    const pr = landedBy.get(sha)?.[0]?.pr;
    if (pr) for (const commit of graph.broughtInBy(sha)) ownerOf.set(commit.sha, ownerOf.get(commit.sha) ?? pr);
  }

  const members = new Map<number | null, Commit[]>();
  const idsAt = new Map<string, string[]>();
  const changes: Change[] = [];
  for (const commit of graph.ordered) {
    const owner = landedBy.has(commit.sha) ? undefined : ownerOf.get(commit.sha);
    if (owner !== undefined) {
      const commits = members.get(owner) ?? [];
      commits.push(commit);
      members.set(owner, commits);
      continue;
    }
    const sources = landedBy.get(commit.sha) ?? [{ ...commitSource(commit), authors: [] }];
    const brings = graph.broughtInBy(commit.sha).flatMap(({ sha }) => idsAt.get(sha) ?? []);
    idsAt.set(commit.sha, sources.map(idOf));
    for (const source of sources) {
      const commits = [...(members.get(source.pr) ?? []), commit];
      const written = commits.filter((each) => each.parents.length < 2 || source.pr === null);
      // GitHub makes the pull request's author the author of a squash, so only a trailer can add someone.
      const isSquash = source.pr !== null && source.authors.length > 0 && commits.length === 1;
      const people = written.flatMap((each) =>
        (authors.get(each.sha) ?? commitSource(each).authors).slice(isSquash ? 1 : 0),
      );
      changes.push({
        ...source,
        authors: distinctPeople([...source.authors, ...people]),
        commits,
        brings,
        files: [],
        originals: [],
      });
    }
  }
  return changes;
}
