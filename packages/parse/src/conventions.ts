import { field } from '@rn/core';
import * as v from 'valibot';
import { requireValidYaml } from './foreign/reader.ts';

const IMPORTERS = ['github-release', 'release-drafter', 'absa-inputs'] as const;
export type Importer = (typeof IMPORTERS)[number];

const sign = field.mapping({
  files: field.required(field.listOf(field.word), 'Paths, of which the last part may be a glob.'),
  contains: field.optional(field.regex, 'What the file must hold. Unset, it is enough that it exists.'),
  shows: field.required(field.word, 'Follows the path in what the user is told.'),
});

const convention = field.mapping({
  name: field.required(field.word, 'What people call it.'),
  preset: field.required(field.word, 'The preset that the config starts from.'),
  importer: field.optional(field.oneOf(IMPORTERS), 'Turns what was found into the rest of the config.'),
  settings: field.setting(field.named(v.unknown()), {}, 'What the config says beside the preset.'),
  actions: field.setting(field.patterns, [], 'Its actions. A workflow that uses one is a sign too.'),
  signs: field.setting(field.listOf(sign), [], 'Any one of these is enough.'),
});

export type Convention = v.InferOutput<typeof convention>;
export type Sign = v.InferOutput<typeof sign>;

/** The list by which `init` tells how a repository writes its notes. */
export function parseConventions(text: string): Convention[] {
  return requireValidYaml('conventions.yml', text, field.listOf(convention));
}
