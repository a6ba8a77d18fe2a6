import semver from 'semver';
import { setupFailure } from './diagnostic.ts';
import { quote } from './wording.ts';

export interface Tag {
  name: string;
  /** The commit, also for an annotated tag. */
  commit: string;
  /** Of that commit, in seconds since the epoch. */
  committedAt: number;
}

export interface VersionTag extends Tag {
  version: string;
}

/** The version that a tag spells in full. `v1` and `v1.84` are strays, not releases. */
export function versionOfTag(name: string, prefix: string): string | null {
  const version = name.startsWith(prefix) ? name.slice(prefix.length) : '';
  return /^\d\S*$/.test(version) && semver.valid(version) ? version : null;
}

export function requireVersion(tag: string, prefix: string): string {
  const version = versionOfTag(tag, prefix);
  if (version) return version;
  throw setupFailure(
    'malformed-tag',
    `the tag ${quote(tag)} is not a version tag; write it like ${prefix}1.4.0 or ${prefix}1.4.0-rc.1`,
  );
}

export function isPrerelease(version: string): boolean {
  return semver.prerelease(version) !== null;
}

/** As semver orders them, except that `rc10` follows `rc9`, as the people who write it mean. */
export function compareVersions(a: string, b: string): number {
  const spaced = (version: string): string => version.replace(/(-.*?[a-z])0*(\d+)$/i, '$1.$2');
  return semver.compare(spaced(a), spaced(b));
}

/** Highest first. */
export function versionTags(tags: Tag[], prefix: string): VersionTag[] {
  return tags
    .flatMap((tag) => {
      const version = versionOfTag(tag.name, prefix);
      return version ? [{ ...tag, version }] : [];
    })
    .sort((a, b) => compareVersions(b.version, a.version));
}

export function withoutPrerelease(version: string): string {
  return version.replace(/[-+].*/, '');
}

/** `1.4` for 1.4.2: the versions that one maintenance branch releases. */
export function seriesOf(version: string): string {
  return `${semver.major(version)}.${semver.minor(version)}`;
}
