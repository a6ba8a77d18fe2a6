import {
  type Baseline,
  type Config,
  compareVersions,
  type Diagnostic,
  error,
  isFolderVersion,
  isNewerFolder,
  type VersionTag,
} from '@rn/core';
import type { Tree } from '@rn/repository';
import { isFragmentPath } from './fragments.ts';

export interface VersionFolders {
  /** Newest first. */
  versions: string[];
  latest: string;
  /** Those after `latest`. There should be one. */
  newer: string[];
  /** About what lies there and is no version's folder. */
  diagnostics: Diagnostic[];
}

export function folderOf(version: string, { fragments, versioning }: Config): string {
  return `${fragments.directory}/${versioning['tag-prefix']}${version}`;
}

export async function readVersionFolders(
  tree: Tree,
  config: Config,
  { candidate, previous }: Baseline,
  tags: VersionTag[],
): Promise<VersionFolders> {
  const { directory = '' } = config.fragments;
  const prefix = config.versioning['tag-prefix'];
  const versionOf = (name: string): string =>
    name.startsWith(prefix) && name.endsWith('/') ? name.slice(prefix.length, -1) : '';
  const names = (await tree.names(directory)).filter((name) =>
    isFragmentPath(`${directory}/${name}${name.endsWith('/') ? 'x' : ''}`, config),
  );
  const versions = names
    .map(versionOf)
    .filter(isFolderVersion)
    .sort((a, b) => compareVersions(b, a));
  const latest = (candidate ?? previous)?.written ?? '0.0.0';
  const released = tags.map(({ written }) => written);
  const message = `${directory}/ holds only folders named like ${prefix}1.2.3 or ${prefix}1.2.3-beta1; move this into one`;
  return {
    versions,
    latest,
    newer: versions.filter((version) => isNewerFolder(version, latest, released)),
    diagnostics: names
      .filter((name) => !isFolderVersion(versionOf(name)))
      .map((name) => error('not-a-version-folder', message, { file: `${directory}/${name.replace(/\/$/, '')}` })),
  };
}

export function severalNewer({ newer, latest }: VersionFolders, config: Config): Diagnostic {
  const prefix = config.versioning['tag-prefix'];
  const named =
    newer
      .slice(0, 5)
      .map((version) => prefix + version)
      .join(', ') + (newer.length > 5 ? ' and more' : '');
  return error(
    'several-next-versions',
    `only one folder may be newer than ${prefix}${latest}, but ${named} are; merge them, or give the tag`,
    { file: config.fragments.directory ?? '' },
  );
}
