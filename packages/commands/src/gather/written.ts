import { type Change, isPrerelease, pathsOf, setupFailure } from '@rn/core';
import { outlineChangelog, readManifest } from '@rn/parse';
import { pullRequestLink, surfaceOf } from '@rn/render';
import { readUserFile } from '@rn/repository';
import { readChangelog } from '../changelog/read.ts';
import { compileWritten, recentSections, type Written } from '../compile/written.ts';
import { isOwn } from '../own-changes.ts';
import type { Project } from '../project.ts';
import type { Range } from './range.ts';
import { bundlePath, readBundles } from './records.ts';

export interface WrittenOptions {
  /** A `changelog.yaml` whose notes take the place of the Unreleased section and of the bots' updates. */
  manifest?: string | undefined;
  prerelease?: string | undefined;
}

function openingFor(pr: number | null | undefined, notice: string | undefined, project: Project): string | undefined {
  return pr ? notice?.replaceAll('{link}', pullRequestLink(pr, surfaceOf(project, 'file'))) : undefined;
}

async function manifestText({ workflow, workspace }: Project, file: string): Promise<string> {
  const found = workflow ? (await workspace.read([file])).get(file) : readUserFile(file);
  if (found) return found.text;
  throw setupFailure('cannot-read', 'there is no such file in the workspace', { file });
}

/** Null for a config that takes no notes from the changelog. */
export async function gatherWritten(
  project: Project,
  range: Range,
  changes: Change[],
  { manifest, prerelease }: WrittenOptions,
): Promise<Written | null> {
  const { setting, component, given } = range;
  const { config, target } = setting;
  if (!config.unreleased.enabled) {
    if (manifest) throw setupFailure('bad-usage', 'a manifest stands in for Unreleased, so set "unreleased.enabled"');
    return null;
  }
  const path = component.changelog;
  const outline = outlineChangelog((await readChangelog(target.tree, path))?.text ?? '');
  const paths = recentSections(outline, range).map(({ version }) => bundlePath(component.tagPrefix + version, config));
  const bundles = new Map((await readBundles(target.tree, paths)).map((bundle) => [bundle.version, bundle]));
  const writer = changes.findLast((change) => !isOwn(change) && pathsOf(change.files).includes(path));
  const written = compileWritten({
    outline,
    bundles,
    range,
    isPrerelease: given ? isPrerelease(given.version) : Boolean(prerelease),
    opening: openingFor(writer?.pr, config.unreleased.notice, project),
  });
  if (!manifest) return written;
  const { held, ...notes } = readManifest(manifest, await manifestText(project, manifest), config);
  return { ...written, ...notes, path: manifest, held: held ? (written.held ?? `${manifest} says so`) : null };
}
