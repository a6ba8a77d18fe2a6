import { everyLabel, matchesAny, plainOnly } from '@rn/core';
import { createLabel, listLabels } from '@rn/repository';
import type { ConfigOptions } from './config.ts';
import { resolvedConfig } from './gather/target.ts';
import { type Project, requireGitHub } from './project.ts';

export interface LabelsOptions extends ConfigOptions {
  create?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface LabelsResult {
  missing: string[];
  created: boolean;
}

/** The labels that the config names and the repository lacks. Patterns name no label, so they are not covered. */
export async function labels(project: Project, options: LabelsOptions): Promise<LabelsResult> {
  const github = requireGitHub(project, 'comparing labels');
  const [config, existing] = await Promise.all([resolvedConfig(project, options), listLabels(github)]);
  const missing = plainOnly(everyLabel(config)).filter((label) => !existing.some((name) => matchesAny([label], name)));
  const created = Boolean(options.create && !options.dryRun);
  for (const label of created ? missing : []) await createLabel(github, label);
  return { missing, created };
}
