import type { Nodes, Root } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { LIMITS } from './limits.ts';
import { count } from './wording.ts';

const MOST = LIMITS.markdown;
const CONTAINER = />|[-+*][ \t]|\d{1,9}[.)][ \t]/g;
const LINE_OPENING = new RegExp(String.raw`^(?:[ \t]*(?:${CONTAINER.source})){1,${MOST.nesting + 1}}`, 'gm');

// The row of dashes under a table's head. Only a text with one pays for the parser of tables.
const TABLE_RULE = /^(?=.*-)(?=.*[|:])[-|: \t>]+$/m;

function parserWithout(constructs: string[], withTables = false): (text: string) => Root {
  const processor = unified().use(remarkParse);
  Object.assign(processor.data(), {
    micromarkExtensions: [{ disable: { null: constructs } }, ...(withTables ? [gfmTable()] : [])],
    fromMarkdownExtensions: withTables ? [gfmTableFromMarkdown()] : [],
  });
  return (text) => processor.parse(text);
}

// Emphasis never changes where a block, link or code span ends, and is the slowest construct.
const AS_TEXT = ['attention', 'htmlFlow', 'htmlText'];
const [parseProse, parseWithTables] = [parserWithout(AS_TEXT), parserWithout(AS_TEXT, true)];
/** Block structure alone, of a text that has no `blockExcess`. */
export const markdownBlocks = parserWithout([
  ...['attention', 'labelStartLink', 'labelStartImage', 'labelEnd', 'autolink'],
  ...['htmlText', 'codeText', 'characterEscape', 'characterReference', 'hardBreakEscape'],
]);

function exceeds(text: string, pattern: RegExp, most: number): boolean {
  return text.length > most && (text.match(pattern)?.length ?? 0) > most;
}

/** The limit on blocks that the text goes past, in words. */
export function blockExcess(text: string): string | undefined {
  if (text.length > MOST.characters) return count(MOST.characters, 'character');
  if (exceeds(text, /\n/g, MOST.lines - 1)) return count(MOST.lines, 'line');
  let containers = 0;
  for (const opening of text.match(LINE_OPENING) ?? []) {
    const opened = opening.match(CONTAINER)?.length ?? 0;
    // Levels are opened by markers in a row, or by one marker on each line of a staircase.
    const isDeep = opened > MOST.nesting || opening.replaceAll('\t', '    ').length > 4 * MOST.nesting;
    if (isDeep) return `${MOST.nesting} levels of nesting`;
    containers += opened;
  }
  return containers > MOST.containers ? count(MOST.containers, 'list or quote marker') : undefined;
}

/** The limit on blocks, or on what is inside them, that the text goes past. */
export function markdownExcess(text: string): string | undefined {
  const ofBlocks = blockExcess(text);
  if (ofBlocks) return ofBlocks;
  if (exceeds(text, /[[\]]/g, MOST.brackets)) return count(MOST.brackets, 'bracket');
  return exceeds(text, /[\\`<&!|]/g, MOST.marks) ? `${count(MOST.marks, 'mark')} such as "<" and "\\"` : undefined;
}

/** Blocks, tables, links and code spans, with every HTML tag left as text. Null for text beyond the limits. */
export function markdownInlines(text: string): Root | null {
  if (markdownExcess(text)) return null;
  return TABLE_RULE.test(text) ? parseWithTables(text) : parseProse(text);
}

export function spanOf(node: Nodes): { start: number; end: number } {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}
