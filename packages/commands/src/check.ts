import {
  type Config,
  componentsOf,
  type Diagnostic,
  Failure,
  type FileChange,
  isError,
  matchesPath,
  pathsOf,
  type Source,
  selectComponent,
  setupFailure,
  type Tag,
  versionTags,
  vocabularyOf,
} from '@rn/core';
import { backportedNumbers } from '@rn/parse';
import { type GitHub, loadPullRequest, type PullRequest, pullRequestFiles, type Tree } from '@rn/repository';
import { NOBODY } from './compile/fragments.ts';
import { judge, type Submission, type Verdict } from './compile/verdict.ts';
import { type ConfigOptions, isConfigPath, loadConfig } from './config.ts';
import { findBaseline } from './gather/baseline.ts';
import { withCredit } from './gather/credits.ts';
import { isFragmentPath, listFragments, readFragments } from './gather/fragments.ts';
import { openSetting, type Target } from './gather/target.ts';
import { readTemplateLines } from './gather/templates.ts';
import { gatherTracker } from './gather/tracker.ts';
import { type Project, requireGitHub, tagsOf, trunkOf } from './project.ts';

async function judgeAt(
  project: Project,
  { config, target, tags }: { config: Config; target: Target; tags: Tag[] },
  files: FileChange[],
  submission: Promise<Omit<Submission, 'files'>>,
  templateLines: Set<string>,
): Promise<Verdict> {
  const touched = componentsOf(config).filter(({ paths }) =>
    pathsOf(files).some((path) => matchesPath(paths ?? [], path)),
  );
  const component = (touched.length === 1 ? touched[0] : undefined) ?? selectComponent(config);
  const own = versionTags(tags, component);
  const [baseline, rest] = await Promise.all([findBaseline(project, target, own, false), submission]);
  const context = { config, vocabulary: vocabularyOf(config), templateLines };
  return judge(
    { ...rest, files },
    { context, repository: project.repository, versioning: { baseline, tags: own, tagPrefix: component.tagPrefix } },
  );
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
): Promise<Omit<Submission, 'files'>> {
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
  return { source, fragments, originals, tracker };
}

export interface Checked {
  verdict: Verdict;
  pull: PullRequest;
  config: Config;
}

/** Checks a pull request as it is now. Nothing of it is run. */
export async function checkPullRequest(project: Project, number: number, options: ConfigOptions): Promise<Checked> {
  const github = requireGitHub(project, 'checking a pull request');
  const { history } = project;
  const loading = loadPullRequest(github, number).then((found) => {
    if (found && history) return [found, history.tree(found.baseCommit), history.tree(found.headCommit)] as const;
    throw setupFailure('unknown-pull-request', `${github.name} has no pull request #${number}`);
  });
  const listing = pullRequestFiles(github, number);
  const [[pull, base, head], tags, trunk, { files, complete }] = await Promise.all([
    loading,
    tagsOf(project),
    trunkOf(project),
    listing,
  ]);
  if (!complete)
    project.reporter.info('GitHub lists only 3,000 files of a pull request; fragments past those are not seen.');

  const changesConfig = pathsOf(files).some((path) => isConfigPath(path, options));
  const [[config, configFaults], templateLines] = await Promise.all([
    configFor(project, base, changesConfig ? head : null, options),
    readTemplateLines([base]),
  ]);
  const submission = submissionOf(github, pull, head, files, config);
  const target = { commit: pull.baseCommit, line: pull.branches.base, trunk, tree: base };
  // Unseen files may be anywhere, so no rule about all of its paths can hold.
  const seen: FileChange[] = complete ? files : [...files, { path: '', status: 'modified' }];
  const verdict = await judgeAt(project, { config, target, tags }, seen, submission, templateLines);
  if (configFaults.length === 0) return { verdict, pull, config };
  const diagnostics = [...configFaults, ...verdict.diagnostics];
  return { verdict: { ...verdict, status: 'failed', reason: 'the config needs a change', diagnostics }, pull, config };
}

export interface Unsubmitted {
  title: string;
  body: string;
  labels: string[];
}

/** Checks a description before there is a pull request. */
export async function checkDescription(project: Project, text: Unsubmitted, options: ConfigOptions): Promise<Verdict> {
  const setting = await openSetting(project, { ...options, uncommitted: true });
  const submission = Promise.resolve({ source: { ...NOBODY, ...text }, fragments: [], originals: [], tracker: null });
  // Only the next version needs history, which is no reason to refuse a shallow clone.
  const usable = project.clone?.isShallow && !project.github ? { ...project, history: null } : project;
  return judgeAt(usable, setting, [], submission, await readTemplateLines([setting.target.tree]));
}

export interface FilesVerdict {
  status: 'passed' | 'failed';
  /** How many fragments were read. */
  fragments: number;
  diagnostics: Diagnostic[];
}

/** Checks the fragments of the working tree, or those that are staged, as staged. */
export async function checkFiles(project: Project, staged: boolean, options: ConfigOptions): Promise<FilesVerdict> {
  const config = await loadConfig(project, [project.workspace], options);
  if (staged && !project.clone)
    throw setupFailure('no-repository', 'nothing can be staged here: this is no git repository');
  const index = staged ? await project.clone?.staged() : undefined;
  const tree = index?.tree ?? project.workspace;
  const files = (await listFragments(tree, config)).filter(
    ({ path }) => index?.files.some((file) => file.path === path) ?? true,
  );
  const diagnostics = (await readFragments(tree, files, config)).flatMap((fragment) => fragment.diagnostics);
  return { status: diagnostics.some(isError) ? 'failed' : 'passed', fragments: files.length, diagnostics };
}
