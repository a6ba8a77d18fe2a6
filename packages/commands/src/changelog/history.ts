import { type ClaimingChange, type Config, graphOf, pathsOf, setupFailure, vocabularyOf, whyAnyHolds } from '@rn/core';
import type { History } from '@rn/repository';
import { factsOf } from '../compile/reading.ts';
import { findChanges } from '../gather/changes.ts';
import type { Target } from '../gather/target.ts';
import { isOwn } from '../own-changes.ts';
import type { Project } from '../project.ts';

export function requireHistory({ history }: Project, { commit }: Target): { history: History; head: string } {
  if (history && commit) return { history, head: commit };
  throw setupFailure('no-repository', 'this reads the history, and there is no git repository with a commit here');
}

/** Oldest first, without our own changes and the merge commits that are no pull request. */
export async function changesBetween(
  project: Project,
  history: History,
  [from, to]: [string | null, string],
  config: Config,
): Promise<ClaimingChange[]> {
  const changes = await findChanges(project, graphOf(await history.commits(from, to), to), config);
  const isMerge = ({ pr, commits }: ClaimingChange): boolean => pr === null && (commits[0]?.parents.length ?? 0) > 1;
  return changes.filter((change) => !isOwn(change) && !isMerge(change));
}

export function withoutSkipped(changes: ClaimingChange[], config: Config): ClaimingChange[] {
  const context = { config, vocabulary: vocabularyOf(config), templateLines: new Set<string>() };
  return changes.filter((change) => !whyAnyHolds(config.skip, factsOf(change, pathsOf(change.files), context)));
}
