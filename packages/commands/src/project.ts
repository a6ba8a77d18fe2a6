import { type Release, setupFailure, type Tag } from '@rn/core';
import {
  Clone,
  combinedHistory,
  connect,
  defaultBranch,
  type GitHub,
  githubHistory,
  type History,
  listTags,
  offlineHistory,
  type Reporter,
  Workspace,
} from '@rn/repository';
import {
  addressesOf,
  parseRemote,
  patienceOf,
  requireRepositoryName,
  requireWellFormed,
  type Variables,
} from './environment.ts';

/** What a workflow runs on. */
export interface WorkflowRun {
  commit: string | undefined;
  branch: string | undefined;
}

export interface ProjectOptions {
  cwd: string;
  /** For `GITHUB_REPOSITORY`, the addresses of GitHub and the `RELEASE_NOTES_*` settings. */
  variables?: Variables | undefined;
  /** Without one, no connection is opened. */
  token?: string | undefined;
  repository?: string | undefined;
  /** In a workflow, the config and the fragments are those of the commit, whatever the workspace holds. */
  workflow?: WorkflowRun | undefined;
  reporter?: Reporter | undefined;
}

/** Everything that a command can reach. */
export interface Project {
  workspace: Workspace;
  clone: Clone | null;
  github: GitHub | null;
  /** Another repository on the same GitHub. Null without a token. */
  reach: ((name: string) => GitHub) | null;
  /** Null in a plain folder. */
  history: History | null;
  repository: Release['repository'];
  workflow: WorkflowRun | null;
  reporter: Reporter;
}

const SILENT: Reporter = { progress: () => undefined, info: () => undefined };

async function openClone({ cwd, workflow }: ProjectOptions, reporter: Reporter): Promise<Clone | null> {
  if (!workflow) return Clone.open(cwd);
  try {
    return await Clone.open(cwd);
  } catch (cause) {
    reporter.info(`The checkout is not used: ${cause instanceof Error ? cause.message : cause}`);
    return null;
  }
}

export async function openProject(options: ProjectOptions): Promise<Project> {
  const { variables = {}, reporter = SILENT, token } = options;
  const found = await openClone(options, reporter);
  const { apiUrl, serverUrl } = addressesOf(variables);
  const origin = parseRemote(found?.originUrl ?? null);
  const given = options.repository || variables.GITHUB_REPOSITORY;
  // A remote on another forge says nothing about GitHub. An ssh alias has no dot, or starts as the host does.
  const host = new URL(serverUrl ?? apiUrl).hostname.replace(/^api\./, '');
  const isOnGitHub = origin && (origin.host.includes(host) || !origin.host.includes('.') || variables.GITHUB_API_URL);
  const name = given ? requireRepositoryName(given) : isOnGitHub ? origin.name : undefined;
  const server = serverUrl ?? (apiUrl.endsWith('/api/v3') ? apiUrl.slice(0, -'/api/v3'.length) : 'https://github.com');

  const reach = token
    ? connect({ token: requireWellFormed(token), apiUrl, patience: patienceOf(variables), reporter })
    : null;
  const github = name && reach ? reach(name) : null;
  const repositoryPart = (full: string): string => full.toLowerCase().replace(/^.*\//, '');
  // A fork has the history of the repository; a clone of something else does not.
  const isUnrelated = github && origin && repositoryPart(origin.name) !== repositoryPart(github.name);
  const clone = isUnrelated ? null : found;
  const remote = github && githubHistory(github);
  return {
    workspace: new Workspace(found?.root ?? options.cwd),
    clone,
    github,
    reach,
    history: clone ? (remote ? combinedHistory(clone, remote) : offlineHistory(clone)) : remote,
    repository: name ? { name, url: `${server}/${name}` } : null,
    workflow: options.workflow ?? null,
    reporter,
  };
}

export function requireGitHub({ github, repository }: Project, toDo: string): GitHub {
  if (github) return github;
  const lacking = repository
    ? 'a token; set GITHUB_TOKEN or GH_TOKEN, and leave out --offline'
    : 'to know the repository, and a token; pass --repo OWNER/NAME and set GITHUB_TOKEN';
  throw setupFailure('needs-github', `${toDo} needs ${lacking}`);
}

/** GitHub's tags where it can be asked, since a checkout may have none or old ones. */
export async function tagsOf({ github, clone }: Project): Promise<Tag[]> {
  if (github) return listTags(github);
  return clone ? (await clone.refs()).tags : [];
}

export async function trunkOf({ github, clone }: Project): Promise<{ name: string; commit: string } | null> {
  if (github) return defaultBranch(github);
  const refs = await clone?.refs();
  const commit = refs?.defaultBranch && refs.branches.get(refs.defaultBranch);
  return refs?.defaultBranch && commit ? { name: refs.defaultBranch, commit } : null;
}
