import {
  type Config,
  type Diagnostic,
  error,
  type Fields,
  type Note,
  nearest,
  type Place,
  quote,
  suggest,
  type Vocabulary,
} from '@rn/core';

/** What every syntax gives. */
export interface Fragment {
  path: string;
  notes: Note[];
  /** The pull request that the file itself names. */
  pr: number | null;
  components: string[];
  /** Text that goes before or after the sections. */
  before?: Pick<Note, 'text' | 'format'>;
  after?: Pick<Note, 'text' | 'format'>;
  /** The keys of the file as a whole. */
  fields?: Fields;
  diagnostics: Diagnostic[];
}

export type Content = Partial<Omit<Fragment, 'path'>> & Pick<Fragment, 'diagnostics'>;

export interface FragmentSource {
  path: string;
  /** Without folders. */
  name: string;
  /** With `\n` for every line ending. */
  text: string;
  config: Config;
  vocabulary: Vocabulary;
}

export function unknownType(found: string, types: string[], place: Place, spell: (type: string) => string): Diagnostic {
  const guess = types.find((type) => type.toLowerCase() === found.toLowerCase()) ?? nearest(found, types);
  const advice = guess ? `did you mean "${guess}"? Accepted: ${types.join(', ')}` : suggest(found, types);
  return error('invalid-fragment', `unknown type ${quote(found)}; ${advice}`, {
    ...place,
    fix: spell(guess ?? types[0] ?? ''),
  });
}
