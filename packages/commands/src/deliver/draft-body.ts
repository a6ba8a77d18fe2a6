import { count, type Diagnostic, type DraftRecord, entriesOf, type Release, setupFailure } from '@rn/core';
import type { DraftBody } from '@rn/parse';
import { mergeEdits, mostThatFit, type RenderedNotes, renderDraftBody, withFirstEntries } from '@rn/render';
import { RELEASE_BODY_LIMIT } from '@rn/repository';
import { conflictsOf } from './conflicts.ts';

export const ATTACHMENT = 'release-notes.md';

export interface BodyParts {
  release: Release;
  render(release: Release): RenderedNotes;
  record: Omit<DraftRecord, 'blocks'>;
  /** The body as it is now, where it has our markers. */
  present: DraftBody | null;
  /** Text of a draft that is being adopted. */
  above: string;
}

export interface ComposedBody {
  body: string;
  /** The notes with the maintainers' edits, uncut and without markers. */
  notes: string;
  /** How many entries did not fit. */
  cut: number;
  diagnostics: Diagnostic[];
}

// GitHub does not say what it counts, and no unit gives more than bytes do.
function fits(body: string): boolean {
  return Buffer.byteLength(body) <= RELEASE_BODY_LIMIT;
}

/** Puts new notes into a draft's body around the maintainers' edits, and within GitHub's limit. */
export function composeBody({ release, render, record, present, above }: BodyParts): ComposedBody {
  const edited = present && { text: present.generated, digests: present.record.blocks };
  const compose = (notes: RenderedNotes): { body: string; merged: ReturnType<typeof mergeEdits> } => {
    const merged = mergeEdits(notes, edited);
    const parts = { above: present?.above ?? above, below: present?.below ?? '', generated: merged.text };
    return { merged, body: renderDraftBody({ ...parts, record: { ...record, blocks: merged.digests } }) };
  };
  const whole = compose(render(release));
  const result = { notes: whole.merged.text, diagnostics: conflictsOf(whole.merged, release, 'the draft') };
  if (fits(whole.body)) return { ...result, body: whole.body, cut: 0 };

  const total = entriesOf(release.sections).length;
  const shortened = (kept: number): string => {
    const notes = render(withFirstEntries(release, kept));
    const notice = `**Not shown here:** ${count(total - kept, 'more entry', 'more entries')}. The attached ${ATTACHMENT} has the full notes.`;
    return compose({ ...notes, text: `${notes.text}\n${notice}\n` }).body;
  };
  const tried = new Map<number, string>();
  const kept = mostThatFit({ count: total, size: Buffer.byteLength(whole.body) }, RELEASE_BODY_LIMIT, (amount) => {
    const body = shortened(amount);
    tried.set(amount, body);
    return Buffer.byteLength(body);
  });
  const body = tried.get(kept) ?? shortened(kept);
  if (fits(body)) return { ...result, body, cut: total - kept };
  throw setupFailure(
    'draft-too-long',
    "the text written by hand in the draft leaves no room within GitHub's 125,000 characters; shorten it",
  );
}
