import { count, digest, isPrinted, type LedgerItem, type Note, type PlacedEntry } from '@rn/core';
import type { DescriptionContext } from '@rn/parse';
import { placeNotes, whereListed } from './entries.ts';
import { NOBODY } from './fragments.ts';
import { factsOf } from './reading.ts';
import type { Written } from './written.ts';

/** An entry of the changelog is known by its text, since its place changes as others are added. */
export function placeWritten(notes: Note[], context: DescriptionContext): PlacedEntry[] {
  const sourced = notes.map((note) => ({ ...note, origin: 'changelog' }) as const);
  return placeNotes(sourced, NOBODY, factsOf(NOBODY, [], context), false, context.config).map((each) => ({
    ...each,
    entry: { ...each.entry, id: `changelog:${digest(each.entry.text)}` },
  }));
}

export function ledgerOfWritten({ path, passage, declared }: Written, placed: PlacedEntry[]): LedgerItem[] {
  const item = (status: LedgerItem['status'], reason: string): LedgerItem[] => [{ fragment: path, status, reason }];
  const unplaced = placed.filter(({ placements }) => placements.length === 0);
  if (declared === 'none') return item('skipped', 'its Unreleased section is for no release');
  if (unplaced.length > 0)
    return item('attention', `no section takes ${count(unplaced.length, 'entry', 'entries')} of it`);
  if (placed.some(isPrinted)) return item('listed', `its entries are listed under ${whereListed(placed)}`);
  return passage ? item('listed', 'its text stands outside the sections') : [];
}
