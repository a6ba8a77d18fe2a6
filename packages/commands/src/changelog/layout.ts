/** A changelog in the layout of common-changelog.org, which the three generators write. */

const GROUPS = ['Changed', 'Added', 'Removed', 'Fixed'] as const;
export type GroupName = (typeof GROUPS)[number];
export const CONVENTION = 'common-changelog.org';

export interface Item {
  group: GroupName;
  /** Markdown, without its bullet. */
  text: string;
}

export interface Chapter {
  /** Null for Unreleased. */
  version: string | null;
  tag: string;
  date: string | null;
  /** Paragraphs above the groups. */
  notices: string[];
  items: Item[];
}

export interface Document {
  preamble: string[];
  /** Highest first. */
  chapters: Chapter[];
  /** Lines that define links. Those of the versions are replaced where the repository is known. */
  definitions: string[];
}

const REFERENCE =
  /#\d+|\/(?:pull|issues|commit)\/\w|\b(?=\d*[a-f])(?=[a-f]*\d)[0-9a-f]{7,40}\b|\b(?!UTF|SHA|ISO)[A-Z]{2,}-\d+\b/;
const TODO = '<!-- TODO: Add PR/commit reference -->';

export function countTodos(text: string): number {
  return text.split('<!-- TODO: ').length - 1;
}

function itemLines({ text }: Item, isReleased: boolean): string {
  const [first, ...rest] = text.split('\n');
  const todo = isReleased && !REFERENCE.test(text) && !text.includes('<!-- TODO: ') ? ` ${TODO}` : '';
  return [`- ${first}${todo}`, ...rest.map((line) => line && `  ${line}`)].join('\n');
}

function chapterBlocks({ version, date, notices, items }: Chapter): string[] {
  const isBreaking = ({ text }: Item): number => Number(text.startsWith('**Breaking:**'));
  const groups = GROUPS.flatMap((name) => {
    const own = items.filter(({ group }) => group === name).sort((a, b) => isBreaking(b) - isBreaking(a));
    return own.length > 0 ? [`### ${name}`, own.map((item) => itemLines(item, version !== null)).join('\n')] : [];
  });
  return [`## [${version ?? 'Unreleased'}]${date ? ` - ${date}` : ''}`, ...notices, ...groups];
}

export function layOut({ preamble, chapters, definitions }: Document, url: string | undefined): string {
  const releases = chapters.filter(({ version }) => version !== null);
  const unreleased: Chapter = { version: null, tag: '', date: null, notices: [], items: [] };
  const all = releases.length === chapters.length ? [unreleased, ...chapters] : chapters;
  const links = url
    ? [
        `[Unreleased]: ${url}/${releases[0] ? `compare/${releases[0].tag}...HEAD` : 'commits/HEAD'}`,
        ...releases.map(({ version, tag }) => `[${version}]: ${url}/releases/tag/${tag}`),
      ]
    : [];
  const labelOf = (line: string): string => line.slice(0, line.indexOf(']')).trim().toLowerCase();
  const labels = new Set(links.map(labelOf));
  const blocks = [
    '# Changelog',
    `> This file follows [Common Changelog](https://${CONVENTION}).`,
    ...preamble,
    ...all.flatMap(chapterBlocks),
    [...new Set(links), ...definitions.filter((line) => !labels.has(labelOf(line)))].join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
