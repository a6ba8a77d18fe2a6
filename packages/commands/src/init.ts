import { type Diagnostic, Failure, type Release } from '@rn/core';
import type { WorkflowNeeds } from '@rn/render';
import { gatherRelease } from './gather/release.ts';
import { findTarget, type Setting } from './gather/target.ts';
import { type Choice, type ChoiceOptions, planConfig } from './init/config-plan.ts';
import { type PlannedFile, planFile, planTemplate, planWorkflows, writeModeFor } from './init/file-plan.ts';
import { readSteps } from './init/recognise.ts';
import { previewText } from './preview.ts';
import { type Project, tagsOf } from './project.ts';

export interface InitOptions extends ChoiceOptions {
  dryRun?: boolean | undefined;
}

export interface InitResult extends Choice {
  dryRun: boolean;
  /** `text` is the whole of a file that is written. */
  files: (Omit<PlannedFile, 'content'> & { text?: string })[];
  /** How the draft workflow brings the changelog up to date. */
  write: WorkflowNeeds['write'];
  diagnostics: Diagnostic[];
  /** The next release. Null where it cannot be made yet, for which `diagnostics` gives the reasons. */
  release: Release | null;
  notes: string;
}

type Next = Pick<InitResult, 'release' | 'notes' | 'diagnostics'>;
type Position = Omit<Setting, 'config'> & { instead?: Next };

/** An empty repository, a shallow clone or a faulty fragment is no reason to go without the set-up. */
function withoutRelease(cause: unknown): Next {
  if (!(cause instanceof Failure)) throw cause;
  return { release: null, notes: '', diagnostics: cause.diagnostics.map((each) => ({ ...each, severity: 'warning' })) };
}

async function positionOf(project: Project): Promise<Position> {
  try {
    const [target, tags] = await Promise.all([findTarget(project, { uncommitted: true }), tagsOf(project)]);
    return { target, tags };
  } catch (cause) {
    if (!project.github) throw cause;
    return {
      instead: withoutRelease(cause),
      ...(await positionOf({ ...project, github: null, history: project.clone })),
    };
  }
}

async function nextRelease(project: Project, setting: Setting): Promise<Next> {
  const gathered = await gatherRelease(project, setting, {});
  return { release: gathered.release, notes: await previewText(gathered, {}), diagnostics: [] };
}

/** Sets the repository up: the config, the workflows and the pull request template. All are written, or none. */
export async function init(project: Project, options: InitOptions): Promise<InitResult> {
  const { workspace } = project;
  const { force = false, dryRun = false } = options;
  const [steps, { target, tags, instead }] = await Promise.all([readSteps(workspace), positionOf(project)]);
  const { choice, source, config, diagnostics } = await planConfig(project, { steps, tags }, options);
  const write = await writeModeFor(workspace, config);
  const files = [
    await planFile(workspace, source.file, source.text, force),
    ...(await planWorkflows(workspace, { config, write, trunk: target.trunk?.name ?? target.line }, steps, force)),
    await planTemplate(workspace, config),
  ];
  const next = instead ?? (await nextRelease(project, { target, tags, config }).catch(withoutRelease));
  if (!dryRun) workspace.apply(files.filter(({ content }) => content));
  return {
    ...choice,
    dryRun,
    files: files.map(({ content, ...file }) => (content ? { ...file, text: content.text } : file)),
    write,
    ...next,
    diagnostics: [...diagnostics, ...next.diagnostics],
  };
}
