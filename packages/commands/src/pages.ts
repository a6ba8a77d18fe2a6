import { MAIN_PAGE, quote, setupFailure, suggest } from '@rn/core';
import { type RenderedNotes, type RenderOptions, renderNotes } from '@rn/render';
import { gatherEveryVersion } from './gather/every-version.ts';
import type { Gathered } from './gather/release.ts';

/** The notes, or one of the config's further pages, for a surface. */
export async function renderPage(
  { release, setting }: Pick<Gathered, 'release' | 'setting'>,
  name: string,
  target: RenderOptions['target'],
): Promise<RenderedNotes> {
  const { config } = setting;
  if (name === MAIN_PAGE) return renderNotes(release, config, { target });
  const { pages, template: ofChangelog } = config.changelog;
  const page = Object.hasOwn(pages, name) ? pages[name] : undefined;
  if (!page)
    throw setupFailure(
      'unknown-page',
      `there is no page ${quote(name)}; ${suggest(name, [MAIN_PAGE, ...Object.keys(pages)])}`,
    );
  const template = page.template ?? ofChangelog;
  const heading = template === undefined && page.mode === 'section' ? config.templates['changelog-heading'] : undefined;
  const releases = page.mode === 'every-version' ? await gatherEveryVersion(setting, release) : [release];
  const parts = releases.map((each) => renderNotes(each, config, { target, page: name, template, heading }));
  return { text: parts.map(({ text }) => text).join(''), entries: parts.flatMap(({ entries }) => entries) };
}
