import {
  type Bundle,
  bundleSchema,
  DRAFT_END,
  DRAFT_START,
  type DraftRecord,
  draftRecordSchema,
  isMapping,
  setupFailure,
} from '@rn/core';
import * as v from 'valibot';

export interface DraftBody {
  above: string;
  generated: string;
  below: string;
  record: DraftRecord;
}

function readRecord<Value>(json: string, schema: v.GenericSchema<unknown, Value>, fail: (why: string) => Error): Value {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw fail('is damaged: it is not valid JSON');
  }
  if (isMapping(value) && typeof value.format === 'number' && value.format > 1) {
    throw fail(`has format ${value.format}, which needs a newer release-notes`);
  }
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  throw fail(`is damaged at "${v.getDotPath(result.issues[0]) ?? 'its start'}"`);
}

/** Splits a release's body at our markers. Null for a body that is not ours. */
export function parseDraftBody(body: string, releaseName: string): DraftBody | null {
  // Notes cannot forge a marker: theirs is escaped, or indented inside a list item.
  const end = [...body.matchAll(new RegExp(`^${DRAFT_END} (.*?)\\s?-->[ \t]*`, 'gm'))].at(-1);
  if (!end) return null;
  const record = readRecord(end[1] ?? '', draftRecordSchema, (why) =>
    setupFailure('invalid-record', `the hidden marker in the release ${releaseName} ${why}; restore or delete it`),
  );
  const start = new RegExp(`^${DRAFT_START}`, 'm').exec(body.slice(0, end.index));
  return {
    above: body.slice(0, start?.index ?? 0),
    generated: body.slice(start ? start.index + DRAFT_START.length : 0, end.index),
    below: body.slice(end.index + end[0].length),
    record,
  };
}

export function parseBundle(file: string, text: string): Bundle {
  return readRecord(text, bundleSchema, (why) =>
    setupFailure('invalid-record', `the bundle ${why}; restore it from git, or delete it`, { file }),
  );
}
