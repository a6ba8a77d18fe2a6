import { quote, setupFailure } from '@rn/core';
import type { TextFile, Tree } from '@rn/repository';

// A commit holds a symbolic link as a file with the target's path in it, and so does a checkout on Windows.
const LINK_TARGET = /^[\w./-]{1,500}[./]\w+$/;

/** The file that has this path, or else has it in another letter case. */
export async function namesakeOf(tree: Tree, path: string): Promise<string | undefined> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const paths = (await tree.names(folder.slice(0, -1))).map((name) => folder + name);
  return paths.includes(path) ? path : paths.find((other) => other.toLowerCase() === path.toLowerCase());
}

/**
 * Undefined only where there really is none. One that history knows by another path is refused: taking it for
 * empty would lose its notes, and writing would start a second file or overwrite the link.
 */
export async function readChangelog(tree: Tree, path: string): Promise<TextFile | undefined> {
  const file = (await tree.read([path])).get(path);
  const refuse = (found: string): never => {
    throw setupFailure('misplaced-changelog', `${found}; rename the real file, or name it in the config`, {
      file: path,
    });
  };
  if (file) return LINK_TARGET.test(file.text) ? refuse(`it is a symbolic link to ${quote(file.text)}`) : file;
  const namesake = await namesakeOf(tree, path);
  if (namesake === path) refuse('it is a folder, or a symbolic link to a file that does not exist');
  return namesake ? refuse(`there is no such file, but there is ${namesake}`) : undefined;
}
