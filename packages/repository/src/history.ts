import { setupFailure } from '@rn/core';
import type { Clone } from './git/clone.ts';
import type { History, Tree } from './ports.ts';

function delegating(
  resolve: History['resolve'],
  choose: (commits: (string | null | undefined)[], deep: boolean) => Promise<History>,
): History {
  return {
    resolve,
    commits: async (from, to) => (await choose([from, to], true)).commits(from, to),
    reachable: async (tags, to, isEnough) => (await choose([to], true)).reachable(tags, to, isEnough),
    files: async (changes, folder) => (await choose([changes.at(-1)?.commit], true)).files(changes, folder),
    tree(commit): Tree {
      const tree = choose([commit], false).then((history) => history.tree(commit));
      return {
        names: async (folder) => (await tree).names(folder),
        list: async (folder) => (await tree).list(folder),
        read: async (paths) => (await tree).read(paths),
      };
    },
  };
}

/** Asks the clone whatever it can answer in full, which is free, and GitHub the rest. */
export function combinedHistory(clone: Clone, remote: History): History {
  return delegating(
    async (ref) => (await clone.resolve(ref)) ?? remote.resolve(ref),
    async (commits, deep) => {
      if (clone.isPartial || (deep && clone.isShallow)) return remote;
      const known = await Promise.all(commits.map((commit) => !commit || clone.resolve(commit)));
      return known.every(Boolean) ? clone : remote;
    },
  );
}

/** With nobody else to ask, a shallow clone is an error: it would give too few commits, and no sign of it. */
export function offlineHistory(clone: Clone): History {
  return delegating(
    (ref) => clone.resolve(ref),
    async (_, deep) => {
      if (!deep || !clone.isShallow) return clone;
      const advice = 'run "git fetch --unshallow --tags", or set GITHUB_TOKEN to read it from GitHub';
      throw setupFailure('shallow-clone', `this clone is shallow, so history is missing; ${advice}`);
    },
  );
}
