import { type Config, needingAttention, type Release } from '@rn/core';
import { codeSpan, type RenderedNotes, renderReleaseBody } from '@rn/render';
import { blocks, listUnder, Writer } from './text.ts';

const MOST_ITEMS = 100;

/** The unreleased notes, under what a person should see to before the release. */
export function snapshotNotes(release: Release, config: Config, line: string): RenderedNotes {
  const writer = new Writer(release.repository);
  const items = needingAttention(release).map((item) => writer.item(item));
  const more = items.length > MOST_ITEMS ? [`- ${items.length - MOST_ITEMS} more are in the job summary`] : [];
  const notes = renderReleaseBody(release, config, { compareTo: line });
  const state = release.empty ? 'has nothing to announce' : `would be released as ${codeSpan(release.tag)}`;
  const text = blocks(
    `> A snapshot, not for publishing: ${codeSpan(line)} ${state}.`,
    listUnder('Needs attention', [...items.slice(0, MOST_ITEMS), ...more]),
    !release.empty && notes.text,
  );
  return { ...notes, text };
}
