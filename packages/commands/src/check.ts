import {
  type Config,
  componentsOf,
  type Diagnostic,
  Failure,
  type FileChange,
  matchesPath,
  pathsOf,
  type Source,
  selectComponent,
  versionTags,
  vocabularyOf,
} from '@rn/core';
import { backportedNumbers } from '@rn/parse';
import { renderCommitMessage } from '@rn/render';
import {
  BranchProtected,
  type Comment,
  commitToBranch,
  type GitHub,
  isTrouble,
  loadPullRequest,
  noPullRequest,
  type PullRequest,
  pullRequestFiles,
  type Tree,
  utf8File,
} from '@rn/repository';
import { readChangelog } from './changelog/read.ts';
import { reviewChangelog } from './compile/changelog-review.ts';
import { judge, type Submission, type Surroundings, type Verdict } from './compile/verdict.ts';
import { type ConfigOptions, isConfigPath, loadConfig } from './config.ts';
import { recomputing } from './deliver/deliver.ts';
import { findOwnComment } from './deliver/pull-request.ts';
import { findBaseline } from './gather/baseline.ts';
import { withCredit } from './gather/credits.ts';
import { surveyFolder } from './gather/folder-rules.ts';
import { isFragmentPath, readFragments } from './gather/fragments.ts';
import type { Setting } from './gather/target.ts';
import { readTemplateLines } from './gather/templates.ts';
import { gatherTracker } from './gather/tracker.ts';
import { type Project, requireGitHub, tagsOf, trunkOf } from './project.ts';

async function changelogOf(path: string, base: Tree, head: Tree, config: Config): Promise<Surroundings['changelog']> {
  if (!config.unreleased.enabled) return null;
  const [before, after] = await Promise.all([base.read([path]), readChangelog(head, path)]);
  return { path, ...reviewChangelog(path, before.get(path)?.text ?? '', after?.text ?? '', config) };
}

/** `head` holds the files as the submission would leave them. */
export async function surroundingsOf(
  project: Project,
  { config, target, tags }: Setting,
  head: Tree,
  submitting: Promise<Submission>,
  files: FileChange[],
  readingTemplates: Promise<Set<string>>,
): Promise<[Submission, Surroundings]> {
  const touched = componentsOf(config).filter(({ paths }) =>
    pathsOf(files).some((path) => matchesPath(paths ?? [], path)),
  );
  const component = (touched.length === 1 ? touched[0] : undefined) ?? selectComponent(config);
  const own = versionTags(tags, component);
  const { changelog: path } = component;
  const [baseline, submission, templateLines, changelog] = await Promise.all([
    findBaseline(project, target, own, false),
    submitting,
    readingTemplates,
    changelogOf(path, target.tree, pathsOf(files).includes(path) ? head : target.tree, config),
  ]);
  const added = submission.fragments.filter((fragment) =>
    files.some(({ path, status }) => path === fragment.path && status === 'added'),
  );
  const survey = added.length > 0 ? await surveyFolder(head, added, config, baseline, own) : { diagnostics: [] };
  const context = { config, vocabulary: vocabularyOf(config), templateLines };
  return [
    submission,
    {
      context,
      survey,
      changelog,
      repository: project.repository,
      versioning: { baseline, tags: own, tagPrefix: component.tagPrefix },
    },
  ];
}

function changedFragments(files: FileChange[], config: Config): { path: string; isLink: boolean }[] {
  return files.flatMap(({ path, status }) =>
    status !== 'removed' && isFragmentPath(path, config) ? [{ path, isLink: false }] : [],
  );
}

async function settle<Value>(work: Promise<Value>): Promise<Value | Failure> {
  try {
    return await work;
  } catch (cause) {
    if (cause instanceof Failure && cause.diagnostics.every(({ file }) => file)) return cause;
    throw cause;
  }
}

/**
 * The base's config, so that a pull request cannot exempt itself. A config that it changes is validated too,
 * and stands in where the base has no usable one: otherwise no pull request could mend it.
 */
async function configFor(
  project: Project,
  base: Tree,
  head: Tree | null,
  options: ConfigOptions,
): Promise<[Config, Diagnostic[]]> {
  const [ofBase, ofHead] = await Promise.all([
    settle(loadConfig(project, [base], options)),
    head && settle(loadConfig(project, [head], options)),
  ]);
  if (!(ofBase instanceof Failure)) return [ofBase, ofHead instanceof Failure ? ofHead.diagnostics : []];
  if (!ofHead || ofHead instanceof Failure) throw ofHead ?? ofBase;
  project.reporter.info("The base branch has no usable config, so the pull request's own is used.");
  return [ofHead, []];
}

