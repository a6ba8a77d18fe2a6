import semver from 'semver';
import { compareVersions, isPrerelease, seriesOf, type VersionTag } from './tags.ts';

/** The earlier releases that a new one builds on. */
export interface Baseline {
  /** Where the range starts. */
  previous: VersionTag | null;
  /** The stable release that the version is raised from. It may be a patch release cut on a branch. */
  stable: VersionTag | null;
  /** The latest prerelease since then. */
  candidate: VersionTag | null;
  /** The `X.Y.0` that a new release branch is named for. */
  opening?: string | undefined;
}

export interface BaselineQuestion {
  /** Highest first, and all lower than the new version if that is given. */
  tags: VersionTag[];
  /** The tags that are ancestors of the target, at least down to the highest stable one. */
  reachable: ReadonlySet<string>;
  /** The branch of the release, and whether that is the default one. */
  line: string;
  onDefaultBranch: boolean;
  prerelease: boolean;
}

function isNextStep(from: string, to: string, steps: readonly ('patch' | 'minor' | 'major')[]): boolean {
  return steps.some((step) => semver.inc(from, step) === to);
}

export function hasSuccessor(tag: VersionTag, tags: VersionTag[]): boolean {
  return tags.some(({ version }) => isNextStep(tag.version, version, ['patch', 'minor', 'major']));
}

/**
 * Many projects tag on release branches, so the default branch never contains their latest tag. A tag off the
 * branch counts as a predecessor only if it continues the series without a gap, which keeps strays out.
 * A maintenance branch follows its own series alone, and a new one the series below the one in its name.
 */
export function chooseBaseline({ tags, reachable, line, onDefaultBranch, prerelease }: BaselineQuestion): Baseline {
  const named = /^(?:(?:releases?|stable|maint\w*|support)[/-])?v?(\d{1,9}\.\d{1,9})(?:\.[x0])?$/i.exec(line)?.[1];
  const opening = semver.valid(`${named}.0`) ?? undefined;
  const stables = tags.filter((tag) => !isPrerelease(tag.version));
  const precedes = (tag: VersionTag): boolean =>
    onDefaultBranch || (opening !== undefined && compareVersions(tag.version, opening) < 0);
  let previous = stables.find((tag) => reachable.has(tag.name)) ?? stables.findLast(precedes) ?? null;
  let stable = previous;
  for (const tag of stables.toReversed()) {
    const steps = precedes(tag) ? (['patch', 'minor', 'major'] as const) : (['patch'] as const);
    if (!stable || !isNextStep(stable.version, tag.version, steps)) continue;
    if (seriesOf(tag.version) !== seriesOf(stable.version)) previous = tag;
    stable = tag;
  }
  const isNewer = (tag: VersionTag): boolean => !stable || compareVersions(tag.version, stable.version) > 0;
  const candidate = tags.find((tag) => isPrerelease(tag.version) && reachable.has(tag.name) && isNewer(tag)) ?? null;
  const isNew = !onDefaultBranch && (!stable || precedes(stable)) && !tags.some(({ version }) => version === opening);
  return {
    previous: prerelease && candidate ? candidate : previous,
    stable,
    candidate,
    opening: isNew ? opening : undefined,
  };
}

/**
 * The latest release of each series that may hold copies of changes in the range. An older series is
 * worth reading only if it has had a release since `since`; the date saves requests and decides nothing else.
 */
export function sideReleases(tags: VersionTag[], { previous, stable }: Baseline, since: number): VersionTag[] {
  if (!previous || !stable) return [];
  const latest = new Map<string, VersionTag>();
  for (const tag of tags.toReversed()) {
    if (!isPrerelease(tag.version) && compareVersions(tag.version, stable.version) <= 0) {
      latest.set(seriesOf(tag.version), tag);
    }
  }
  return [...latest.values()].filter(
    (tag) =>
      tag.commit !== previous.commit &&
      (compareVersions(tag.version, previous.version) > 0 ||
        (semver.patch(tag.version) > 0 && tag.committedAt >= since)),
  );
}
