import { type Config, isPatchRelease, memoised, type Release } from '@rn/core';
import { escapeText, type Surface } from './escape.ts';
import { listOf } from './template.ts';

/** What a template can be filled from before the entries are known. */
export type Heading = Pick<
  Release,
  'version' | 'tag' | 'previousTag' | 'date' | 'from' | 'component' | 'people' | 'repository'
>;

/** What all parts of one rendering share. */
export interface Page {
  config: Config;
  surface: Surface;
  people: Release['people'];
  view: object;
}

export interface RenderOptions {
  target: Surface['target'];
  /** The end of the compare link, for notes whose tag will never exist. */
  compareTo?: string | undefined;
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

export function surfaceOf({ repository }: Pick<Release, 'repository'>, target: Surface['target']): Surface {
  return { target, repositoryUrl: repository?.url ?? null };
}

export function link(label: string, url: string | null): string {
  return url ? `[${label}](${url})` : label;
}

export function pullRequestLink(number: number, { repositoryUrl }: Surface): string {
  return link(`#${number}`, repositoryUrl && `${repositoryUrl}/pull/${number}`);
}

export function commitLink(sha: string, { repositoryUrl }: Surface): string {
  return link(sha.slice(0, 7), repositoryUrl && `${repositoryUrl}/commit/${sha}`);
}

export const printed = (item: { printed: string }): string => item.printed;

function viewOfPerson(handle: string, { people, surface }: Page): { printed: string } {
  const person = Object.hasOwn(people, handle) ? people[handle] : undefined;
  const login = person?.login ?? '';
  const name = escapeText(login ? (person?.name ?? '') : handle, surface);
  const server = surface.repositoryUrl?.replace(/\/[^/]+\/[^/]+$/, '');
  const url = login && server ? `${server}/${person?.bot ? 'apps/' : ''}${login}` : '';
  // "@dependabot" would mention another account than the bot.
  const mention = person?.bot ? link(login, url) : surface.target === 'github' ? `@${login}` : link(`@${login}`, url);
  const view = {
    name,
    login,
    url,
    outsider: person?.outsider ?? false,
    profile: login ? link(`@${login}`, url) : name,
  };
  return { ...view, printed: login ? mention : name };
}

const peopleOn = memoised((_page: Page) => new Map<string, { printed: string }>());

export function personView(handle: string, page: Page): { printed: string } {
  const view = peopleOn(page).get(handle) ?? viewOfPerson(handle, page);
  peopleOn(page).set(handle, view);
  return view;
}

export function peopleView(handles: string[], page: Page): object[] {
  return listOf(
    handles.map((handle) => personView(handle, page)),
    printed,
  );
}

export function refInUrl(ref: string): string {
  return encodeURIComponent(ref)
    .replaceAll('%2F', '/')
    .replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
}

export function pageOf(release: Heading, config: Config, { target, compareTo = release.tag }: RenderOptions): Page {
  const { version, tag, date, from, repository } = release;
  const range = from ? `compare/${refInUrl(from)}...${refInUrl(compareTo)}` : `commits/${refInUrl(compareTo)}`;
  const view = {
    version,
    tag,
    date,
    year: date.slice(0, 4),
    month: MONTHS[Number(date.slice(5, 7)) - 1],
    patch: isPatchRelease(version),
    previousTag: release.previousTag ?? '',
    component: release.component ?? '',
    repository: repository?.name ?? '',
    repositoryName: repository?.name.replace(/^.*\//, '') ?? '',
    repositoryUrl: repository?.url ?? '',
    compareUrl: repository ? `${repository.url}/${range}` : '',
    rst: target === 'rst',
    vars: config.templates.vars,
  };
  return {
    config,
    surface: { ...surfaceOf(release, target), unlinked: !config.text['link-references'] },
    people: release.people,
    view,
  };
}
