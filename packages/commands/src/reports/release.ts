import { count, type LedgerItem, type Release } from '@rn/core';
import { codeSpan } from '@rn/render';
import type { Delivery } from '../deliver/deliver.ts';
import type { DraftResult } from '../draft.ts';
import type { PruneResult } from '../prune.ts';
import { blocks, listUnder, Writer } from './text.ts';

function withStatus({ ledger }: Release, status: LedgerItem['status']): LedgerItem[] {
  return ledger.filter((item) => item.status === status);
}

/** The range that was chosen and what became of it, in one line. */
export function rangeLine(release: Release): string {
  const [listed, skipped, attention] = (['listed', 'skipped', 'attention'] as const).map(
    (status) => withStatus(release, status).length,
  );
  const range = release.commit
    ? `Changes ${release.from ? `since ${release.from}` : 'from the first commit'}`
    : 'Files';
  return `${range}: ${listed} listed, ${skipped} skipped${attention ? `, ${count(attention, 'needs', 'need')} attention` : ''}.`;
}

export function deliveryLines({ edits, planned, commit, pullRequestUrl }: Delivery, dryRun: boolean): string[] {
  const files = edits.map(
    ({ path, content }) =>
      `${dryRun ? (content ? 'Would write' : 'Would delete') : content ? 'Wrote' : 'Deleted'} ${path}`,
  );
  if (pullRequestUrl)
    return [
      ...files,
      `Pull request${edits.length === 0 && planned.length > 0 ? ', already up to date' : ''}: ${pullRequestUrl}`,
    ];
  return commit ? [...files, `Committed ${commit.slice(0, 7)}`] : files;
}

export function heldLines({ held }: Pick<Release, 'held'>): string[] {
  return held === undefined ? [] : [`The release is held${held ? `: ${held.replace(/\s+/g, ' ')}` : '.'}`];
}

/** What a run did, a plain line each. */
export function draftLines({ release, empty, dryRun, draft, delivery, tagged }: DraftResult): string[] {
  const verbs = dryRun
    ? { created: 'Would create the draft', updated: 'Would update the draft', unchanged: 'The draft is up to date' }
    : { created: 'Created the draft', updated: 'Updated the draft', unchanged: 'The draft is up to date' };
  return [
    ...(empty ? [`There is nothing to release${draft ? '' : ', so no draft is made'}.`] : []),
    ...heldLines(release),
    ...deliveryLines(delivery, dryRun),
    ...(draft ? [`${verbs[draft.outcome]}${draft.url ? `: ${draft.url}` : ` for ${release.tag}`}`] : []),
    ...(tagged ? [`${dryRun ? 'Would tag' : 'Tagged'} ${release.commit?.slice(0, 7)} as ${release.tag}`] : []),
  ];
}

export function draftReport(result: DraftResult): string {
  const { release, notes, empty, dryRun } = result;
  const writer = new Writer(release.repository);
  const attention = withStatus(release, 'attention');
  const isInLedger = ({ pr, issue, commit, file, code }: Release['diagnostics'][number]): boolean =>
    code !== 'edit-conflict' &&
    attention.some(
      (item) => (pr ?? issue ?? commit ?? file) === (item.pr ?? item.issue ?? item.commit ?? item.fragment),
    );
  const warnings = release.diagnostics.filter((diagnostic) => !isInLedger(diagnostic));
  return blocks(
    `## ${empty ? 'Nothing to release' : `${writer.prose(release.tag)} (${release.bump})`}${dryRun ? ', dry run' : ''}`,
    [rangeLine(release), ...draftLines(result)].map((line) => `- ${writer.prose(line)}`).join('\n'),
    listUnder(
      'Needs attention',
      attention.map((item) => writer.item(item)),
    ),
    listUnder(
      'Worth a look',
      warnings.map((diagnostic) => writer.diagnostic(diagnostic, writer.placeOf(diagnostic))),
    ),
    !empty && `## The notes\n\n${notes}`,
    listUnder(
      'Left out',
      withStatus(release, 'skipped').map((item) => writer.item(item)),
    ),
  );
}

export function pruneLines({ reason, kept, delivery, dryRun }: PruneResult): string[] {
  return [
    ...(reason ? [`Nothing was deleted: ${reason}.`] : []),
    ...deliveryLines(delivery, dryRun),
    ...kept.map((path) => `Kept ${path}: it has changed since the release`),
  ];
}

export function pruneReport(result: PruneResult): string {
  const writer = new Writer(null);
  const { pruned, tag, dryRun } = result;
  return blocks(
    `## ${count(pruned.length, 'fragment')} ${dryRun ? 'to prune' : 'pruned'}${tag ? ` for ${codeSpan(tag)}` : ''}`,
    pruneLines(result)
      .map((line) => `- ${writer.prose(line)}`)
      .join('\n'),
  );
}
