import type { Config } from '@rn/core';
import { htmlTagNames } from 'html-tag-names';

const PAIRED = /^<(\/?)(b|i|em|strong|code|kbd|sub|sup|ins|del)>$/i;
const STANDALONE = /^<(?:br ?\/?|img(?: +(?:src|alt|title|width|height)="[^"<>`@\n]*")+ *\/?)>$/i;
const TAG_OR_ESCAPE = /\\.|<(?:[^<>\n]{0,2000}>)?/gs;

/**
 * Takes the text pieces of one paragraph. Formatting tags that are closed in order stay. Any other `<` becomes
 * text: `Vec<T>` would vanish, and an open `<b>` or `<!--` would take all later entries with it.
 */
export function escapeStrayTags(pieces: string[], unknown: Config['text']['unknown-tags']): string[] {
  const tags = pieces.flatMap((piece) => [...piece.matchAll(TAG_OR_ESCAPE)]);
  // GitHub drops a tag that is no element, which harms nothing else unless it opens a line, and so a block.
  const isHarmless = ({ 0: tag, index, input }: RegExpExecArray): boolean =>
    unknown === 'keep' &&
    /^<[\w-]+>$/.test(tag) &&
    !htmlTagNames.includes(tag.slice(1, -1).toLowerCase()) &&
    /[^\s>]/.test(input.slice(input.lastIndexOf('\n', index) + 1, index));
  const kept = new Set<number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, found] of tags.entries()) {
    const [tag] = found;
    const [, closing, name] = PAIRED.exec(tag.toLowerCase()) ?? [];
    // A bare address before it would swallow the backslash of `\<`.
    if ((tag.startsWith('\\') && tag !== '\\<') || STANDALONE.test(tag) || isHarmless(found)) kept.add(index);
    else if (name && !closing) open.push({ name, index });
    else if (name && open.at(-1)?.name === name) kept.add(index).add(open.pop()?.index ?? index);
  }
  let index = 0;
  return pieces.map((piece) =>
    piece.replace(TAG_OR_ESCAPE, (tag) => (kept.has(index++) ? tag : tag.replace(/^\\?</, '&lt;'))),
  );
}
