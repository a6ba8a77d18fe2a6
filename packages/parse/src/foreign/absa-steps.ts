import type { WorkflowStep } from '../workflow.ts';
import { importAbsaInputs } from './absa.ts';
import { type Conversion, lossAt } from './conversion.ts';

function whyLost(key: string, value: string): string {
  if (value.includes('${{')) return 'an expression has a value only while the workflow runs';
  return /[:[]/.test(key) ? 'that part of it has no counterpart' : 'it is no known input';
}

/** The steps that use AbsaOSS's actions, in however many workflows. Of two values for an input, the first counts. */
export function importAbsaSteps(steps: WorkflowStep[]): Conversion {
  const given = steps.flatMap((step) => Object.entries(step.inputs).map(([name, value]) => ({ step, name, value })));
  const firstFor = (name: string): (typeof given)[number] | undefined => given.find((input) => input.name === name);
  const inputs = Object.fromEntries(given.map(({ name }) => [name, firstFor(name)?.value ?? '']));
  const { config, lost } = importAbsaInputs(inputs);
  const unknown = lost.flatMap((key) => {
    const input = firstFor(key.replace(/[:[].*/s, ''));
    return input ? [{ ...input, key, why: whyLost(key, input.value) }] : [];
  });
  const overruled = given
    .filter(({ name, value }) => value !== inputs[name] && !`${value}${inputs[name]}`.includes('${{'))
    .map((input) => ({ ...input, key: input.name, why: 'an earlier step gives it another value' }));
  const losses = [...unknown, ...overruled].map(({ step, name, key, why }) =>
    lossAt(step.workflow, [...step.path, 'with', name], why, key),
  );
  return { config, losses };
}
