import { type Note, withoutNumbers } from '@rn/core';
import { parseConventional } from './conventional.ts';

/** The title inside one `Revert "..."`, `Reapply "..."` or `revert: ...`, and how many reversals that is. */
export function unwrapRevert(title: string): { inner: string; reversals: 1 | 2 } | null {
  const [, verb, quoted] = /^(revert|reapply):? ["“](.+)["”]\.?$/i.exec(withoutNumbers(title)) ?? [];
  const inner = quoted ?? /^revert(?:\([^()]*\))?!?: (.+)$/i.exec(title)?.[1];
  return inner ? { inner, reversals: verb?.toLowerCase() === 'reapply' ? 2 : 1 } : null;
}

/** The note that a title gives. A revert must read as one, and a reverted revert as the change itself. */
export function parseTitle(title: string, types: readonly string[]): Note {
  let [inner, reversals] = [title.replace(/\s+/g, ' ').trim(), 0];
  const declaresBreaking = parseConventional(inner, types).breaking;
  for (let layer = unwrapRevert(inner); layer; layer = unwrapRevert(inner)) {
    [inner, reversals] = [layer.inner, reversals + layer.reversals];
  }
  if (reversals % 2 === 0) {
    return { ...parseConventional(reversals > 0 ? withoutNumbers(inner) : inner, types), format: 'text' };
  }
  const text = `Revert "${parseConventional(inner, types).text}"`;
  return { text, type: 'revert', breaking: declaresBreaking, format: 'text' };
}
