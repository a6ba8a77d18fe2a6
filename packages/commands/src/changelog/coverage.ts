import { findTarget, requireCommit } from '../gather/target.ts';
import type { Project } from '../project.ts';
import { type FileOptions, openChangelog } from './file.ts';
import { changesBetween, requireHistory, withoutSkipped } from './history.ts';

export interface Coverage {
  file: string;
  /** How many merged pull requests need an entry. */
  merged: number;
  /** Ascending. */
  missing: { pr: number; title: string }[];
  /** Numbers in the file that are no merged pull request of the history. */
  extra: number[];
}

/** `#12` and links to this repository's pull requests. A link that says it is to an issue, or to elsewhere, is neither. */
function numbersIn(text: string, repository: string | undefined): Set<number> {
  const references = text.matchAll(
    /(?:\[#\d+\]\()?https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/(pull|issues)\/(\d+)|(?<![\w&/])#(\d{1,9})\b/g,
  );
  const isOurs = (name: string): boolean => !repository || name.toLowerCase() === repository.toLowerCase();
  return new Set(
    [...references].flatMap(([, name = '', kind, linked, bare]) =>
      bare || (kind === 'pull' && isOurs(name)) ? Number(bare ?? linked) : [],
    ),
  );
}

/** Compares the merged pull requests with those that the changelog names. */
export async function changelogCoverage(
  project: Project,
  options: FileOptions & { from?: string | undefined },
): Promise<Coverage> {
  const [{ path, content, config }, target] = await Promise.all([
    openChangelog(project, options),
    findTarget(project, {}),
  ]);
  const { history, head } = requireHistory(project, target);
  const from = options.from ? await requireCommit(project, options.from, 'the start of the range') : null;
  const pulls = (await changesBetween(project, history, [from, head], config)).filter(({ pr }) => pr !== null);
  const named = numbersIn(content.text, project.repository?.name);
  const absent = pulls.filter(({ pr }) => !named.has(pr ?? 0));
  const files = await history.files(absent);
  const missing = withoutSkipped(
    absent.map((change, index) => ({ ...change, files: files[index] ?? [] })),
    config,
  ).map(({ pr, title }) => ({ pr: pr ?? 0, title }));
  const numbers = new Set(pulls.map(({ pr }) => pr));
  return {
    file: path,
    merged: pulls.length - absent.length + missing.length,
    missing: missing.sort((a, b) => a.pr - b.pr),
    // Before a given start there are pull requests that were not looked at.
    extra: from ? [] : [...named].filter((number) => !numbers.has(number)).sort((a, b) => a - b),
  };
}
