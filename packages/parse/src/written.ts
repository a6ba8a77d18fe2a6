import {
  blockExcess,
  type Config,
  type Diagnostic,
  error,
  everyRule,
  markdownExcess,
  matchAll,
  matchesAny,
  notice,
  quote,
  type Vocabulary,
} from '@rn/core';
import { type Line, scanMarkdown } from './lines.ts';
import { nestedUnderFirstItem, notesIn, type Passage, readNoteBlocks, upToEndOfList } from './note-blocks.ts';
import { findNoteFences, findNoteSections, type NoteFence, type NoteSection } from './note-sections.ts';

export interface DescriptionContext {
  config: Config;
  vocabulary: Vocabulary;
  /** From `templateLinesOf`. */
  templateLines: ReadonlySet<string>;
}

/** Text that stands where a note belongs. */
export interface Written extends Passage {
  type?: string | undefined;
  attributes?: string;
}

export function comparable(line: string): string {
  return line.replace(/\s+/g, ' ').trim();
}

export function templateLinesOf(templates: string[]): Set<string> {
  const lines = templates.flatMap((template) => scanMarkdown(template).lines);
  return new Set(
    lines.flatMap(({ kind, text }) => (kind === 'prose' || kind === 'code' ? comparable(text) || [] : [])),
  );
}

/** Whether the text is one of these words, however it is bulleted, emphasised or punctuated. */
export function says(text: string, words: readonly string[]): boolean {
  const line = comparable(text.slice(0, 300)).replace(/^[-*+] /, '');
  const bare = line.replace(/^[*_`"'(<[]+|[*_`"')>\].!]+$/g, '');
  return matchesAny(words, line) || (bare !== line && matchesAny(words, bare));
}

class Finder {
  readonly diagnostics: Diagnostic[] = [];
  readonly #context: DescriptionContext;
  readonly #rules: Config['description'];

  constructor(context: DescriptionContext) {
    this.#context = context;
    this.#rules = context.config.description;
  }

  #isKeyword = (text: string): boolean => says(text, this.#rules.none) || says(text, this.#rules['use-title']);

  /** A template may offer "none" as its default, and that still counts when it is left. */
  #isLeftOver(text: string): boolean {
    const { templateLines } = this.#context;
    return templateLines.size > 0 && templateLines.has(comparable(text)) && !this.#isKeyword(text);
  }

  inFence({ text, line, attributes, isIndented }: NoteFence): Written[] {
    if (isIndented && !this.#rules['indented-fences']) {
      this.diagnostics.push(
        error('indented-fence', 'this block is indented, and so is not read; move both fences to the margin', { line }),
      );
      return [];
    }
    const kept = scanMarkdown(text).lines.filter((each) => each.kind !== 'comment' && !this.#isLeftOver(each.text));
    const visible = kept
      .map((each) => each.text)
      .join('\n')
      .trim();
    const notes = this.#rules['fenced-lists'] === 'nest' ? [nestedUnderFirstItem(visible)] : notesIn(visible);
    return notes.map((note) => ({ text: note, line: line + 1, attributes }));
  }

  /** Without the lines that are no part of the notes. */
  trimmed(section: NoteSection): NoteSection {
    const isDropped = ({ kind, text }: Line): boolean =>
      kind === 'prose' && (this.#isLeftOver(text) || matchesAny(this.#rules['skip-lines'], text.trim()));
    const kept = section.lines.filter((each) => !isDropped(each));
    return { ...section, lines: upToEndOfList(kept, this.#rules, this.#isKeyword) };
  }

  inSection({ lines, type, cutAt }: NoteSection): Written[] {
    if (cutAt) {
      const message = 'the notes end at this heading; to print what follows, start the notes with a sub-heading too';
      this.diagnostics.push(notice('text-not-printed', message, { line: cutAt }));
    }
    const blocks = readNoteBlocks(lines, this.#rules, this.#isKeyword);
    for (const passage of blocks.passedOver) {
      const message = `${quote(passage.text)} is not printed; make it a list item, or indent it under one`;
      this.diagnostics.push(notice('text-not-printed', message, { line: passage.line }));
    }
    return blocks.passages.map((passage) => ({ ...passage, type }));
  }

  /** The items under the bold groups of a review bot's summary. */
  inSummary({ lines }: NoteSection): Written[] {
    let isIgnored = false;
    return lines.flatMap(({ text, number }) => {
      const group = /^[-*+] .*?\*\*(.+?):?\*\*/.exec(text)?.[1];
      if (group) isIgnored = matchesAny(this.#rules.summaries['ignore-groups'], group);
      const [, marker, item] = /^ {2,}([-*+]) (.+)/.exec(text) ?? [];
      return marker && item && !isIgnored ? [{ text: item, marker, line: number }] : [];
    });
  }
}

function matchesOf(pattern: string, lines: Line[]): NoteFence[] {
  const text = lines.map((line) => line.text).join('\n');
  let [line, counted] = [0, 0];
  return matchAll(pattern, text).map((found) => {
    line += text.slice(counted, found.index).split('\n').length - 1;
    counted = found.index;
    return { text: found.groups?.summary ?? found[1] ?? found[0], line, attributes: '' };
  });
}

/** For all the notes of a description together, since many that are each within the limits are as slow as one. */
export function tooComplex(excess: string, line: number): Diagnostic {
  return error('note-too-complex', `the notes have more than ${excess}, which is the limit; shorten them`, { line });
}

function textOf(block: NoteFence | NoteSection): string {
  return 'lines' in block ? block.lines.map(({ text }) => text).join('\n') : block.text;
}

/** What stands under the notes headings and in the notes fences, and the line of the first of those. */
export function findWritten(
  lines: Line[],
  context: DescriptionContext,
): { written: Written[]; line: number | null; diagnostics: Diagnostic[] } {
  const { config } = context;
  const rules = config.description;
  const finder = new Finder(context);
  const typeOfGroup = (heading: string): string | undefined =>
    everyRule(config).find((rule) => matchesAny([rule.title, ...rule.types], heading))?.types[0];
  const fences = rules.pattern ? matchesOf(rules.pattern, lines) : findNoteFences(lines, rules.fences);
  const fenceLines = new Set(fences.map(({ line }) => line));
  const sections = (rules.pattern ? [] : findNoteSections(lines, rules.headings, typeOfGroup)).filter(
    (section) => !section.lines.some(({ number }) => fenceLines.has(number)),
  );
  const blocks = [...fences, ...sections.map((section) => finder.trimmed(section))]
    .sort((a, b) => a.line - b.line)
    .slice(0, rules.blocks === 'first' ? 1 : undefined);
  const line = blocks[0]?.line ?? null;
  const refused = (excess: string): ReturnType<typeof findWritten> => ({
    written: [],
    line,
    diagnostics: [tooComplex(excess, line ?? 1)],
  });
  const summaries = blocks.length > 0 ? [] : findNoteSections(lines, rules.summaries.headings, () => undefined);
  const ofAll = blockExcess([...blocks, ...summaries].map(textOf).join('\n'));
  if (ofAll) return refused(ofAll);
  const written = [
    ...blocks.flatMap((block) => ('lines' in block ? finder.inSection(block) : finder.inFence(block))),
    ...summaries.flatMap((summary) => finder.inSummary(summary)),
  ].filter(({ text }) => text.trim() !== '');
  const ofOne = written.map(({ text }) => markdownExcess(text)).find(Boolean);
  return ofOne ? refused(ofOne) : { written, line, diagnostics: finder.diagnostics };
}
