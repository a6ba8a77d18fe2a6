import {
  type Baseline,
  type Bump,
  type Config,
  type Diagnostic,
  error,
  expectedFolder,
  folderVersionFaults,
  highestBump,
  type VersionTag,
  vocabularyOf,
} from '@rn/core';
import { duplicateNames, type Fragment } from '@rn/parse';
import type { Tree } from '@rn/repository';
import { NOBODY } from '../compile/fragments.ts';
import { readSource } from '../compile/reading.ts';
import { listFragments, readFragments } from './fragments.ts';
import { folderOf, readVersionFolders, severalNewer } from './version-folders.ts';

/** The rules about a folder of fragments as a whole, which no single file shows. */

export function bumpOfFragments(fragments: Fragment[], config: Config): Bump {
  const context = { config, vocabulary: vocabularyOf(config), templateLines: new Set<string>() };
  return highestBump(readSource({ source: NOBODY, paths: [], fragments }, context).placed.map(({ bump }) => bump));
}

export function nameClashes(paths: string[], config: Config): Diagnostic[] {
  const { syntax, 'orphan-prefix': orphanPrefix } = config.fragments;
  return syntax === 'file-name' ? duplicateNames(paths, vocabularyOf(config).types, orphanPrefix) : [];
}

export interface Surveyed {
  diagnostics: Diagnostic[];
  /** The version that the folder of the next release names. */
  version?: string | undefined;
}

async function surveyVersionFolders(
  tree: Tree,
  added: Fragment[],
  config: Config,
  baseline: Baseline,
  tags: VersionTag[],
): Promise<Surveyed> {
  const folders = await readVersionFolders(tree, config, baseline, tags);
  const { newer, latest } = folders;
  if (newer.length > 1) return { diagnostics: [...folders.diagnostics, severalNewer(folders, config)] };
  const [proposed] = newer;
  const folder = folderOf(proposed ?? expectedFolder(latest, bumpOfFragments(added, config), config), config);
  const files = proposed ? await listFragments(tree, config, folder) : [];
  const fragments = await readFragments(tree, files, config);
  const declaresStable = fragments.some(
    ({ fields }) => fields?.[config.fragments['per-version']?.['stable-field'] ?? ''] === true,
  );
  const isStray = (path: string): boolean => !path.startsWith(`${folder}/`) || path.includes('/', folder.length + 1);
  const strays = new Set([...added, ...files].map(({ path }) => path).filter(isStray));
  const diagnostics = [
    ...folders.diagnostics,
    ...fragments
      .filter(({ path }) => !added.some((each) => each.path === path))
      .flatMap((fragment) => fragment.diagnostics),
    ...(proposed
      ? folderVersionFaults({ latest, proposed, bump: bumpOfFragments(fragments, config), declaresStable }, config)
      : []),
    ...[...strays].map((file) =>
      error('wrong-version-folder', `a new fragment belongs directly in ${folder}/`, { file, line: 1 }),
    ),
  ];
  return { diagnostics, version: proposed };
}

export async function surveyFolder(
  tree: Tree,
  added: Fragment[],
  config: Config,
  baseline: Baseline,
  tags: VersionTag[],
): Promise<Surveyed> {
  if (config.fragments['per-version']) return surveyVersionFolders(tree, added, config, baseline, tags);
  if (config.fragments.syntax !== 'file-name' || added.length === 0) return { diagnostics: [] };
  const paths = (await listFragments(tree, config)).map(({ path }) => path);
  return { diagnostics: nameClashes(paths, config).filter(({ file }) => added.some(({ path }) => path === file)) };
}
