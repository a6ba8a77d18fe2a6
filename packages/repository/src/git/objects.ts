import { gitBytes } from './run.ts';

export interface GitObject {
  id: string;
  type: string;
  bytes: Buffer;
}

async function readObjects(root: string, names: string[]): Promise<(GitObject | null)[]> {
  const output = await gitBytes(root, ['cat-file', '--batch'], `${names.join('\n')}\n`);
  let cursor = 0;
  return names.map(() => {
    const headerEnd = output.indexOf('\n', cursor);
    const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)$/.exec(output.toString('utf8', cursor, headerEnd)) ?? [];
    cursor = headerEnd + 1 + (size === undefined ? 0 : Number(size) + 1);
    return id && type ? { id, type, bytes: output.subarray(headerEnd + 1, cursor - 1) } : null;
  });
}

/** Reads all the objects that are asked for in one tick with one process. A name holds no line break. */
export function objectReader(root: string): (name: string) => Promise<GitObject | null> {
  let batch: { names: string[]; objects: Promise<(GitObject | null)[]> } | undefined;
  return async (name) => {
    if (!batch) {
      const names: string[] = [];
      const objects = new Promise((resume) => setImmediate(resume)).then(() => {
        batch = undefined;
        return readObjects(root, names);
      });
      batch = { names, objects };
    }
    const index = batch.names.push(name) - 1;
    return (await batch.objects)[index] ?? null;
  };
}
