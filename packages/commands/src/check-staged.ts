import { type Config, type Diagnostic, error, type FileChange, pathsOf, vocabularyOf, whyAnyHolds } from '@rn/core';
import type { Clone, Tree } from '@rn/repository';
import { reviewChangelog } from './compile/changelog-review.ts';
import { NOBODY } from './compile/fragments.ts';
import { factsOf } from './compile/reading.ts';
import { isFragmentPath } from './gather/fragments.ts';

const MOST_LISTED = 10;

async function isUpdatedOnBranch(clone: Clone, head: string | null, file: string): Promise<boolean> {
  const { defaultBranch: name } = await clone.refs();
  const trunk = name && ((await clone.resolve(`refs/remotes/origin/${name}`)) ?? (await clone.resolve(name)));
  return Boolean(trunk && head) && pathsOf(await clone.changedOnBranch(trunk ?? '', head ?? '')).includes(file);
}

/** Whether the next commit tells the changelog what it changes. With `alone`, earlier commits of the branch do not count. */
export async function checkStagedChangelog(
  clone: Clone,
  staged: { files: FileChange[]; tree: Tree },
  alone: boolean,
  config: Config,
): Promise<{ reason: string; diagnostics: Diagnostic[] }> {
  const { file } = config.changelog;
  const passes = (reason: string): { reason: string; diagnostics: Diagnostic[] } => ({ reason, diagnostics: [] });
  const head = await clone.resolve('HEAD');
  const written = staged.files.filter(({ status }) => status !== 'removed').map(({ path }) => path);
  if (staged.files.length === 0) return passes('nothing is staged');
  if (written.includes(file)) {
    const [before, after] = await Promise.all([head ? clone.tree(head).read([file]) : null, staged.tree.read([file])]);
    const { diagnostics } = reviewChangelog(file, before?.get(file)?.text ?? '', after.get(file)?.text ?? '', config);
    return { reason: `${file} is staged`, diagnostics };
  }
  const nameOf = (path: string): string => path.replace(/^.*\//, '');
  const other = written.find((path) => nameOf(path) === nameOf(file) || isFragmentPath(path, config));
  if (other) return passes(`${other} is staged`);
  if (config.unreleased.optional) return passes(`a change need not be in ${file}`);
  if (!alone && (await isUpdatedOnBranch(clone, head, file))) return passes(`this branch has changed ${file} already`);

  const context = { config, vocabulary: vocabularyOf(config), templateLines: new Set<string>() };
  const exemptions = [...config.skip, ...config.check.exempt].filter((condition) => condition['only-paths']);
  const untold = pathsOf(staged.files).filter((path) => !whyAnyHolds(exemptions, factsOf(NOBODY, [path], context)));
  if (untold.length === 0) return passes('no staged file needs a note');
  const more = untold.length > MOST_LISTED ? ` and ${untold.length - MOST_LISTED} more` : '';
  const message = `add an entry under Unreleased and stage it, since this commit changes ${untold.slice(0, MOST_LISTED).join(', ')}${more}`;
  return { reason: `${file} is not staged`, diagnostics: [error('missing-note', message, { file })] };
}
