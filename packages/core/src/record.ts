import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { isInsideRepository } from './config/fields.ts';

/** What we store with users: the marker in a draft, and the bundle file. A format only ever gains optional keys. */

const objectId = v.pipe(v.string(), v.regex(/^[0-9a-f]{40,64}$/));
const path = v.pipe(v.string(), v.check(isInsideRepository));
/** It becomes a part of the paths of files that a later run deletes. */
export const recordedVersion = v.pipe(v.string(), v.regex(/^\w[\w.+-]*$/, 'a version'));

export const draftRecordSchema = v.object({
  format: v.literal(1),
  /** The branch, which with the component and the snapshot flag says whose draft this is. */
  line: v.string(),
  component: v.nullable(v.string()),
  snapshot: v.boolean(),
  /** The release holds the fragments of `commit`, less those that a commit of `since` has too, less `except`. */
  commit: objectId,
  since: v.array(objectId),
  except: v.array(path),
  /** As generated, so that a maintainer's change to either shows. */
  tag: v.string(),
  name: v.string(),
  /** Digests of the generated blocks, for the same purpose. */
  blocks: v.string(),
});

export const bundleSchema = v.object({
  format: v.literal(1),
  version: recordedVersion,
  tag: v.string(),
  previousTag: v.nullable(v.string()),
  component: v.nullable(v.string()),
  /** What the notes describe. The fragments are listed, as they may not have been committed then. */
  commit: v.nullable(objectId),
  fragments: v.array(v.object({ path, blob: objectId })),
  /** By the path of each file that has a section of it. */
  blocks: v.record(v.string(), v.string()),
  /** What was taken from the Unreleased section, where the release's own section is more than that. */
  unreleased: v.optional(v.string()),
});

export type DraftRecord = v.InferOutput<typeof draftRecordSchema>;
export type Bundle = v.InferOutput<typeof bundleSchema>;

/** A file at one version: `blob` is git's id of its content. */
export interface FileVersion {
  path: string;
  blob: string;
}

export const DRAFT_START = '<!-- release-notes:start -->';
export const DRAFT_END = '<!-- release-notes:end';

export const DIGEST_LENGTH = 6;

/** 36 bits: short enough for thousands in a release body, long enough that they do not collide. */
export function digest(text: string): string {
  return createHash('sha1').update(text).digest('base64').slice(0, DIGEST_LENGTH);
}
