import { type Bump, error, Failure, isEmpty, requireVersion, selectComponent } from '@rn/core';
import { gatherRelease, type ReleaseOptions } from './gather/release.ts';
import { openSetting } from './gather/target.ts';
import type { Project } from './project.ts';

export interface VersionResult {
  version: string;
  tag: string;
  previousTag: string | null;
  bump: Bump;
  empty: boolean;
}

const TAG_FAULTS = ['malformed-tag', 'tag-too-low'];

/** The next version. With `verify`, that tag's, if it is well formed, free and higher than the last release. */
export async function version(
  project: Project,
  options: ReleaseOptions & { verify?: string | undefined },
): Promise<VersionResult> {
  const { verify } = options;
  const setting = await openSetting(project, { ...options, uncommitted: true });
  try {
    if (verify !== undefined) {
      requireVersion(verify, selectComponent(setting.config, options.component, verify).tagPrefix);
      if (setting.tags.some(({ name }) => name === verify)) {
        throw new Failure('content', [error('tag-exists', `the tag ${verify} exists already; choose a new one`)]);
      }
    }
    const { release } = await gatherRelease(project, setting, { ...options, tag: verify ?? options.tag });
    const { tag, previousTag, bump } = release;
    return { version: release.version, tag, previousTag, bump, empty: isEmpty(release) };
  } catch (cause) {
    // Here a bad tag is the answer to the question, not a wrong use of the command.
    const isVerdict =
      verify !== undefined && cause instanceof Failure && TAG_FAULTS.includes(cause.diagnostics[0]?.code ?? '');
    throw isVerdict ? new Failure('content', cause.diagnostics) : cause;
  }
}
