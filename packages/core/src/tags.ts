import semver from 'semver';
import type { Config } from './config/schema.ts';
import { setupFailure } from './diagnostic.ts';
import { quote } from './wording.ts';

export interface Tag {
  name: string;
  /** The commit, also for an annotated tag. */
  commit: string;
  /** Of that commit, in seconds since the epoch. */
  committedAt: number;
}

export interface Version {
  /** As the tag spells it. */
  written: string;
  /** A semantic version that sorts where the convention puts it. */
  version: string;
}

export type VersionTag = Tag & Version;

export interface TagFormat extends Pick<Config['versioning'], 'short-tags' | 'qualifiers' | 'optional-v'> {
  tagPrefix: string;
}

/** A qualifier above the release, such as a hotfix, becomes build metadata, and so is no prerelease. */
function qualified(core: string, qualifier: string, qualifiers: string[]): string | null {
  const [, word = '', number] = /^([a-z]*)([1-9]\d?)?$/i.exec(qualifier) ?? [null, '?'];
  const rank = qualifiers.indexOf(number ? `${word}#` : word);
  const release = qualifiers.includes('') ? qualifiers.indexOf('') : qualifiers.length;
  if (qualifier === '') return core;
  return rank < 0 ? null : `${core}${rank < release ? '-' : '+'}${rank}.${number ?? 0}`;
}

export function parseVersion(
  written: string,
  { 'short-tags': short, qualifiers }: Pick<TagFormat, 'short-tags' | 'qualifiers'>,
): Version | null {
  const [, series, patch, rest = ''] = /^(\d+\.\d+)(\.\d+)?(\S*)$/.exec(written) ?? [];
  const isShort = patch === undefined || /^[^-+]/.test(rest);
  if (!series || (isShort && (short === 'refuse' || !/^(?:[-+]|\.?[a-z]+\d+$|$)/i.test(rest)))) return null;
  const numbers = `${series}${patch ?? '.0'}`;
  // Calendar versions pad their months.
  const core = short === 'refuse' ? numbers : numbers.replace(/\b0+(?=\d)/g, '');
  const version =
    qualifiers.length > 0
      ? qualified(core, rest.replace(/^-(?=.)/, ''), qualifiers)
      : core + rest.replace(/^\.?(?=[a-z])/i, '-');
  return version && semver.valid(version) ? { written, version } : null;
}

/** The version that a tag spells. Unless the config says otherwise, `v1` and `v1.84` are strays, not releases. */
export function versionOfTag(name: string, format: TagFormat): Version | null {
  const prefix = format['optional-v'] ? format.tagPrefix.replace(/v$/, '') : format.tagPrefix;
  const rest = name.slice(prefix.length);
  return name.startsWith(prefix) ? parseVersion(format['optional-v'] ? rest.replace(/^v/, '') : rest, format) : null;
}

/** For a tag that a user gives. `name` is the tag as the convention completes it. */
export function requireVersion(tag: string, format: TagFormat): Version & { name: string } {
  const { tagPrefix, qualifiers, 'short-tags': short } = format;
  const found = versionOfTag(tag, format) ?? (short === 'refuse' ? null : parseVersion(tag, format));
  if (found) {
    const written = short === 'complete' ? found.written.replace(/^\d+\.\d+(?![.\d])/, '$&.0') : found.written;
    return { ...found, written, name: format['optional-v'] ? tag : tagPrefix + written };
  }
  const words = qualifiers.filter(Boolean).map((word) => word.replace(/^(?<stem>.*)#$/, '$<stem>1 to $<stem>99'));
  const accepted =
    words.length > 0 ? `, or with a hyphen and one of ${words.join(', ')}` : ` or ${tagPrefix}1.4.0-rc.1`;
  throw setupFailure(
    'malformed-tag',
    `the tag ${quote(tag)} is not a version tag; write it like ${tagPrefix}1.4.0${accepted}`,
  );
}

export function isPrerelease(version: string): boolean {
  return semver.prerelease(version) !== null;
}

/** As semver orders them, except that `rc10` follows `rc9`, as the people who write it mean. */
export function compareVersions(a: string, b: string): number {
  const spaced = (version: string): string => version.replace(/(-.*?[a-z])0*(\d+)$/i, '$1.$2');
  return semver.compareBuild(spaced(a), spaced(b));
}

/** Highest first. */
export function versionTags(tags: Tag[], format: TagFormat): VersionTag[] {
  return tags
    .flatMap((tag) => {
      const version = versionOfTag(tag.name, format);
      return version ? [{ ...tag, ...version }] : [];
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

export function isPatchRelease(version: string): boolean {
  return /^\d+\.\d+\.0*[1-9]/.test(version);
}
