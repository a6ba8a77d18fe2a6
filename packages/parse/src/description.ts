import {
  allRules,
  type Config,
  type Diagnostic,
  error,
  MARKDOWN_LIMITS,
  matchesAny,
  type Note,
  notice,
  quote,
  type Vocabulary,
  warning,
} from '@rn/core';
import { hasBreakingFooter } from './footers.ts';
import { type Line, scanMarkdown } from './lines.ts';
import { notesIn, type Passage, readNoteBlocks } from './note-blocks.ts';
import { findNoteFences, findNoteSections } from './note-sections.ts';
import { parseNoteText } from './note-text.ts';

export interface DescriptionContext {
  config: Config;
  vocabulary: Vocabulary;
  /** From `templateLinesOf`. */
  templateLines: ReadonlySet<string>;
}

export interface DescribedNote extends Note {
  /** The text is to be taken from the title. */
  seeTitle: boolean;
}

export interface Description {
  notes: DescribedNote[];
  /** The words by which the author says that there is nothing to announce. */
  optOut: string | null;
  breaking: boolean;
  /** Where the notes are, or would be if the author had filled them in. */
  line: number | null;
  /** What stands there in place of a note, and whatever else is amiss. They carry a line but no PR number. */
  diagnostics: Diagnostic[];
}

function comparable(line: string): string {
  return line.replace(/\s+/g, ' ').trim();
}

export function templateLinesOf(templates: string[]): Set<string> {
  const lines = templates.flatMap((template) => scanMarkdown(template).lines);
  return new Set(
    lines.flatMap(({ kind, text }) => (kind === 'prose' || kind === 'code' ? comparable(text) || [] : [])),
  );
}

/** Whether the text is one of these words, however it is bulleted, emphasised or punctuated. */
function says(text: string, words: readonly string[]): boolean {
  const line = comparable(text.slice(0, 300)).replace(/^[-*+] /, '');
  return [line, line.replace(/^[*_`"'(<[]+|[*_`"')>\].!]+$/g, '')].some((form) => matchesAny(words, form));
}

interface Written extends Passage {
  type?: string | undefined;
}

function writtenNotes(
  lines: Line[],
  context: DescriptionContext,
  diagnostics: Diagnostic[],
): [Written[], number | null] {
  const { description: rules, sections: sectionRules } = context.config;
  const isKeyword = (text: string): boolean => says(text, rules.none) || says(text, rules['use-title']);
  // A template may offer "none" as its default, and that still counts when it is left.
  const isLeftOver = (text: string): boolean => context.templateLines.has(comparable(text)) && !isKeyword(text);
  const typeOfGroup = (heading: string): string | undefined =>
    allRules(sectionRules).find((rule) => matchesAny([rule.title, ...rule.types], heading))?.types[0];

  const fences = findNoteFences(lines, rules.fences);
  const sections = findNoteSections(lines, rules.headings, typeOfGroup).filter(
    (section) => !section.lines.some((line) => fences.some((fence) => fence.line === line.number)),
  );
  const fromFences = fences.flatMap(({ text, line }): Written[] => {
    const kept = scanMarkdown(text).lines.filter((each) => each.kind !== 'comment' && !isLeftOver(each.text));
    const visible = kept.map((each) => each.text).join('\n');
    return notesIn(visible.trim()).map((note) => ({ text: note, line: line + 1 }));
  });
  const fromSections = sections.flatMap(({ lines: under, type, line }): Written[] => {
    const isDropped = ({ kind, text }: Line): boolean =>
      kind === 'prose' && (isLeftOver(text) || matchesAny(rules['skip-lines'], text.trim()));
    const blocks = readNoteBlocks(
      under.filter((each) => !isDropped(each)),
      isKeyword,
    );
    if (!blocks) {
      const { characters, lines: most, nesting } = MARKDOWN_LIMITS;
      const limits = `${characters} characters, ${most} lines and ${nesting} levels of nesting`;
      diagnostics.push(error('note-too-complex', `the notes cannot be read; keep them within ${limits}`, { line }));
    }
    for (const passage of blocks?.passedOver ?? []) {
      const message = `${quote(passage.text)} is not printed; indent it under a list item to make it part of a note`;
      diagnostics.push(notice('text-not-printed', message, { line: passage.line }));
    }
    return (blocks?.passages ?? []).map((passage) => ({ ...passage, type }));
  });
  const written = [...fromFences, ...fromSections].filter(({ text }) => text.trim() !== '');
  return [written.sort((a, b) => a.line - b.line), (fences[0] ?? sections[0])?.line ?? null];
}

/** Reads the notes in a pull request's description, or in a commit's message below the subject. */
export function parseDescription(body: string, byBot: boolean, context: DescriptionContext): Description {
  const rules = context.config.description;
  const scan = scanMarkdown(body.replaceAll('\u00A0', ' '));
  // Dependency bots fold the upstream project's release notes into <details>.
  const lines = byBot ? scan.lines.filter((line) => !line.folded) : scan.lines;
  const diagnostics: Diagnostic[] = [];
  const [written, line] = writtenNotes(lines, context, diagnostics);

  const notes: DescribedNote[] = [];
  const nones: Written[] = [];
  for (const passage of written) {
    const { note, doubt } = parseNoteText(passage.text, context.vocabulary);
    const place = { line: passage.line };
    if (doubt) diagnostics.push(warning('unknown-label', doubt, place));
    if (says(note.text, rules.none)) nones.push(passage);
    else if (note.text === '' || says(note.text, rules.placeholders)) {
      const message = `${quote(passage.text)} is a placeholder; say what changes for users, or delete it`;
      diagnostics.push(error('placeholder', message, place));
    } else {
      const type = note.type ?? passage.type;
      notes.push({ ...note, ...(type ? { type } : {}), seeTitle: says(note.text, rules['use-title']) });
    }
  }
  for (const none of notes.length > 0 ? nones : []) {
    const message = `${quote(none.text)} stands beside a real note, which is printed; delete one of the two`;
    diagnostics.push(warning('none-beside-note', message, { line: none.line }));
  }
  if (scan.unclosed && written.length === 0) {
    const [what, close] = scan.unclosed.what === 'fence' ? ['code block', '```'] : ['comment', '-->'];
    const message = `this ${what} is never closed, so nothing below it counts; close it`;
    diagnostics.push(warning(`unclosed-${scan.unclosed.what}`, message, { line: scan.unclosed.line, fix: close }));
  }
  const skipLine = lines.find(({ kind, text }) => kind === 'prose' && matchesAny(rules['skip-lines'], text.trim()));
  const optOut = skipLine?.text ?? (notes.length === 0 ? nones[0]?.text : undefined);
  const isFooter = (text: string): boolean =>
    !context.templateLines.has(comparable(text)) &&
    !says(text.replace(/^[^:]*:/, ''), [...rules.none, ...rules.placeholders, 'no']);
  return { notes, optOut: optOut?.trim() ?? null, breaking: hasBreakingFooter(lines, isFooter), line, diagnostics };
}
