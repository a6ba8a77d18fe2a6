import * as v from 'valibot';
import { BUMPS, type Bump } from '../release.ts';
import { type Condition, conditions } from './condition.ts';
import {
  type Field,
  flag,
  integer,
  listOf,
  mapping,
  named,
  oneOf,
  optional,
  pattern,
  patterns,
  required,
  setting,
  text,
  word,
} from './fields.ts';

export interface SectionRule {
  title: string;
  types: string[];
  labels: string[];
  when: Condition[];
  except: Condition[];
  breaking: boolean;
  fallback: boolean;
  hidden: boolean;
  exclusive: boolean;
  additional: boolean;
  page: string | undefined;
  entry: string | undefined;
  sort: string[] | undefined;
  priority: number;
  bump: Bump | undefined;
  'split-by': string | undefined;
  'divide-by': 'subsections' | 'sections' | 'nothing';
  'needs-subsection': boolean;
  'needs-siblings': boolean;
  vars: Record<string, string>;
  sections: SectionRule[];
}

export const SORT_KEYS = ['change', 'number', 'merged', 'text', 'scope', 'origin', 'file', 'tickets'] as const;

export const sortKeys = listOf(
  v.pipe(
    text,
    v.regex(
      new RegExp(`^-?(?:${SORT_KEYS.join('|')}|fields\\.[\\w.]+)$`),
      `one of ${SORT_KEYS.join(', ')} or fields.<key>, with an optional -`,
    ),
  ),
);

export const sectionRule: Field<SectionRule> = mapping({
  title: required(word, 'The heading, in Markdown.'),
  types: setting(listOf(word), [], 'Takes entries of these types, from a `feat:` prefix or a fragment.'),
  labels: setting(patterns, [], 'Takes entries with one of these labels.'),
  when: setting(conditions, [], 'Takes entries for which one of these conditions holds.'),
  except: setting(conditions, [], 'Takes no entry for which one of these holds.'),
  breaking: setting(flag, false, 'Takes breaking changes; its own types and labels mark a change as breaking.'),
  fallback: setting(flag, false, 'Takes the entries that no other section takes.'),
  hidden: setting(flag, false, 'Its entries are valid but not printed.'),
  exclusive: setting(flag, false, 'What it takes goes into no other section, even with `match: all`.'),
  additional: setting(flag, false, 'Takes its entries in addition to their own section, as highlights do.'),
  page: optional(word, 'It is printed on this one of `changelog.pages`, and not in the notes.'),
  entry: optional(word, 'The name of a partial that prints its entries.'),
  sort: optional(sortKeys, 'Its own order.'),
  priority: setting(integer, 0, 'Where several sections match, the highest wins, then the earliest.'),
  bump: optional(oneOf(BUMPS), 'How far its entries raise the version. Unset, other matching sections decide.'),
  'split-by': optional(
    pattern,
    'One section for each value of `scope`, or of the first group of this label pattern. The value is `{value}` in the title.',
  ),
  'divide-by': setting(
    oneOf(['subsections', 'sections', 'nothing']),
    'subsections',
    'Its second level where it has no `sections`: the shared `subsections`, the other sections, or none.',
  ),
  'needs-subsection': setting(
    flag,
    false,
    'Takes only entries that match one of its sub-sections, the fallback aside.',
  ),
  'needs-siblings': setting(flag, false, 'As the only sub-section with entries, it is printed without its heading.'),
  vars: setting(named(text), {}, 'Values for the template, such as an introduction.'),
  sections: setting(
    v.lazy(() => sectionRules),
    [],
    'A further level, chosen in the same way. Entries that match none stay directly under the heading.',
  ),
});

export const sectionRules: Field<SectionRule[]> = listOf(sectionRule);

export const supersections = mapping({
  sections: setting(
    listOf(
      mapping({
        title: required(word, 'The heading.'),
        labels: required(patterns, 'Takes entries with one of these.'),
      }),
    ),
    [],
    'Each repeats the sections, with the entries that have one of its labels.',
  ),
  rest: setting(word, 'Uncategorized', 'The heading over the entries that none of them takes.'),
});

export const attention = mapping({
  sections: setting(named(sectionRule), {}, 'By a name of your choice, so that one can be overridden alone.'),
  first: setting(listOf(word), [], 'The names of those to print before the others.'),
  match: setting(oneOf(['first', 'all']), 'first', 'With `all`, they also take entries that are listed elsewhere.'),
  except: setting(conditions, [], 'Keeps entries out of all of them.'),
  print: setting(flag, true, 'With `false`, their entries are only reported.'),
});

export function allRules(rules: SectionRule[]): SectionRule[] {
  return rules.flatMap((rule) => [rule, ...allRules(rule.sections)]);
}
