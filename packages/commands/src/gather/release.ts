import {
  type Baseline,
  type ClaimingChange,
  type Component,
  compareVersions,
  failOnErrors,
  graphOf,
  hasSuccessor,
  isPrerelease,
  quote,
  readsPaths,
  requirePrereleaseId,
  requireVersion,
  selectComponent,
  setupFailure,
  type VersionTag,
  versionTags,
} from '@rn/core';
import { type GitHubRelease, loadPullRequest } from '@rn/repository';
import type { FragmentFile } from '../compile/fragments.ts';
import { type Compiled, compileRelease } from '../compile/release.ts';
import type { Project } from '../project.ts';
import { type Announced, type Earlier, findAnnounced } from './announced.ts';
import { findBaseline } from './baseline.ts';
import { findChanges } from './changes.ts';
import { listFragments, readFragments, versionKey } from './fragments.ts';
import { markNewcomers } from './newcomers.ts';
import { findOriginals, trunkChanges } from './originals.ts';
import { findShipments } from './shipments.ts';
import { requireCommit, retarget, type Setting, type TargetOptions } from './target.ts';
import { readTemplateLines } from './templates.ts';

export interface ReleaseOptions extends Omit<TargetOptions, 'uncommitted'> {
  from?: string | undefined;
  /** Unset, it is computed. */
  tag?: string | undefined;
  /** A name such as `rc`. */
  prerelease?: string | undefined;
  component?: string | undefined;
  /** `YYYY-MM-DD`. Unset, today in UTC. */
  date?: string | undefined;
}

export interface Gathered extends Compiled {
  setting: Setting;
  component: Component;
  changes: ClaimingChange[];
  announced: Announced;
}

function requireDate(date: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date)) return date;
  throw setupFailure('bad-date', `${quote(date)} is not a date; write it as YYYY-MM-DD`);
}

/** The baseline, and where the range starts, which `from` may move. */
async function findStart(
  project: Project,
  { target }: Setting,
  tags: VersionTag[],
  { from, prerelease }: ReleaseOptions,
  version: string | undefined,
): Promise<{ baseline: Baseline; start: Earlier | null }> {
  const fromTag = tags.find(({ name }) => name === from);
  // Starting from a tag that nothing follows overrules a stray higher one, for the version too.
  const ceiling =
    fromTag && !hasSuccessor(fromTag, tags) && !isPrerelease(fromTag.version) ? fromTag.version : undefined;
  const candidates = tags.filter(
    (tag) =>
      (!version || compareVersions(tag.version, version) < 0) &&
      (!ceiling || compareVersions(tag.version, ceiling) <= 0),
  );
  const baseline = await findBaseline(
    project,
    target,
    candidates,
    version ? isPrerelease(version) : Boolean(prerelease),
  );
  if (!from) return { baseline, start: baseline.previous };
  return {
    baseline,
    start: fromTag ?? { name: from, commit: await requireCommit(project, from, 'the start of the range') },
  };
}

async function refuseGoingBack(
  project: Project,
  { target }: Setting,
  tags: VersionTag[],
  tag: string,
  version: string,
): Promise<void> {
  const higher = tags.filter((each) => compareVersions(each.version, version) > 0 && !isPrerelease(each.version));
  const contained = target.commit ? await project.history?.reachable(higher, target.commit, () => true) : undefined;
  const released = higher.find(({ name }) => contained?.has(name));
  if (!released) return;
  const advice = 'choose a higher one, or give the start of the range with "from"';
  throw setupFailure(
    'tag-too-low',
    `${tag} is lower than ${released.name}, which this branch already contains; ${advice}`,
  );
}

