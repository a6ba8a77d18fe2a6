import { groupBy, type LedgerItem, type Source, type Tracker } from '@rn/core';
import type { DescriptionContext } from '@rn/parse';
import { type Folded, handlesOf, type IssueRecords, recordIssues } from './issue-records.ts';
import type { Reading, Subject } from './reading.ts';

export function trackedFacts({ pr }: Source, tracker: Tracker | null): Subject['tracked'] {
  return tracker ? { linked: tracker.links.get(pr ?? 0)?.isDangling ?? false } : undefined;
}

export interface Folding extends Omit<IssueRecords, 'outcomes'> {
  /** The readings again. One that was folded has no entries left, and takes its status from its issues. */
  readings: Map<Source, Reading & { status?: LedgerItem['status'] }>;
}

/** Moves the notes of each pull request that closes an issue under that issue. */
export function foldIntoIssues(
  readings: Map<Source, Reading>,
  tracker: Tracker | null,
  context: DescriptionContext,
): Folding {
  if (!tracker) return { readings, placed: [], ledger: [], diagnostics: [] };
  const issuesOf = ({ pr }: Source): string[] => tracker.links.get(pr ?? 0)?.issues ?? [];
  const links = [...readings].flatMap(([source, { origin, description }]) =>
    issuesOf(source).map((id) => ({ id, isSkipped: origin === null, source, notes: description.notes })),
  );
  const folded: Map<string, Folded[]> = groupBy(
    links.filter(({ isSkipped }) => !isSkipped),
    ({ id }) => id,
  );
  // An issue whose pull request was skipped or reverted has not been closed without one.
  const linked = new Set([...tracker.links.values()].flatMap(({ issues }) => issues));
  const { outcomes, ...records } = recordIssues(
    tracker,
    folded,
    tracker.closed.filter((id) => !linked.has(id)),
    context,
  );

  const refolded = [...readings].map(([source, reading]): [Source, Reading & { status?: LedgerItem['status'] }] => {
    const own = reading.origin === null ? [] : issuesOf(source).flatMap((id) => outcomes.get(id) ?? []);
    if (own.length > 0) {
      const status = (['attention', 'listed', 'skipped'] as const).find((each) =>
        own.some((outcome) => outcome.status === each),
      );
      return [
        source,
        {
          ...reading,
          placed: [],
          concerns: [],
          reason: own.map(({ reason }) => reason).join('; '),
          status: status ?? 'skipped',
        },
      ];
    }
    const assignees = tracker.links.get(source.pr ?? 0)?.assignees ?? [];
    const people = { assignees: handlesOf(assignees), developers: handlesOf([...assignees, ...source.authors]) };
    return [
      source,
      { ...reading, placed: reading.placed.map((each) => ({ ...each, entry: { ...each.entry, ...people } })) },
    ];
  });
  return { ...records, readings: new Map(refolded) };
}
