import { parseSavedRelease } from '@rn/parse';
import { findRoot, type Reporter, readUserFile, Workspace } from '@rn/repository';
import { openSetting } from './gather/target.ts';
import { type Preview, type PreviewOptions, previewText } from './preview.ts';
import type { Project } from './project.ts';

export interface SavedPreviewOptions extends Pick<PreviewOptions, 'config' | 'preset' | 'page' | 'target'> {
  /** Where to look for the config. */
  cwd: string;
  reporter: Reporter;
}

/** Renders the JSON of an earlier preview with the working tree's config. It asks neither git nor GitHub. */
export async function previewSaved(file: string, options: SavedPreviewOptions): Promise<Preview> {
  const { cwd, reporter } = options;
  const release = parseSavedRelease(file === '-' ? 'standard input' : file, readUserFile(file).text);
  const filesOnly: Project = {
    workspace: new Workspace(findRoot(cwd) ?? cwd),
    clone: null,
    github: null,
    reach: null,
    history: null,
    workflow: null,
    repository: release.repository,
    reporter,
  };
  const setting = await openSetting(filesOnly, options);
  return { release, config: setting.config, text: await previewText({ release, setting }, options) };
}
