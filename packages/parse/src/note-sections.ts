import { matchesAny } from '@rn/core';
import { headingAt, indentOf, isListItem, isRule, type Line } from './lines.ts';
import { type Passage, withoutCommonIndent } from './note-blocks.ts';

/** The lines under one notes heading, or under one of its sub-headings. */
export interface NoteSection {
  line: number;
  /** The type that a sub-heading such as "Fixes" gives its entries. */
  type?: string | undefined;
  lines: Line[];
  /** The line of a deeper heading that ended it, under which more notes may have been meant. */
  cutAt?: number;
}

export interface NoteFence extends Passage {
  /** What follows the name on the opening line. */
  attributes: string;
  isIndented?: boolean;
}

/** Without emphasis, emoji and the closing colon. */
function bareLabel(text: string): string {
  if (text.length > 200) return text;
  return text
    .replace(/^(?::[\w+-]+:|[^\p{L}\p{N}`"'[<(])+/u, '')
    .replace(/(?:[*_:\s\p{Extended_Pictographic}]|\uFE0F)+$/u, '')
    .replace(/\s+/g, ' ');
}

interface Opening {
  /** 7 for a line that is no heading. */
  level: number;
  height: number;
  /** The note, where it follows the marker on the same line. */
  inline?: string;
}

function openingAt(lines: Line[], index: number, headings: readonly string[]): Opening | null {
  const line = lines[index];
  if (line?.kind !== 'prose' || isListItem(line.text) || indentOf(line.text) > 3) return null;
  const heading = headingAt(lines, index);
  const text = heading?.text ?? line.text.trim();
  const opening = { level: heading?.level ?? 7, height: heading?.height ?? 1 };
  const [, label, inline] = /^([^:]{1,60}):[*_]{0,2}\s+(\S.*)$/.exec(text) ?? [];
  if (label && inline && matchesAny(headings, bareLabel(label))) {
    // "Changelog: <link>" points at someone else's notes.
    return /^(?:<?https?:\/\/\S+|\[[^\]]*\]\(\S+\)\.?)$/.test(inline) ? null : { ...opening, inline };
  }
  return matchesAny(headings, bareLabel(text)) || matchesAny(headings, line.text.trim()) ? opening : null;
}

/** A bold line, or a short one ending in a colon, is how people write a heading without `#`. */
function looksLikeHeading(text: string): boolean {
  return /^(?:(\*\*|__)[^*_]{1,80}\1:?|\p{L}[\p{L} ]{0,30}:)\s*$/u.test(text);
}

export function findNoteSections(
  lines: Line[],
  headings: readonly string[],
  typeOfGroup: (heading: string) => string | undefined,
): NoteSection[] {
  const sections: NoteSection[] = [];
  if (headings.length === 0) return sections;
  let open: { section: NoteSection; level: number; filled: boolean; inline: boolean; grouped: boolean } | null = null;
  const start = (section: NoteSection, level: number, grouped: boolean): typeof open => {
    sections.push(section);
    return { section, level, filled: section.lines.length > 0, inline: section.lines.length > 0, grouped };
  };
  for (let index = 0, line = lines[0]; line; line = lines[++index]) {
    const opening = openingAt(lines, index, headings);
    if (opening) {
      open = start(
        { line: line.number, lines: opening.inline ? [{ ...line, text: opening.inline }] : [] },
        opening.level,
        false,
      );
      index += opening.height - 1;
      continue;
    }
    if (!open || line.kind === 'comment') continue;
    const atMargin = line.kind === 'prose' && indentOf(line.text) < 2;
    // A first paragraph with a rule right under it is a note, not a heading.
    const heading = atMargin ? headingAt(lines.slice(index, index + (open.filled ? 2 : 1)), 0) : null;
    const pseudoHeading = atMargin && looksLikeHeading(line.text);
    const type = heading || pseudoHeading ? typeOfGroup(bareLabel(heading?.text ?? line.text)) : undefined;
    const isDeeper = (heading?.level ?? 0) > open.level;
    // Notes that start with a sub-heading are in groups, whatever those are called.
    if ((type && (pseudoHeading || open.level === 7 || isDeeper)) || (isDeeper && (open.grouped || !open.filled))) {
      open = start({ line: line.number, type, lines: [] }, open.level, true);
      index += (heading?.height ?? 1) - 1;
    } else if (
      heading ||
      (pseudoHeading && (open.filled || (open.level === 7 && /^[*_]/.test(line.text)))) ||
      (open.inline && line.kind === 'blank') ||
      (atMargin && (isRule(line.text) || /^<\/?details\b/i.test(line.text)))
    ) {
      if (isDeeper) open.section.cutAt = line.number;
      open = null;
    } else {
      open.section.lines.push(line);
      open.filled ||= line.kind !== 'blank';
    }
  }
  return sections;
}

export function findNoteFences(lines: Line[], names: readonly string[]): NoteFence[] {
  return lines.flatMap((line, index) => {
    const [, name, attributes = ''] =
      (line.kind === 'fence-open' && /^[^`~]*[`~]{3,}\s*([\w-]+)(.*)/.exec(line.text)) || [];
    if (!name || !matchesAny(names, name)) return [];
    const content: string[] = [];
    for (let at = index + 1; lines[at]?.kind === 'code'; at++) content.push(lines[at]?.text ?? '');
    return [
      {
        text: withoutCommonIndent(content),
        line: line.number,
        attributes: attributes.trim(),
        isIndented: indentOf(line.text) > 0,
      },
    ];
  });
}
