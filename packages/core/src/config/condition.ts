import * as v from 'valibot';
import { type Field, flag, listOf, mapping, named, oneOf, optional, pattern, word } from './fields.ts';

const KINDS = ['pull-request', 'commit', 'issue', 'parent'] as const;
const STATES = ['open', 'closed', 'merged'] as const;
export type Kind = (typeof KINDS)[number];
export type State = (typeof STATES)[number];

/** Holds when each of its keys holds. */
export interface Condition {
  labels?: string[] | undefined;
  'all-labels'?: string[] | undefined;
  types?: string[] | undefined;
  scopes?: string[] | undefined;
  authors?: string[] | undefined;
  bot?: boolean | undefined;
  branch?: string[] | undefined;
  title?: string[] | undefined;
  description?: string[] | undefined;
  text?: string[] | undefined;
  fields?: Record<string, string[]> | undefined;
  kind?: Kind[] | undefined;
  state?: State[] | undefined;
  linked?: boolean | undefined;
  sorted?: boolean | undefined;
  'has-note'?: boolean | undefined;
  paths?: string[] | undefined;
  'only-paths'?: string[] | undefined;
  not?: Condition[] | undefined;
}

export const condition: Field<Condition> = v.pipe(
  mapping({
    labels: optional(listOf(pattern), 'It has one of these labels.'),
    'all-labels': optional(listOf(pattern), 'It has each of these labels.'),
    types: optional(listOf(pattern), 'Its type, such as `feat`, is one of these.'),
    scopes: optional(listOf(pattern), 'Its scope, such as `cli` in `feat(cli):`, is one of these.'),
    authors: optional(listOf(pattern), 'Its author is one of these. `name` and `name[bot]` are the same account.'),
    bot: optional(flag, 'Its author is, or is not, a bot.'),
    branch: optional(listOf(pattern), "Its branch matches one of these. A fork's branch never does."),
    title: optional(listOf(pattern), 'Its title matches one of these.'),
    description: optional(listOf(pattern), 'Its description, without HTML comments, matches one of these.'),
    text: optional(listOf(pattern), 'The text of the note, as written, matches one of these.'),
    fields: optional(named(listOf(pattern)), "Each of these keys of its fragment matches. A mapping reads as 'true'."),
    kind: optional(listOf(oneOf(KINDS)), 'What it is. A `parent` is an issue with sub-issues.'),
    state: optional(listOf(oneOf(STATES)), 'Its state. Every change of the range is `merged`.'),
    linked: optional(flag, 'It is an issue with a pull request, or a pull request that names an issue.'),
    sorted: optional(flag, 'For attention sections: one of the ordinary sections matches it.'),
    'has-note': optional(flag, 'It has a note, or a title that may stand in for one.'),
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
