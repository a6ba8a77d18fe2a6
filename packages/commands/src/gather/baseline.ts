import { type Baseline, chooseBaseline, isPrerelease, type VersionTag } from '@rn/core';
import type { Project } from '../project.ts';
import type { Target } from './target.ts';

/** `tags` are the candidates, highest first. */
export async function findBaseline(
  { history }: Project,
  { commit, line, trunk }: Omit<Target, 'tree'>,
  tags: VersionTag[],
  prerelease: boolean,
): Promise<Baseline> {
  if (!history || !commit) return { previous: null, stable: null, candidate: null };
  const reachable = await history.reachable(tags, commit, (tag) => !isPrerelease(tag.version));
  // An older commit of the default branch does not follow the releases that came after it.
  const isPast = async (): Promise<boolean> =>
    trunk !== null && trunk.commit !== commit && (await history.commits(trunk.commit, commit)).length === 0;
  const baseline = chooseBaseline({ tags, reachable, line, onDefaultBranch: line === trunk?.name, prerelease });
  if (!baseline.stable || reachable.has(baseline.stable.name) || !(await isPast())) return baseline;
  const isLater = async (tag: VersionTag): Promise<boolean> =>
    !reachable.has(tag.name) && (await history.commits(tag.commit, commit)).length === 0;
  const earlier: VersionTag[] = [];
  for (const [index, tag] of tags.entries()) {
    if (await isLater(tag)) continue;
    earlier.push(...tags.slice(index));
    break;
  }
  return chooseBaseline({ tags: earlier, reachable, line, onDefaultBranch: line === trunk?.name, prerelease });
}
