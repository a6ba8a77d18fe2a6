import { type Config, capitalise, compare, type Entry, type FieldValue, match } from '@rn/core';
import { asDestination, codeSpan, escapeText } from './escape.ts';
import { asPassage, safeNote } from './note/index.ts';
import { fill, listOf } from './template.ts';
import { commitLink, link, type Page, peopleView, printed, pullRequestLink } from './views.ts';

/** Where an entry stands. */
export interface Position {
  section: string;
  /** The entries of its section that belong to the same pull request, itself included. */
  siblings: Entry[];
  parent?: Entry;
  /** The partial that its section prints entries with. */
  partial?: string | undefined;
}

function labelLists({ labels }: Entry, { config, surface }: Page): Record<string, object[]> {
  const lists = Object.entries(config.templates['label-lists']).map(([name, { pattern, words }]) => {
    const spell = (word: string): string => (Object.hasOwn(words, word) ? (words[word] ?? word) : capitalise(word));
    const names = labels.flatMap((label) => match(pattern, label)?.[1] ?? []).sort(compare);
    const items = names.map((found) => ({ name: escapeText(found.split('-').map(spell).join(' '), surface) }));
    return [name, listOf(items, (item) => item.name)];
  });
  return Object.fromEntries(lists);
}

function linksOf(entry: Entry, page: Page): object {
  const { repository } = entry;
  const repositoryUrl = page.surface.repositoryUrl?.replace(/[^/]+\/[^/]+$/, (own) => repository ?? own) ?? null;
  const surface = { ...page.surface, repositoryUrl };
  const urlOf = (path: string): string => (surface.repositoryUrl ? `${surface.repositoryUrl}/${path}` : '');
  const prs = entry.prs.map((number) => ({
    number,
    url: urlOf(`pull/${number}`),
    printed: pullRequestLink(number, surface),
  }));
  const commits = entry.commits.map((sha) => ({
    sha,
    short: sha.slice(0, 7),
    url: urlOf(`commit/${sha}`),
    printed: commitLink(sha, surface),
  }));
  const issues = entry.issues.map((number) => {
    const url = urlOf(`issues/${number}`);
    return { number, url, printed: link(`#${number}`, url) };
  });
  const number = entry.issue?.number ?? entry.prs[0];
  return {
    prs: listOf(prs, printed),
    commits: listOf(commits, printed),
    issues: listOf(issues, printed),
    links: listOf([...prs, ...commits, ...issues], printed),
    reference: number ? escapeText(`${entry.issue?.repository ?? ''}#${number}`, surface) : '',
  };
}

function ticketsOf({ tickets = [] }: Entry, { config, surface }: Page): object[] {
  const { templates, fragments, text } = config;
  const items = tickets.map((name) => {
    const written = fill(templates.ticket, { name, numeric: /^\d+$/.test(name) }, templates);
    return {
      name: escapeText(name, surface),
      printed: safeNote({ text: written, format: fragments.markup }, surface, text).lead,
    };
  });
  return listOf(items, printed);
}

/** Stands for a line break inside a value, until the filled template shows how far to indent it. */
const BREAK = '\uE002';

/** Stands for a line break that is needed only where the template has more on the same line. */
const EDGE = '\uE003';

/** More on the line of a fence would undo the fence, and more after a table's row would be dropped. */
function endsInBlock(text: string): boolean {
  return /^[-+*>\d.)\s]*(?:```|~~~|\|)/.test(text.slice(text.lastIndexOf('\n') + 1));
}

function fieldsView(value: FieldValue, page: Page): unknown {
  if (Array.isArray(value))
    return listOf(
      value.map((item) => ({ name: escapeText(String(item), page.surface) })),
      ({ name }) => name,
    );
  if (typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, fieldsView(inner, page)]));
  if (typeof value !== 'string') return value;
  return (): string => {
    const note = safeNote({ text: value, format: 'markdown' }, page.surface, page.config.text);
    const passage = asPassage(note);
    return `${note.lead === '' && passage ? EDGE : ''}${passage}${endsInBlock(passage) ? EDGE : ''}`.replaceAll(
      '\n',
      BREAK,
    );
  };
}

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
  const { issue } = entry;
  const view = {
    ...page.view,
    ...linksOf(entry, page),
    text: lead.replaceAll('\n', BREAK),
    note: (): string => {
      printsWhole = true;
      return whole.replaceAll('\n', BREAK);
    },
    authors: peopleView(entry.authors, page),
    assignees: peopleView(entry.assignees ?? [], page),
    developers: peopleView(entry.developers ?? [], page),
    labels: (): object[] =>
      listOf(
        entry.labels.map((label) => ({ name: escapeText(label, surface) })),
        (label) => label.name,
      ),
    lists: labelLists(entry, page),
    type: escapeText(entry.type ?? '', surface),
    scope: escapeText(entry.scope ?? '', surface),
    scopeAsCode: (): string => codeSpan(entry.scope ?? ''),
    tickets: ticketsOf(entry, page),
    fields: fieldsView(entry.fields ?? {}, page),
    changelogUrl: asDestination(entry.dependency?.url ?? ''),
    filed: entry.origin === 'fragment',
    section: position.section,
    breaking: entry.breaking,
    repeated: entry.repeated ?? false,
    progress: issue?.progress ? `${issue.progress.join('/')} done` : '',
    stillOpen: issue?.state === 'open' && position.parent?.issue?.state === 'closed',
    endsChange: position.siblings.at(-1) === entry,
    linksIssue: (): boolean => position.siblings.some(({ text }) => text.includes(`${surface.repositoryUrl}/issues/`)),
  };
  const filled = fill(template, view, config.templates);
  const width = (/^ *(?:[-*+]|\d+[.)])(?= )/.exec(filled)?.[0].length ?? -1) + 1;
  const indented = (text: string): string => indentLater(text, width, config.text);
  const line = filled
    .replace(/(?<=^|[\n\uE002])\uE003|\uE003(?=$|[\n\uE002])/g, '')
    .replaceAll(EDGE, BREAK)
    .replace(/\uE002+/g, (breaks) => indented(`${'\n'.repeat(breaks.length)}.`).slice(0, -1))
    .trimEnd();
  const first = lead === '' ? line.slice(0, width) + line.slice(width).replace(/^ +/, '') : line;
  const below = renderBelow(entry, position, page).map((item) => `\n${item}`);
  return first + indented((printsWhole ? '' : rest) + below.join(''));
}
