import { type Config, type Entry, type Release, type Section, setupFailure } from '@rn/core';
import { escapeText, type Surface } from './escape.ts';
import { safeNote } from './note.ts';
import { fill, listOf } from './template.ts';

export interface RenderedNotes {
  text: string;
  /** Each entry as it stands in the text. */
  entries: { id: string; text: string }[];
}

type Templates = Config['templates'];
type Context = Pick<
  Release,
  'version' | 'tag' | 'previousTag' | 'date' | 'from' | 'component' | 'people' | 'repository'
>;

export function surfaceOf({ repository }: Pick<Release, 'repository'>, target: Surface['target']): Surface {
  return { target, repositoryUrl: repository?.url ?? null };
}

function link(label: string, url: string | null): string {
  return url ? `[${label}](${url})` : label;
}

export function pullRequestLink(number: number, { repositoryUrl }: Surface): string {
  return link(`#${number}`, repositoryUrl && `${repositoryUrl}/pull/${number}`);
}

export function commitLink(sha: string, { repositoryUrl }: Surface): string {
  return link(sha.slice(0, 7), repositoryUrl && `${repositoryUrl}/commit/${sha}`);
}

interface PersonView {
  name: string;
  login: string;
  url: string;
  printed: string;
}

function personView(handle: string, { people }: Context, surface: Surface): PersonView {
  const person = Object.hasOwn(people, handle) ? people[handle] : undefined;
  const name = escapeText(person?.name ?? '', surface);
  const login = person?.login;
  if (!login) return { name: escapeText(handle, surface), login: '', url: '', printed: escapeText(handle, surface) };
  const server = surface.repositoryUrl?.replace(/\/[^/]+\/[^/]+$/, '') ?? null;
  const url = server && `${server}/${person.bot ? 'apps/' : ''}${login}`;
  // "@dependabot" would mention another account than the bot.
  const mention = surface.target === 'github' ? `@${login}` : link(`@${login}`, url);
  return { name, login, url: url ?? '', printed: person.bot ? link(login, url) : mention };
}

const printed = (item: { printed: string }): string => item.printed;

function refInUrl(ref: string): string {
  return encodeURIComponent(ref)
    .replaceAll('%2F', '/')
    .replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
}

export function releaseView(release: Context, compareTo = release.tag): object {
  const { version, tag, date, from, repository } = release;
  const range = from ? `compare/${refInUrl(from)}...${refInUrl(compareTo)}` : `commits/${refInUrl(compareTo)}`;
  return {
    version,
    tag,
    date,
    previousTag: release.previousTag ?? '',
    component: release.component ?? '',
    repository: repository?.name ?? '',
    repositoryUrl: repository?.url ?? '',
    compareUrl: repository ? `${repository.url}/${range}` : '',
  };
}

function renderEntry(entry: Entry, release: Context, template: string, surface: Surface, shared: object): string {
  const urlOf = (path: string): string => (surface.repositoryUrl ? `${surface.repositoryUrl}/${path}` : '');
  const prs = entry.prs.map((number) => ({
    number,
    url: urlOf(`pull/${number}`),
    printed: pullRequestLink(number, surface),
  }));
  const commits = entry.commits.map((sha) => ({ sha, url: urlOf(`commit/${sha}`), printed: commitLink(sha, surface) }));
  const issues = entry.issues.map((number) => {
    const url = urlOf(`issues/${number}`);
    return { number, url, printed: link(`#${number}`, url) };
  });
  const { lead, rest } = safeNote(entry, surface);
  const line = fill(template, {
    ...shared,
    text: lead,
    prs: listOf(prs, printed),
    commits: listOf(commits, printed),
    issues: listOf(issues, printed),
    links: listOf([...prs, ...commits, ...issues], printed),
    authors: listOf(
      entry.authors.map((handle) => personView(handle, release, surface)),
      printed,
    ),
    labels: listOf(
      entry.labels.map((label) => ({ name: escapeText(label, surface) })),
      (label) => label.name,
    ),
    type: escapeText(entry.type ?? '', surface),
    scope: escapeText(entry.scope ?? '', surface),
    breaking: entry.breaking,
  }).trimEnd();
  const marker = /^ *(?:[-*+]|\d+[.)])(?: |$)/.exec(line)?.[0] ?? '';
  const first = lead === '' ? marker + line.slice(marker.length).trimStart() : line;
  const indent = ' '.repeat(marker === '' ? 0 : marker.trimEnd().length + 1);
  return first + rest.replace(/\n(?=[^\n])/g, `\n${indent}`);
}

export interface MarkdownOptions {
  target: Surface['target'];
  /** The end of the compare link, for notes whose tag will never exist. */
  compareTo?: string | undefined;
}

/** One entry, exactly as `renderMarkdown` prints it. */
export function renderEntries(
  release: Context,
  templates: Templates,
  options: MarkdownOptions,
): (entry: Entry) => string {
  const [surface, shared] = [surfaceOf(release, options.target), releaseView(release, options.compareTo)];
  return (entry) => renderEntry(entry, release, templates.entry, surface, shared);
}

export function renderMarkdown(release: Release, templates: Templates, options: MarkdownOptions): RenderedNotes {
  const surface = surfaceOf(release, options.target);
  const render = renderEntries(release, templates, options);
  const entries: RenderedNotes['entries'] = [];
  const unprinted = new Map<Entry, string>();
  const sectionViews = (sections: Section[]): object[] =>
    listOf(
      sections.map((section) => ({
        title: section.title,
        sections: sectionViews(section.sections),
        entries: listOf(
          section.entries.map((entry) => {
            unprinted.set(entry, section.title);
            const print = (): string => {
              const text = render(entry);
              entries.push({ id: entry.id, text });
              unprinted.delete(entry);
              return text;
            };
            return { entry: print };
          }),
        ),
      })),
    );
  const newcomers = release.contributors.flatMap(({ handle, firstPr }) =>
    firstPr ? [{ person: personView(handle, release, surface).printed, link: pullRequestLink(firstPr, surface) }] : [],
  );
  const text = fill(templates.notes, {
    ...releaseView(release, options.compareTo),
    sections: sectionViews(release.sections),
    contributors: listOf(
      release.contributors.map(({ handle }) => personView(handle, release, surface)),
      printed,
    ),
    newContributors: listOf(newcomers, (newcomer) => newcomer.person),
  });
  if (unprinted.size > 0) {
    const titles = [...new Set(unprinted.values())].join(', ');
    const advice = 'loop over {{#sections}} once for each level, and over {{#entries}} in each';
    throw setupFailure('invalid-config', `"templates.notes" does not print the entries of: ${titles}; ${advice}`);
  }
  return { text: text.trim() === '' ? '' : `${text.trimEnd()}\n`, entries };
}

export function renderTitle(release: Release, template: string): string {
  return fill(template, releaseView(release)).trim();
}
