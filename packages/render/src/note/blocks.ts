import { markdownInlines, spanOf } from '@rn/core';
import type { Definition, Root } from 'mdast';
import { asDestination } from '../escape.ts';
import { applyEdits, descendants, type Edit } from './source-edits.ts';

/** Makes the blocks of a note mean the same in a list item, among other notes, as they do by themselves. */

const TABBED_OPENING = /^(?:[ \t>]|[-+*](?=[ \t])|\d{1,9}[.)](?=[ \t]))*\t/gm;
// Below the line with the links these would be no blocks, and next to a bullet a row of dashes is a rule.
const WEAK_OPENING = /^(?:\d{1,9}(?<!^1)(?=[.)](?:\s|$))|1(?=[.)] *(?:\n|$))|(?=[-+*] *(?:\n|$)|-[- ]*(?:\n|$)))/;

/** A tab reaches to a fixed column, so indenting the note would change which lines are code. */
function withoutOpeningTabs(source: string, tree: Root): string {
  const fenced = tree.children.filter((node) => node.type === 'code' && /[`~]/.test(source.charAt(spanOf(node).start)));
  return source.replace(TABBED_OPENING, (opening, offset: number) => {
    const isFenced = fenced.map(spanOf).some(({ start, end }) => start < offset && offset < end);
    if (isFenced && !/^[ \t]*(?:```|~~~)/.test(source.slice(offset))) return opening;
    return opening.split('\t').reduce((line, part) => line + ' '.repeat(4 - (line.length % 4)) + part);
  });
}

/** A definition would apply to the whole release, other entries included, so its links are written out. */
function withoutDefinitions(source: string, tree: Root): string {
  const nodes = descendants(tree);
  const definitions = nodes.filter((node): node is Definition => node.type === 'definition');
  const edits = nodes.flatMap((node): Edit[] => {
    if (node.type === 'definition') return [{ ...spanOf(node), text: '' }];
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return [];
    const url = definitions.find(({ identifier }) => identifier === node.identifier)?.url ?? '';
    const { start, end } = spanOf(node);
    const labelEnd = node.referenceType === 'shortcut' ? end : source.lastIndexOf('[', end - 1);
    return [{ start: Math.max(start, labelEnd), end, text: `(${asDestination(url)})` }];
  });
  return applyEdits(source, edits).trim();
}

/** Null for a note that must be printed as plain text. */
export function portableBlocks(written: string): { source: string; tree: Root } | null {
  let source = written.replace(WEAK_OPENING, '$&\\');
  // Taking definitions out can bring others about, but not for ever.
  for (let round = 0; round < 4; round++) {
    const tree = markdownInlines(source);
    if (!tree) return null;
    const spaced = source.includes('\t') ? withoutOpeningTabs(source, tree) : source;
    const next = spaced === source && source.includes(']:') ? withoutDefinitions(source, tree) : spaced;
    if (next === source) return { source, tree };
    source = next.replace(WEAK_OPENING, '$&\\');
  }
  return null;
}
