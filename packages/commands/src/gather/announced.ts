import { type ClaimingChange, type DraftRecord, Failure, graphOf, type Tag } from '@rn/core';
import { type GitHubRelease, publishedRelease } from '@rn/repository';
import type { Project } from '../project.ts';
import { findChanges } from './changes.ts';
import { listFragments, versionKey } from './fragments.ts';
import { bundlePath, readBundles, recordOf } from './records.ts';
import type { Setting } from './target.ts';

/** What earlier releases have already told. */
export interface Announced {
  /** The release that announced a fragment, by `versionKey`. */
  fragments: Map<string, string>;
  /** The commits whose fragments those are. */
  commits: string[];
  /** Changes that the previous tag contains but its notes do not, because it was tagged later than drafted. */
  missed: ClaimingChange[];
}

export interface Earlier {
  name: string;
  commit: string;
}

async function previousRecord(
  { github, reporter }: Project,
  tag: Tag,
  releases?: GitHubRelease[],
): Promise<DraftRecord | null> {
  if (!github) return null;
  const release = releases
    ? releases.find(({ tag_name }) => tag_name === tag.name)
    : await publishedRelease(github, tag.name);
  try {
    return recordOf(release);
  } catch (cause) {
    if (!(cause instanceof Failure)) throw cause;
    reporter.info(`${cause.message}. Going by the tag.`);
    return null;
  }
}

/** A fragment counts as announced by a release's record where there is one, else by being there at its tag. */
export async function findAnnounced(
  project: Project,
  { target, config, tags }: Setting,
  start: Earlier | null,
  findingOthers: Promise<Earlier[]>,
  releases?: GitHubRelease[],
): Promise<Announced> {
  const { history } = project;
  const announced: Announced = { fragments: new Map(), commits: [], missed: [] };
  if (!history || !start) return announced;
  const tag = tags.find(({ name }) => name === start.name);
  const record = tag && (await previousRecord(project, tag, releases));
  const [[bundle], atStart] = await Promise.all([
    readBundles(target.tree, tag && !record ? [bundlePath(tag.name, config)] : []),
    listFragments(history.tree(start.commit), config),
  ]);
  const described = (record ?? bundle)?.commit;
  const gap = described && described !== start.commit && (await history.resolve(described));
  if (gap)
    announced.missed = await findChanges(
      project,
      graphOf(await history.commits(gap, start.commit), start.commit),
      config,
    );

  const sources = [{ name: start.name, commit: gap || start.commit }, ...(await findingOthers)];
  const lists = await Promise.all(
    sources.map(({ commit }) => (commit === start.commit ? atStart : listFragments(history.tree(commit), config))),
  );
  // What the notes describe but the tag lacks has not been released.
  const tagged = gap ? new Set(atStart.map(({ path }) => path)) : null;
  const unreleased = (lists[0] ?? []).filter(({ path }) => tagged?.has(path) === false).map(versionKey);
  for (const [index, { name }] of [...sources.entries()].reverse()) {
    for (const file of lists[index] ?? []) announced.fragments.set(versionKey(file), name);
  }
  for (const key of unreleased) announced.fragments.delete(key);
  for (const file of bundle?.fragments ?? []) announced.fragments.set(versionKey(file), start.name);
  announced.commits = sources
    .filter((_, index) => lists[index]?.length)
    .map(({ commit }) => (commit === gap && unreleased.length > 0 ? start.commit : commit));
  return announced;
}
