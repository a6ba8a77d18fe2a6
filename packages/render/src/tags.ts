const PAIRED = /^<(\/?)(b|i|em|strong|code|kbd|sub|sup|ins|del)>$/i;
const STANDALONE = /^<(?:br ?\/?|img(?: +(?:src|alt|title|width|height)="[^"<>`@\n]*")+ *\/?)>$/i;
const TAG_OR_ESCAPE = /\\.|<(?:[^<>\n]{0,2000}>)?/gs;

/**
 * Takes the text pieces of one paragraph. Formatting tags that are closed in order stay. Any other `<` becomes
 * text: `Vec<T>` would vanish, and an open `<b>` or `<!--` would take all later entries with it.
 */
export function escapeStrayTags(pieces: string[]): string[] {
  const tags = pieces.flatMap((piece) => piece.match(TAG_OR_ESCAPE) ?? []);
  const kept = new Set<number>();
  const open: { name: string; index: number }[] = [];
  for (const [index, tag] of tags.entries()) {
    const [, closing, name] = PAIRED.exec(tag.toLowerCase()) ?? [];
    if (tag.startsWith('\\') || STANDALONE.test(tag)) kept.add(index);
    else if (name && !closing) open.push({ name, index });
    else if (name && open.at(-1)?.name === name) kept.add(index).add(open.pop()?.index ?? index);
  }
  let index = 0;
  return pieces.map((piece) =>
    piece.replace(TAG_OR_ESCAPE, (tag) => (kept.has(index++) ? tag : `&lt;${tag.slice(1)}`)),
  );
}
