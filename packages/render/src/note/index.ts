import { type Config, type Entry, markdownInlines, spanOf } from '@rn/core';
import { escapeText, type Surface, treatReferences } from '../escape.ts';
import { asRst, fromRst, withoutDirectives, withoutFileDirectives } from '../rst.ts';
import { withoutControls } from '../spans.ts';
import { portableBlocks } from './blocks.ts';
import { proseEdits } from './prose.ts';
import { applyEdits, descendants } from './source-edits.ts';

/** A note made safe to stand in a list item. */
export interface SafeNote {
  /** The first paragraph, after which links and credits go. Empty where the note opens with code or a list. */
  lead: string;
  /** The rest, with the line breaks that part it from the lead. */
  rest: string;
}

// Most notes are one line of words and code spans, which needs no parser.
const PLAIN_WORDS = /^\p{L}[^\n<>@#&[\]\\`]*$/u;
const WORDS_AND_CODE = /^(?=\p{L}|`)(?!.*(?::\/\/|www\.))(?:[^\n<>@#&[\]\\`]|`[^\n`]+`(?!`))+$/iu;

/** Keeps the author's Markdown, but nothing in it can hide, restyle or notify beyond the note itself. */
export function safeNote(
  { text, format }: Pick<Entry, 'text' | 'format'>,
  surface: Surface,
  rules: Config['text'],
): SafeNote {
  if (format === 'text') return { lead: escapeText(text, surface), rest: '' };
  const plain = withoutControls(format === 'rst' && surface.target !== 'rst' ? fromRst(text) : text).trim();
  if (PLAIN_WORDS.test(plain)) return { lead: plain, rest: '' };
  if (surface.target === 'rst') {
    const [lead = '', ...rest] = (
      format === 'rst' ? asRst(withoutFileDirectives(plain)) : withoutDirectives(plain)
    ).split(/(?=\n\n)/);
    return { lead: rules['line-breaks'] === 'keep' ? lead : lead.replace(/\s*\n\s*/g, ' '), rest: rest.join('') };
  }
  if (plain.length < 1000 && WORDS_AND_CODE.test(plain)) return { lead: plain, rest: '' };
  const portable = portableBlocks(plain);
  if (!portable) return { lead: escapeText(plain, surface), rest: '' };

  const { source, tree } = portable;
  const edits = descendants(tree).flatMap((node) =>
    ['paragraph', 'heading', 'tableCell'].includes(node.type) ? proseEdits(source, node, surface, rules) : [],
  );
  const first = tree.children[0];
  const leadEnd = first?.type === 'paragraph' ? spanOf(first).end : 0;
  const lead = applyEdits(
    source.slice(0, leadEnd),
    edits.filter((edit) => edit.end <= leadEnd),
  );
  const rest = applyEdits(source, edits).slice(lead.length);
  return { lead: lead.trimEnd(), rest: lead === '' && rest !== '' ? `\n${rest}` : rest };
}

/** For notes that are quoted in a comment, where each credit would notify its person. They read the same. */
export function silenced(markdown: string): string {
  const tree = markdownInlines(markdown);
  const spans = tree
    ? descendants(tree)
        .filter(({ type }) => type === 'text')
        .map(spanOf)
    : [{ start: 0, end: markdown.length }];
  const silence = (text: string): string => treatReferences(text, { target: 'github', repositoryUrl: null });
  return applyEdits(
    markdown,
    spans.map((span) => ({ ...span, text: silence(markdown.slice(span.start, span.end)) })),
  );
}

/** For text that stands outside any list item, where a code block left open would swallow the sections. */
export function asPassage({ lead, rest }: SafeNote): string {
  // Code is not escaped, and at the margin it could pass for one of our markers.
  const text = (lead + rest).trimStart().replace(/^(?=<!-- release-notes:)/gm, ' ');
  const last = /```|~~~/.test(rest) ? markdownInlines(text)?.children.at(-1) : undefined;
  const [opening, ...later] = last?.type === 'code' ? text.slice(spanOf(last).start).split('\n') : [];
  const fence = /^(?:`{3,}|~{3,})/.exec(opening ?? '')?.[0];
  if (!fence) return text;
  return new RegExp(`^ {0,3}${fence}+[ \\t]*$`).test(later.at(-1) ?? '') ? text : `${text}\n${fence}`;
}

export function safePassage(note: Pick<Entry, 'text' | 'format'>, surface: Surface, rules: Config['text']): string {
  return asPassage(safeNote(note, surface, rules)) + note.text.slice(note.text.trimEnd().length).replace(/[^\n ]/g, '');
}