async function originalsOf(github: GitHub, pull: PullRequest, config: Config): Promise<Source[]> {
  const numbers =
    config.history.backports === 'own' ? [] : backportedNumbers(pull, config.history['backport-patterns']);
  const named = await Promise.all(numbers.map((number) => loadPullRequest(github, number)));
  return named.flatMap((original) =>
    original?.merged && original.branches.base !== pull.branches.base ? [original] : [],
  );
}

async function submissionOf(
  github: GitHub,
  pull: PullRequest,
  head: Tree,
  files: FileChange[],
  config: Config,
): Promise<Submission> {
  const [fragments, originals, source] = await Promise.all([
    readFragments(head, changedFragments(files, config), config),
    originalsOf(github, pull, config),
    withCredit(github, pull, config),
  ]);
  const tracker = await gatherTracker(github, originals.length > 0 ? originals : [pull], null, config);
  // Merging will close them.
  for (const id of [...(tracker?.links.values() ?? [])].flatMap(({ issues }) => issues)) {
    Object.assign(tracker?.issues.get(id) ?? {}, { state: 'closed' });
  }
  return { source, files, fragments, originals, tracker, canWrite: false };
}

export interface CheckOptions extends ConfigOptions {
  /** Allows the commit that `check.write-fragment` calls for. */
  write?: boolean | undefined;
}

/** False where the token may not write to the branch. */
async function commitFragment(
  { reporter }: Project,
  github: GitHub,
  { pull, verdict, config }: Checked,
  head: Tree,
): Promise<boolean> {
  const { fragment } = verdict;
  if (!fragment || !pull.branches.head) return true;
  const { path, text } = fragment;
  if ((await head.read([path])).get(path)?.text.replaceAll('\r\n', '\n').trimEnd() === text?.trimEnd()) return true;
  const message = renderCommitMessage(pull.pr, text === null, config);
  try {
    await commitToBranch(github, {
      branch: pull.branches.head,
      parent: pull.headCommit,
      message,
      edits: [{ path, content: text === null ? null : utf8File(text) }],
    });
  } catch (cause) {
    if (!(cause instanceof BranchProtected || isTrouble(cause, 'forbidden'))) throw cause;
    reporter.info(cause.message);
    return false;
  }
  reporter.info(`${text === null ? 'Deleted' : 'Wrote'} ${path} on ${pull.branches.head}`);
  return true;
}

export interface Checked {
  verdict: Verdict;
  pull: PullRequest;
  config: Config;
  /** From an earlier check. */
  comment: Comment | undefined;
}

async function checkOnce(project: Project, number: number, options: CheckOptions): Promise<Checked> {
  const github = requireGitHub(project, 'checking a pull request');
  const { history } = project;
  const loading = loadPullRequest(github, number).then((found) => {
    if (found && history) return [found, history.tree(found.baseCommit), history.tree(found.headCommit)] as const;
    throw noPullRequest(github.name, number);
  });
  const [[pull, base, head], tags, trunk, { files, complete }, comment] = await Promise.all([
    loading,
    tagsOf(project),
    trunkOf(project),
    pullRequestFiles(github, number),
    findOwnComment(github, number),
  ]);
  if (!complete)
    project.reporter.info('GitHub lists only 3,000 files of a pull request; fragments past those are not seen.');

  const changesConfig = pathsOf(files).some((path) => isConfigPath(path, options));
  // Not awaited here: the templates come in one request with what the config calls for.
  const readingTemplates = readTemplateLines([base]);
  readingTemplates.catch(() => undefined);
  const [config, configFaults] = await configFor(project, base, changesConfig ? head : null, options);
  const target = { commit: pull.baseCommit, line: pull.branches.base, trunk, tree: base };
  // Unseen files may be anywhere, so no rule about all of its paths can hold.
  const seen: FileChange[] = complete ? files : [...files, { path: '', status: 'modified' }];
  const submitting = submissionOf(github, pull, head, seen, config);
  const [submission, surroundings] = await surroundingsOf(
    project,
    { config, target, tags },
    head,
    submitting,
    seen,
    readingTemplates,
  );
  surroundings.survey.diagnostics.unshift(...configFaults);
  const checkedIf = (canWrite: boolean): Checked => ({
    verdict: judge({ ...submission, canWrite }, surroundings),
    pull,
    config,
    comment,
  });
  const hopeful = checkedIf(Boolean(options.write) && !pull.merged && pull.branches.head !== null);
  return (await commitFragment(project, github, hopeful, head)) ? hopeful : checkedIf(false);
}

/** Checks a pull request as it is now. Nothing of it is run. */
export function checkPullRequest(project: Project, number: number, options: CheckOptions): Promise<Checked> {
  return recomputing(project, () => checkOnce(project, number, options));
}
