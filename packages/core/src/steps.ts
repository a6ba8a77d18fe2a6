import semver from 'semver';
import { setupFailure } from './diagnostic.ts';
import {
  compareVersions,
  isPrerelease,
  seriesOf,
  type TagFormat,
  type Version,
  type VersionTag,
  withoutPrerelease,
} from './tags.ts';

/**
 * A new version must go one step on from an existing one: to a higher qualifier or the next patch in its own
 * series, or to the next minor or major after the highest of all. `tags` are highest first.
 */
export function requireSingleStep({ version, written }: Version, tags: VersionTag[], { tagPrefix }: TagFormat): void {
  const [highest] = tags;
  if (!highest) return;
  const core = withoutPrerelease(version);
  const latest = tags.find((tag) => seriesOf(tag.version) === seriesOf(version));
  if (latest && withoutPrerelease(latest.version) === core && compareVersions(version, latest.version) > 0) return;
  const raise = (tag: VersionTag, step: 'patch' | 'minor' | 'major'): string =>
    semver.inc(withoutPrerelease(tag.version), step) ?? '';
  const steps = [raise(latest ?? highest, 'patch'), raise(highest, 'minor'), raise(highest, 'major')];
  if (steps.includes(core)) return;
  const from = latest ?? highest;
  const next = [...(isPrerelease(from.version) ? [withoutPrerelease(from.version)] : []), ...steps];
  const message = `${tagPrefix}${written} is not one step on from ${from.name}; the next can be ${next.map((each) => tagPrefix + each).join(', ')}`;
  throw setupFailure('tag-skips', message);
}
