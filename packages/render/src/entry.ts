import { type Config, capitalise, compare, type Entry, match } from '@rn/core';
import { escapeText } from './escape.ts';
import { safeNote } from './note.ts';
import { fill, listOf } from './template.ts';
import { commitLink, link, type Page, peopleView, printed, pullRequestLink } from './views.ts';

/** Where an entry stands. */
export interface Position {
  section: string;
  /** The entries of its section that belong to the same pull request, itself included. */
  siblings: Entry[];
  parent?: Entry;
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

function linksOf(entry: Entry, { surface }: Page): object {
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
  const template = templateFor(entry, config.templates);
  const { lead, rest } = safeNote(entry, surface, config.text);
  const width = (/^ *(?:[-*+]|\d+[.)])(?= )/.exec(template)?.[0].length ?? -1) + 1;
  const indented = (text: string): string => indentLater(text, width, config.text);
  // What follows a closing fence on its line would keep the block open.
  const whole = /^\s*(?:`{3,}|~{3,})$/.test(rest.slice(rest.lastIndexOf('\n') + 1)) ? `${lead}${rest}\n` : lead + rest;
  let printsWhole = false;
  const { issue } = entry;
  const view = {
    ...page.view,
    ...linksOf(entry, page),
    text: indented(lead),
    note: (): string => {
      printsWhole = true;
      return indented(whole);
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
    section: position.section,
    breaking: entry.breaking,
    repeated: entry.repeated ?? false,
    progress: issue?.progress ? `${issue.progress.join('/')} done` : '',
    stillOpen: issue?.state === 'open' && position.parent?.issue?.state === 'closed',
    endsChange: position.siblings.at(-1) === entry,
    linksIssue: position.siblings.some(({ text }) => text.includes(`${surface.repositoryUrl}/issues/`)),
  };
  const line = fill(template, view, config.templates).trimEnd();
  const first = lead === '' ? line.slice(0, width) + line.slice(width).replace(/^ +/, '') : line;
  const below = renderBelow(entry, position, page).map((item) => `\n${item}`);
  return first + indented((printsWhole ? '' : rest) + below.join(''));
}
