import * as commands from '@rn/commands';
import type { Config } from '@rn/core';

/** The commands of the CLI. Each opens the repository anew, so none acts on what an earlier one saw. */

export interface Where {
  /** A folder of the repository. Unset, that of the process, against which all other paths are resolved. */
  cwd?: string | undefined;
  /** Unset, git alone is used and no connection is opened. It is never taken from the environment. */
  token?: string | undefined;
  /** `owner/name`. Unset, `GITHUB_REPOSITORY`, else the `origin` remote. */
  repository?: string | undefined;
  /** For `GITHUB_API_URL` and the other variables. Unset, the environment of the process. */
  env?: Record<string, string | undefined> | undefined;
  /** Hears of retries, waits and the defaults that were chosen. */
  log?: ((message: string) => void) | undefined;
}

function open({ cwd = process.cwd(), token, repository, env = process.env, log }: Where): Promise<commands.Project> {
  const reporter = log && { info: log, progress: (): void => undefined };
  return commands.openProject({ cwd, token, repository, variables: env, reporter });
}

/** Sets the repository up: the config, the workflows and the pull request template. */
export async function init(options: Where & commands.InitOptions = {}): Promise<commands.InitResult> {
  return commands.init(await open(options), options);
}

/** The config in force, with its parents, its preset and the defaults filled in. */
export async function loadConfig(options: Where & commands.ConfigOptions = {}): Promise<Config> {
  return commands.resolvedConfig(await open(options), options);
}

/** Computes the next release and changes nothing. */
export async function preview(options: Where & commands.PreviewOptions = {}): Promise<commands.Preview> {
  return commands.preview(await open(options), options);
}

/** Creates or updates the draft release, and on request the changelog and the tag. */
export async function draft(options: Where & commands.DraftOptions): Promise<commands.DraftResult> {
  return commands.draft(await open(options), options);
}

/** Puts the release into the working tree. */
export async function write(options: Where & commands.WriteOptions = {}): Promise<commands.WriteResult> {
  return commands.write(await open(options), options);
}

/** Deletes the fragments that a finished release shipped. */
export async function prune(options: Where & commands.PruneOptions = {}): Promise<commands.PruneResult> {
  return commands.prune(await open(options), options);
}

/** Checks a pull request as it is now, and writes nothing. */
export async function checkPullRequest(
  number: number,
  options: Where & commands.ConfigOptions,
): Promise<commands.Verdict> {
  return (await commands.checkPullRequest(await open(options), number, { ...options, write: false })).verdict;
}

/** Checks the text of a pull request that is not opened yet. */
export async function checkDescription(
  { title = '', body, labels = [] }: Partial<commands.Unsubmitted> & { body: string },
  options: Where & commands.ConfigOptions = {},
): Promise<commands.Verdict> {
  return commands.checkDescription(await open(options), { title, body, labels }, options);
}

/** Checks the fragments and the changelog of the working tree, or those that are staged. */
export async function checkFiles(options: Where & commands.FilesOptions = {}): Promise<commands.FilesVerdict> {
  return commands.checkFiles(await open(options), options);
}

/** Writes a fragment in the configured convention. */
export async function add(
  note: commands.AddOptions['note'],
  options: Where & commands.ConfigOptions & Omit<commands.AddOptions, 'note'> = {},
): Promise<commands.Added> {
  const project = await open(options);
  return commands.add(project, await commands.loadConfig(project, [project.workspace], options), { ...options, note });
}

/** Says where a pull request (`#12`), a commit or a fragment went, and by which rule. */
export async function explain(
  what: string,
  options: Where & commands.ReleaseOptions = {},
): Promise<commands.Explanation> {
  return commands.explain(await open(options), what, options);
}

/** The next version, or that of the tag to verify. */
export async function version(options: Where & commands.VersionOptions = {}): Promise<commands.VersionResult> {
  return commands.version(await open(options), options);
}

/** The labels that the config names and the repository lacks. */
export async function labels(options: Where & commands.LabelsOptions): Promise<commands.LabelsResult> {
  return commands.labels(await open(options), options);
}

export async function showChangelog(
  options: Where & commands.FileOptions & { version?: string | undefined } = {},
): Promise<commands.ChangelogListing> {
  return commands.showChangelog(await open(options), options);
}

export async function validateChangelog(options: Where & commands.FileOptions = {}): Promise<commands.Validation> {
  return commands.validateChangelogFile(await open(options), options);
}

/** The merged pull requests that the changelog lacks, and the reverse. */
export async function changelogCoverage(
  options: Where & commands.FileOptions & { from?: string | undefined } = {},
): Promise<commands.Coverage> {
  return commands.changelogCoverage(await open(options), options);
}

/** Writes a changelog from the history. */
export async function retrofitChangelog(
  options: Where & commands.GenerateOptions & commands.RetrofitOptions = {},
): Promise<commands.Generated> {
  return commands.retrofitChangelog(await open(options), options);
}

/** From Keep a Changelog to Common Changelog. */
export async function migrateChangelog(
  options: Where & commands.GenerateOptions = {},
): Promise<commands.Generated | null> {
  return commands.migrateChangelog(await open(options), options);
}

/** Writes a changelog from the releases on GitHub. */
export async function importReleases(
  options: Where & commands.GenerateOptions & { includePrerelease?: boolean | undefined },
): Promise<commands.Generated> {
  return commands.importReleases(await open(options), options);
}
