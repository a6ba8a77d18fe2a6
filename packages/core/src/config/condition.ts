import * as v from 'valibot';
import { type Field, flag, listOf, mapping, optional, pattern, word } from './fields.ts';

/** Holds when each of its keys holds. */
export interface Condition {
  labels?: string[] | undefined;
  'all-labels'?: string[] | undefined;
  types?: string[] | undefined;
  scopes?: string[] | undefined;
  authors?: string[] | undefined;
  bot?: boolean | undefined;
  title?: string[] | undefined;
  paths?: string[] | undefined;
  'only-paths'?: string[] | undefined;
  not?: Condition[] | undefined;
}

const condition: Field<Condition> = v.pipe(
  mapping({
    labels: optional(listOf(pattern), 'It has one of these labels.'),
    'all-labels': optional(listOf(pattern), 'It has each of these labels.'),
    types: optional(listOf(pattern), 'Its type, such as `feat`, is one of these.'),
    scopes: optional(listOf(pattern), 'Its scope, such as `cli` in `feat(cli):`, is one of these.'),
    authors: optional(listOf(pattern), 'Its author is one of these. `name` and `name[bot]` are the same account.'),
    bot: optional(flag, 'Its author is, or is not, a bot.'),
    title: optional(listOf(pattern), 'Its title matches one of these.'),
    paths: optional(listOf(word), 'It changes a file that matches one of these globs.'),
    'only-paths': optional(listOf(word), 'Every file that it changes matches one of these globs.'),
    not: optional(
      v.lazy(() => conditions),
      'None of these conditions holds.',
    ),
  }),
  v.check((keys) => Object.values(keys).some((value) => value !== undefined), 'a condition with at least one key'),
);

/** Holds when any one of them does. */
export const conditions: Field<Condition[]> = listOf(condition);
