import { markdownBlocks, spanOf } from '@rn/core';
import type { ListItem, RootContent } from 'mdast';
import { indentOf, type Line } from './lines.ts';

/** A piece of the source, cut by position. */
export interface Passage {
  text: string;
  line: number;
}

export interface NoteBlocks {
  passages: Passage[];
  /** Paragraphs of the section that are no notes. */
  passedOver: Passage[];
}

const ONE_LINE_ITEM = /^[-*+] (?=[\p{L}`])(?!```)/u;

function dedent(text: string, columns: number): string {
  return columns === 0 ? text : text.replace(new RegExp(`\n(?: {0,${columns - 1}}\t| {1,${columns}})`, 'g'), '\n');
}

export function withoutCommonIndent(lines: string[]): string {
  const common = Math.min(...lines.filter((line) => line.trim() !== '').map(indentOf), 8);
  return dedent(`\n${lines.join('\n')}`, common).trim();
}

function isTask(text: string): boolean {
  return /^\[[ xX]\]\s/.test(text);
}

/**
 * The items of a section's lists, or else its first paragraph with any code under it.
 * `standsAlone` picks out a paragraph such as "none", after which a list is about something else.
 * Null where the section is too large or too deeply nested to parse.
 */
export function readNoteBlocks(section: Line[], standsAlone: (text: string) => boolean): NoteBlocks | null {
  const filled = section.filter((line) => line.kind !== 'blank');
  // Most notes are a few one-line items, which need no parser.
  if (filled.every((line) => ONE_LINE_ITEM.test(line.text))) {
    return {
      passages: filled.map(({ text, number }) => ({ text: text.slice(2).trim(), line: number })),
      passedOver: [],
    };
  }
  const source = section.map((line) => line.text).join('\n');
  const blocks = markdownBlocks(source)?.children;
  if (!blocks) return null;

  const cut = (first: RootContent, last: RootContent = first): Passage => ({
    text: dedent(source.slice(spanOf(first).start, spanOf(last).end), (first.position?.start.column ?? 1) - 1).trim(),
    line: section[(first.position?.start.line ?? 1) - 1]?.number ?? 1,
  });
  const cutItem = (item: ListItem): Passage[] =>
    item.children[0] ? [cut(item.children[0], item.children.at(-1))].filter(({ text }) => !isTask(text)) : [];

  const items = blocks.flatMap((block) => (block.type === 'list' ? block.children.flatMap(cutItem) : []));
  const paragraphs = blocks.filter((block) => block.type === 'paragraph');
  const lead = blocks[0]?.type === 'list' && items.length > 0 ? undefined : paragraphs[0];
  const found = (passages: Passage[], used?: RootContent): NoteBlocks => {
    const definitions = blocks.filter((block) => block.type === 'definition');
    const withDefinitions = ({ text, line }: Passage): Passage => {
      const needed = definitions.filter(({ identifier }) => text.toLowerCase().includes(`[${identifier}]`));
      return { text: [text, ...needed.map((definition) => cut(definition).text)].join('\n\n'), line };
    };
    const passedOver = paragraphs.filter((paragraph) => paragraph !== used).map((paragraph) => cut(paragraph));
    return { passages: passages.map(withDefinitions), passedOver };
  };
  if (!lead || (items.length > 0 && !standsAlone(cut(lead).text))) return found(items);
  let end = blocks.indexOf(lead);
  while (blocks[end + 1]?.type === 'code') end++;
  return found([cut(lead, blocks[end])], lead);
}

/** A fragment or fenced block that is one list and nothing else holds a note for each item. */
export function notesIn(text: string): string[] {
  const isOneList = text.split('\n').every((line) => /^(?:[-*+] |\s|$)/.test(line)) && /^[-*+] /.test(text);
  return isOneList ? text.split(/^[-*+] /m).flatMap((item) => item.replace(/^ {2}/gm, '').trim() || []) : [text];
}
