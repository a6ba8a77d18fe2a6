import type { Bundle, Config, DraftRecord, FileVersion } from '@rn/core';
import { parseBundle, parseDraftBody } from '@rn/parse';
import type { GitHubRelease, History, Tree } from '@rn/repository';
import { listFragments, versionKey } from './fragments.ts';

export function bundlePath(tag: string, config: Config): string {
  return `${config.changelog.bundles}/${tag.replaceAll('/', '@')}.json`;
}

export async function readBundles(tree: Tree, paths: string[]): Promise<(Bundle & { path: string })[]> {
  return [...(await tree.read(paths))].map(([path, { text }]) => ({ ...parseBundle(path, text), path }));
}

export function recordOf(release: GitHubRelease | null | undefined): DraftRecord | null {
  return (release && parseDraftBody(release.body, release.tag_name)?.record) ?? null;
}

/** The fragments that a draft's marker stands for. */
export async function recordedFragments(history: History, record: DraftRecord, config: Config): Promise<FileVersion[]> {
  const [present = [], ...earlier] = await Promise.all(
    [record.commit, ...record.since].map((commit) => listFragments(history.tree(commit), config)),
  );
  const shippedBefore = new Set(earlier.flat().map(versionKey));
  return present.filter((file) => !shippedBefore.has(versionKey(file)) && !record.except.includes(file.path));
}
