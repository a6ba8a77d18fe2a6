import type { Release } from '@rn/core';
import { changelogParcel } from './deliver/changelog.ts';
import { type Delivery, deliver } from './deliver/deliver.ts';
import type { ReleaseOptions } from './gather/release.ts';
import { failOnAttention, gatherWorkingRelease } from './preview.ts';
import type { Project } from './project.ts';

export interface WriteOptions extends ReleaseOptions {
  strict?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface WriteResult {
  release: Release;
  delivery: Delivery;
}

/** Puts the release into the working tree: its section of the changelog, and its bundle. It deletes no fragment. */
export async function write(project: Project, options: WriteOptions): Promise<WriteResult> {
  const gathered = await gatherWorkingRelease(project, options);
  const { release } = gathered;
  if (options.strict) failOnAttention(release);
  const delivery = await deliver(project, changelogParcel(project, gathered), 'files', options.dryRun ?? false);
  return { release, delivery };
}
