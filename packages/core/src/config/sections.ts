import * as v from 'valibot';
import { BUMPS, type Bump } from '../release.ts';
import { type Condition, conditions } from './condition.ts';
import {
  type Field,
  flag,
  integer,
  listOf,
  mapping,
  oneOf,
  optional,
  pattern,
  required,
  setting,
  word,
} from './fields.ts';

export interface SectionRule {
  title: string;
  types: string[];
  labels: string[];
  when: Condition[];
  breaking: boolean;
  fallback: boolean;
  hidden: boolean;
  priority: number;
  bump: Bump | undefined;
  sections: SectionRule[];
}

export const sectionRules: Field<SectionRule[]> = listOf(
  mapping({
    title: required(word, 'The heading, in Markdown.'),
    types: setting(listOf(word), [], 'Takes entries of these types, from a `feat:` prefix or a fragment.'),
    labels: setting(listOf(pattern), [], 'Takes entries with one of these labels.'),
    when: setting(conditions, [], 'Takes entries for which one of these conditions holds.'),
    breaking: setting(flag, false, 'Takes breaking changes; its own types and labels mark a change as breaking.'),
    fallback: setting(flag, false, 'Takes the entries that no other section takes.'),
    hidden: setting(flag, false, 'Its entries are valid but not printed.'),
    priority: setting(integer, 0, 'Where several sections match, the highest wins, then the earliest.'),
    bump: optional(oneOf(BUMPS), 'How far its entries raise the version. Unset, other matching sections decide.'),
    sections: setting(
      v.lazy(() => sectionRules),
      [],
      'A further level, chosen in the same way. Entries that match none stay directly under the heading.',
    ),
  }),
);

export function allRules(rules: SectionRule[]): SectionRule[] {
  return rules.flatMap((rule) => [rule, ...allRules(rule.sections)]);
}
