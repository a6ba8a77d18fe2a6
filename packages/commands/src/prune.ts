import {
  type Config,
  type FileVersion,
  isPrerelease,
  selectComponent,
  setupFailure,
  subjectLine,
  versionOfTag,
  versionTags,
} from '@rn/core';
import {
  BranchProtected,
  branchHead,
  type GitHubRelease,
  latestRelease,
  listReleases,
  publishedRelease,
  releaseByTag,
  type Tree,
} from '@rn/repository';
import type { ConfigOptions } from './config.ts';
import {
  type Delivery,
  deliver,
  NOTHING_DELIVERED,
  type Parcel,
  recomputing,
  requireBranchHead,
  type WriteMode,
} from './deliver/deliver.ts';
import { listFragments, versionKey } from './gather/fragments.ts';
import { bundlePath, readBundles, recordedFragments, recordOf } from './gather/records.ts';
import { openSetting, type Setting } from './gather/target.ts';
import { pruneBranch, pruneSubject } from './own-changes.ts';
import type { Project } from './project.ts';

export interface PruneOptions extends ConfigOptions {
  /** Unset, the latest release. */
  tag?: string | undefined;
  component?: string | undefined;
  /** Where to commit. Unset, the branch that the release was drafted on. */
  branch?: string | undefined;
  write?: WriteMode | undefined;
  dryRun?: boolean | undefined;
}

export interface PruneResult {
  tag: string | null;
  pruned: string[];
  /** Shipped, but changed since. */
  kept: string[];
  /** Why nothing could be deleted. */
  reason: string | null;
  dryRun: boolean;
  delivery: Delivery;
}

async function latestTag(
  { github }: Project,
  { config, tags }: Setting,
  component?: string,
): Promise<string | undefined> {
  const published = github && !component ? await latestRelease(github) : null;
  const own = versionTags(tags, selectComponent(config, component));
  return published?.tag_name ?? own.find(({ version }) => !isPrerelease(version))?.name;
}

function isPrereleaseTag(tag: string, config: Config): boolean {
  return isPrerelease(versionOfTag(tag, selectComponent(config, undefined, tag))?.version ?? '');
}

async function findRelease({ github }: Project, tag: string): Promise<GitHubRelease | null> {
  return github && ((await publishedRelease(github, tag)) ?? (await releaseByTag(github, tag)));
}

type Shipped = { files: FileVersion[]; line: string | undefined; tagged: string | undefined } | { reason: string };

/** Only a record of a finished release is trusted to say which fragments have been announced. */
async function findShipped(project: Project, { config, target, tags }: Setting, tag: string): Promise<Shipped> {
  const release = await findRelease(project, tag);
  const tagged = tags.find(({ name }) => name === tag)?.commit;
  const [bundle] = await readBundles(target.tree, [bundlePath(tag, config)]);
  if (release?.draft) return { reason: `${tag} is still a draft; its fragments are needed until it is published` };
  if (!release && !tagged) {
    if (bundle) return { reason: `${tag} is written but not released yet: there is no such tag` };
    throw setupFailure('unknown-release', `there is no release or tag ${tag}`);
  }
  if (isPrereleaseTag(tag, config))
    return { reason: `${tag} is a prerelease; the stable release will need its fragments` };
  const record = recordOf(release);
  if (record && !record.snapshot && project.history) {
    const files = await recordedFragments(project.history, record, config);
    // A tag that was put on an earlier commit has not released them all.
    const atTag =
      tagged && tagged !== record.commit ? await listFragments(project.history.tree(tagged), config) : files;
    const released = new Set(atTag.map(({ path }) => path));
    return { files: files.filter(({ path }) => released.has(path)), line: record.line, tagged };
  }
  if (bundle) return { files: bundle.fragments, line: undefined, tagged };
  const marker = project.github ? 'its notes have no marker of ours' : 'without a token its notes cannot be read';
  return {
    reason: `nothing records which fragments ${tag} announced: ${marker}, and there is no ${bundlePath(tag, config)}`,
  };
}

