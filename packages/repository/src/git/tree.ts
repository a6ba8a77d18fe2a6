import { decode, type TextFile } from '../encoding.ts';
import type { Tree } from '../ports.ts';
import type { GitObject } from './objects.ts';
import { git } from './run.ts';

/** A tree object is a row of `<mode> <name>\0<id in binary>`. */
function namesIn({ id, bytes }: GitObject): string[] {
  const names: string[] = [];
  for (let at = 0, end = bytes.indexOf(0); end >= 0; end = bytes.indexOf(0, at)) {
    const row = bytes.toString('utf8', at, end);
    names.push(row.slice(row.indexOf(' ') + 1) + (row.startsWith('40000 ') ? '/' : ''));
    at = end + 1 + id.length / 2;
  }
  return names;
}

/** `commit` may also be the id of a tree. */
export function gitTree(root: string, commit: string, readObject: (name: string) => Promise<GitObject | null>): Tree {
  const listed = new Map<string, string>();
  // By id where known: git would search the folder anew for each path, and a name may hold a line break.
  const objectAt = (path: string): Promise<GitObject | null> =>
    readObject(listed.get(path) ?? `${commit}:${path.replaceAll('\n', ' ')}`);
  return {
    async names(folder) {
      const object = await objectAt(folder);
      return object?.type === 'tree' ? namesIn(object) : [];
    },
    async list(folder) {
      const output = await git(root, ['ls-tree', '-z', '-r', commit, '--', ...(folder ? [folder] : [])]);
      return [...output.matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)].flatMap(([, mode, type, blob = '', path = '']) => {
        listed.set(path, blob);
        return type === 'blob' ? [{ path, blob, isLink: mode === '120000' }] : [];
      });
    },
    async read(paths) {
      const objects = await Promise.all(paths.map(objectAt));
      return new Map(
        paths.flatMap((path, index): [string, TextFile][] =>
          objects[index]?.type === 'blob' ? [[path, decode(path, objects[index].bytes)]] : [],
        ),
      );
    },
  };
}
