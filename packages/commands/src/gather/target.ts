import { type Config, quote, setupFailure, type Tag } from '@rn/core';
import { branchHead, type Tree } from '@rn/repository';
import { type ConfigOptions, loadConfig } from '../config.ts';
import { type Project, tagsOf, trunkOf } from '../project.ts';

/** The end of the range. */
export interface Target {
  /** Null in a plain folder, and before the first commit. */
  commit: string | null;
  /** The branch that the release belongs to. */
  line: string;
  trunk: { name: string; commit: string } | null;
  /** Its fragments and templates. */
  tree: Tree;
}

export interface Setting {
  target: Target;
  config: Config;
  /** Of every component. */
  tags: Tag[];
}

export interface TargetOptions extends ConfigOptions {
  to?: string | undefined;
  /** Counts the fragments that are not committed yet, where `to` is not given. */
  uncommitted?: boolean | undefined;
}

export async function requireCommit({ history, clone, github }: Project, ref: string, what: string): Promise<string> {
  if (!history)
    throw setupFailure('no-repository', `${what} ${quote(ref)} needs history, but this is no git repository`);
  const commit = await history.resolve(ref);
  if (commit) return commit;
  const advice = !github && clone?.isShallow ? '; this clone is shallow, so run "git fetch --unshallow --tags"' : '';
  throw setupFailure('unknown-ref', `${what} ${quote(ref)} is no tag, branch or commit of this repository${advice}`);
}

async function branchNamed({ clone, github }: Project, ref: string): Promise<string | undefined> {
  const name = ref.replace(/^(?:refs\/heads\/|(?:refs\/remotes\/)?origin\/)/, '');
  const exists = (await clone?.refs())?.branches.has(name) || (github && (await branchHead(github, name)));
  return exists ? name : undefined;
}

async function ownHead(project: Project): Promise<string | null> {
  const { workflow, clone, github } = project;
  if (!workflow) return clone ? clone.resolve('HEAD') : null;
  return workflow.commit ?? (workflow.branch && github ? branchHead(github, workflow.branch) : null);
}

/** In a workflow a name means what it means on GitHub; the checkout may be older. */
async function namedCommit(project: Project, to: string, branch: string | undefined): Promise<string> {
  const head = project.workflow && project.github && branch ? await branchHead(project.github, branch) : null;
  return head ?? requireCommit(project, to, 'the end of the range');
}

export async function findTarget(project: Project, { to, uncommitted }: TargetOptions): Promise<Target> {
  const { workflow, clone, history, workspace } = project;
  const [trunk, named] = await Promise.all([trunkOf(project), to ? branchNamed(project, to) : undefined]);
  const commit = to ? await namedCommit(project, to, named) : ((await ownHead(project)) ?? trunk?.commit ?? null);
  const line = named ?? (workflow ? workflow.branch : (await clone?.refs())?.currentBranch) ?? trunk?.name ?? 'main';
  const isWorkingTree = uncommitted && !to && !workflow && clone;
  return { commit, line, trunk, tree: commit && history && !isWorkingTree ? history.tree(commit) : workspace };
}

function configAt(project: Project, tree: Tree, options: ConfigOptions): Promise<Config> {
  const isLocal = !project.workflow && (project.clone || !project.github);
  return loadConfig(project, isLocal ? [project.workspace] : [tree, project.workspace], options);
}

/** The config in force, with its preset and the defaults filled in. */
export async function resolvedConfig(project: Project, options: ConfigOptions): Promise<Config> {
  return configAt(project, project.clone ? project.workspace : (await findTarget(project, {})).tree, options);
}

export async function openSetting(project: Project, options: TargetOptions): Promise<Setting> {
  // A workflow knows its commit, so its config comes in one request with the tags.
  const known = !options.to && project.workflow?.commit && project.history?.tree(project.workflow.commit);
  const targeting = findTarget(project, options);
  const [target, tags, config] = await Promise.all([
    targeting,
    tagsOf(project),
    known ? configAt(project, known, options) : targeting.then(({ tree }) => configAt(project, tree, options)),
  ]);
  return { target, tags, config };
}

export function retarget({ history }: Project, setting: Setting, commit: string): Setting {
  return history ? { ...setting, target: { ...setting.target, commit, tree: history.tree(commit) } } : setting;
}
