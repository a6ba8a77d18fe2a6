import { type Config, setupFailure } from '@rn/core';
import { readUserFile, type TextFile } from '@rn/repository';
import { type ConfigOptions, loadConfig } from '../config.ts';
import type { Project } from '../project.ts';
import { namesakeOf, readChangelog } from './read.ts';

export interface FileOptions extends ConfigOptions {
  /** A path on disk. Unset, the config's changelog. */
  file?: string | undefined;
}

export async function openChangelog(
  project: Project,
  options: FileOptions,
): Promise<{ path: string; content: TextFile; config: Config }> {
  const config = await loadConfig(project, [project.workspace], options);
  if (options.file) return { path: options.file, content: readUserFile(options.file), config };
  const path = (await namesakeOf(project.workspace, config.changelog.file)) ?? config.changelog.file;
  const content = await readChangelog(project.workspace, path);
  if (content) return { path, content, config };
  const other = (await project.workspace.names('')).find((name) =>
    /^(?:change(?:log|s)|history|releases|news)\b[^/]*$/i.test(name),
  );
  const advice = other
    ? `rename ${other}, or pass --file ${other}`
    : 'pass --file, or start one with "changelog retrofit"';
  throw setupFailure('missing-changelog', `there is no such file; ${advice}`, { file: path });
}
