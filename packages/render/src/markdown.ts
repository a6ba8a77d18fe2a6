import {
  type Config,
  changeOf,
  type Entry,
  entriesOf,
  groupBy,
  MAIN_PAGE,
  type Release,
  type Section,
  setupFailure,
} from '@rn/core';
import { renderEntry } from './entry.ts';
import { sectionTitle } from './escape.ts';
import { safePassage } from './note/index.ts';
import { toRst } from './rst.ts';
import { fill, listOf } from './template.ts';
import {
  type Heading,
  type Page,
  pageOf,
  peopleView,
  personView,
  pullRequestLink,
  type RenderOptions,
} from './views.ts';

export interface RenderedNotes {
  text: string;
  /** Each entry as it stands in the text. */
  entries: { id: string; text: string }[];
}

function entryRenderer({ title, entries, entryTemplate: partial }: Section, page: Page): (entry: Entry) => string {
  const byChange = groupBy(entries, changeOf);
  return (entry) =>
    renderEntry(entry, { section: title, partial, siblings: byChange.get(changeOf(entry)) ?? [entry] }, page);
}

/** The entries alone, exactly as `renderNotes` prints them, each with the path of its section. */
export function renderEntries(
  release: Heading,
  sections: Section[],
  config: Config,
  options: RenderOptions,
): { section: string; markdown: string }[] {
  const page = pageOf(release, config, options);
  const flatten = (level: Section[], above: string[]): { section: string; markdown: string }[] =>
    level.flatMap((section) => {
      const path = [...above, sectionTitle(section.title, page.surface)];
      const rendered = section.entries.map(entryRenderer(section, page));
      return [
        ...rendered.map((markdown) => ({ section: path.join(' > '), markdown })),
        ...flatten(section.sections, path),
      ];
    });
  return flatten(sections, []);
}

export interface NotesOptions extends RenderOptions {
  /** Unset, `templates.notes`. */
  template?: string | undefined;
  /** A template for a line above. */
  heading?: string | undefined;
  /** Unset, the notes themselves. */
  page?: string | undefined;
}

/** Sections that were empty to begin with stay, since the config asked for them. */
function sectionsOn(page: string, sections: Section[], butNotOn = ''): Section[] {
  return sections.flatMap((section) => {
    const entries = section.entries.filter(
      ({ pages = [MAIN_PAGE] }) => pages.includes(page) && !pages.includes(butNotOn),
    );
    const below = sectionsOn(page, section.sections, butNotOn);
    const wasEmpty = section.entries.length + section.sections.length === 0;
    return wasEmpty || entries.length + below.length > 0 ? [{ ...section, entries, sections: below }] : [];
  });
}

export function renderNotes(release: Release, config: Config, options: NotesOptions): RenderedNotes {
  const { templates } = config;
  const page = pageOf(release, config, options);
  const entries: RenderedNotes['entries'] = [];
  const unprinted = new Map<object, string>();
  const sectionView = (section: Section): object => {
    const render = entryRenderer(section, page);
    const entryView = (entry: Entry): object => {
      const print = (): string => {
        const text = render(entry);
        entries.push({ id: entry.id, text });
        unprinted.delete(print);
        return text;
      };
      unprinted.set(print, section.title);
      return { entry: print };
    };
    return {
      title: sectionTitle(section.title, page.surface),
      group: section.group ?? false,
      empty: section.entries.length + section.sections.length === 0,
      vars: { ...templates.vars, ...section.vars },
      sections: listOf(section.sections.map(sectionView)),
      entries: listOf(section.entries.map(entryView)),
    };
  };
  const newcomers = release.contributors.flatMap(({ handle, firstPr }) =>
    firstPr ? [{ person: personView(handle, page).printed, link: pullRequestLink(firstPr, page.surface) }] : [],
  );
  const view = {
    ...page.view,
    final: release.final,
    before: release.before ? safePassage(release.before, page.surface, config.text) : '',
    after: release.after ? safePassage(release.after, page.surface, config.text) : '',
    sections: listOf(sectionsOn(options.page ?? MAIN_PAGE, release.sections).map(sectionView)),
    contributors: peopleView(
      release.contributors.map(({ handle }) => handle),
      page,
    ),
    reviewers: peopleView(release.reviewers, page),
    newContributors: listOf(newcomers, (newcomer) => newcomer.person),
  };
  const heading = options.heading ? `${fill(options.heading, page.view, templates).trim()}\n\n` : '';
  const filled = heading + fill(options.template ?? templates.notes, view, templates);
  if (unprinted.size > 0) {
    const titles = [...new Set(unprinted.values())].join(', ');
    const advice = 'loop over {{#sections}} once for each level, and over {{#entries}} in each';
    throw setupFailure('invalid-config', `the template does not print the entries of: ${titles}; ${advice}`);
  }
  const text = options.target === 'rst' ? toRst(filled, templates.underlines) : filled;
  return { text: templates.trim ? `${text.trimEnd()}\n`.replace(/^\n$/, '') : text, entries };
}

export function renderTitle(release: Heading, template: string, config: Config): string {
  return fill(template, pageOf(release, config, { target: 'file' }).view, config.templates).trim();
}

/** A release on GitHub is one text, so the pages that have entries of their own follow the notes. */
export function renderReleaseBody(
  release: Release,
  config: Config,
  options: Omit<RenderOptions, 'target'> = {},
): RenderedNotes {
  const hasOwnEntries = (page: string): boolean =>
    entriesOf(release.sections).some(({ pages }) => pages?.includes(page) && !pages.includes(MAIN_PAGE));
  const pages = Object.entries(config.changelog.pages).filter(([name]) => hasOwnEntries(name));
  const parts = [
    renderNotes(release, config, { ...options, target: 'github' }),
    ...pages.map(([page, { template }]) => {
      const sections = sectionsOn(page, release.sections, MAIN_PAGE);
      return renderNotes({ ...release, sections }, config, { ...options, target: 'github', page, template });
    }),
  ];
  return { text: parts.map(({ text }) => text).join('\n'), entries: parts.flatMap(({ entries }) => entries) };
}

export function renderCommitMessage(number: number, deleted: boolean, { templates }: Config): string {
  return fill(templates['fragment-commit'], { number, deleted }, templates);
}
