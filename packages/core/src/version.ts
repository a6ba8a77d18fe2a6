import semver from 'semver';
import type { Baseline } from './baseline.ts';
import type { Config } from './config/schema.ts';
import { type Diagnostic, setupFailure, warning } from './diagnostic.ts';
import { BUMPS, type Bump } from './release.ts';
import { compareVersions, type VersionTag, withoutPrerelease } from './tags.ts';
import { quote } from './wording.ts';

export interface VersionQuestion {
  baseline: Baseline;
  /** What the changes call for. */
  bump: Bump;
  /** Every version tag of the component, on any branch. */
  tags: VersionTag[];
  prerelease?: string | undefined;
  /** The version that a file of the project names. */
  declared?: string | undefined;
}

export interface NextVersion {
  version: string;
  bump: Bump;
  diagnostics: Diagnostic[];
}

export function requirePrereleaseId(id: string): void {
  if (/^[a-z][a-z0-9-]*$/i.test(id) && !/^(true|false)$/i.test(id)) return;
  throw setupFailure('bad-prerelease', `${quote(id)} is not a prerelease name; give a word such as rc, beta or alpha`);
}

/** Below 1.0.0 each kind of change may raise less. */
export function cappedBump(from: string, bump: Bump, rules: Config['versioning']): Bump {
  if (semver.major(from) > 0) return bump;
  return bump === 'major' ? rules['breaking-before-1'] : bump === 'minor' ? rules['feature-before-1'] : bump;
}

function nextStable({ baseline, bump: wanted, tags }: VersionQuestion, rules: Config['versioning']): NextVersion {
  const { stable, candidate } = baseline;
  const promised = candidate ? withoutPrerelease(candidate.version) : baseline.opening;
  if (!stable) return { version: promised ?? rules.first, bump: wanted, diagnostics: [] };

  const capped = cappedBump(stable.version, wanted, rules);
  const raise = (bump: Bump): string => (bump === 'none' ? null : semver.inc(stable.version, bump)) ?? stable.version;
  if (promised && compareVersions(promised, raise(capped)) >= 0 && !tags.some((tag) => tag.version === promised)) {
    return { version: promised, bump: capped, diagnostics: [] };
  }
  // A feature on the 1.4 branch cannot become 1.5.0 once that is out.
  const isFree = (bump: Bump): boolean => !tags.some((tag) => tag.version === raise(bump));
  const bump = BUMPS.slice(1, BUMPS.indexOf(capped) + 1).findLast(isFree) ?? capped;
  const message = `the changes call for ${raise(capped)}, which another branch has released; using ${raise(bump)}`;
  return { version: raise(bump), bump, diagnostics: bump === capped ? [] : [warning('version-taken', message)] };
}

/** With no bump and no prerelease under way, the version stays as it is. */
export function nextVersion(question: VersionQuestion, rules: Config['versioning']): NextVersion {
  const computed = nextStable(question, rules);
  const { declared, baseline, tags } = question;
  const isDeclared =
    declared !== undefined &&
    (!baseline.stable || compareVersions(declared, baseline.stable.version) > 0) &&
    !tags.some(({ written }) => written === declared);
  const next = isDeclared
    ? { ...computed, version: question.prerelease ? withoutPrerelease(declared) : declared, diagnostics: [] }
    : computed;
  if (!question.prerelease) return next;
  if (next.bump === 'none' && question.baseline.previous)
    return { ...next, version: question.baseline.previous.written };
  const stem = `${next.version}-${question.prerelease}`;
  const counters = question.tags.map(({ written }) =>
    written.startsWith(stem) ? Number(/^\.?(\d+)$/.exec(written.slice(stem.length))?.[1] ?? 0) : 0,
  );
  return { ...next, version: `${stem}${rules['prerelease-separator']}${Math.max(0, ...counters) + 1}` };
}
