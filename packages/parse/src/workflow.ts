import { type field, isMapping } from '@rn/core';
import type { YamlFile } from './yaml.ts';

/** A step that uses an action, or a job that calls a workflow. */
export interface WorkflowStep {
  workflow: YamlFile;
  path: field.KeyPath;
  /** Without its ref. */
  uses: string;
  /** As the runner hands them over, which is always as text. */
  inputs: Record<string, string>;
}

/** Whatever is malformed has no steps: that is for GitHub to report. */
export function stepsOf(workflow: YamlFile): WorkflowStep[] {
  const entriesOf = (value: unknown): [string, unknown][] => (isMapping(value) ? Object.entries(value) : []);
  const stepAt = (step: unknown, path: field.KeyPath): WorkflowStep[] => {
    if (!isMapping(step) || typeof step.uses !== 'string') return [];
    const inputs = Object.fromEntries(entriesOf(step.with).map(([name, value]) => [name, String(value ?? '')]));
    return [{ workflow, path, uses: step.uses.replace(/@.*/s, ''), inputs }];
  };
  return entriesOf(isMapping(workflow.value) && workflow.value.jobs).flatMap(([id, job]) => {
    const steps = isMapping(job) && Array.isArray(job.steps) ? job.steps : [];
    return [
      ...stepAt(job, ['jobs', id]),
      ...steps.flatMap((step, index) => stepAt(step, ['jobs', id, 'steps', index])),
    ];
  });
}
