import { type Heading, headingAt, indentOf, type Line, scanMarkdown } from './lines.ts';

/** A release, or the unreleased section, by its place in the file. */
export interface ChangelogSection {
  /** As written, without a `v`. Null for the unreleased section. */
  version: string | null;
  /** Without markup and URLs. */
  heading: string;
  level: number;
  line: number;
  /** Where it starts, which is at the anchor above its heading if it has one. */
  start: number;
  bodyStart: number;
  end: number;
  /** The headings inside it. */
  headings: { title: string; level: number; start: number }[];
}

export interface ChangelogOutline {
  sections: ChangelogSection[];
  /** Where the link definitions that close the file start; else its length. */
  contentEnd: number;
}

const VERSION = /^(?:version |release )?v?(\d+(?:\.\d+)+(?:[-.+]?[a-z0-9]+(?:[-.+][a-z0-9]+)*)?)(?![\w.]*\w)/i;
const DEFINITION = /^ {0,3}\[[^\]]+\]:[ \t]*\S/;

function plainText(heading: string): string {
  return heading
    .slice(0, 500)
    .replace(/\]\([^)]*\)|\]\[[^\]]*\]/g, ']')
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
  const last = lines.findLastIndex(
    ({ kind, text }) => kind !== 'blank' && kind !== 'comment' && !DEFINITION.test(text),
  );
  const closing = lines.slice(last + 1);
  return closing.some(({ text }) => DEFINITION.test(text))
    ? (closing.find(({ kind }) => kind !== 'blank')?.offset ?? length)
    : length;
}

/**
 * Finds the releases of any changelog in one pass. `lead` is what this project's own headings put before
 * the version, such as its name.
 */
export function outlineChangelog(text: string, { lead = '', isRst = false } = {}): ChangelogOutline {
  // In reStructuredText a row of tildes or backticks underlines a heading, and opens no code block.
  const { lines } = scanMarkdown(isRst ? text.replace(/^[ \t]*[~`]{3,}/gm, (row) => '^'.repeat(row.length)) : text);
  const contentEnd = contentEndOf(lines, text.length);
  const sections: ChangelogSection[] = [];
  const plainLead = plainText(`${lead}0`).slice(0, -1);
  const read = (index: number, line: Line, { text: written, level, height }: Heading): void => {
    const heading = plainText(written);
    const previous = sections.at(-1);
    const [found = '', version] =
      VERSION.exec(heading.startsWith(plainLead) ? heading.slice(plainLead.length) : heading) ?? [];
    // "### 1.0 users: read this" inside a release is a remark.
    const isRemark =
      previous !== undefined &&
      level > previous.level &&
      /^ \p{L}/u.test(heading.slice(heading.indexOf(found) + found.length));
    if (level > 3 || (version ? isRemark : !isUnreleased(heading, sections.length === 0))) {
      previous?.headings.push({ title: written, level, start: line.offset });
      return;
    }
    const above = lines[index - 1];
    const start = above && /^<a (?:name|id)=[^>]*>(?:<\/a>)?\s*$/.test(above.text) ? above.offset : line.offset;
    if (previous) previous.end = start;
    const bodyStart = lines[index + height]?.offset ?? text.length;
    const end = Math.max(contentEnd, bodyStart);
    sections.push({ version: version ?? null, heading, level, line: line.number, start, bodyStart, end, headings: [] });
  };
  for (const [index, line] of lines.entries()) {
    const heading = line.kind === 'prose' && indentOf(line.text) < 2 ? headingAt(lines, index) : null;
    if (heading) read(index, line, heading);
  }
  return { sections, contentEnd };
}