async function gatherFragments(
  project: Project,
  { target, config }: Setting,
  announced: Announced,
): Promise<FragmentFile[]> {
  const files = await listFragments(target.tree, config);
  const pending = files.filter((file) => !announced.fragments.has(versionKey(file)));
  const fragments = await readFragments(target.tree, pending, config);
  failOnErrors(
    'content',
    fragments.flatMap(({ diagnostics }) => diagnostics),
  );
  const { github } = project;
  const named = await Promise.all(fragments.map(({ pr }) => (pr && github ? loadPullRequest(github, pr) : null)));
  const parsed = new Map(
    fragments.map((fragment, index) => [fragment.path, { fragment, named: named[index] ?? null }]),
  );
  return files.map(({ path, blob }) => ({ path, blob, fragment: null, named: null, ...parsed.get(path) }));
}

/** Reads all that a release is made of, and compiles it. It writes nothing. */
export async function gatherRelease(
  project: Project,
  given: Setting,
  options: ReleaseOptions,
  releases?: GitHubRelease[],
): Promise<Gathered> {
  const { config } = given;
  const { history, reporter } = project;
  const date = requireDate(options.date ?? new Date().toISOString().slice(0, 10));
  if (options.prerelease) requirePrereleaseId(options.prerelease);
  const component = selectComponent(config, options.component, options.tag ?? options.to);
  const tags = versionTags(given.tags, component.tagPrefix);
  // Naming a release that exists, as the tag or as the end of the range, gives the notes of that release.
  const existing = tags.find(({ name }) => name === (options.tag ?? options.to));
  const tag = options.tag ?? existing?.name;
  const version = tag === undefined ? undefined : requireVersion(tag, component.tagPrefix);
  const setting =
    existing && !options.to && existing.commit !== given.target.commit
      ? retarget(project, given, existing.commit)
      : given;
  const { target } = setting;
  if (tag && version && !existing && !options.from) await refuseGoingBack(project, setting, tags, tag, version);

  const { baseline, start } = await findStart(project, setting, tags, options, version);
  const [commits, templateLines] = await Promise.all([
    history && target.commit ? history.commits(start?.commit ?? null, target.commit) : [],
    // Pull requests of the range may have been opened with the template as it was at its start.
    readTemplateLines(history && start ? [target.tree, history.tree(start.commit)] : [target.tree]),
  ]);
  reporter.progress(`Finding the pull requests of ${commits.length} commits`);
  const graph = graphOf(commits, target.commit ?? '');
  const [found, onTrunk] = await Promise.all([
    findChanges(project, graph, config),
    commits.length > 0 ? trunkChanges(project, target) : [],
  ]);
  let changes = await findOriginals(project, found, [...onTrunk, ...found], target.trunk?.name);
  const isNatural = start?.commit === baseline.previous?.commit;
  const shipments = isNatural ? await findShipments(project, setting, { graph, changes, baseline, tags }) : [];
  const others = shipments
    .filter(({ commit }) => commit !== start?.commit)
    .map(({ tag: name, commit }) => ({ name, commit }));
  const announced = await findAnnounced(project, setting, start, others, releases);
  const fragments = await gatherFragments(project, setting, announced);

  const everyPath = component.paths !== null || Object.keys(config.components).length > 0 || readsPaths(config);
  if (history && (everyPath || fragments.length > 0 || announced.fragments.size > 0)) {
    const withFiles = async (list: ClaimingChange[]): Promise<ClaimingChange[]> => {
      const files = await history.files(list, everyPath ? undefined : config.fragments.directory);
      return list.map((change, index) => ({ ...change, files: files[index] ?? [] }));
    };
    [changes, announced.missed] = await Promise.all([withFiles(changes), withFiles(announced.missed)]);
  }

  const compiled = compileRelease({
    config,
    component,
    changes,
    shipments,
    fragments,
    announced,
    templateLines,
    versioning: { baseline, tags, version, prerelease: options.prerelease },
    heading: { date, commit: target.commit, from: start?.name ?? null, repository: project.repository },
  });
  const contributors = await markNewcomers(project, compiled.release.contributors, changes, start?.commit ?? null);
  return { ...compiled, release: { ...compiled.release, contributors }, setting, component, changes, announced };
}
