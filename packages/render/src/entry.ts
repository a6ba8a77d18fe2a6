import type { Config, Entry } from '@rn/core';
import { BREAK, EDGE, endsInBlock, entryView, type Position } from './entry-view.ts';
import { safeNote } from './note/index.ts';
import { fill, variablesOf } from './template.ts';
import type { Page } from './views.ts';

function indentLater(text: string, width: number, { 'indent-blank-lines': always }: Config['text']): string {
  return text.replace(always ? /\n/g : /\n(?=[^\n])/g, `\n${' '.repeat(width)}`);
}

function templateFor({ issue, prs, commits }: Entry, templates: Config['templates']): string {
  if (issue) return (issue.progress && templates.parent) ?? templates.issue ?? templates.entry;
  return prs.length === 0 && commits.length > 0 ? (templates.commit ?? templates.entry) : templates.entry;
}

/** The notes and sub-issues that hang under an entry. */
function renderBelow(entry: Entry, position: Position, page: Page): string[] {
  const { config, surface } = page;
  const notes = (entry.notes ?? []).map(({ text, marker = '-' }) => {
    const { lead, rest } = safeNote({ text, format: 'markdown' }, surface, config.text);
    return indentLater(`${marker} ${lead}${rest}`, 2, config.text);
  });
  const heading = entry.issue?.progress && notes.length > 0 && config.templates['parent-notes'];
  return [
    ...(heading ? [indentLater([heading, ...notes].join('\n'), 2, config.text)] : notes),
    ...(entry.children ?? []).map((child) =>
      renderEntry(child, { ...position, siblings: [child], parent: entry }, page),
    ),
  ];
}

export function renderEntry(entry: Entry, position: Position, page: Page): string {
  const { config, surface } = page;
  const template = config.templates.partials[position.partial ?? ''] ?? templateFor(entry, config.templates);
  const { lead, rest } = safeNote(entry, surface, config.text);
  const whole = rest !== '' && endsInBlock(rest) ? `${lead}${rest}\n` : lead + rest;
  let printsWhole = false;
  const view = entryView(variablesOf(template, config.templates), entry, page, position);
  view.text = lead.replaceAll('\n', BREAK);
  view.note = (): string => {
    printsWhole = true;
    return whole.replaceAll('\n', BREAK);
  };
  const filled = fill(template, view, config.templates);
  const isOneLine = lead !== '' && rest === '' && !entry.notes && !entry.children && !/[\uE002\uE003]/.test(filled);
  if (isOneLine) return filled.trimEnd();
  const width = (/^ *(?:[-*+]|\d+[.)])(?= )/.exec(filled)?.[0].length ?? -1) + 1;
  const indented = (text: string): string => indentLater(text, width, config.text);
  const line = filled
    .replace(/(?<=^|[\n\uE002])\uE003|\uE003(?=$|[\n\uE002])/g, '')
    .replaceAll(EDGE, BREAK)
    .replace(/\uE002+/g, (breaks) => indented(`${'\n'.repeat(breaks.length)}.`).slice(0, -1))
    .trimEnd();
  const first = lead === '' ? line.slice(0, width) + line.slice(width).replace(/^ +/, '') : line;
  const below = renderBelow(entry, position, page).map((item) => `\n${item}`);
  // A list that a field leaves open would take in the rest of the note. An empty comment closes it.
  const hasFieldBlocks = /[\uE002\uE003]/.test(filled.replaceAll(lead.replaceAll('\n', BREAK), ''));
  const remainder = printsWhole || rest === '' ? '' : `${hasFieldBlocks ? '\n\n<!---->' : ''}${rest}`;
  return first + indented(remainder + below.join(''));
}
