import { type ClaimingChange, type Component, graphOf, quote, readsPaths, setupFailure } from '@rn/core';
import { notesPrint } from '@rn/render';
import { type GitHubRelease, publishedRelease } from '@rn/repository';
import { type Compiled, compileRelease } from '../compile/release.ts';
import type { Project } from '../project.ts';
import { type Announced, findAnnounced } from './announced.ts';
import { findChanges } from './changes.ts';
import { gatherReviewers, withCredit } from './credits.ts';
import { verifyLinks } from './links.ts';
import { markNewcomers } from './newcomers.ts';
import { findOriginals, trunkChanges } from './originals.ts';
import { listCandidates, readPending } from './pending.ts';
import { findRange, type Range, type RangeOptions } from './range.ts';
import { findShipments, type SideRelease } from './shipments.ts';
import type { Setting, TargetOptions } from './target.ts';
import { readTemplateLines } from './templates.ts';
import { gatherTracker, type Window } from './tracker.ts';
import { gatherWritten, type WrittenOptions } from './written.ts';

export interface ReleaseOptions extends Omit<TargetOptions, 'uncommitted'>, RangeOptions, WrittenOptions {
  /** `YYYY-MM-DD`. Unset, today in UTC. */
  date?: string | undefined;
}

export interface Gathered extends Compiled {
  setting: Setting;
  component: Component;
  changes: ClaimingChange[];
  announced: Announced;
}

export function requireDate(date = new Date().toISOString().slice(0, 10)): string {
  if (/^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date)) return date;
  throw setupFailure('bad-date', `${quote(date)} is not a date; write it as YYYY-MM-DD`);
}

/** Closing an issue leaves no commit, so here alone time must stand in for ancestry. A given start names commits only. */
async function windowOf(
  { github }: Project,
  { setting, baseline, existing }: Range,
  { from }: ReleaseOptions,
): Promise<Window | null> {
  const { records, 'closed-since': since } = setting.config.issues;
  if (!github || !records || since === 'never' || from) return null;
  const iso = (seconds: number): string => new Date(seconds * 1000).toISOString().replace('.000', '');
  const { previous } = baseline;
  const published = previous && since === 'publication' ? await publishedRelease(github, previous.name) : null;
  const isPast = existing !== undefined && existing.commit !== setting.target.trunk?.commit;
  return {
    after: published?.published_at ?? iso(previous?.committedAt ?? 0),
    until: isPast ? iso(existing.committedAt + 60) : null,
  };
}

/** The changes of the range with their originals, and what other branches have shipped. */
async function traceChanges(
  project: Project,
  { setting, tags, baseline, start }: Range,
): Promise<{ traced: ClaimingChange[]; shipments: SideRelease[] }> {
  const { history, reporter } = project;
  const { target, config } = setting;
  const commits = history && target.commit ? await history.commits(start?.commit ?? null, target.commit) : [];
  reporter.progress(`Finding the pull requests of ${commits.length} commits`);
  const graph = graphOf(commits, target.commit ?? '');
  const [found, onTrunk] = await Promise.all([
    findChanges(project, graph, config),
    commits.length > 0 ? trunkChanges(project, target) : [],
  ]);
  const traced = await findOriginals(project, found, [...onTrunk, ...found], target.trunk?.name);
  const isNatural = start?.commit === baseline.previous?.commit;
  const shipments = isNatural ? await findShipments(project, setting, { graph, changes: traced, baseline, tags }) : [];
  return { traced, shipments };
}

/** Reads all that a release is made of, and compiles it. It writes nothing. */
export async function gatherRelease(
  project: Project,
  opened: Setting,
  options: ReleaseOptions,
  releases?: GitHubRelease[],
): Promise<Gathered> {
  const { history, github } = project;
  const date = requireDate(options.date);
  const range = await findRange(project, opened, options);
  const { setting, component, start } = range;
  const { target, config } = setting;
  const tracing = traceChanges(project, range);
  const others = tracing.then(({ shipments }) =>
    shipments.filter(({ commit }) => commit !== start?.commit).map(({ tag: name, commit }) => ({ name, commit })),
  );
  const [{ traced, shipments }, templateLines, fragmentFiles, announced] = await Promise.all([
    tracing,
    // Pull requests of the range may have been opened with the template as it was at its start.
    readTemplateLines(history && start ? [target.tree, history.tree(start.commit)] : [target.tree]),
    listCandidates(range),
    // A version's own folder is all news, whenever its files arrived.
    findAnnounced(project, setting, config.fragments['per-version'] ? null : start, others, releases),
    others,
  ]);

  const everyPath = Object.keys(config.components).length > 0 || readsPaths(config);
  const withFiles = async (list: ClaimingChange[], isNeeded: boolean, folder?: string): Promise<ClaimingChange[]> => {
    const files = history && isNeeded ? await history.files(list, folder) : [];
    return Promise.all(
      list.map((change, index) => withCredit(github, { ...change, files: files[index] ?? [] }, config)),
    );
  };
  const needsFiles = everyPath || fragmentFiles.length > 0 || announced.fragments.size > 0;
  const [changes, missed, reviewers, tracker] = await Promise.all([
    withFiles(traced, needsFiles, everyPath ? undefined : config.fragments.directory),
    withFiles(announced.missed, true),
    gatherReviewers(github, traced, config),
    windowOf(project, range, options).then((window) =>
      gatherTracker(
        github,
        traced.flatMap((change) => [change, ...change.originals]),
        window,
        config,
      ),
    ),
  ]);
  announced.missed = missed;
  const [fragments, written] = await Promise.all([
    readPending(project, range, fragmentFiles, changes, announced),
    gatherWritten(project, range, changes, options),
  ]);

  const heading = {
    date: written?.settled?.date ?? date,
    commit: target.commit,
    from: start?.name ?? null,
    repository: project.repository,
  };
  const { prerelease } = options;
  const compiled = compileRelease({
    range,
    prerelease,
    changes,
    shipments,
    fragments,
    announced,
    written,
    templateLines,
    tracker,
    reviewers,
    heading,
  });
  const { release } = compiled;
  if (github && config.dependencies['verify-links']) await verifyLinks(release);
  const contributors = notesPrint(config, 'newContributors')
    ? await markNewcomers(project, release.contributors, changes, start?.commit ?? null)
    : release.contributors;
  return { ...compiled, release: { ...release, contributors }, setting, component, changes, announced };
}
