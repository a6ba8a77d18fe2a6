import { type ClaimingChange, failOnErrors, setupFailure } from '@rn/core';
import { isOverLimit } from '@rn/parse';
import { loadPullRequest, type TreeFile } from '@rn/repository';
import { type FragmentFile, readdedPaths } from '../compile/fragments.ts';
import type { Project } from '../project.ts';
import type { Announced } from './announced.ts';
import { copyOf, earlierBundles, identityOf, readCopiedBundles } from './copied-bundles.ts';
import { nameClashes } from './folder-rules.ts';
import { fragmentsAmong, readFragments, versionKey } from './fragments.ts';
import type { Range } from './range.ts';
import { folderOf } from './version-folders.ts';

export async function listCandidates({ setting: { target, config }, given, declared }: Range): Promise<TreeFile[]> {
  const version = given?.written ?? declared;
  const folder = config.fragments['per-version'] ? version && folderOf(version, config) : config.fragments.directory;
  const files = folder ? await target.tree.list(folder) : [];
  // A commit's links are not followed, so the fragments behind one would be missed without a word.
  if (!folder || files[0]?.path !== folder) return fragmentsAmong(files, config);
  const message = 'this is a symbolic link or a file; set "fragments.directory" to the real folder';
  throw setupFailure('misplaced-fragments', message, { file: folder });
}

/** Reads the fragments that no earlier release has announced, and fails on any that is faulty. */
export async function readPending(
  { github }: Project,
  range: Range,
  files: TreeFile[],
  changes: ClaimingChange[],
  announced: Announced,
): Promise<FragmentFile[]> {
  const { target, config, tags } = range.setting;
  const readded = readdedPaths(changes);
  for (const file of files) if (readded.has(file.path)) announced.fragments.delete(versionKey(file));
  const pending = files.filter((file) => !announced.fragments.has(versionKey(file)));
  const [fragments, bundles] = await Promise.all([
    readFragments(target.tree, pending, config),
    readCopiedBundles(target.tree, config, tags),
  ]);
  failOnErrors('content', [
    ...fragments.flatMap((fragment) => (isOverLimit(fragment) ? [] : fragment.diagnostics)),
    ...nameClashes(
      pending.map(({ path }) => path),
      config,
    ),
  ]);

  const copiedIn = new Map(
    earlierBundles(bundles, range.given?.version, config).flatMap(({ version, changelogs }) =>
      changelogs.map((copy) => [identityOf(copy, config), version]),
    ),
  );
  for (const [index, fragment] of copiedIn.size > 0 ? fragments.entries() : []) {
    const [version, file] = [copiedIn.get(identityOf(copyOf(fragment, config), config)), pending[index]];
    if (version && file) announced.fragments.set(versionKey(file), range.component.tagPrefix + version);
  }
  const known = new Set(changes.map(({ pr }) => pr));
  const named = await Promise.all(
    fragments.map(({ pr }) => (pr && github && !known.has(pr) ? loadPullRequest(github, pr) : undefined)),
  );
  const parsed = new Map(fragments.map((fragment, index) => [fragment.path, { fragment, named: named[index] }]));
  return files.map(({ path, blob }) => ({ path, blob, fragment: null, named: undefined, ...parsed.get(path) }));
}
