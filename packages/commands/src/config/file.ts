import { setupFailure } from '@rn/core';
import type { Tree } from '@rn/repository';

export interface ConfigText {
  file: string;
  text: string;
}

export const USUAL_PATH = '.github/release-notes.yml';
const CONFIG_NAME = /^release-notes\.ya?ml$/i;

export function isUsualConfigPath(path: string): boolean {
  return path.startsWith('.github/') && CONFIG_NAME.test(path.slice('.github/'.length));
}

export async function readConfigAt(tree: Tree, file: string): Promise<ConfigText | null> {
  const found = (await tree.read([file])).get(file);
  return found ? { file, text: found.text } : null;
}

export async function readUsualConfig(tree: Tree): Promise<ConfigText | null> {
  // Asked for at once, the usual name saves a request.
  const [names, usual] = await Promise.all([tree.names('.github'), readConfigAt(tree, USUAL_PATH)]);
  const [path, second] = names.map((name) => `.github/${name}`).filter(isUsualConfigPath);
  if (path && second)
    throw setupFailure('two-configs', `${second} is a config too; keep one of the two`, { file: path });
  if (!path) return null;
  return path === USUAL_PATH ? usual : readConfigAt(tree, path);
}
