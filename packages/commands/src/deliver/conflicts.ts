import { type Diagnostic, quote, type Release, warning } from '@rn/core';
import { entryKey, type Merged } from '@rn/render';

/** Tells where a maintainer's text was kept although what it replaces has changed. */
export function conflictsOf(
  { conflicts, orphaned, handwritten }: Merged,
  { ledger }: Release,
  where: string,
): Diagnostic[] {
  const changed = conflicts.map(({ entryId, text }) => {
    const pr = Number(/^#(\d+):/.exec(entryId ?? '')?.[1]);
    const message = `a line that was reworded or deleted in ${where} stays so, but would now read ${quote(text)}`;
    return warning('edit-conflict', message, { ...(pr ? { pr } : {}), fix: text });
  });
  const withdrawn = ledger.flatMap(({ pr, status, reason }) => {
    if (!pr || status !== 'skipped' || !orphaned.includes(entryKey(`#${pr}:0`))) return [];
    const isStillThere = handwritten.some((text) => new RegExp(`#${pr}\\b`).test(text));
    return isStillThere
      ? [
          warning('edit-conflict', `a reworded line in ${where} still announces it, but it is left out: ${reason}`, {
            pr,
          }),
        ]
      : [];
  });
  return [...changed, ...withdrawn];
}
