import type { Nodes } from 'mdast';

/** A note is changed by position in its source, so that the rest of it stays as the author wrote it. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function descendants(node: Nodes): Nodes[] {
  return 'children' in node ? node.children.flatMap((child) => [child, ...descendants(child)]) : [];
}

/** Of two edits that overlap, the one that starts first counts. */
export function applyEdits(source: string, edits: Edit[]): string {
  let [result, cursor] = ['', 0];
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    if (start < cursor) continue;
    result += source.slice(cursor, start) + text;
    cursor = end;
  }
  return result + source.slice(cursor);
}
