import { type Bundle, compareVersions, type Diagnostic, setupFailure, versionOfTag } from '@rn/core';
import { type ChangelogOutline, outlineChangelog } from '@rn/parse';
import { mergeEdits, renderBundle, renderMarkdown, renderTitle, spliceBlock } from '@rn/render';
import { type FileEdit, type Tree, utf8File } from '@rn/repository';
import { bundlePath, readBundles } from '../gather/records.ts';
import type { Gathered } from '../gather/release.ts';
import { changelogBranch, changelogSubject } from '../own-changes.ts';
import type { Project } from '../project.ts';
import { conflictsOf } from './conflicts.ts';
import type { Parcel } from './deliver.ts';
import { prunableFragments } from './prunable.ts';

const NEW_FILE = '# Changelog\n';

/** Above the first lower version, so that a maintenance release lands among its kin. */
function placeFor(version: string, { sections, contentEnd }: ChangelogOutline): number {
  const isHigher = (other: string): boolean => versionOfTag(other, '') !== null && compareVersions(other, version) > 0;
  return sections.find((section) => section.version !== null && !isHigher(section.version))?.start ?? contentEnd;
}

async function bundlesWithoutTag(tree: Tree, { setting }: Gathered): Promise<string[]> {
  const { config, tags } = setting;
  const finished = new Set(tags.map(({ name }) => bundlePath(name, config)));
  const paths = (await tree.names(config.changelog.bundles)).map((name) => `${config.changelog.bundles}/${name}`);
  return paths.filter((path) => path.endsWith('.json') && !finished.has(path));
}

/**
 * The record of an earlier write of this release. It may have another version, if more was merged since. Such
 * a section is replaced only while all that it tells will be told again.
 */
async function earlierWrite(tree: Tree, gathered: Gathered): Promise<(Bundle & { path: string }) | undefined> {
  const { release, setting, fragments } = gathered;
  const paths = new Set([bundlePath(release.tag, setting.config), ...(await bundlesWithoutTag(tree, gathered))]);
  const bundles = await readBundles(tree, [...paths]);
  const pending = new Set(fragments.map(({ path }) => path));
  const isSuperseded = (bundle: Bundle): boolean =>
    release.commit !== null &&
    bundle.component === release.component &&
    bundle.previousTag === release.previousTag &&
    bundle.fragments.every(({ path }) => pending.has(path));
  return bundles.find(({ tag }) => tag === release.tag) ?? bundles.find(isSuperseded);
}

async function planChangelog(
  project: Project,
  tree: Tree,
  gathered: Gathered,
  report: (found: Diagnostic[]) => void,
): Promise<FileEdit[]> {
  const { release, setting, component } = gathered;
  const { config } = setting;
  const [path, recordPath] = [component.changelog, bundlePath(release.tag, config)];
  const [files, earlier, fragments] = await Promise.all([
    tree.read([path, recordPath]),
    earlierWrite(tree, gathered),
    prunableFragments(project, gathered),
  ]);
  const file = files.get(path) ?? utf8File(NEW_FILE);
  const heading = renderTitle(release, config.templates['changelog-heading']);
  const lead = heading.replace(/^#+\s*/, '').split(release.version)[0];
  const outline = outlineChangelog(file.text, lead);
  const sectionOf = (
    version: string | undefined,
    { sections } = outline,
  ): ChangelogOutline['sections'][number] | undefined => sections.find((section) => section.version === version);
  const section = sectionOf(release.version) ?? sectionOf(earlier?.version);

  const notes = renderMarkdown(release, config.templates, { target: 'file' });
  const isRecorded = section && earlier?.version === section.version;
  const merged = mergeEdits(
    { ...notes, text: heading ? `${heading}\n\n${notes.text}` : notes.text },
    isRecorded ? { text: file.text.slice(section.start, section.end), digests: earlier.blocks } : null,
  );
  report(conflictsOf(merged, release, path));
  const start = section?.start ?? placeFor(release.version, outline);
  const text = spliceBlock(file.text, section ?? { start, end: start }, merged.text);
  if (!sectionOf(release.version, outlineChangelog(text, lead))) {
    const advice =
      'its heading must be of level 1 to 3 and name the version, and no code block or comment above may be left open';
    throw setupFailure(
      'unfindable-section',
      `the section of ${release.version} could not be found again, so a later run would double it; ${advice}`,
      { file: path },
    );
  }

  const { version, tag, previousTag } = release;
  const bundle = renderBundle({
    format: 1,
    version,
    tag,
    previousTag,
    component: release.component,
    fragments,
    blocks: merged.digests,
  });
  const isSame = (at: string, content: string): boolean =>
    files.get(at)?.text.replaceAll('\r\n', '\n') === content.replaceAll('\r\n', '\n');
  return [
    ...(isSame(path, text) ? [] : [{ path, content: { ...file, text } }]),
    ...(isSame(recordPath, bundle) ? [] : [{ path: recordPath, content: utf8File(bundle) }]),
    ...(earlier && earlier.path !== recordPath ? [{ path: earlier.path, content: null }] : []),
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
