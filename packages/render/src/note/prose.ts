import { type Config, spanOf } from '@rn/core';
import type { Nodes } from 'mdast';
import { codeSpan, type Surface, separateFromAddress, treatReferences } from '../escape.ts';
import { descendants, type Edit } from './source-edits.ts';
import { escapeStrayTags } from './tags.ts';

const LINE_BREAK = /(?<![ \t])[ \t]*\n[ \t>]*/g;
// A lone backtick would find a partner in the credits that follow, and these brackets would define a link or a footnote.
const UNFINISHED = /\\.|`|\[(?=\^)|(?<=\]):/gs;
// A tag alone on a row, or on a paragraph's first line, would make raw HTML of all down to the next blank line.
const LONE_TAG = { row: /^<[^<>\n]*>[ \t]*(?:\n|$)/, paragraph: /^<[^<>\n]*>[^\S\n]*\n[ \t]*[^ \t\n]/ };

/** GitHub reads HTML before links and code spans, so a tag in these counts where it opens a line or outlasts them. */
function editInside(source: string, node: Nodes): Edit[] {
  const { start, end } = spanOf(node);
  // An address such as <?a@b.c> would open a block of HTML.
  if (/^<[?!]/.test(source.slice(start, start + 2)))
    return [{ start, end, text: codeSpan(source.slice(start, end).replaceAll('`', '')) }];
  const from = node.type === 'link' && node.children[0] ? spanOf(node.children.at(-1) as Nodes).end : start;
  const line = source.slice(from, end).replace(LINE_BREAK, ' ');
  const labelEnd = node.type === 'image' ? line.lastIndexOf('](') : 0;
  return [{ start: from, end, text: line.slice(0, labelEnd).replaceAll('<', '&lt;') + line.slice(labelEnd) }];
}

/** For one paragraph, heading or cell of a table. */
export function proseEdits(source: string, block: Nodes, surface: Surface, rules: Config['text']): Edit[] {
  const nodes = descendants(block);
  const links = nodes.filter((node) => node.type === 'link');
  const linked = new Set(links.flatMap(descendants));
  const autolinks = new Set<Nodes>(links.flatMap((node) => (source[spanOf(node).start] === '<' ? node.children : [])));
  const texts = nodes.filter((node) => node.type === 'text' && !autolinks.has(node));
  const escaped = escapeStrayTags(
    texts.map((node) => source.slice(spanOf(node).start, spanOf(node).end)),
    rules['unknown-tags'],
  );
  const ofTexts = texts.map((node, index) => {
    const { start, end } = spanOf(node);
    // GitHub shows each line break of a release, so text that was wrapped is joined again.
    const piece = escaped[index] ?? '';
    const joined = rules['line-breaks'] === 'keep' ? piece : piece.replace(LINE_BREAK, ' ');
    const closed = joined.replace(UNFINISHED, (found) => (found.length === 1 ? `\\${found}` : found));
    const treated = treatReferences(closed, surface, !linked.has(node));
    const text = end < spanOf(block).end && /[`[!<]/.test(source.charAt(end)) ? separateFromAddress(treated) : treated;
    const isAlone =
      start === spanOf(block).start &&
      LONE_TAG[block.type === 'tableCell' ? 'row' : 'paragraph'].test(source.slice(start));
    return { start, end, text: isAlone ? text.replace(/^<[^<>]*>/, '$&<!---->') : text };
  });
  const whole = nodes.filter(({ type }) => type === 'inlineCode' || type === 'image' || type === 'link');
  return [...ofTexts, ...whole.flatMap((node) => editInside(source, node))];
}
