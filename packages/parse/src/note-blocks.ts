import { type Config, markdownBlocks, spanOf } from '@rn/core';
import type { ListItem, RootContent } from 'mdast';
import { indentOf, isListItem, type Line } from './lines.ts';

/** A piece of the source, cut by position. */
export interface Passage {
  text: string;
  line: number;
  marker?: string;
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
  const common = lines.reduce((least, line) => (line.trim() === '' ? least : Math.min(least, indentOf(line))), 8);
  return dedent(`\n${lines.join('\n')}`, common).trim();
}

function isTask(text: string): boolean {
  return /^\[[ xX]\]\s/.test(text);
}

type Rules = Pick<Config['description'], 'ends-at' | 'paragraphs'>;

/** Leaves out what follows the notes under their heading. */
export function upToEndOfList(
  section: Line[],
  { 'ends-at': end, paragraphs }: Rules,
  standsAlone: (text: string) => boolean,
): Line[] {
  if (end === 'heading') return section;
  const start = section.findIndex(({ kind }) => kind !== 'blank');
  const isOutside = ({ kind, text }: Line, index: number): boolean =>
    kind !== 'blank' &&
    indentOf(text) < 2 &&
    !isListItem(text) &&
    (index === start
      ? !paragraphs && !standsAlone(text)
      : end === 'unindented-line' || section[index - 1]?.kind === 'blank');
  const stop = section.findIndex(isOutside);
  return stop < 0 ? section : section.slice(0, stop);
}

/**
 * The items of a section's lists, or else its first paragraph with any code under it.
 * `standsAlone` picks out a paragraph such as "none", after which a list is about something else.
 */
export function readNoteBlocks(section: Line[], rules: Rules, standsAlone: (text: string) => boolean): NoteBlocks {
  const filled = section.filter((line) => line.kind !== 'blank');
  // Most notes are a few one-line items, which need no parser.
  if (filled.every((line) => ONE_LINE_ITEM.test(line.text))) {
    return {
      passages: filled.map(({ text, number }) => ({
        text: text.slice(2).trim(),
        line: number,
        marker: text.charAt(0),
      })),
      passedOver: [],
    };
  }
  const source = section.map((line) => line.text).join('\n');
  const blocks = markdownBlocks(source).children;

  const cut = (first: RootContent, last: RootContent = first): Passage => ({
    text: dedent(source.slice(spanOf(first).start, spanOf(last).end), (first.position?.start.column ?? 1) - 1).trim(),
    line: section[(first.position?.start.line ?? 1) - 1]?.number ?? 1,
  });
  const cutItem = (item: ListItem): Passage[] => {
    const passage = item.children[0] && cut(item.children[0], item.children.at(-1));
    const marker = /^[-*+]/.exec(source.charAt(spanOf(item).start))?.[0] ?? '-';
    return passage && !isTask(passage.text) ? [{ ...passage, marker }] : [];
  };

  const items = blocks.flatMap((block) => (block.type === 'list' ? block.children.flatMap(cutItem) : []));
  const paragraphs = blocks.filter((block) => block.type === 'paragraph');
  const lead = blocks[0]?.type === 'list' && items.length > 0 ? undefined : paragraphs[0];
  const found = (passages: Passage[], used?: RootContent): NoteBlocks => {
    const definitions = blocks.filter((block) => block.type === 'definition');
    const withDefinitions = ({ text, ...rest }: Passage): Passage => {
      const needed = definitions.filter(({ identifier }) => text.toLowerCase().includes(`[${identifier}]`));
      return { text: [text, ...needed.map((definition) => cut(definition).text)].join('\n\n'), ...rest };
    };
    const passedOver = paragraphs.filter((paragraph) => paragraph !== used).map((paragraph) => cut(paragraph));
    return { passages: passages.map(withDefinitions), passedOver };
  };
  if (!lead || ((items.length > 0 || !rules.paragraphs) && !standsAlone(cut(lead).text))) return found(items);
  let end = blocks.indexOf(lead);
  while (blocks[end + 1]?.type === 'code') end++;
  return found([cut(lead, blocks[end])], lead);
}

/** A fragment or fenced block that is one list and nothing else holds a note for each item. */
export function notesIn(text: string): string[] {
  const isOneList = text.split('\n').every((line) => /^(?:[-*+] |\s|$)/.test(line)) && /^[-*+] /.test(text);
  return isOneList ? text.split(/^[-*+] /m).flatMap((item) => item.replace(/^ {2}/gm, '').trim() || []) : [text];
}

/** One note from a text that may be a list: its first item, with the later ones under that. */
export function nestedUnderFirstItem(text: string): string {
  const list = text.replace(/^( *)\* /gm, '$1- ');
  if (!list.startsWith('- ')) return list;
  const second = list.indexOf('\n- ');
  const end = second < 0 ? list.length : second;
  return list.slice(2, end).replace(/\n {2}/g, '\n') + list.slice(end);
}
