import { isPrerelease, selectComponent, setupFailure, subjectLine, versionTags } from '@rn/core';
import { BranchProtected, branchHead, latestRelease, listReleases, type Tree } from '@rn/repository';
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
import { recordOf } from './gather/records.ts';
import { copiedFiles, findShipped } from './gather/shipped.ts';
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
  if (setting.config.fragments['per-version'] || !setting.config.fragments.prune)
    return nothing('this convention keeps its fragments');
  if (!tag) return nothing(`there is no release yet${await draftNote(project)}`);
  const { config, target, tags } = setting;
  const [everyCopy] =
    config.changelog.copies && !options.tag ? await copiedFiles(target.tree, config, tags, undefined) : [];
  const shipped = everyCopy
    ? { files: everyCopy.fragments, line: undefined, tagged: undefined }
    : await findShipped(project, setting, tag);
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
