import {
  type Baseline,
  type Component,
  compareVersions,
  type Diagnostic,
  failOnErrors,
  hasSuccessor,
  isPrerelease,
  match,
  notice,
  parseVersion,
  requirePrereleaseId,
  requireSingleStep,
  requireVersion,
  selectComponent,
  setupFailure,
  type Version,
  type VersionTag,
  versionTags,
  warning,
} from '@rn/core';
import type { Project } from '../project.ts';
import type { Earlier } from './announced.ts';
import { findBaseline } from './baseline.ts';
import { requireCommit, retarget, type Setting } from './target.ts';
import { readVersionFolders, severalNewer } from './version-folders.ts';

export interface RangeOptions {
  from?: string | undefined;
  to?: string | undefined;
  /** Unset, it is computed. */
  tag?: string | undefined;
  /** A name such as `rc`. */
  prerelease?: string | undefined;
  component?: string | undefined;
}

/** Where a release starts and ends, and what is known of its version before its changes are. */
export interface Range {
  setting: Setting;
  component: Component;
  /** The component's, highest first. */
  tags: VersionTag[];
  /** The tag of a release that exists, whose notes are asked for. */
  existing: VersionTag | undefined;
  given: (Version & { name: string }) | undefined;
  declared: string | undefined;
  baseline: Baseline;
  start: Earlier | null;
  diagnostics: Diagnostic[];
}

async function refuseGoingBack(
  { history }: Project,
  { target }: Setting,
  tags: VersionTag[],
  tag: string,
  { version }: Version,
): Promise<void> {
  const core = (each: string): string => each.replace(/\+(?!\d+\.\d+$).*/, '');
  const higher = tags.filter(
    (each) => compareVersions(core(each.version), core(version)) >= 0 && !isPrerelease(each.version),
  );
  const contained = target.commit ? await history?.reachable(higher, target.commit, () => true) : undefined;
  const released = higher.find(({ name }) => contained?.has(name));
  if (!released) return;
  const advice = 'choose a higher one, or give the start of the range with "from"';
  throw setupFailure(
    'tag-too-low',
    `${tag} is not higher than ${released.name}, which this branch already contains; ${advice}`,
  );
}

async function declaredVersion({ target, config }: Setting, component: Component): Promise<string | undefined> {
  const { file } = config.versioning;
  const text = file && (await target.tree.read([file.path])).get(file.path)?.text;
  return (file && text && parseVersion(match(file.pattern, text)?.[1] ?? '', component)?.written) || undefined;
}

async function nextFolder(
  { target, config }: Setting,
  baseline: Baseline,
  tags: VersionTag[],
): Promise<string | undefined> {
  const folders = await readVersionFolders(target.tree, config, baseline, tags);
  failOnErrors('content', [
    ...folders.diagnostics,
    ...(folders.newer.length > 1 ? [severalNewer(folders, config)] : []),
  ]);
  return folders.newer[0];
}

/** A tag that looks like a release and is passed over must not be passed over in silence. */
function passedOver(
  { target, tags: all }: Setting,
  candidates: VersionTag[],
  { stable }: Baseline,
  { name, tagPrefix }: Component,
): Diagnostic[] {
  const [highest] = candidates.filter(({ version }) => !isPrerelease(version));
  if (highest && stable && highest !== stable && target.line === target.trunk?.name) {
    const why = `it is not on ${target.line} and does not follow ${stable.name} without a gap`;
    return [
      warning(
        'tag-passed-over',
        `${highest.name} is not taken as the previous release: ${why}; set "from" and "tag" if it is one`,
      ),
    ];
  }
  const other =
    candidates.length === 0 &&
    name === null &&
    all.find((tag) => !tag.name.startsWith(tagPrefix) && /^\D{0,30}\d+\.\d+\.\d+$/.test(tag.name));
  return other
    ? [
        notice(
          'tag-passed-over',
          `no tag starts with "${tagPrefix}", so this is a first release; if ${other.name} is a release, set "versioning.tag-prefix"`,
        ),
      ]
    : [];
}

export async function findRange(project: Project, opened: Setting, options: RangeOptions): Promise<Range> {
  const { from, to, tag, prerelease } = options;
  const { versioning } = opened.config;
  if (prerelease) requirePrereleaseId(prerelease);
  const component = selectComponent(opened.config, options.component, tag ?? to);
  const tags = versionTags(opened.tags, component);
  // Naming a release that exists, as the tag or as the end of the range, gives the notes of that release.
  const asked = tag === undefined ? undefined : requireVersion(tag, component);
  const existing = tags.find(({ name, written }) => (asked ? written === asked.written : name === to));
  const given = existing ?? asked;
  const setting =
    existing && !to && existing.commit !== opened.target.commit ? retarget(project, opened, existing.commit) : opened;
  if (tag && asked && !existing) {
    if (versioning.steps === 'single') requireSingleStep(asked, tags, component);
    if (!from) await refuseGoingBack(project, setting, tags, tag, asked);
  }

  const fromTag = tags.find(({ name }) => name === from);
  // Starting from a tag that nothing follows overrules a stray higher one, for the version too.
  const ceiling = fromTag && !hasSuccessor(fromTag, tags) && !isPrerelease(fromTag.version) ? fromTag : undefined;
  const candidates = tags.filter(
    ({ version }) =>
      (!given || compareVersions(version, given.version) < 0) &&
      (!ceiling || compareVersions(version, ceiling.version) <= 0),
  );
  const hasFolders = opened.config.fragments['per-version'] !== undefined;
  const coversOnlyNews =
    hasFolders ||
    ((given ? isPrerelease(given.version) : Boolean(prerelease)) && versioning['prerelease-covers'] === 'new');
  const [baseline, fromFile, fromCommit] = await Promise.all([
    findBaseline(project, setting.target, candidates, coversOnlyNews),
    declaredVersion(setting, component),
    from && (fromTag?.commit ?? requireCommit(project, from, 'the start of the range')),
  ]);
  const declared = hasFolders && !given ? await nextFolder(setting, baseline, tags) : fromFile;
  const start = from && fromCommit ? { name: from, commit: fromCommit } : baseline.previous;
  const diagnostics = from || to ? [] : passedOver(setting, candidates, baseline, component);
  return { setting, component, tags, existing, given, declared, baseline, start, diagnostics };
}
