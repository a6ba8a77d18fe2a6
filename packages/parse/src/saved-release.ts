import { BUMPS, count, error, Failure, field, isMapping, type Release, setupFailure } from '@rn/core';
import * as v from 'valibot';

const SCHEMA_VERSION = 1;
const DEEPEST = 64;
const FAULTS_SHOWN = 10;
const ADVICE = 'give a file that "preview --format json" wrote';

const { text, flag, integer, oneOf } = field;

/** Unknown keys are accepted, since a version of the format may gain optional ones. */
function object(entries: v.ObjectEntries): v.GenericSchema {
  return v.pipe(v.custom<Record<string, unknown>>(isMapping, 'an object'), v.looseObject(entries));
}

function list(item: v.GenericSchema): v.GenericSchema {
  return v.array(item, 'a list');
}

function dictionary(value: v.GenericSchema): v.GenericSchema {
  return v.pipe(v.custom<Record<string, unknown>>(isMapping, 'an object'), v.record(text, value));
}

/** For the values that templates put into links unescaped. */
function shaped(pattern: RegExp, accepted: string): v.GenericSchema {
  return v.pipe(v.string(accepted), v.regex(pattern, accepted));
}

const sha = shaped(/^[0-9a-f]{7,64}$/, 'the hash of a commit');
const repositoryName = shaped(/^[\w.-]+\/[\w.-]+$/, 'a repository as OWNER/NAME');
const address = shaped(/^https?:\/\/[\w.:[\]-]+(?:\/[\w.-]*)+$/, 'an address such as https://github.com/OWNER/NAME');
const format = oneOf(['markdown', 'text', 'rst']);
const texts = list(text);
const passage = object({ text, format });

const fieldValue: v.GenericSchema = v.lazy((value) => {
  if (isMapping(value)) return dictionary(fieldValue);
  if (Array.isArray(value)) return list(v.union([text, v.number()], 'text or a number'));
  return v.union([text, v.number(), flag], 'text, a number, true, false, a list or an object');
});

const entry: v.GenericSchema = object({
  id: text,
  text,
  format,
  prs: list(integer),
  commits: list(sha),
  issues: list(integer),
  fragments: texts,
  authors: texts,
  labels: texts,
  type: v.nullable(text),
  scope: v.nullable(text),
  breaking: flag,
  origin: text,
  dependency: v.optional(
    v.looseObject({ name: text, from: v.optional(text), to: v.optional(text), url: v.optional(text) }),
  ),
  mergedAt: v.nullable(text),
  tickets: v.optional(texts),
  fields: v.optional(dictionary(fieldValue)),
  repository: v.optional(repositoryName),
  pages: v.optional(texts),
  repeated: v.optional(flag),
  notes: v.optional(list(object({ text, marker: v.optional(text) }))),
  assignees: v.optional(texts),
  developers: v.optional(texts),
  issue: v.optional(
    object({
      number: integer,
      repository: v.nullable(repositoryName),
      state: oneOf(['open', 'closed']),
      progress: v.optional(v.strictTuple([integer, integer], 'a list of two whole numbers')),
    }),
  ),
  children: v.optional(list(v.lazy(() => entry))),
});

const section: v.GenericSchema = object({
  title: text,
  group: v.optional(flag),
  vars: v.optional(dictionary(text)),
  entryTemplate: v.optional(text),
  entries: list(entry),
  sections: list(v.lazy(() => section)),
});

const subject = { pr: v.optional(integer), issue: v.optional(integer), commit: v.optional(sha) };

const ledgerItem = object({
  ...subject,
  fragment: v.optional(text),
  title: v.optional(text),
  status: oneOf(['listed', 'skipped', 'attention']),
  reason: text,
});

const diagnostic = object({
  ...subject,
  severity: oneOf(['error', 'warning', 'notice']),
  code: text,
  message: text,
  file: v.optional(text),
  line: v.optional(integer),
  fix: v.optional(text),
});

const release = object({
  schemaVersion: v.literal(SCHEMA_VERSION, String(SCHEMA_VERSION)),
  version: text,
  tag: text,
  previousTag: v.nullable(text),
  bump: oneOf(BUMPS),
  prerelease: flag,
  final: flag,
  empty: flag,
  held: v.optional(text),
  date: shaped(/^\d{4}-\d\d-\d\d$/, 'a date as YYYY-MM-DD'),
  commit: v.nullable(sha),
  from: v.nullable(text),
  component: v.nullable(text),
  repository: v.nullable(object({ name: repositoryName, url: address })),
  sections: list(section),
  before: v.optional(passage),
  after: v.optional(passage),
  contributors: list(object({ handle: text, firstPr: v.optional(integer) })),
  reviewers: texts,
  people: dictionary(
    object({ login: v.nullable(text), name: v.nullable(text), bot: flag, outsider: v.optional(flag) }),
  ),
  ledger: list(ledgerItem),
  diagnostics: list(diagnostic),
});

/** Validating and rendering both recurse, so depth is refused before it overflows the stack. */
function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function readJson(json: string, fail: (message: string) => Failure): unknown {
  try {
    return JSON.parse(json);
  } catch (cause) {
    const why = cause instanceof Error ? cause.message.replace(/\s+/g, ' ') : cause;
    throw fail(`not valid JSON (${why}); ${ADVICE}`);
  }
}

/** Reads what `preview --format json` wrote. It comes back as it was, with unknown keys and in the same order. */
export function parseSavedRelease(file: string, json: string): Release {
  const fail = (message: string): Failure => setupFailure('invalid-input', message, { file });
  const value = readJson(json, fail);
  if (!isMapping(value) || !('schemaVersion' in value)) throw fail(`it has no "schemaVersion"; ${ADVICE}`);
  if (typeof value.schemaVersion === 'number' && value.schemaVersion > SCHEMA_VERSION) {
    const found = `it has schemaVersion ${value.schemaVersion}, which needs a newer release-notes`;
    throw fail(`${found}; this one reads schemaVersion ${SCHEMA_VERSION}`);
  }
  if (isDeeperThan(DEEPEST, value)) throw fail(`it is nested more than ${DEEPEST} levels deep; ${ADVICE}`);
  const messages = field.validate(release, value).faults.map(({ message }) => message);
  if (messages.length === 0) return value as unknown as Release;
  const unshown = messages.splice(FAULTS_SHOWN).length;
  if (unshown > 0) messages.push(`and ${count(unshown, 'more fault')}; ${ADVICE}`);
  throw new Failure(
    'setup',
    messages.map((message) => error('invalid-input', message, { file })),
  );
}
