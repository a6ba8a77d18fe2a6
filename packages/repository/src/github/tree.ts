import * as v from 'valibot';
import { blobId, decode, requireReadableSize, type TextFile } from '../encoding.ts';
import type { Tree, TreeFile } from '../ports.ts';
import { literal } from './batch.ts';
import type { GitHub } from './github.ts';
import { READ_HISTORY } from './refs.ts';

const LINK_MODE = 0o120000;
const entry = v.object({ name: v.string(), type: v.string(), mode: v.number(), oid: v.string() });
const blob = v.object({
  oid: v.optional(v.string()),
  byteSize: v.optional(v.number(), 0),
  text: v.nullish(v.string()),
});

async function readFile({ graph, api, path: base }: GitHub, commit: string, path: string): Promise<TextFile | null> {
  const found = await graph.ask({
    field: `object(expression: ${literal(`${commit}:${path}`)})`,
    on: 'Blob',
    select: 'oid byteSize text',
    shape: v.nullable(blob),
    purpose: READ_HISTORY,
    perRequest: 200,
  });
  if (!found?.oid) return null;
  requireReadableSize(path, found.byteSize);
  const bytes = Buffer.from(found.text ?? '');
  if (blobId(bytes) === found.oid) return decode(path, bytes);
  // GraphQL cuts long files and gives only UTF-8. The id shows that these are not the file's bytes.
  const { content } = await api.get(`${base}/git/blobs/${found.oid}`, v.object({ content: v.string() }), READ_HISTORY);
  return decode(path, Buffer.from(content, 'base64'));
}

export function githubTree(github: GitHub, commit: string): Tree {
  const entries = async (folder: string): Promise<v.InferOutput<typeof entry>[] | 'no folder'> => {
    const tree = await github.graph.ask({
      field: `object(expression: ${literal(`${commit}:${folder}`)})`,
      on: 'Tree',
      select: 'entries { name type mode oid }',
      shape: v.nullable(v.object({ entries: v.optional(v.array(entry)) })),
      purpose: READ_HISTORY,
      perRequest: 50,
    });
    return tree ? (tree.entries ?? 'no folder') : [];
  };
  const list = async (folder: string): Promise<TreeFile[]> => {
    const found = await entries(folder);
    if (found === 'no folder') return [{ path: folder, blob: '', isLink: true }];
    const below = found.map(({ name, type, mode, oid }) => {
      const path = `${folder}/${name}`;
      if (type === 'tree') return list(path);
      return type === 'blob' ? [{ path, blob: oid, isLink: mode === LINK_MODE }] : [];
    });
    return (await Promise.all(below)).flat();
  };
  return {
    async names(folder) {
      const found = await entries(folder);
      return found === 'no folder' ? [] : found.map(({ name, type }) => name + (type === 'tree' ? '/' : ''));
    },
    list,
    async read(paths) {
      const files = await Promise.all(paths.map((path) => readFile(github, commit, path)));
      return new Map(
        paths.flatMap((path, index): [string, TextFile][] => (files[index] ? [[path, files[index]]] : [])),
      );
    },
  };
}
