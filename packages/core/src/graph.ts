import type { Commit } from './change.ts';

export interface CommitGraph {
  /** Parents before children, and a merged branch directly before its merge. It depends on no date. */
  ordered: Commit[];
  /** The commits that a merge commit brought in. */
  broughtInBy(sha: string): Commit[];
  /** The commit just outside the range on the first-parent line. */
  boundary: string | null;
}

export function graphOf(commits: Commit[], head: string): CommitGraph {
  const unvisited = new Map(commits.map((commit) => [commit.sha, commit]));
  const ordered: Commit[] = [];
  const branches = new Map<string, [start: number, end: number]>();
  // Iterative, since a long history would overflow the call stack.
  const stack: { commit: Commit; nextParent: number; branchStart: number }[] = [];
  const visit = (sha: string): boolean => {
    const commit = unvisited.get(sha);
    if (commit) stack.push({ commit, nextParent: 0, branchStart: 0 });
    return unvisited.delete(sha);
  };
  let boundary: string | null | undefined = visit(head) ? undefined : head;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.nextParent === 1) top.branchStart = ordered.length;
    const parent = top.commit.parents[top.nextParent++];
    const descended = parent !== undefined && visit(parent);
    if (!descended && boundary === undefined) boundary = parent ?? null;
    if (parent !== undefined) continue;
    if (top.commit.parents.length > 1) branches.set(top.commit.sha, [top.branchStart, ordered.length]);
    ordered.push(top.commit);
    stack.pop();
  }
  return {
    ordered,
    broughtInBy: (sha) => ordered.slice(...(branches.get(sha) ?? [0, 0])),
    boundary: boundary ?? null,
  };
}
