import { type Entry, entriesOf, type LedgerItem, quote, type Release, setupFailure } from '@rn/core';
import { loadPullRequest } from '@rn/repository';
import { isFragmentPath } from './gather/fragments.ts';
import type { Gathered, ReleaseOptions } from './gather/release.ts';
import { gatherWorkingRelease } from './preview.ts';
import type { Project } from './project.ts';

export interface Explanation {
  release: Release;
  /** Null for something outside the release, and then `outside` says why. */
  item: LedgerItem | null;
  outside: string | null;
  entries: Entry[];
}

async function whyOutside(project: Project, { release }: Gathered, number: number): Promise<string> {
  const range = `${release.from ?? 'the first commit'}..${release.commit?.slice(0, 7) ?? 'HEAD'}`;
  if (!project.github) return `no commit in ${range} names #${number}; with a token, GitHub could tell more`;
  const pull = await loadPullRequest(project.github, number);
  if (!pull) return `#${number} is not a pull request of ${project.github.name}`;
  if (!pull.merged) return `#${number} is not merged`;
  return `#${number} was merged into ${pull.branches.base}, but outside ${range}: it was released earlier, or is not on this branch`;
}

/** Says where a pull request (`#12`), a commit or a fragment went, and by which rule. */
export async function explain(project: Project, what: string, options: ReleaseOptions): Promise<Explanation> {
  const gathered = await gatherWorkingRelease(project, options);
  const { release, changes, setting } = gathered;
  const found = (item: LedgerItem | undefined, isIts: (entry: Entry) => boolean): Explanation => ({
    release,
    item: item ?? null,
    outside: null,
    entries: entriesOf(release.sections).filter(isIts),
  });
  const outside = (why: string): Explanation => ({ release, item: null, outside: why, entries: [] });

  const path = what.replaceAll('\\', '/').replace(/^\.\//, '');
  const fragment = release.ledger.find((item) => item.fragment === path);
  if (fragment) return found(fragment, (entry) => entry.fragments.includes(path));

  const number = Number(/^(?:#(\d{1,9})|(\d{1,6})|https?:\S+\/pull\/(\d{1,9}))$/.exec(what)?.slice(1).find(Boolean));
  const sha = number ? null : await project.history?.resolve(what);
  const change =
    changes.find(({ pr, commits }) => pr === number || commits.some((commit) => commit.sha === sha)) ??
    changes.find(({ originals }) => originals.some(({ pr }) => pr === number));
  if (change) {
    const sources = [change, ...change.originals];
    return found(
      release.ledger.find((item) => (change.pr === null ? item.commit === change.commit : item.pr === change.pr)),
      (entry) =>
        sources.some(({ pr, commit }) => (pr === null ? entry.commits.includes(commit ?? '') : entry.prs.includes(pr))),
    );
  }
  const tracked = release.ledger.find(({ pr, issue }) => (pr ?? issue) === number);
  if (tracked) return found(tracked, (entry) => (entry.issue?.number ?? entry.prs[0]) === number);
  if (number) return outside(await whyOutside(project, gathered, number));
  if (sha)
    return outside(
      `${sha.slice(0, 7)} is outside the range: ${release.from ?? 'no release'} has it, or this branch does not`,
    );
  if (isFragmentPath(path, setting.config)) return outside(`there is no fragment ${path}`);
  throw setupFailure(
    'unknown-change',
    `${quote(what)} is no pull request number, commit or fragment; give '#12', a commit id or a path`,
  );
}
