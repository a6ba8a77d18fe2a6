import { Failure, field, recordedVersion } from '@rn/core';
import * as v from 'valibot';
import { parseYaml, validateYaml } from './yaml.ts';

const copiedBundle = v.object(
  {
    version: v.pipe(v.union([v.string(), v.number()], 'a version'), v.transform(String), recordedVersion),
    released: v.optional(field.flag),
    generated: v.optional(field.text),
    changelogs: v.nullish(v.array(v.record(v.string(), v.unknown(), 'a mapping'), 'a list'), []),
  },
  'a mapping of keys to values',
);

/** A bundle that holds a full copy of each fragment. */
export type CopiedBundle = v.InferOutput<typeof copiedBundle>;

export function parseCopiedBundle(file: string, text: string): CopiedBundle {
  const { value, diagnostics } = validateYaml(parseYaml(file, text), copiedBundle, 'invalid-record');
  if (value) return value;
  throw new Failure('content', diagnostics);
}
