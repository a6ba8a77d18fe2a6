import { type Change, idOf } from './change.ts';
import { matchesAny } from './pattern.ts';
import type { Omissions } from './reconcile.ts';
import { quote } from './wording.ts';

export interface LabelSelection {
  /** With `{major}` and `{minor}`. */
  template: string;
  /** The maintenance series in question, such as `1.4`: the release's own for a patch, else the one before. */
  series: string;
  isPatch: boolean;
  trunk: string | undefined;
  isOnTrunk: boolean;
}

/** Work that was done on the maintenance branch itself was never backported, so the label says nothing of it. */
export function omitByBackportLabel(
  changes: Change[],
  { template, series, isPatch, trunk, isOnTrunk }: LabelSelection,
): Omissions {
  const [major = '', minor = ''] = series.split('.');
  const label = template.replaceAll('{major}', major).replaceAll('{minor}', minor);
  const omissions: Omissions = new Map();
  for (const change of changes) {
    const isLabelled = [change, ...change.originals].some(({ labels }) =>
      labels.some((name) => matchesAny([label], name)),
    );
    const cameFromTrunk = change.branches ? change.branches.base === trunk : isOnTrunk;
    if (!isPatch && isLabelled)
      omissions.set(idOf(change), `shipped with ${series}, going by the label ${quote(label)}`);
    if (isPatch && !isLabelled && cameFromTrunk)
      omissions.set(idOf(change), `not backported: it lacks the label ${quote(label)}`);
  }
  return omissions;
}
