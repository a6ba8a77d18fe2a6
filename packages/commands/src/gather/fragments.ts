import { type Config, error, type FileVersion, matchesPath, vocabularyOf } from '@rn/core';
import { type Fragment, hasFragmentExtension, parseFragment } from '@rn/parse';
import type { Tree, TreeFile } from '@rn/repository';

export function isBundlePath(path: string, config: Config): boolean {
  return path.startsWith(`${config.changelog.bundles}/`);
}

/** Any file in the folder that is not known to be something else: a misnamed fragment must not go unnoticed. */
export function isFragmentPath(path: string, config: Config): boolean {
  const { directory, ignore } = config.fragments;
  if (!directory || !path.startsWith(`${directory}/`) || isBundlePath(path, config)) return false;
  const name = path.slice(directory.length + 1).toLowerCase();
  const globs = ignore.map((glob) => glob.toLowerCase());
  const isOther = config.fragments['other-files'] === 'ignore' && !hasFragmentExtension(name, config.fragments);
  return !isOther && !/(?:^|\/)\.[^/]*$/.test(name) && !matchesPath(globs, name);
}

/** In byte order of path. */
export function fragmentsAmong(files: TreeFile[], config: Config): TreeFile[] {
  return files.filter(({ path }) => isFragmentPath(path, config)).sort((a, b) => (a.path < b.path ? -1 : 1));
}

export async function listFragments(
  tree: Tree,
  config: Config,
  folder = config.fragments.directory,
): Promise<TreeFile[]> {
  return fragmentsAmong(folder ? await tree.list(folder) : [], config);
}

export function versionKey({ path, blob }: FileVersion): string {
  return `${blob} ${path}`;
}

export async function readFragments(
  tree: Tree,
  files: Pick<TreeFile, 'path' | 'isLink'>[],
  config: Config,
): Promise<Fragment[]> {
  const texts = await tree.read(files.flatMap(({ path, isLink }) => (isLink ? [] : [path])));
  const vocabulary = vocabularyOf(config);
  return files.map(({ path }) => {
    const file = texts.get(path);
    if (file) return parseFragment(path, file.text, config, vocabulary);
    const fault = error('invalid-fragment', 'a fragment must be an ordinary file, not a link', { file: path });
    return { path, notes: [], pr: null, components: [], diagnostics: [fault] };
  });
}
