import { BUMPS, type Bump, type Config, matchesAny, type Note } from '@rn/core';
import { type Block, type Body, parseBody, withDefinitions, withoutBlankEnds } from './body.ts';
import { type ChangelogOutline, type ChangelogSection, type InnerHeading, plainHeading } from './outline.ts';

export interface Hold {
  line: number;
  start: number;
  end: number;
  reason: string;
}

export function unreleasedOf({ sections }: ChangelogOutline): ChangelogSection | undefined {
  return sections.find(({ version }) => version === null);
}

/** Only outside the releases, where an old heading could not mean it. */
export function holdOf(outline: ChangelogOutline, { unreleased: rules }: Config): Hold | null {
  const section = unreleasedOf(outline);
  const places: [InnerHeading[], number][] = [
    [outline.preamble, outline.sections[0]?.start ?? outline.contentEnd],
    [section?.headings ?? [], section?.end ?? 0],
  ];
  for (const [headings, limit] of places) {
    const held = headings.find(({ title }) => matchesAny(rules.held, plainHeading(title)));
    if (!held) continue;
    const end = headings.find(({ start, level }) => start > held.start && level <= held.level)?.start ?? limit;
    return { line: held.line, start: held.start, end, reason: outline.text.slice(held.bodyStart, end).trim() };
  }
  return null;
}

/** The text of a section as written, less a hold. */
export function writtenText({ text }: ChangelogOutline, section: ChangelogSection, hold: Hold | null = null): string {
  const { bodyStart, end } = section;
  const isInside = hold && hold.start >= bodyStart && hold.start < end;
  const body = isInside ? text.slice(bodyStart, hold.start) + text.slice(hold.end, end) : text.slice(bodyStart, end);
  return withoutBlankEnds(body.replaceAll('\r\n', '\n'));
}

/** What `## Unreleased [minor]` declares. */
export function declaredBump({ heading }: ChangelogSection): Bump | undefined {
  const word = /^unreleased +\[([a-z-]+)\]$/i.exec(heading)?.[1]?.toLowerCase();
  return word === 'no-release' ? 'none' : BUMPS.find((bump) => bump !== 'none' && bump === word);
}

/** The type that a group's heading gives its entries. */
export function typeOfGroup(title: string, { unreleased, sections }: Config): string | undefined {
  const plain = plainHeading(title).replace(/:$/, '');
  const named = Object.entries(unreleased.types).find(([, patterns]) => matchesAny(patterns, plain))?.[0];
  const isNamed = (name: string): boolean => plainHeading(name).toLowerCase() === plain.toLowerCase();
  return named ?? sections.find((rule) => [rule.title, ...rule.types].some(isNamed))?.types[0];
}

export interface WrittenNotes {
  notes: Note[];
  /** What is no entry, as written. */
  passage: string;
}

const BREAKING = /^\*\*(?:breaking(?: changes?)?|[^*]{1,100} \(breaking\))(?::\*\*|\*\*:)/i;

function notesOf(blocks: Block[], ofGroup: Pick<Note, 'type' | 'scope'>, link: (text: string) => string): Note[] {
  let subheading = '';
  return blocks.flatMap(({ kind, text }): Note[] => {
    if (kind === 'heading') subheading = `**${text}:** `;
    if (kind === 'heading' || text.trim() === '') return [];
    const breaking = BREAKING.test(text) || BREAKING.test(subheading);
    return [{ text: link(subheading + text.trim()), format: 'markdown', ...ofGroup, breaking }];
  });
}

/** Every block of the text becomes an entry or a part of the passage. */
export function readWritten(text: string, definitions: ChangelogOutline['definitions'], config: Config): WrittenNotes {
  const { description, groups }: Body = parseBody(text);
  const link = (part: string): string => withDefinitions(part, definitions);
  const listsOthers = config.unreleased['other-groups'] === 'entries';
  const isEntry = ({ kind }: Block): boolean => kind === 'item' && listsOthers;
  const typed = groups.map((group) => ({ ...group, type: typeOfGroup(group.title, config) }));
  const prose = [
    ...description
      .filter((block) => !isEntry(block) && block.text.trim() !== '')
      .map((block) => (block.kind === 'item' ? text.slice(block.start, block.end) : block.text)),
    ...typed.filter(({ type }) => !type && !listsOthers).map(({ start, end }) => text.slice(start, end)),
  ];
  const notes = typed.flatMap(({ type, title, blocks }) =>
    type || listsOthers ? notesOf(blocks, type ? { type } : { scope: title }, link) : [],
  );
  return { notes: [...notesOf(description.filter(isEntry), {}, link), ...notes], passage: link(prose.join('\n\n')) };
}
