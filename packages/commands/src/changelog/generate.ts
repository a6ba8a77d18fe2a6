import { error, Failure, selectComponent, setupFailure } from '@rn/core';
import { lineEndingOf, surfaceOf } from '@rn/render';
import { findUserFile, listReleases, saveUserFile, type TextFile, utf8File } from '@rn/repository';
import { requireDate } from '../gather/release.ts';
import { openSetting, resolvedConfig } from '../gather/target.ts';
import { type Project, requireGitHub } from '../project.ts';
import { fromChangelog, fromReleases, versionIn } from './convert.ts';
import { type FileOptions, openChangelog } from './file.ts';
import { CONVENTION, countTodos, type Document, layOut } from './layout.ts';
import { readChangelog } from './read.ts';
import { type RetrofitOptions, retrofitChapters } from './retrofit.ts';

export interface GenerateOptions extends FileOptions {
  /** A path on disk. Unset, the changelog itself. */
  output?: string | undefined;
  /** Allows a file to be replaced. */
  force?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface Generated {
  file: string;
  outcome: 'written' | 'unchanged' | 'dry-run';
  markdown: string;
  releases: number;
  entries: number;
  /** Marks that ask a person for a reference or for details. */
  todos: number;
  /** Changes of the history that are not listed. */
  leftOut: number;
}

async function save(
  project: Project,
  path: string,
  content: TextFile,
  options: GenerateOptions,
): Promise<Pick<Generated, 'file' | 'outcome'>> {
  const { output = options.file, force, dryRun } = options;
  const file = output ?? path;
  if (dryRun) return { file, outcome: 'dry-run' };
  const present = output ? findUserFile(output) : await readChangelog(project.workspace, path);
  if (present?.text === content.text) return { file, outcome: 'unchanged' };
  if (present?.text.trim() && !force)
    throw setupFailure('file-exists', 'it exists; pass --force to replace it, or --output for another file', { file });
  if (output) saveUserFile(output, content);
  else project.workspace.apply([{ path, content }]);
  return { file, outcome: 'written' };
}

async function finish(
  project: Project,
  document: Document,
  path: string,
  options: GenerateOptions,
  like = utf8File(''),
): Promise<Generated> {
  const markdown = layOut(document, project.repository?.url);
  return {
    ...(await save(project, path, { ...like, text: markdown.replaceAll('\n', lineEndingOf(like.text)) }, options)),
    markdown,
    releases: document.chapters.filter(({ version }) => version !== null).length,
    entries: document.chapters.flatMap(({ items }) => items).length,
    todos: countTodos(markdown),
    leftOut: 0,
  };
}

/** Writes a changelog from the history. */
export async function retrofitChangelog(
  project: Project,
  options: GenerateOptions & RetrofitOptions,
): Promise<Generated> {
  const setting = await openSetting(project, options);
  const { chapters, leftOut } = await retrofitChapters(project, setting, {
    ...options,
    date: requireDate(options.date),
  });
  const document = { preamble: [], chapters, definitions: [] };
  return { ...(await finish(project, document, setting.config.changelog.file, options)), leftOut };
}

/** Rewrites a changelog of another convention. Null for one that follows this one already. */
export async function migrateChangelog(project: Project, options: GenerateOptions): Promise<Generated | null> {
  const { path, content, config } = await openChangelog(project, options);
  if (content.text.split(/^## /m)[0]?.includes(CONVENTION)) return null;
  const document = fromChangelog(content.text, selectComponent(config).tagPrefix);
  if (document.chapters.length > 0) return finish(project, document, path, options, content);
  const message = 'no heading names a version or Unreleased, so there is nothing to migrate';
  throw new Failure('content', [error('no-releases', message, { file: path })]);
}

/** Writes a changelog from the published releases. */
export async function importReleases(
  project: Project,
  options: GenerateOptions & { includePrerelease?: boolean | undefined },
): Promise<Generated> {
  const github = requireGitHub(project, 'importing releases');
  const [config, all] = await Promise.all([resolvedConfig(project, options), listReleases(github)]);
  const published = all.filter(({ draft }) => !draft);
  const wanted = published.filter(({ prerelease }) => options.includePrerelease || !prerelease);
  const releases = wanted.filter(({ tag_name }) => versionIn(tag_name, config));
  const passedOver = wanted.flatMap(({ tag_name }) => (versionIn(tag_name, config) ? [] : tag_name));
  if (passedOver.length > 0)
    project.reporter.info(
      `Not imported, since the tag is no version after "versioning.tag-prefix": ${passedOver.join(', ')}`,
    );
  if (releases.length === 0) {
    const advice = published.length > wanted.length ? '; --include-prerelease takes its prereleases' : '';
    throw new Failure('content', [error('no-releases', `${github.name} has no published release to import${advice}`)]);
  }
  return finish(project, fromReleases(releases, surfaceOf(project, 'file'), config), config.changelog.file, options);
}
