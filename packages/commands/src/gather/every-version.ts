import { buildSections, failOnErrors, groupBy, type Release, vocabularyOf } from '@rn/core';
import { NOBODY, passagesOf } from '../compile/fragments.ts';
import { readSource } from '../compile/reading.ts';
import { listFragments, readFragments } from './fragments.ts';
import type { Setting } from './target.ts';
import { folderOf, readVersionFolders } from './version-folders.ts';

/** A release for each version folder, newest first, from its fragments alone. `like` lends what they all share. */
export async function gatherEveryVersion(
  { target, config }: Setting,
  like: Omit<Release, 'before' | 'after'>,
): Promise<Release[]> {
  const none = { previous: null, stable: null, candidate: null };
  const [{ versions }, files] = await Promise.all([
    readVersionFolders(target.tree, config, none, []),
    listFragments(target.tree, config),
  ]);
  const fragments = await readFragments(target.tree, files, config);
  failOnErrors(
    'content',
    fragments.flatMap(({ diagnostics }) => diagnostics),
  );
  const byFolder = groupBy(fragments, ({ path }) => path.slice(0, path.indexOf('/', folderOf('', config).length)));
  const context = { config, vocabulary: vocabularyOf(config), templateLines: new Set<string>() };
  return versions.map((version) => {
    const own = byFolder.get(folderOf(version, config)) ?? [];
    const { placed } = readSource({ source: NOBODY, paths: [], fragments: own }, context);
    const { before: _, after: __, ...shared }: Release = like;
    return {
      ...shared,
      version,
      tag: config.versioning['tag-prefix'] + version,
      sections: buildSections(placed, config, false),
      ...passagesOf(own),
    };
  });
}
