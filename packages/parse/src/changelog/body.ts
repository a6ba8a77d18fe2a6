import { headingAt, indentOf, isListItem, isRule, type Line } from '../lines.ts';
import {
  type ChangelogOutline,
  type ChangelogSection,
  isDefinition,
  linesBetween,
  outlineChangelog,
} from './outline.ts';

/** What stands inside one section of a changelog. */

export interface Block {
  kind: 'item' | 'text' | 'heading' | 'comment';
  /** An item's is without its bullet and indentation. None has HTML comments. */
  text: string;
  line: number;
  start: number;
  /** Before its last line ending. */
  end: number;
}

export interface Group {
  title: string;
  level: number;
  line: number;
  start: number;
  bodyStart: number;
  end: number;
  blocks: Block[];
}

export interface Body {
  /** What stands before the first group. */
  description: Block[];
  groups: Group[];
}

const BULLET = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}|$)/;

function endOf({ offset }: Line, text: string): number {
  const lineBreak = /[\r\n]|$/g;
  lineBreak.lastIndex = offset;
  return lineBreak.exec(text)?.index ?? text.length;
}

function continues(block: Block, width: number, line: Line, isAfterBlank: boolean): boolean {
  const isInCode = line.kind === 'code' || line.kind === 'fence-close';
  if (block.kind === 'comment') return line.kind === 'comment';
  if (block.kind !== 'item') return block.kind === 'text' && (isInCode || !(isAfterBlank || isListItem(line.text)));
  if (isInCode || indentOf(line.text) >= Math.min(width, 2)) return true;
  return !isAfterBlank && line.kind === 'prose' && !isListItem(line.text);
}

/** `level` is that of the section's own heading. */
function readLines(lines: Line[], text: string, level: number): Body {
  const body: Body = { description: [], groups: [] };
  let open: { block: Block; width: number } | null = null;
  let blanks = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as Line;
    if (line.kind === 'blank' || isDefinition(line)) {
      blanks++;
      continue;
    }
    const group = body.groups.at(-1);
    const heading = indentOf(line.text) < 2 ? headingAt(lines, index) : null;
    index += (heading?.height ?? 1) - 1;
    const place = { line: line.number, start: line.offset, end: endOf(lines[index] as Line, text) };
    if (heading && (!group || heading.level <= Math.max(group.level, level + 1))) {
      body.groups.push({ title: heading.text, level: heading.level, ...place, bodyStart: place.end, blocks: [] });
      open = null;
      continue;
    }
    if (open && !heading && continues(open.block, open.width, line, blanks > 0)) {
      const indent = Math.min(open.width, line.text.length - line.text.trimStart().length);
      open.block.text += `${blanks > 0 ? '\n\n' : '\n'}${line.text.slice(indent)}`;
      open.block.end = place.end;
    } else {
      const bullet = line.kind === 'code' || isRule(line.text) ? undefined : BULLET.exec(line.text)?.[0];
      const kind = heading ? 'heading' : bullet ? 'item' : line.kind === 'comment' ? 'comment' : 'text';
      const block: Block = { kind, text: heading?.text ?? line.text.slice(bullet?.length ?? 0), ...place };
      (group?.blocks ?? body.description).push(block);
      open = { block, width: bullet?.length ?? 0 };
    }
    if (group) group.end = place.end;
    blanks = 0;
  }
  return body;
}

export function bodyOf(outline: ChangelogOutline, span: Pick<ChangelogSection, 'bodyStart' | 'end' | 'level'>): Body {
  return readLines(linesBetween(outline, span.bodyStart, span.end), outline.text, span.level);
}

/** For the text of a section by itself, such as the body of a release on GitHub. */
export function parseBody(text: string): Body {
  return bodyOf(outlineChangelog(text), { bodyStart: 0, end: text.length, level: 2 });
}

/** With the link definitions that it uses, which are the file's and not the section's. */
export function withDefinitions(text: string, definitions: ChangelogOutline['definitions']): string {
  if (definitions.size === 0) return text;
  // In [text][label] only the second counts, and in [text](url) neither.
  const labels = [...text.matchAll(/\[([^[\]]+)\](?!\(|\[[^\]])/g)].map(([, label = '']) => label.toLowerCase());
  const used = [...new Set(labels)].flatMap((label) => definitions.get(label)?.text.trim() ?? []);
  return used.length > 0 ? `${text}\n\n${used.join('\n')}` : text;
}

export function withoutBlankEnds(text: string): string {
  return text.replace(/^\s*\n/, '').trimEnd();
}

/** A section's text as it can stand elsewhere: with the definitions that it uses, and no others. */
export function extractSection(outline: ChangelogOutline, { bodyStart, end }: ChangelogSection): string {
  const lines = linesBetween(outline, bodyStart, end);
  const kept = lines.flatMap((line, index) =>
    isDefinition(line) || (index === 0 && isRule(line.text))
      ? []
      : outline.text.slice(line.offset, endOf(line, outline.text)),
  );
  return withDefinitions(withoutBlankEnds(kept.join('\n')), outline.definitions);
}
