import { DIGEST_LENGTH, digest, groupBy } from '@rn/core';
import type { RenderedNotes } from './markdown.ts';

/** The unit in which edits are tracked: a heading, a list item with all that is indented under it, or a line. */
export interface Block {
  text: string;
  /** The blank lines above it. */
  gap: number;
  /** 1 to 6 for a heading, else 0. */
  level: number;
  isItem: boolean;
  hash: string;
}

/** What is remembered of a generated block. The key stays the same when its text changes. */
export interface BlockDigest {
  kind: 'heading' | 'entry' | 'other';
  key: string;
  hash: string;
}

export interface GeneratedBlock extends Block, BlockDigest {
  entryId?: string | undefined;
  gapBelow: number;
  /** The heading that it stands under. */
  parent: GeneratedBlock | undefined;
}

const KINDS = { heading: '#', entry: '*', other: '.' } as const;

export function splitBlocks(text: string): Block[] {
  const pieces: { text: string; gap: number }[] = [];
  let [gap, fence] = [0, ''];
  for (const line of text.split(/\r\n?|\n/)) {
    const last = pieces.at(-1);
    if (line.trim() === '' && !fence) gap++;
    else {
      // Some layouts indent every bullet by one space.
      const continues = last && (fence || /^(?: {2}|\t)/.test(line));
      if (continues) last.text += `${'\n'.repeat(gap + 1)}${line}`;
      else pieces.push({ text: line, gap });
      if (fence) fence = line.startsWith(fence) ? '' : fence;
      else fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[0] ?? '';
      gap = 0;
    }
  }
  return pieces.map((piece) => ({
    ...piece,
    level: /^(#{1,6}) /.exec(piece.text)?.[1]?.length ?? (/^\*\*[^*]+\*\*$/.test(piece.text) ? 6 : 0),
    isItem: /^ ?(?:[-*+]|\d+[.)])(?: |$)/.test(piece.text),
    hash: digest(piece.text.replace(/\s+/g, ' ').trim()),
  }));
}

export function entryKey(id: string, occurrence = 0): string {
  return digest(`${id} ${occurrence}`);
}

export function generatedBlocks({ text, entries }: RenderedNotes): GeneratedBlock[] {
  // Last first, so that each is taken off the end.
  const entriesByHash = groupBy(entries.toReversed(), (entry) => splitBlocks(entry.text)[0]?.hash ?? '');
  const occurrences = new Map<string, number>();
  const headings: GeneratedBlock[] = [];
  return splitBlocks(text).map((block, index, all) => {
    while (block.level > 0 && (headings.at(-1)?.level ?? 0) >= block.level) headings.pop();
    const parent = headings.at(-1);
    const entryId = entriesByHash.get(block.hash)?.pop()?.id;
    const kind = entryId ? 'entry' : block.level > 0 ? 'heading' : 'other';
    // Numbers are left out of a name because they are the version and the date, which move on.
    const opening = block.text.replace(/\d[\w.+-]*/g, '');
    const lineName = block.text.startsWith('**') ? opening.slice(0, 12) : `${parent?.key} line`;
    const name = entryId ?? (kind === 'heading' || block.isItem ? `${parent?.key} ${opening}` : lineName);
    const occurrence = occurrences.get(name) ?? 0;
    occurrences.set(name, occurrence + 1);
    const gapBelow = all[index + 1]?.gap ?? 1;
    const generated: GeneratedBlock = { ...block, kind, key: entryKey(name, occurrence), entryId, parent, gapBelow };
    if (block.level > 0) headings.push(generated);
    return generated;
  });
}

export function encodeDigests(blocks: BlockDigest[]): string {
  return blocks.map(({ kind, key, hash }) => KINDS[kind] + key + hash).join('');
}

export function decodeDigests(encoded: string): BlockDigest[] {
  const pattern = new RegExp(`([#*.])(.{${DIGEST_LENGTH}})(.{${DIGEST_LENGTH}})`, 'g');
  return [...encoded.matchAll(pattern)].map(([, mark, key = '', hash = '']) => ({
    kind: mark === KINDS.heading ? 'heading' : mark === KINDS.entry ? 'entry' : 'other',
    key,
    hash,
  }));
}