/** Someone who names no tag may well mean the draft, and should hear why it does not count. */
async function draftNote({ github }: Project): Promise<string> {
  const releases = github ? await listReleases(github) : [];
  const waiting = releases.find((release) => release.draft && recordOf(release)?.snapshot === false);
  return waiting ? `; ${waiting.tag_name} is still a draft, and its fragments are needed until it is published` : '';
}

/** The branch that the release was drafted on, unless that has been merged and deleted since. */
async function branchFor({ github }: Project, { target }: Setting, drafted: string | undefined): Promise<string> {
  const exists =
    drafted !== undefined && (!github || drafted === target.trunk?.name || (await branchHead(github, drafted)));
  return exists ? drafted : (target.trunk?.name ?? target.line);
}

/** A file that is there after the pruning was added anew, even if it reads as the old one did. */
async function wasPruned(
  { history, clone, github }: Project,
  tag: string,
  tagged: string | undefined,
  head: string | null,
): Promise<boolean> {
  if (!history || !tagged || !head || (clone?.isShallow && !github)) return false;
  return (await history.commits(tagged, head)).some(
    (commit) => subjectLine(commit).replace(/ \(#\d+\)$/, '') === pruneSubject(tag),
  );
}

async function pruneOnce(project: Project, options: PruneOptions): Promise<PruneResult> {
  const { write = 'files', dryRun = false } = options;
  const setting = await openSetting(project, { ...options, uncommitted: true });
  const tag = options.tag ?? (await latestTag(project, setting, options.component));
  const nothing = (reason: string): PruneResult => ({
    tag: tag ?? null,
    pruned: [],
    kept: [],
    reason,
    dryRun,
    delivery: NOTHING_DELIVERED,
  });
  if (!tag) return nothing(`there is no release yet${await draftNote(project)}`);
  const shipped = await findShipped(project, setting, tag);
  if ('reason' in shipped) return nothing(shipped.reason + (options.tag ? '' : await draftNote(project)));

  const [versions, paths] = [new Set(shipped.files.map(versionKey)), new Set(shipped.files.map(({ path }) => path))];
  let kept: string[] = [];
  const plan = async (tree: Tree): ReturnType<Parcel['plan']> => {
    const present = (await listFragments(tree, setting.config)).filter(({ path }) => paths.has(path));
    kept = present.filter((file) => !versions.has(versionKey(file))).map(({ path }) => path);
    return present.filter((file) => versions.has(versionKey(file))).map(({ path }) => ({ path, content: null }));
  };
  if (write === 'files' && project.workflow && !project.clone) {
    throw setupFailure('no-checkout', '"write: files" deletes from the workspace, which is empty; add a checkout step');
  }
  const line = options.branch ?? (await branchFor(project, setting, shipped.line));
  const head = write === 'files' ? null : await requireBranchHead(project, line);
  if (await wasPruned(project, tag, shipped.tagged, head ?? setting.target.commit))
    return nothing(`${tag} has been pruned already`);
  const parcel: Parcel = {
    plan,
    subject: pruneSubject(tag),
    line,
    head,
    proposal: { branch: pruneBranch(tag, line), body: `Deletes the fragments that ${tag} has announced.` },
  };
  const delivery = await deliver(
    project,
    parcel,
    write === 'none' ? 'commit' : write,
    dryRun || write === 'none',
  ).catch((cause) => {
    if (!(cause instanceof BranchProtected)) throw cause;
    project.reporter.info(`${line} is protected, so the fragments are deleted in a pull request`);
    return deliver(project, parcel, 'pull-request', dryRun);
  });
  const pruned = delivery.planned.map(({ path }) => path);
  const reason =
    pruned.length > 0 ? null : `no fragment of ${tag} is left to delete${options.tag ? '' : await draftNote(project)}`;
  return { tag, pruned, kept, reason, dryRun: dryRun || write === 'none', delivery };
}

/** Deletes the fragments that a finished release announced, and that have not changed since. */
export function prune(project: Project, options: PruneOptions): Promise<PruneResult> {
  return recomputing(project, () => pruneOnce(project, options));
}
