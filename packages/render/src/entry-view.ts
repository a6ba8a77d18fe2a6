import { capitalise, compare, type Entry, type FieldValue, match } from '@rn/core';
import { asDestination, codeSpan, escapeText, type Surface } from './escape.ts';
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

type Link = { url: string; printed: string };

/** A fragment may speak for a pull request of another repository. */
function homeOf({ repository }: Entry, { surface }: Page): Surface {
  const repositoryUrl = repository && surface.repositoryUrl?.replace(/[^/]+\/[^/]+$/, () => repository);
  return repositoryUrl ? { ...surface, repositoryUrl } : surface;
}

function urlOf({ repositoryUrl }: Surface, path: string): string {
  return repositoryUrl ? `${repositoryUrl}/${path}` : '';
}

function pullRequestLinks({ prs }: Entry, home: Surface): Link[] {
  return prs.map((number) => ({ number, url: urlOf(home, `pull/${number}`), printed: pullRequestLink(number, home) }));
}

function commitLinks({ commits }: Entry, home: Surface): Link[] {
  return commits.map((sha) => ({
    sha,
    short: sha.slice(0, 7),
    url: urlOf(home, `commit/${sha}`),
    printed: commitLink(sha, home),
  }));
}

function issueLinks({ issues }: Entry, home: Surface): Link[] {
  return issues.map((number) => {
    const url = urlOf(home, `issues/${number}`);
    return { number, url, printed: link(`#${number}`, url) };
  });
}

function links(...kinds: ((entry: Entry, home: Surface) => Link[])[]): Variable {
  return (entry, page) => {
    const items: Link[] = [];
    for (const kind of kinds) items.push(...kind(entry, homeOf(entry, page)));
    return listOf(items, printed);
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
export const BREAK = '\uE002';

/** Stands for a line break that is needed only where the template has more on the same line. */
export const EDGE = '\uE003';

/** More on the line of a fence would undo the fence, and more after a table's row would be dropped. */
export function endsInBlock(text: string): boolean {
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

type Variable = (entry: Entry, page: Page, position: Position) => unknown;

const VARIABLES = new Map<string, Variable>(
  Object.entries<Variable>({
    prs: links(pullRequestLinks),
    commits: links(commitLinks),
    issues: links(issueLinks),
    links: links(pullRequestLinks, commitLinks, issueLinks),
    reference: (entry, page) => {
      const number = entry.issue?.number ?? entry.prs[0];
      return number ? escapeText(`${entry.issue?.repository ?? ''}#${number}`, homeOf(entry, page)) : '';
    },
    authors: ({ authors }, page) => peopleView(authors, page),
    assignees: ({ assignees = [] }, page) => peopleView(assignees, page),
    developers: ({ developers = [] }, page) => peopleView(developers, page),
    labels: ({ labels }, { surface }) =>
      listOf(
        labels.map((label) => ({ name: escapeText(label, surface) })),
        (label) => label.name,
      ),
    lists: labelLists,
    type: ({ type }, { surface }) => escapeText(type ?? '', surface),
    scope: ({ scope }, { surface }) => escapeText(scope ?? '', surface),
    scopeAsCode: ({ scope }) => codeSpan(scope ?? ''),
    tickets: ticketsOf,
    fields: ({ fields = {} }, page) => fieldsView(fields, page),
    changelogUrl: ({ dependency }) => asDestination(dependency?.url ?? ''),
    filed: ({ origin }) => origin === 'fragment',
    section: (_entry, _page, { section }) => section,
    breaking: ({ breaking }) => breaking,
    repeated: ({ repeated = false }) => repeated,
    progress: ({ issue }) => (issue?.progress ? `${issue.progress.join('/')} done` : ''),
    stillOpen: ({ issue }, _page, { parent }) => issue?.state === 'open' && parent?.issue?.state === 'closed',
    endsChange: (entry, _page, { siblings }) => siblings.at(-1) === entry,
    linksIssue: (_entry, { surface }, { siblings }) =>
      siblings.some(({ text }) => text.includes(`${surface.repositoryUrl}/issues/`)),
  }),
);

/** What a template sees of an entry besides its text. Only the variables that it names are worked out. */
export function entryView(names: Set<string>, entry: Entry, page: Page, position: Position): Record<string, unknown> {
  const view: Record<string, unknown> = Object.create(page.view);
  for (const name of names) {
    const variable = VARIABLES.get(name);
    if (variable) view[name] = variable(entry, page, position);
  }
  return view;
}
