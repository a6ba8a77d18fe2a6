import { type Config, type Entry, groupBy, type Note, type Release, type Section } from '@rn/core';
import { withoutControls } from '../spans.ts';
import { surfaceOf } from '../views.ts';
import { linkTo } from './markup.ts';
import type { Item, Link, View } from './model.ts';
import { noteHtml } from './note.ts';

type NoteRenderer = (note: Pick<Note, 'text' | 'format'>) => string;

export function nameOf(handle: string, { people }: Release): string {
  const login = Object.hasOwn(people, handle) ? people[handle]?.login : null;
  return withoutControls(login ? `@${login}` : handle);
}

function placed(sections: Section[], above: string[] = []): { entry: Entry; section: string }[] {
  return sections.flatMap(({ title, entries, sections: below }) => {
    const path = [...above, title].filter(Boolean);
    const section = withoutControls(path.join(' › '));
    return [...entries.map((entry) => ({ entry, section })), ...placed(below, path)];
  });
}

function linksOf(entry: Entry, { repository }: Release): Link[] {
  const elsewhere = entry.issue?.repository ?? entry.repository;
  const base = repository?.url.replace(/[^/]+\/[^/]+$/, (own) => elsewhere ?? own);
  const tickets = entry.tickets ?? [];
  const isNumber = (ticket: string): boolean => /^\d+$/.test(ticket);
  const numbers = [...(entry.issue ? [entry.issue.number] : []), ...entry.issues, ...tickets.filter(isNumber)];
  const issues = [...new Set(numbers.map(Number))].filter((number) => !entry.prs.includes(number));
  return [
    ...entry.prs.map((number) => linkTo(`${elsewhere ?? ''}#${number}`, base, `pull/${number}`)),
    ...entry.commits.map((sha) => linkTo(sha.slice(0, 7), base, `commit/${sha}`)),
    ...issues.map((number) => linkTo(`${elsewhere ?? ''}#${number}`, base, `issues/${number}`)),
    ...tickets.filter((ticket) => !isNumber(ticket)).map((ticket) => linkTo(ticket, undefined, '')),
  ];
}

function itemOf(entry: Entry, sections: string[], release: Release, render: NoteRenderer): Item {
  const notes = (entry.notes ?? []).map(({ text }) => `<li>${render({ text, format: 'markdown' })}</li>`);
  const people = [...entry.authors, ...(entry.developers ?? [])];
  const progress = entry.issue?.progress;
  return {
    html: render(entry) + (notes.length > 0 ? `<ul>${notes.join('')}</ul>` : ''),
    links: linksOf(entry, release),
    values: {
      section: [...new Set(sections)].filter(Boolean),
      label: [...new Set(entry.labels.map(withoutControls))],
      scope: entry.scope ? [withoutControls(entry.scope)] : [],
      author: [...new Set(people.map((handle) => nameOf(handle, release)))],
    },
    ...(progress && { detail: `${progress.join('/')} done` }),
    ...(entry.breaking && { badge: { label: 'Breaking', tone: 'danger' } }),
    ...(entry.children && { children: entry.children.map((child) => itemOf(child, [], release, render)) }),
  };
}

/** An entry that several sections print is one item, so that it counts once. */
export function entriesView(release: Release, config: Config): View {
  const surface = { ...surfaceOf(release, 'file'), unlinked: !config.text['link-references'] };
  const render: NoteRenderer = (note) => noteHtml(note, surface, config.text);
  const placements = placed(release.sections);
  // Supersections share out the children of an issue, and each share must stay.
  const byEntry = groupBy(placements, ({ entry }) => JSON.stringify([entry.id, entry.text, entry.children]));
  return {
    key: 'notes',
    title: 'Notes',
    noun: ['entry', 'entries'],
    facets: [
      { key: 'section', title: 'Section', order: [...new Set(placements.map(({ section }) => section))] },
      { key: 'label', title: 'Label' },
      { key: 'scope', title: 'Scope' },
      { key: 'author', title: 'Author' },
    ],
    items: [...byEntry.values()].flatMap((same) => {
      const sections = same.map(({ section }) => section);
      return same[0] ? [itemOf(same[0].entry, sections, release, render)] : [];
    }),
    ...(release.before && { before: render(release.before) }),
    ...(release.after && { after: render(release.after) }),
  };
}
