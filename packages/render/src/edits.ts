import { groupBy } from '@rn/core';
import {
  type BlockDigest,
  decodeDigests,
  encodeDigests,
  type GeneratedBlock,
  generatedBlocks,
  splitBlocks,
} from './blocks.ts';
import type { RenderedNotes } from './markdown.ts';
import { adoptRewordedHeadings, joinSlots, Outline, type Slot } from './outline.ts';

/**
 * A three-way merge of generated notes with a maintainer's edits. The old generated text is known only by the
 * digests of its blocks. A block of the present text with a known digest is ours and follows the new notes.
 * Any other is the maintainer's and stays where it is. A known block that has gone was reworded or deleted,
 * and either way is not put back.
 */

export interface Edited {
  text: string;
  /** From the earlier `Merged.digests`. */
  digests: string;
}

export interface Merged {
  text: string;
  digests: string;
  /** Generated blocks that have changed since the maintainer reworded or deleted them. */
  conflicts: { entryId: string | undefined; text: string }[];
  /** What the maintainer wrote. */
  handwritten: string[];
  /** Keys of entries that the maintainer reworded or deleted, and that are no longer generated. */
  orphaned: string[];
}

/** Pairs items by each property in turn. Each is paired once. */
function pairUp<Left, Right>(
  left: Left[],
  right: Right[],
  properties: [(item: Left) => string, (item: Right) => string][],
): Map<Left, Right> {
  const pairs = new Map<Left, Right>();
  const free = new Set(right);
  for (const [ofLeft, ofRight] of properties) {
    const waiting = groupBy([...free].reverse(), ofRight);
    for (const item of left) {
      const partner = pairs.has(item) ? undefined : waiting.get(ofLeft(item))?.pop();
      if (partner === undefined) continue;
      pairs.set(item, partner);
      free.delete(partner);
    }
  }
  return pairs;
}

const hashOf = (block: { hash: string }): string => block.hash;
const keyOf = (block: BlockDigest): string => block.key;
const bothOf = (block: BlockDigest): string => block.key + block.hash;

export function mergeEdits(notes: RenderedNotes, edited: Edited | null): Merged {
  const fresh = generatedBlocks(notes);
  const old = decodeDigests(edited?.digests ?? '');
  const present = splitBlocks(edited?.text ?? '');
  if (present.map(hashOf).join() === old.map(hashOf).join()) {
    return { text: notes.text, digests: encodeDigests(fresh), conflicts: [], handwritten: [], orphaned: [] };
  }
  const successors = pairUp(old, fresh, [
    [bothOf, bothOf],
    [hashOf, hashOf],
    [keyOf, keyOf],
  ]);
  const origins = pairUp(present, old, [[hashOf, hashOf]]);
  const kept = new Set(origins.values());
  const placed = new Set(old.filter((block) => kept.has(block)).map((block) => successors.get(block)));
  // A maintainer who pastes the new wording has accepted it.
  const pasted = pairUp(
    present.filter((block) => !origins.has(block)),
    fresh.filter((block) => !placed.has(block)),
    [[hashOf, hashOf]],
  );
  for (const block of pasted.values()) placed.add(block);
  const withheld = new Map(
    [...successors].filter(([, next]) => !placed.has(next)).map(([block, next]) => [next, block]),
  );
  const orphans = old.filter((block) => !kept.has(block) && !successors.has(block) && block.kind === 'entry');

  const slots: Slot[] = [];
  const emptiedHeadings = new Set<Slot>();
  let above: Slot | undefined;
  for (const block of present) {
    const origin = origins.get(block);
    const generated = origin ? successors.get(origin) : pasted.get(block);
    const updated = generated && generated.hash !== block.hash ? { ...generated, gap: block.gap } : block;
    const slot: Slot = { block: updated, generated, ours: Boolean(origin ?? generated), above };
    above = slot;
    if (origin && !generated && origin.kind === 'heading') emptiedHeadings.add(slot);
    // An entry whose labels now put it elsewhere moves, but one that the maintainer moved stays.
    const recategorised =
      origin && generated?.kind === 'entry' && headingAbove(old, origin, successors) !== generated.parent;
    if (recategorised) placed.delete(generated);
    else if (generated || !origin || origin.kind === 'heading') slots.push(slot);
  }
  adoptRewordedHeadings(slots, [...withheld.keys()]);

  const outline = new Outline(slots, fresh);
  for (const block of fresh) {
    if (!placed.has(block) && !withheld.has(block) && block.level === 0) outline.insert(block);
  }
  // A heading with nothing generated under it, such as a title, is not brought in by any entry.
  for (const block of fresh.filter((each) => each.level > 0 && !fresh.some((child) => child.parent === each))) {
    if (!withheld.has(block) && outline.indexOf(block) < 0) outline.insert(block);
  }
  for (const slot of [...emptiedHeadings].reverse()) {
    const index = slots.indexOf(slot);
    const under = slots.slice(index + 1, outline.sectionEnd(index, slot.block.level));
    if (under.every((each) => each.generated?.kind === 'other')) slots.splice(index, 1);
  }

  const isRestored = (block: GeneratedBlock): boolean => slots.some((slot) => slot.generated === block && slot.ours);
  const changed = [...withheld].filter(([next, block]) => next.hash !== block.hash && !isRestored(next));
  const stale = new Map(changed.map(([next, block]) => [next, { ...next, hash: block.hash }]));
  return {
    text: joinSlots(slots),
    // The old digest of an overridden block is kept, so that the conflict is reported until it is settled.
    digests: encodeDigests([...fresh.map((block) => stale.get(block) ?? block), ...orphans]),
    conflicts: changed.map(([{ entryId, text }]) => ({ entryId, text })),
    handwritten: slots.filter((slot) => !slot.ours).map((slot) => slot.block.text),
    orphaned: orphans.map(keyOf),
  };
}

function headingAbove(
  old: BlockDigest[],
  block: BlockDigest,
  successors: Map<BlockDigest, GeneratedBlock>,
): GeneratedBlock | undefined | null {
  const heading = old.slice(0, old.indexOf(block)).findLast((each) => each.kind === 'heading');
  return heading ? (successors.get(heading) ?? null) : undefined;
}
