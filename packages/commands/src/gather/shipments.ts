import {
  type Baseline,
  type ClaimingChange,
  type CommitGraph,
  compareVersions,
  graphOf,
  type Shipment,
  sideReleases,
  type VersionTag,
} from '@rn/core';
import type { Project } from '../project.ts';
import { findChanges } from './changes.ts';
import { findOriginals } from './originals.ts';
import type { Setting } from './target.ts';

export interface SideRelease extends Shipment {
  commit: string;
}

interface Range {
  graph: CommitGraph;
  changes: ClaimingChange[];
  baseline: Baseline;
  /** Highest first. */
  tags: VersionTag[];
}

/** Splits a branch's changes among the releases made from it, so that the ledger can name the first to have each. */
function splitByRelease(changes: ClaimingChange[], latest: VersionTag, tags: VersionTag[]): SideRelease[] {
  const releases: SideRelease[] = [];
  let pending: ClaimingChange[] = [];
  const earlier = tags.filter((tag) => !tag.version.includes('-') && compareVersions(tag.version, latest.version) < 0);
  for (const change of changes) {
    pending.push(change);
    const tag = earlier.findLast(({ commit }) => commit === change.commit);
    if (!tag) continue;
    releases.push({ tag: tag.name, commit: tag.commit, changes: pending });
    pending = [];
  }
  return [...releases, { tag: latest.name, commit: latest.commit, changes: pending }];
}

/** The lower versions that were released from other branches, with what they hold, lowest first. */
export async function findShipments(
  project: Project,
  { target, config }: Setting,
  range: Range,
): Promise<SideRelease[]> {
  const { graph, baseline, tags } = range;
  const { previous } = baseline;
  const { history } = project;
  if (!history || !previous || graph.ordered.length === 0 || config.history['already-shipped'] === 'list') return [];
  const since = graph.ordered.reduce((oldest, { authoredAt }) => Math.min(oldest, authoredAt), previous.committedAt);
  const sides = sideReleases(tags, baseline, since).map((tag) => ({ tag, from: previous.commit }));
  // The previous release itself was made on a branch, whether or not that was merged back.
  if (graph.boundary && graph.boundary !== previous.commit) sides.unshift({ tag: previous, from: graph.boundary });
  const releases = sides.map(async ({ tag, from }) => {
    const side = graphOf(await history.commits(from, tag.commit), tag.commit);
    if (side.ordered.length === 0) return [];
    const changes = await findOriginals(
      project,
      await findChanges(project, side, config),
      range.changes,
      target.trunk?.name,
    );
    return splitByRelease(changes, tag, tags);
  });
  return (await Promise.all(releases)).flat();
}
