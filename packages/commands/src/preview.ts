import { type Config, count, error, Failure, needingAttention, type Release } from '@rn/core';
import { type Gathered, gatherRelease, type ReleaseOptions } from './gather/release.ts';
import { openSetting } from './gather/target.ts';
import type { Project } from './project.ts';

/** The next release as the working tree has it, with fragments that are not committed yet. */
export async function gatherWorkingRelease(project: Project, options: ReleaseOptions): Promise<Gathered> {
  return gatherRelease(project, await openSetting(project, { ...options, uncommitted: true }), options);
}

/** Computes the next release and changes nothing. */
export async function preview(
  project: Project,
  options: ReleaseOptions,
): Promise<{ release: Release; config: Config }> {
  const { release, setting } = await gatherWorkingRelease(project, options);
  return { release, config: setting.config };
}

export function failOnAttention(release: Release): void {
  const items = needingAttention(release);
  if (items.length === 0) return;
  throw new Failure('content', [
    ...items.map(({ pr, issue, commit, fragment, reason }) =>
      error('attention', reason, {
        ...(pr ? { pr } : {}),
        ...(issue ? { issue } : {}),
        ...(commit ? { commit } : {}),
        ...(fragment ? { file: fragment } : {}),
      }),
    ),
    error('strict', `${count(items.length, 'change needs', 'changes need')} attention, and "strict" is on`),
  ]);
}
