import { type Diagnostic, error, Failure, isError, quote, type Release } from '@rn/core';
import { type ChangelogSection, extractSection, outlineChangelog, unreleasedOf, validateChangelog } from '@rn/parse';
import { renderManifest } from '@rn/render';
import { readUserFile } from '@rn/repository';
import type { ReleaseOptions } from '../gather/release.ts';
import { gatherWorkingRelease } from '../preview.ts';
import type { Project } from '../project.ts';
import { type FileOptions, openChangelog } from './file.ts';

export interface ListedRelease {
  version: string;
  date: string | null;
  yanked: boolean;
  body: string;
}

export interface ChangelogListing {
  unreleased: { body: string } | null;
  /** In file order. */
  releases: ListedRelease[];
}

export function listChangelog(text: string): ChangelogListing {
  const outline = outlineChangelog(text);
  const unreleased = unreleasedOf(outline);
  const listed = (section: ChangelogSection): ListedRelease[] => {
    const { version, date, yanked } = section;
    return version === null ? [] : [{ version, date, yanked, body: extractSection(outline, section) }];
  };
  return {
    unreleased: unreleased ? { body: extractSection(outline, unreleased) } : null,
    releases: outline.sections.flatMap(listed),
  };
}

/** With `version`, only that release, or the section that `latest` or `unreleased` names. */
export async function showChangelog(
  project: Project,
  options: FileOptions & { version?: string | undefined },
): Promise<ChangelogListing> {
  const { file } = options;
  const { path, content } = file ? { path: file, content: readUserFile(file) } : await openChangelog(project, options);
  const { unreleased, releases } = listChangelog(content.text);
  const wanted = options.version?.toLowerCase().replace(/^v(?=\d)/, '');
  if (wanted === undefined) return { unreleased, releases };
  if (wanted === 'unreleased' && unreleased) return { unreleased, releases: [] };
  const found = wanted === 'latest' ? releases[0] : releases.find(({ version }) => version.toLowerCase() === wanted);
  if (found) return { unreleased: null, releases: [found] };
  const versions = releases.slice(0, 5).map(({ version }) => version);
  const present = versions.length > 0 ? `its latest releases are ${versions.join(', ')}` : 'no heading names a version';
  const message = `it has no section for ${quote(options.version ?? '')}; ${present}`;
  throw new Failure('content', [error('unknown-version', message, { file: path })]);
}

export interface Validation {
  file: string;
  passed: boolean;
  diagnostics: Diagnostic[];
}

export async function validateChangelogFile(project: Project, options: FileOptions): Promise<Validation> {
  const { path, content, config } = await openChangelog(project, options);
  const diagnostics = validateChangelog(path, outlineChangelog(content.text), config);
  return { file: path, passed: !diagnostics.some(isError), diagnostics };
}

/** The next release as `changelog.yaml`. */
export async function exportManifest(
  project: Project,
  options: ReleaseOptions,
): Promise<{ release: Release; text: string }> {
  const { release, setting } = await gatherWorkingRelease(project, options);
  return { release, text: renderManifest(release, setting.config) };
}
