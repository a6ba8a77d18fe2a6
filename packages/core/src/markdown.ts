import type { Nodes, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

// remark takes far more than linear time on deep nesting, long lists and piles of brackets.
// These limits are counts, not clocks, so the same text always gets the same reading.
export const MARKDOWN_LIMITS = { characters: 20_000, lines: 500, nesting: 20, brackets: 400 };
const DEEP_NESTING = new RegExp(
  String.raw`^(?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){${MARKDOWN_LIMITS.nesting + 1}}`,
  'm',
);

function parserWithout(constructs: string[]): (text: string) => Root {
  const processor = unified().use(remarkParse);
  Object.assign(processor.data(), { micromarkExtensions: [{ disable: { null: constructs } }] });
  return (text) => processor.parse(text);
}

// Emphasis never changes where a block, link or code span ends, and is the slowest construct.
const parseBlocks = parserWithout(['attention', 'labelStartLink', 'labelStartImage', 'labelEnd']);
const parseWithoutHtml = parserWithout(['attention', 'htmlFlow', 'htmlText']);

function occurrences(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function withinBlockLimits(text: string): boolean {
  return (
    text.length <= MARKDOWN_LIMITS.characters &&
    occurrences(text, /\n/g) < MARKDOWN_LIMITS.lines &&
    !DEEP_NESTING.test(text)
  );
}

/** Block structure alone. Null for text beyond the limits. */
export function markdownBlocks(text: string): Root | null {
  return withinBlockLimits(text) ? parseBlocks(text) : null;
}

export function withinInlineLimits(text: string): boolean {
  return withinBlockLimits(text) && occurrences(text, /[[\]]/g) <= MARKDOWN_LIMITS.brackets;
}

/** Blocks, links and code spans, with every HTML tag left as text. Null for text beyond the limits. */
export function markdownInlines(text: string): Root | null {
  return withinInlineLimits(text) ? parseWithoutHtml(text) : null;
}

export function spanOf(node: Nodes): { start: number; end: number } {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}
