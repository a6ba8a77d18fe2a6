import semver from 'semver';
import type { Config } from './config/schema.ts';
import { BUMPS, type Bump, type Dependency } from './release.ts';

function semverOf(written: string | undefined): semver.SemVer | null {
  const [, major, minor = '.0', patch = '.0', rest = ''] =
    /^v?(\d+)(\.\d+)?(\.\d+)?([-+].*)?$/.exec(written ?? '') ?? [];
  return major === undefined ? null : semver.parse(major + minor + patch + rest, { loose: true });
}

export function lowerBump(bump: Bump, cap: Bump): Bump {
  return BUMPS.indexOf(bump) < BUMPS.indexOf(cap) ? bump : cap;
}

/** The highest part that rose. A downgrade, or a version that is unknown, is a patch. */
export function bumpOfUpdate(update: Dependency): Bump {
  const [from, to] = [semverOf(update.from), semverOf(update.to)];
  if (!from || !to || to.compare(from) <= 0) return 'patch';
  return to.major > from.major ? 'major' : to.minor > from.minor ? 'minor' : 'patch';
}

export function describeUpdate({ name, from, to }: Dependency): string {
  const [before, after] = [semverOf(from), semverOf(to)];
  const verb = ['Downgraded', 'Updated', 'Upgraded'][before && after ? after.compare(before) + 1 : 1];
  return `${verb} ${name}${from ? ` from ${from}` : ''}${to ? ` to ${to}` : ''}`;
}

/** Of the names in the dictionary that a dependency's contains, the longest wins. */
export function changelogUrlOf({ name, from, to }: Dependency, { links }: Config['dependencies']): string | undefined {
  if (!to) return undefined;
  const [key] = Object.keys(links)
    .filter((part) => name.includes(part))
    .sort((a, b) => b.length - a.length);
  const hosted = /^github\.com\/[\w.-]+\/[\w.-]+/.exec(name)?.[0];
  const template = key === undefined ? hosted && `https://${hosted}/releases/tag/{to}` : links[key];
  const values: Record<string, string | undefined> = {
    name,
    from,
    to,
    'from-version': semverOf(from)?.version ?? from,
    'to-version': semverOf(to)?.version ?? to,
  };
  const inUrl = (value: string): string => encodeURIComponent(Buffer.from(value).toString()).replaceAll('%2F', '/');
  return template?.replace(/\{([\w-]+)\}/g, (_, variable: string) => inUrl(values[variable] ?? ''));
}
