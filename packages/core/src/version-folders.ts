import semver from 'semver';
import type { Config } from './config/schema.ts';
import { type Diagnostic, error } from './diagnostic.ts';
import type { Bump } from './release.ts';
import { compareVersions, withoutPrerelease } from './tags.ts';
import { cappedBump } from './version.ts';

/** The rules for a convention in which each version has a folder, and the folder's name is the next version. */

const FOLDER_VERSION = /^\d+\.\d+\.\d+(?:-([a-z-]+)(\d+)?)?$/;

export function isFolderVersion(version: string): boolean {
  return FOLDER_VERSION.test(version) && semver.valid(version) !== null;
}

function labelOf(version: string): { label: string | undefined; counter: number | undefined } {
  const [, label, counter] = FOLDER_VERSION.exec(version) ?? [];
  return { label, counter: counter === undefined ? undefined : Number(counter) };
}

/** Labels have no order, so beta may follow rc. Which came first is then told by which has been released. */
export function isNewerFolder(version: string, latest: string, released: string[]): boolean {
  const [own, other] = [labelOf(version).label, labelOf(latest).label];
  const isRelabelled = own && other && own !== other && withoutPrerelease(version) === withoutPrerelease(latest);
  return isRelabelled ? !released.includes(version) : compareVersions(version, latest) > 0;
}

export function expectedFolder(latest: string, bump: Bump, config: Config): string {
  const { label, counter = 0 } = labelOf(latest);
  if (label) return `${withoutPrerelease(latest)}-${label}${counter + 1}`;
  const step = cappedBump(latest, bump, config.versioning);
  return semver.inc(latest, step === 'none' ? 'patch' : step) ?? latest;
}

export interface Proposal {
  latest: string;
  proposed: string;
  /** What the entries in its folder call for. */
  bump: Bump;
  declaresStable: boolean;
}

export function folderVersionFaults(
  { latest, proposed, bump, declaresStable }: Proposal,
  config: Config,
): Diagnostic[] {
  const { directory, 'per-version': rules } = config.fragments;
  const prefix = config.versioning['tag-prefix'];
  const fault = (message: string): Diagnostic[] => [
    error('wrong-version-folder', message, { file: `${directory}/${prefix}${proposed}` }),
  ];
  const [{ label, counter }, before] = [labelOf(proposed), labelOf(latest)];
  const allowed = rules?.['allowed-labels'] ?? [];
  if (rules?.['require-label'] && !label)
    return fault(`the version needs a label, as in ${prefix}${proposed}-${allowed[0] ?? 'beta'}1`);
  if (label && allowed.length > 0 && !allowed.includes(label))
    return fault(`the label "${label}" is not one of ${allowed.join(', ')}`);
  if (declaresStable) {
    const isFit = semver.major(proposed) >= 1 && semver.patch(proposed) === 0 && counter === undefined;
    return isFit
      ? []
      : fault(
          `with ${rules?.['stable-field']} the version must be ${prefix}1.0.0 or higher, with patch 0 and no counter`,
        );
  }
  const expected = expectedFolder(latest, bump, config);
  const isBound = label ? label === before.label && (counter ?? 0) > 1 : !before.label && !rules?.relaxed;
  if (!isBound || proposed === expected) return [];
  return fault(
    `after ${prefix}${latest}, these entries make the next version ${prefix}${expected}; rename the folder to ${directory}/${prefix}${expected}`,
  );
}
