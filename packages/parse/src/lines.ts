/** A linear scan that tells prose from code, comments and quotes, so that remark need only see a slice. */

export interface Line {
  /** From 1. */
  number: number;
  /** Of the line's first character in the scanned text. */
  offset: number;
  /** Without its line ending and HTML comments. */
  text: string;
  kind: 'prose' | 'blank' | 'comment' | 'quote' | 'fence-open' | 'code' | 'fence-close';
  /** Inside `<details>`. */
  folded: boolean;
}

export interface Scan {
  lines: Line[];
  /** What was opened and hides all the rest. */
  unclosed: { what: 'comment' | 'fence'; line: number } | null;
}

const LIST_MARKER = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})/;
const CODE_SPAN_OR_COMMENT = /(?<![`\\])(`{1,5})(?!`).{1,500}?(?<!`)\1(?!`)|(?<!\\)<!--/g;

export function indentOf(text: string): number {
  return (/^[ \t]*/.exec(text)?.[0] ?? '').replaceAll('\t', '    ').length;
}

export function isListItem(text: string): boolean {
  return LIST_MARKER.test(text);
}

/** Remembers its last answer, so that many openings cost one search. */
function finderOf(source: string, pattern: RegExp): (from: number) => number {
  let found = -1;
  return (from) => {
    if (found < from) {
      pattern.lastIndex = from;
      found = pattern.exec(source)?.index ?? Number.POSITIVE_INFINITY;
    }
    return found;
  };
}

class Scanner {
  readonly lines: Line[] = [];
  unclosed: Scan['unclosed'] = null;
  #fence: { marker: string; itemIndent: number } | null = null;
  #commentEnd = 0;
  /** Where the content of the open list item starts; 0 outside lists. */
  #itemIndent = 0;
  #folds = 0;
  #inPre = false;
  readonly #nextCommentClose: (from: number) => number;
  readonly #nextBlankLine: (from: number) => number;

  constructor(source: string) {
    this.#nextCommentClose = finderOf(source, /-->/g);
    this.#nextBlankLine = finderOf(source, /\n[ \t]*\r?\n/g);
  }

  read(raw: string, offset: number): void {
    const number = this.lines.length + 1;
    const { kind, text } = this.#inFence(raw) ?? this.#outsideFence(raw, offset, number);
    this.lines.push({ number, offset, text, kind, folded: this.#folds > 0 });
  }

  #inFence(text: string): Pick<Line, 'kind' | 'text'> | null {
    const fence = this.#fence;
    if (!fence) return null;
    const content = text.trim();
    const leavesItem = content !== '' && indentOf(text) < fence.itemIndent;
    const closes =
      content.startsWith(fence.marker) && /^(`+|~+)$/.test(content) && indentOf(text) < fence.itemIndent + 4;
    if (closes || leavesItem) [this.#fence, this.unclosed] = [null, null];
    if (closes) return { kind: 'fence-close', text };
    return leavesItem ? null : { kind: 'code', text };
  }

  #outsideFence(raw: string, offset: number, number: number): Pick<Line, 'kind' | 'text'> {
    if (offset >= this.#commentEnd) {
      const block = this.#blockOpenedBy(raw, number);
      if (block) return { kind: block, text: raw };
    }
    const text = this.#withoutComments(raw, offset, number);
    if (text.trim() === '') return { kind: 'comment', text: '' };
    if (text.includes('<')) this.#trackHtml(text);
    return { kind: 'prose', text };
  }

  #blockOpenedBy(raw: string, number: number): Line['kind'] | null {
    if (raw.trim() === '') return 'blank';
    const previous = this.lines.at(-1)?.kind;
    const indent = indentOf(raw);
    if (this.#inPre || /^ {0,3}<pre[\s>]/i.test(raw)) {
      this.#inPre = !/<\/pre>/i.test(raw);
      return 'code';
    }
    const marker = LIST_MARKER.exec(raw)?.[0];
    if (this.#itemIndent === 0 && indent >= 4 && previous !== 'prose') return 'code';
    if (marker) this.#itemIndent = marker.length;
    else if (indent < this.#itemIndent && (previous !== 'prose' || /^\s*[#`~]/.test(raw))) {
      this.#itemIndent = indent < 2 ? 0 : indent;
    }
    const content = raw.slice(marker?.length ?? 0).trimStart();
    const fence = FENCE.exec(content)?.[1];
    if (fence) {
      this.#fence = { marker: fence, itemIndent: this.#itemIndent };
      if (this.#itemIndent === 0) this.unclosed = { what: 'fence', line: number };
      return 'fence-open';
    }
    return !marker && content.startsWith('>') ? 'quote' : null;
  }

  #withoutComments(raw: string, offset: number, number: number): string {
    let cursor = Math.max(0, this.#commentEnd - offset);
    if (!raw.includes('<!--')) return raw.slice(cursor);
    let kept = '';
    for (const { 0: token, index } of raw.matchAll(CODE_SPAN_OR_COMMENT)) {
      if (token !== '<!--' || index < cursor) continue;
      const close = this.#nextCommentClose(offset + index + 2);
      const opensBlock = index < 40 && raw.slice(0, index).replace(LIST_MARKER, '').trim() === '';
      // In mid-line it is a comment only if it closes within the paragraph.
      if (!opensBlock && close >= this.#nextBlankLine(offset + index)) continue;
      if (close === Number.POSITIVE_INFINITY) this.unclosed = { what: 'comment', line: number };
      kept += raw.slice(cursor, index);
      this.#commentEnd = close + 3;
      cursor = this.#commentEnd - offset;
    }
    return kept + raw.slice(cursor);
  }

  #trackHtml(text: string): void {
    for (const [, closing] of text.matchAll(/<(\/?)details\b/gi)) {
      this.#folds = Math.max(0, this.#folds + (closing ? -1 : 1));
    }
  }
}

export function scanMarkdown(source: string): Scan {
  const scanner = new Scanner(source);
  for (const { 1: raw = '', index } of source.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (index < source.length) scanner.read(raw, index);
  }
  return { lines: scanner.lines, unclosed: scanner.unclosed };
}

export interface Heading {
  level: number;
  text: string;
  /** 2 for a heading that is underlined. */
  height: 1 | 2;
}

export function headingAt(lines: Line[], index: number): Heading | null {
  const [before, line, after] = [lines[index - 1], lines[index], lines[index + 1]];
  if (line?.kind !== 'prose') return null;
  const atx = /^ {0,3}(#{1,6})(?:[ \t]|$)/.exec(line.text);
  if (atx?.[1]) {
    const text = line.text.slice(atx[0].length).trim();
    return { level: atx[1].length, text: text.replace(/(?:^|[ \t])#{1,20}$/, '').trim(), height: 1 };
  }
  const underline = after?.kind === 'prose' ? /^ {0,3}(=+|-+)[ \t]*$/.exec(after.text)?.[1] : undefined;
  if (!underline || underline === '-' || isListItem(line.text) || indentOf(line.text) > 1) return null;
  if (isRule(line.text) || (before?.kind === 'prose' && isListItem(before.text))) return null;
  return { level: underline.startsWith('=') ? 1 : 2, text: line.text.trim(), height: 2 };
}

export function isRule(text: string): boolean {
  return /^ {0,3}[-*_=]/.test(text) && /^(?:-{3,}|\*{3,}|_{3,}|={3,})$/.test(text.replace(/[ \t]/g, ''));
}
