import { readFileSync } from 'node:fs';
import { getInput } from '@actions/core';
import { type Failure, quote, setupFailure } from '@rn/core';
import * as v from 'valibot';

function badInput(name: string, found: string, accepted: string): Failure {
  return setupFailure('bad-input', `the input "${name}" must be ${accepted}, but is ${quote(found)}`);
}

export function textInput(name: string): string | undefined {
  return getInput(name) || undefined;
}

export function choiceInput<Choice extends string>(name: string, choices: readonly Choice[], fallback: Choice): Choice {
  const found = textInput(name) ?? fallback;
  const choice = choices.find((each) => each === found.toLowerCase());
  if (choice) return choice;
  throw badInput(name, found, `one of ${choices.join(', ')}`);
}

export function flagInput(name: string, fallback = false): boolean {
  return choiceInput(name, ['true', 'false'], fallback ? 'true' : 'false') === 'true';
}

export function numberInput(name: string): number | undefined {
  const found = textInput(name);
  if (found === undefined) return undefined;
  if (/^#?[1-9]\d{0,8}$/.test(found)) return Number(found.replace('#', ''));
  throw badInput(name, found, 'a number such as 123');
}

// A re-run replays the old payload, so nothing is taken from it but what identifies the subject.
const eventSchema = v.object({
  pull_request: v.nullish(v.object({ number: v.number() })),
  issue: v.nullish(v.object({ number: v.number(), pull_request: v.optional(v.unknown()) })),
  merge_group: v.nullish(v.object({ head_ref: v.string(), head_commit: v.nullish(v.object({ message: v.string() })) })),
  release: v.nullish(v.object({ tag_name: v.string() })),
});

export function readEvent(): v.InferOutput<typeof eventSchema> {
  const path = process.env.GITHUB_EVENT_PATH;
  try {
    return path ? v.parse(eventSchema, JSON.parse(readFileSync(path, 'utf8'))) : {};
  } catch (cause) {
    throw setupFailure(
      'bad-event',
      `the event at GITHUB_EVENT_PATH cannot be read: ${cause instanceof Error ? cause.message : cause}`,
    );
  }
}
