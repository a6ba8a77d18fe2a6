import { type Heading, headingAt, indentOf, type Line, scanMarkdown } from '../lines.ts';
import { dateIn } from './dates.ts';

export interface InnerHeading {
  title: string;
  level: number;
  line: number;
  start: number;
  bodyStart: number;
}

/** A release, or the unreleased section, by its place in the file. */
export interface ChangelogSection {
  /** As written, without a `v`. Null for the unreleased section. */
  version: string | null;
  /** `YYYY-MM-DD`, however it is written. */
  date: string | null;
  yanked: boolean;
  /** Without markup and URLs. */
  heading: string;
  /** With them. */
  written: string;
  level: number;
  line: number;
  /** Where it starts, which is at the anchor above its heading if it has one. */
  start: number;
  bodyStart: number;
  end: number;
  headings: InnerHeading[];
}

export interface LinkDefinition {
  /** In lower case, as labels compare. */
  label: string;
  url: string;
  text: string;
  line: number;
  start: number;
}

export interface ChangelogOutline {
  text: string;
  lines: Line[];
  /** The headings above the first section. */
  preamble: InnerHeading[];
  sections: ChangelogSection[];
  /** In file order. The first of a label counts, as in Markdown. */
  definitions: Map<string, LinkDefinition>;
  /** Where the link definitions that close the file start; else its length. */
  contentEnd: number;
  unclosed: ReturnType<typeof scanMarkdown>['unclosed'];
}

const DOTTED = String.raw`\d+(?:\.\d+)+(?:[-.+]?[a-z0-9]+(?:[-.+][a-z0-9]+)*)?`;
// A plain number is a version only before a date, or "## 3 things to know" would be one.
const VERSION = new RegExp(String.raw`^(?:version |release )?v?(${DOTTED}|\d+(?= - \d{4}-\d\d-\d\d))(?![\w.]*\w)`, 'i');
const DEFINITION = /^ {0,3}\[([^\]^][^\]]*)\]:[ \t]*<?([^\s>]+)>?(?:[ \t]+["'(].*)?[ \t]*$/;

export function isDefinition({ kind, text }: Line): boolean {
  return kind === 'prose' && DEFINITION.test(text);
}

export function plainHeading(heading: string): string {
  return heading
    .slice(0, 500)
    .replace(/\]\([^)]*\)/g, ']')
    .replace(/\]\[[^\]]*\]/g, ']')
    .replace(/<[^>]*>|[*_`]/g, '')
    .replace(/^(?::[\w+-]+:|[^\p{L}\p{N}])+/u, '')
    .replace(/^([^[\]]*)\]/, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

function isUnreleased(text: string, aboveAllReleases: boolean): boolean {
  return /^unreleased\b/i.test(text) || (aboveAllReleases && /^(?:tbd|dev)$/i.test(text));
}

function contentEndOf(lines: Line[], length: number): number {
  const last = lines.findLastIndex((line) => line.kind !== 'blank' && line.kind !== 'comment' && !isDefinition(line));
  const closing = lines.slice(last + 1);
  return closing.some(isDefinition) ? (closing.find(({ kind }) => kind !== 'blank')?.offset ?? length) : length;
}

function definitionsOf(lines: Line[]): Map<string, LinkDefinition> {
  const definitions = new Map<string, LinkDefinition>();
  for (const { kind, text, number: line, offset: start } of lines) {
    const [, written, url = ''] = (kind === 'prose' && DEFINITION.exec(text)) || [];
    const label = written?.toLowerCase();
    if (label && !definitions.has(label)) definitions.set(label, { label, url, text, line, start });
  }
  return definitions;
}

function dateBelow(lines: Line[], index: number): string | null {
  const first = lines.slice(index, index + 3).find(({ kind }) => kind !== 'blank');
  return dateIn(/^([_*])([^_*]{6,30})\1\s*$/.exec(first?.text ?? '')?.[2] ?? '');
}

/** Some keyboards type a no-break space after `#`, which would hide the heading. In prose it may be meant. */
function withPlainOpenings(text: string): string {
  if (!text.includes('\u00A0')) return text;
  return text.replace(/^[ \u00A0]*(?:#.*|[-*+]\u00A0+)?/gm, (opening) => opening.replaceAll('\u00A0', ' '));
}

/**
 * Finds the releases of any changelog in one pass. `lead` is what this project's own headings put before
 * the version, such as its name.
 */
export function outlineChangelog(text: string, { lead = '', isRst = false } = {}): ChangelogOutline {
  // In reStructuredText a row of tildes or backticks underlines a heading, and opens no code block.
  const scanned = isRst ? text.replace(/^[ \t]*[~`]{3,}/gm, (row) => '^'.repeat(row.length)) : text;
  const { lines, unclosed } = scanMarkdown(withPlainOpenings(scanned));
  const contentEnd = contentEndOf(lines, text.length);
  const [sections, preamble]: [ChangelogSection[], InnerHeading[]] = [[], []];
  const plainLead = plainHeading(`${lead}0`).slice(0, -1);
  const read = (index: number, line: Line, { text: written, level, height }: Heading): void => {
    const heading = plainHeading(written);
    const previous = sections.at(-1);
    const bodyStart = lines[index + height]?.offset ?? text.length;
    const [, dotted] = VERSION.exec(heading.startsWith(plainLead) ? heading.slice(plainLead.length) : heading) ?? [];
    const version = dotted?.replace(/-\d{4}-\d\d-\d\d$/, '');
    const rest = version ? heading.slice(heading.indexOf(version) + version.length) : '';
    // "### 1.0 users: read this" inside a release is a remark.
    const isRemark = previous !== undefined && level > previous.level && /^ \p{L}/u.test(rest);
    if (level > 3 || (version ? isRemark : !isUnreleased(heading, sections.length === 0))) {
      const inner = { title: written, level, line: line.number, start: line.offset, bodyStart };
      (previous?.headings ?? preamble).push(inner);
      return;
    }
    const above = lines[index - 1];
    const start = above && /^<a (?:name|id)=[^>]*>(?:<\/a>)?\s*$/.test(above.text) ? above.offset : line.offset;
    if (previous) previous.end = start;
    sections.push({
      version: version ?? null,
      date: version ? (dateIn(rest) ?? dateBelow(lines, index + height)) : null,
      yanked: /[[(]yanked[\])]/i.test(written) && version !== undefined,
      heading,
      written,
      level,
      line: line.number,
      start,
      bodyStart,
      end: Math.max(contentEnd, bodyStart),
      headings: [],
    });
  };
  for (const [index, line] of lines.entries()) {
    const heading = line.kind === 'prose' && indentOf(line.text) < 2 ? headingAt(lines, index) : null;
    if (heading) read(index, line, heading);
  }
  return { text, lines, preamble, sections, definitions: definitionsOf(lines), contentEnd, unclosed };
}

/** The lines that start within a span of the file. */
export function linesBetween({ lines }: ChangelogOutline, start: number, end: number): Line[] {
  const firstFrom = (offset: number): number => {
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((lines[middle]?.offset ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return lines.slice(firstFrom(start), firstFrom(end));
}
