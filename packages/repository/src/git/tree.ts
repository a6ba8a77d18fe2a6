import { decode, type TextFile } from '../encoding.ts';
import type { Tree, TreeFile } from '../ports.ts';
import { git, gitBytes } from './run.ts';

/** Reads many objects with one process. */
async function readBlobs(root: string, names: string[]): Promise<(Buffer | null)[]> {
  if (names.length === 0) return [];
  const output = await gitBytes(root, ['cat-file', '--batch'], `${names.join('\n')}\n`);
  let cursor = 0;
  return names.map(() => {
    const headerEnd = output.indexOf('\n', cursor);
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(output.toString('utf8', cursor, headerEnd)) ?? [];
    cursor = headerEnd + 1 + (size === undefined ? 0 : Number(size) + 1);
    return type === 'blob' ? output.subarray(headerEnd + 1, cursor - 1) : null;
  });
}

/** `commit` may also be the id of a tree. */
export function gitTree(root: string, commit: string): Tree {
  const listed = new Map<string, string>();
  const entries = async (folder: string, flags: string[]): Promise<(TreeFile & { type: string })[]> => {
    const output = await git(root, ['ls-tree', '-z', ...flags, commit, '--', ...(folder ? [`${folder}/`] : [])]);
    return [...output.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)].map(([, mode, type = '', blob = '', path = '']) => {
      listed.set(path, blob);
      return { path, blob, type, isLink: mode === '120000' };
    });
  };
  return {
    names: async (folder) =>
      (await entries(folder, [])).map(({ path, type }) => path.replace(/^.*\//s, '') + (type === 'tree' ? '/' : '')),
    list: async (folder) =>
      (await entries(folder, ['-r'])).flatMap(({ type, ...file }) => (type === 'blob' ? [file] : [])),
    async read(paths) {
      // By id where known: git would search the folder anew for each path, and a name may hold a line break.
      const names = paths.map((path) => listed.get(path) ?? `${commit}:${path.replaceAll('\n', ' ')}`);
      const blobs = await readBlobs(root, names);
      return new Map(
        paths.flatMap((path, index): [string, TextFile][] =>
          blobs[index] ? [[path, decode(path, blobs[index])]] : [],
        ),
      );
    },
  };
}
