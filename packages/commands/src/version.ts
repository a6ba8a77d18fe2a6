import { type Bump, compareVersions, error, Failure, requireVersion, selectComponent, versionTags } from '@rn/core';
import { gatherRelease, type ReleaseOptions } from './gather/release.ts';
import { openSetting } from './gather/target.ts';
import type { Project } from './project.ts';

export interface VersionOptions extends ReleaseOptions {
  /** A tag that must be well formed, free, and able to follow the last release. */
  verify?: string | undefined;
  /** With `verify`: the tag must exist instead. */
  exists?: boolean | undefined;
}

export interface VersionResult {
  version: string;
  tag: string;
  previousTag: string | null;
  bump: Bump;
  empty: boolean;
  /** Why nothing may be released, where the changelog holds the release back. */
  held?: string | undefined;
}

const TAG_FAULTS = ['malformed-tag', 'tag-too-low', 'tag-skips'];

/** The next version, or that of the tag to verify. */
export async function version(project: Project, options: VersionOptions): Promise<VersionResult> {
  const { verify, exists = false } = options;
  const setting = await openSetting(project, { ...options, uncommitted: true });
  let { from } = options;
  try {
    if (verify !== undefined) {
      const component = selectComponent(setting.config, options.component, verify);
      const proposed = requireVersion(verify, component);
      const tag = proposed.name;
      // Steps are a rule about all tags, so there the branch that is checked out has no say.
      if (setting.config.versioning.steps === 'single') {
        from ??= versionTags(setting.tags, component).find(
          (each) => compareVersions(each.version, proposed.version) < 0,
        )?.name;
      }
      if (setting.tags.some(({ name }) => name === tag) !== exists) {
        const fault = exists
          ? error('tag-missing', `there is no tag ${tag}`)
          : error('tag-exists', `the tag ${tag} exists already; choose a new one`);
        throw new Failure('content', [fault]);
      }
    }
    const { release } = await gatherRelease(project, setting, { ...options, from, tag: verify ?? options.tag });
    const { tag, previousTag, bump, empty, held } = release;
    return { version: release.version, tag, previousTag, bump, empty, held };
  } catch (cause) {
    // Here a bad tag is the answer to the question, not a wrong use of the command.
    const isVerdict =
      verify !== undefined && cause instanceof Failure && TAG_FAULTS.includes(cause.diagnostics[0]?.code ?? '');
    throw isVerdict ? new Failure('content', cause.diagnostics) : cause;
  }
}
