import type { Block, GeneratedBlock } from './blocks.ts';

/** A block of the result, and the generated block that it is or stands in for. */
export interface Slot {
  block: Block;
  generated?: GeneratedBlock | undefined;
  ours: boolean;
  /** The slot above it in the text that it came from; its gap holds only while that is still so. */
  above?: Slot | undefined;
}

export function joinSlots(slots: Slot[]): string {
  const lines = slots.map((slot, index) => {
    const above = slots[index - 1];
    if (!above) return slot.block.text;
    const isTight = above.block.isItem && slot.block.isItem;
    const usual = above.block.level > 0 && slot.block.level === 0 ? (above.generated?.gapBelow ?? 1) : Number(!isTight);
    return '\n'.repeat(slot.above === above ? slot.block.gap : usual) + slot.block.text;
  });
  return lines.length > 0 ? `${lines.join('\n')}\n` : '';
}

/** The edited text, into which new blocks are put. */
export class Outline {
  readonly slots: Slot[];
  readonly #order: Map<GeneratedBlock, number>;

  constructor(slots: Slot[], fresh: GeneratedBlock[]) {
    this.slots = slots;
    this.#order = new Map(fresh.map((block, index) => [block, index]));
  }

  indexOf(block: GeneratedBlock | undefined): number {
    return block ? this.slots.findIndex((slot) => slot.generated === block) : -1;
  }

  /** The first heading after `index` that is no deeper than `level`, or the end. */
  sectionEnd(index: number, level: number): number {
    const end = this.slots.findIndex(({ block }, at) => at > index && block.level > 0 && block.level <= level);
    return end < 0 ? this.slots.length : end;
  }

  /** Puts a block into its section, after the nearest block that precedes it in the new notes. */
  insert(block: GeneratedBlock): void {
    if (block.parent && this.indexOf(block.parent) < 0) this.insert(block.parent);
    const start = this.indexOf(block.parent);
    const end = this.sectionEnd(start, block.level > 0 ? (block.parent?.level ?? 0) : 6);
    const position = this.#order.get(block) ?? 0;
    const siblings = this.slots.flatMap(({ generated }, index) =>
      generated && index > start && index < end && generated.parent === block.parent && generated.level === block.level
        ? [{ index, position: this.#order.get(generated) ?? 0 }]
        : [],
    );
    const before = siblings.findLast((sibling) => sibling.position < position);
    const after = siblings.find((sibling) => sibling.position > position);
    let at = after?.index ?? this.#endOfList(start, end);
    if (before && block.level === 0 && after) at = before.index + 1;
    if (!after && block.level > 0) at = before ? this.sectionEnd(before.index, block.level) : end;
    if (block.level > 0) at = this.#aboveClosingLines(at, position);
    this.slots.splice(at, 0, { block, generated: block, ours: true });
  }

  #endOfList(start: number, end: number): number {
    const lastItem = this.slots.findLastIndex(({ block }, index) => index > start && index < end && block.isItem);
    return lastItem < 0 ? end : lastItem + 1;
  }

  /** A closing line such as the compare link has no heading of its own, yet belongs below a new last section. */
  #aboveClosingLines(at: number, position: number): number {
    const isClosing = (generated: GeneratedBlock | undefined): boolean =>
      generated?.kind === 'other' && (this.#order.get(generated) ?? 0) > position;
    return isClosing(this.slots[at - 1]?.generated) ? this.#aboveClosingLines(at - 1, position) : at;
  }
}

/** A reworded heading is found by the entries still under it, or else as the only unknown heading where one is missing. */
export function adoptRewordedHeadings(slots: Slot[], missing: GeneratedBlock[]): void {
  const free = new Set(missing.filter((block) => block.level > 0));
  const unknown = slots.flatMap((slot, index) => (!slot.ours && slot.block.level > 0 ? [{ slot, index }] : []));
  for (const { slot, index } of unknown) {
    const next = slots.slice(index + 1).find((each) => each.generated || each.block.level > 0);
    const parent = next?.generated?.parent;
    if (parent && (next.block.level === 0 || next.block.level > slot.block.level) && free.delete(parent)) {
      slot.generated = parent;
    }
  }
  const [onlyUnknown, ...others] = unknown.filter(({ slot }) => !slot.generated);
  const [onlyMissing] = free;
  if (onlyUnknown && others.length === 0 && free.size === 1 && onlyMissing?.level === onlyUnknown.slot.block.level) {
    onlyUnknown.slot.generated = onlyMissing;
  }
}
