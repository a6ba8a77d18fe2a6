import { type Diagnostic, error, matchesAny, type Note, quote, warning } from '@rn/core';
import { hasBreakingFooter } from './footers.ts';
import { scanMarkdown } from './lines.ts';
import { parseNoteText } from './note-text.ts';
import { parsePrefixedSection } from './prefixed-section.ts';
import { comparable, type DescriptionContext, findWritten, says, type Written } from './written.ts';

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

/** Reads the notes in a pull request's description, or in a commit's message below the subject. */
export function parseDescription(body: string, byBot: boolean, context: DescriptionContext): Description {
  const rules = context.config.description;
  const scan = scanMarkdown(body.replaceAll('\u00A0', ' '));
  // Dependency bots fold the upstream project's release notes into <details>.
  const lines = byBot ? scan.lines.filter((line) => !line.folded) : scan.lines;
  if (rules.syntax === 'prefixed-lines') return parsePrefixedSection(lines, context);
  const { written, line, diagnostics } = findWritten(lines, context);

  const notes: DescribedNote[] = [];
  const nones: Written[] = [];
  for (const passage of written) {
    const { note, doubts } = parseNoteText(passage.text, context.vocabulary, rules, passage.attributes);
    const place = { line: passage.line };
    if (matchesAny(rules.blank, note.text)) continue;
    if (says(note.text, rules.none)) nones.push(passage);
    else if (note.text === '' || says(note.text, rules.placeholders)) {
      const message = `${quote(passage.text)} is a placeholder; say what changes for users, or delete it`;
      diagnostics.push(error('placeholder', message, place));
    } else {
      const type = note.type ?? passage.type;
      diagnostics.push(...doubts.map((doubt) => warning('unknown-label', doubt, place)));
      notes.push({
        ...note,
        ...(passage.marker ? { marker: passage.marker } : {}),
        ...(type ? { type } : {}),
        seeTitle: says(note.text, rules['use-title']),
      });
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
