import * as v from 'valibot';
import { type Field, isInsideRepository, optional, word } from './fields.ts';

/** A config in another repository, which this one is laid over. */
export interface Parent {
  repository: string;
  path: string | undefined;
  ref: string | undefined;
}

const SPELLING = /^([\w-]+\/(?!\.+(?:[:@]|$))[\w.-]+)(?::([^:@\s]+\.ya?ml))?(?:@(\w[\w./+@-]*))?$/;
const ACCEPTED = 'owner/repo[:path][@ref], such as acme/.github:release-notes.yml@v1';

export const parentSpelling: Field<string | undefined> = optional(
  v.pipe(
    word,
    v.regex(SPELLING, ACCEPTED),
    v.check((spelt) => isInsideRepository(SPELLING.exec(spelt)?.[2] ?? ''), ACCEPTED),
  ),
  'A config to start from, as `owner/repo[:path][@ref]`. The path is `.github/release-notes.yml` unless given.',
);

export function parentOf(spelt: string): Parent {
  const [, repository = '', path, ref] = SPELLING.exec(spelt) ?? [];
  return { repository, path: path?.replace(/^\.\//, ''), ref };
}
