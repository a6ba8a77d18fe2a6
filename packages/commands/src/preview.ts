import {
  type Config,
  count,
  type Entry,
  entriesOf,
  error,
  Failure,
  MAIN_PAGE,
  needingAttention,
  notice,
  type Release,
} from '@rn/core';
import type { RenderOptions } from '@rn/render';
import { type Gathered, gatherRelease, type ReleaseOptions } from './gather/release.ts';
import { openSetting } from './gather/target.ts';
import { renderPage } from './pages.ts';
import type { Project } from './project.ts';

/** The next release as the working tree has it, with fragments that are not committed yet. */
export async function gatherWorkingRelease(project: Project, options: ReleaseOptions): Promise<Gathered> {
  return gatherRelease(project, await openSetting(project, { ...options, uncommitted: true }), options);
}

export interface PreviewOptions extends ReleaseOptions {
  /** One of `changelog.pages`. Unset, the notes. */
  page?: string | undefined;
  /** What the text is for. Unset, the config says. */
  target?: RenderOptions['target'] | undefined;
}

export interface Preview {
  release: Release;
  config: Config;
  text: string;
}

export async function previewText(
  gathered: Pick<Gathered, 'release' | 'setting'>,
  options: Pick<PreviewOptions, 'page' | 'target'>,
): Promise<string> {
  const { templates } = gathered.setting.config;
  const { page = MAIN_PAGE, target = templates.preview === 'file' ? 'file' : 'github' } = options;
  const { text } = await renderPage(gathered, page, target);
  return gathered.release.empty && page === MAIN_PAGE && !templates['without-entries'] ? '' : text;
}

/** Computes the next release and changes nothing. */
export async function preview(project: Project, options: PreviewOptions): Promise<Preview> {
  const gathered = await gatherWorkingRelease(project, options);
  const { release, setting } = gathered;
  const { page = MAIN_PAGE } = options;
  const text = await previewText(gathered, options);
  const isElsewhere = ({ pages }: Entry): boolean => pages?.includes(MAIN_PAGE) === false;
  const others = new Set(
    entriesOf(page === MAIN_PAGE ? release.sections : [])
      .filter(isElsewhere)
      .flatMap(({ pages = [] }) => pages),
  );
  for (const name of others)
    release.diagnostics.push(
      notice('other-page', `there are entries on the page "${name}" too; --page ${name} prints it`),
    );
  return { release, config: setting.config, text };
}

export function failOnAttention(release: Release): void {
  const items = needingAttention(release);
  if (items.length === 0) return;
  throw new Failure('content', [
    ...items.map(({ pr, issue, commit, fragment, reason }) =>
      error('attention', reason, {
        ...(pr ? { pr } : {}),
        ...(issue ? { issue } : {}),
        ...(commit ? { commit } : {}),
        ...(fragment ? { file: fragment } : {}),
      }),
    ),
    error('strict', `${count(items.length, 'change needs', 'changes need')} attention, and "strict" is on`),
  ]);
}
