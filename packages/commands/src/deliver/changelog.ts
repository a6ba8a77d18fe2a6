import type { Bundle, Diagnostic } from '@rn/core';
import { renderBundle, renderNotes } from '@rn/render';
import { type FileEdit, type Tree, utf8File } from '@rn/repository';
import { leadOf, updateSection } from '../compile/changelog-text.ts';
import { bundlePath, readBundles } from '../gather/records.ts';
import type { Gathered } from '../gather/release.ts';
import { changelogBranch, changelogSubject } from '../own-changes.ts';
import type { Project } from '../project.ts';
import { conflictsOf } from './conflicts.ts';
import type { Parcel } from './deliver.ts';
import { prunableFragments } from './prunable.ts';

type StoredBundle = Bundle & { path: string };

/** The bundles of this version and its prereleases, and all that were never released. */
async function relevantBundles(tree: Tree, { setting, release }: Gathered): Promise<StoredBundle[]> {
  const { config, tags } = setting;
  const finished = new Set(tags.map(({ name }) => bundlePath(name, config)));
  const stem = bundlePath(
    release.tag.slice(0, -release.version.length) + release.version.replace(/-.*/, ''),
    config,
  ).replace(/\.json$/, '');
  const paths = (await tree.names(config.changelog.bundles)).map((name) => `${config.changelog.bundles}/${name}`);
  return readBundles(
    tree,
    paths.filter((path) => path.endsWith('.json') && (!finished.has(path) || path.startsWith(stem))),
  );
}

/**
 * Whether a bundle records an earlier write of this release, made when it had another version. If all its
 * fragments were deleted and nothing was reverted, it was released without a tag, and its section must stay.
 */
function isSuperseded(bundle: Bundle, { release, setting, fragments, changes }: Gathered): boolean {
  const isPending = ({ path, blob }: Bundle['fragments'][number]): boolean =>
    fragments.some((each) => each.path === path || each.blob === blob);
  return (
    release.commit !== null &&
    !setting.tags.some(({ name }) => name === bundle.tag) &&
    (release.empty || bundle.tag !== release.tag) &&
    bundle.component === release.component &&
    bundle.previousTag === release.previousTag &&
    (bundle.fragments.length === 0 ||
      bundle.fragments.some(isPending) ||
      changes.some(({ claims }) => claims.reverts.length > 0))
  );
}

async function planChangelog(
  project: Project,
  tree: Tree,
  gathered: Gathered,
  report: (found: Diagnostic[]) => void,
): Promise<FileEdit[]> {
  const { release, setting, component } = gathered;
  const { version, tag, previousTag, empty } = release;
  const { config } = setting;
  const path = component.changelog;
  const [files, bundles, fragments] = await Promise.all([
    tree.read([path]),
    relevantBundles(tree, gathered),
    prunableFragments(project, gathered),
  ]);
  const superseded = bundles.find((bundle) => isSuperseded(bundle, gathered));
  // With nothing to release, all there is to do is to take back a section whose changes were reverted.
  if (empty && !superseded) return [];

  const file = files.get(path) ?? utf8File(config.changelog.start);
  const notes = renderNotes(release, config, {
    target: path.endsWith('.rst') ? 'rst' : 'file',
    heading: config.templates['changelog-heading'],
  });
  const records = new Map(bundles.map((bundle) => [bundle.version, bundle.blocks]));
  const update = {
    path,
    text: file.text,
    version,
    lead: leadOf(notes.text, version),
    superseded: superseded?.version,
    records,
  };
  const { text, merged } = updateSection({ ...update, notes: empty ? null : notes }, config.changelog);
  report(conflictsOf(merged, release, path));

  const { path: _, ...stored } = bundles.find((bundle) => bundle.tag === tag) ?? { path: '', commit: null };
  const bundleAt = (commit: string | null): string =>
    renderBundle({
      format: 1,
      version,
      tag,
      previousTag,
      component: release.component,
      commit,
      fragments,
      blocks: merged.digests,
    });
  // Our own commit moves the branch, which alone is no reason to write again.
  const isRecorded = 'format' in stored && renderBundle(stored) === bundleAt(stored.commit);
  return [
    ...(text === files.get(path)?.text ? [] : [{ path, content: { ...file, text } }]),
    ...(empty || isRecorded ? [] : [{ path: bundlePath(tag, config), content: utf8File(bundleAt(release.commit)) }]),
    ...(superseded && (!empty || merged.handwritten.length === 0) ? [{ path: superseded.path, content: null }] : []),
  ];
}

/** The changelog section and the bundle of a release. Conflicts with edits are added to its diagnostics. */
export function changelogParcel(project: Project, gathered: Gathered): Parcel {
  const { release, setting } = gathered;
  const { config, target } = setting;
  const holdsUnmergedRelease = async (tree: Tree): Promise<boolean> => {
    const path = release.previousTag && bundlePath(release.previousTag, config);
    return path !== null && (await tree.read([path])).size > (await target.tree.read([path])).size;
  };
  return {
    plan: (tree) => planChangelog(project, tree, gathered, (found) => release.diagnostics.push(...found)),
    subject: changelogSubject(release.tag),
    line: target.line,
    head: target.commit,
    proposal: {
      branch: changelogBranch(target.line, release.component),
      body: 'Adds the next release to the changelog. Later runs of release-notes update this pull request, and keep what you push to it.',
      mustKeep: holdsUnmergedRelease,
    },
  };
}
