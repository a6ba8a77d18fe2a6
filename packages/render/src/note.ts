import { type Config, type Entry, markdownInlines, spanOf } from '@rn/core';
import type { Definition, Nodes, Root } from 'mdast';
import { escapeText, type Surface, separateFromAddress, treatReferences } from './escape.ts';
import { asRst, fromRst, withoutDirectives, withoutFileDirectives } from './rst.ts';
import { withoutControls } from './spans.ts';
import { escapeStrayTags } from './tags.ts';

/** A note made safe to stand in a list item. */
export interface SafeNote {
  /** The first paragraph, after which links and credits go. Empty where the note opens with code or a list. */
  lead: string;
  /** The rest, with the line breaks that part it from the lead. */
  rest: string;
}

interface Edit {
  start: number;
  end: number;
  text: string;
}

const HAS_NO_MARKUP = /^\p{L}[^\n<>@#&[\]\\`]*$/u;

function descendants(node: Nodes): Nodes[] {
  return 'children' in node ? node.children.flatMap((child) => [child, ...descendants(child)]) : [];
}

function applyEdits(source: string, edits: Edit[]): string {
  let [result, cursor] = ['', 0];
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    if (start < cursor) continue;
    result += source.slice(cursor, start) + text;
    cursor = end;
  }
  return result + source.slice(cursor);
}

/** A definition would apply to the whole release, other entries included, so its links are written out. */
function inlineDefinitions(source: string, tree: Root): string {
  const nodes = descendants(tree);
  const definitions = nodes.filter((node): node is Definition => node.type === 'definition');
  const edits = nodes.flatMap((node): Edit[] => {
    if (node.type === 'definition') return [{ ...spanOf(node), text: '' }];
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return [];
    const url = definitions.find(({ identifier }) => identifier === node.identifier)?.url ?? '';
    const { start, end } = spanOf(node);
    const labelEnd = node.referenceType === 'shortcut' ? end : source.lastIndexOf('[', end - 1);
    const destination = url.replace(
      /[\s()<>\\`]/g,
      (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
    return [{ start: Math.max(start, labelEnd), end, text: `(${destination})` }];
  });
  return applyEdits(source, edits).trim();
}

function proseEdits(source: string, block: Nodes, surface: Surface, rules: Config['text']): Edit[] {
  const nodes = descendants(block);
  const linked = new Set(nodes.flatMap((node) => (node.type === 'link' ? descendants(node) : [])));
  const autolinks = new Set(
    nodes.flatMap((node) => (node.type === 'link' && source[spanOf(node).start] === '<' ? node.children : [])),
  );
  const texts = nodes.filter((node) => node.type === 'text' && !autolinks.has(node));
  const escaped = escapeStrayTags(
    texts.map((node) => source.slice(spanOf(node).start, spanOf(node).end)),
    rules['unknown-tags'],
  );
  return texts.map((node, index) => {
    const { start, end } = spanOf(node);
    // GitHub shows each line break of a release, so text that was wrapped is joined again.
    const piece = escaped[index] ?? '';
    const joined = rules['line-breaks'] === 'keep' ? piece : piece.replace(/[ \t]*\n[ \t>]*/g, ' ');
    // A backtick without a partner would find one in the credits or links that follow.
    const closed = joined.replace(/\\.|`/gs, (found) => (found === '`' ? '\\`' : found));
    const text = treatReferences(closed, surface, !linked.has(node));
    return { start, end, text: source[end] === '`' ? separateFromAddress(text) : text };
  });
}

/** Keeps the author's Markdown, but nothing in it can hide, restyle or notify beyond the note itself. */
export function safeNote(
  { text, format }: Pick<Entry, 'text' | 'format'>,
  surface: Surface,
  rules: Config['text'],
): SafeNote {
  if (format === 'text') return { lead: escapeText(text, surface), rest: '' };
  let source = withoutControls(format === 'rst' && surface.target !== 'rst' ? fromRst(text) : text).trim();
  if (HAS_NO_MARKUP.test(source)) return { lead: source, rest: '' };
  if (surface.target === 'rst') {
    const [lead = '', ...rest] = (
      format === 'rst' ? asRst(withoutFileDirectives(source)) : withoutDirectives(source)
    ).split(/(?=\n\n)/);
    return { lead: rules['line-breaks'] === 'keep' ? lead : lead.replace(/\s*\n\s*/g, ' '), rest: rest.join('') };
  }
  let tree = markdownInlines(source);
  if (tree && descendants(tree).some((node) => node.type === 'definition')) {
    source = inlineDefinitions(source, tree);
    tree = markdownInlines(source);
  }
  if (!tree) return { lead: escapeText(source, surface), rest: '' };

  const edits = descendants(tree).flatMap((node) =>
    node.type === 'paragraph' || node.type === 'heading' ? proseEdits(source, node, surface, rules) : [],
  );
  const first = tree.children[0];
  const leadEnd = first?.type === 'paragraph' ? spanOf(first).end : 0;
  const lead = applyEdits(
    source.slice(0, leadEnd),
    edits.filter((edit) => edit.end <= leadEnd),
  );
  const rest = applyEdits(source, edits).slice(lead.length);
  return { lead, rest: lead === '' && rest !== '' ? `\n${rest}` : rest };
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
export function safePassage(note: Pick<Entry, 'text' | 'format'>, surface: Surface, rules: Config['text']): string {
  const { lead, rest } = safeNote(note, surface, rules);
  const text = (lead + rest).trimStart();
  const last = markdownInlines(text)?.children.at(-1);
  const [opening, ...later] = last?.type === 'code' ? text.slice(spanOf(last).start).split('\n') : [];
  const fence = /^(?:`{3,}|~{3,})/.exec(opening ?? '')?.[0];
  const closing = fence && !later.at(-1)?.trim().startsWith(fence) ? `\n${fence}` : '';
  return text + closing + note.text.slice(note.text.trimEnd().length).replaceAll('\r', '');
}
