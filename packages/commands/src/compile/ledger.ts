import {
  type Change,
  type ClaimingChange,
  type Component,
  type Diagnostic,
  firstMatching,
  groupBy,
  idOf,
  isError,
  isPrinted,
  type LedgerItem,
  nameOf,
  type PlacedEntry,
  pathsOf,
  type Reconciled,
  type Source,
  subjectOf,
  type Tracker,
  warning,
} from '@rn/core';
import type { DescriptionContext } from '@rn/parse';
import { isBundlePath, isFragmentPath } from '../gather/fragments.ts';
import { isOwn } from '../own-changes.ts';
import { whereListed } from './entries.ts';
import { type Folding, foldIntoIssues, trackedFacts } from './folding.ts';
import { type CreditedFragment, touches } from './fragments.ts';
import { type Reading, readSource, type Teller } from './reading.ts';

export interface Books {
  placed: PlacedEntry[];
  ledger: LedgerItem[];
  diagnostics: Diagnostic[];
  /** Those with a printed entry. */
  listed: Source[];
}

export interface Accounting {
  context: DescriptionContext;
  component: Component;
  reconciled: Reconciled;
  /** Of this component. */
  fragments: CreditedFragment[];
  tracker: Tracker | null;
  toldBy: (paths: string[]) => Teller | undefined;
}

/** One line of the ledger before it is settled: a change, with the sources that speak for it and their fragments. */
interface Account {
  /** Null for fragments whose change is not in the range, or not committed yet. */
  change: Source | null;
  omission?: string | undefined;
  sources: Map<Source, CreditedFragment[]>;
}

export function onlyTendsFragments(change: Pick<Change, 'files'>, { config }: DescriptionContext): boolean {
  const paths = pathsOf(change.files);
  return paths.length > 0 && paths.every((path) => isFragmentPath(path, config) || isBundlePath(path, config));
}

function whyLeftOut(
  change: ClaimingChange,
  hasFragment: boolean,
  { reconciled, component }: Accounting,
): string | undefined {
  if (isOwn(change)) return 'made by release-notes itself';
  if (!hasFragment && !touches(change, component)) return `changes no file of the component ${component.name}`;
  const isMerge = change.pr === null && (change.commits[0]?.parents.length ?? 0) > 1;
  return isMerge ? 'a merge commit; what it merged counts by itself' : reconciled.omissions.get(idOf(change));
}

/** Reads every source that has something to say. */
function openAccounts(
  changes: ClaimingChange[],
  accounting: Accounting,
): { accounts: Account[]; readings: Map<Source, Reading> } {
  const { context, tracker } = accounting;
  const inRange = new Set<Change | null>(changes);
  const fragmentsOf = groupBy(accounting.fragments, ({ change }) => (inRange.has(change) ? change : null));
  const readings = new Map<Source, Reading>();
  const read = (source: Source, filed: CreditedFragment[], change?: Change): Reading => {
    const paths = pathsOf(change?.files ?? []);
    const subject = {
      source,
      paths,
      fragments: filed.map(({ fragment }) => fragment),
      commits: source === change ? change.commits : undefined,
      toldBy: accounting.toldBy(paths),
    };
    return readSource({ ...subject, tracked: trackedFacts(source, tracker) }, context);
  };
  const told = new Set<string>();
  const accounts = changes.map((change): Account => {
    const filed = fragmentsOf.get(change) ?? [];
    const originals = context.config.history.backports === 'own' ? [] : change.originals;
    const speakers = originals.length > 0 ? originals.filter((original) => !told.has(idOf(original))) : [change];
    const sources =
      filed.length > 0 ? groupBy(filed, ({ source }) => source) : new Map(speakers.map((source) => [source, []]));
    const omission = whyLeftOut(change, filed.length > 0, accounting);
    if (omission) return { change, sources, omission };
    for (const [source, own] of sources) {
      const reading = read(source, own, change);
      const isUpkeep =
        source === change && ['title', 'missing'].includes(reading.origin ?? '') && onlyTendsFragments(change, context);
      if (isUpkeep) return { change, sources, omission: 'changes nothing but fragments' };
      readings.set(source, reading);
      told.add(idOf(source));
    }
    return { change, sources };
  });
  for (const group of groupBy(fragmentsOf.get(null) ?? [], ({ source, path }) => source.pr ?? path).values()) {
    const source = { ...(group[0] as CreditedFragment).source };
    readings.set(source, read(source, group));
    accounts.push({ change: null, sources: new Map([[source, group]]) });
  }
  for (const source of tracker?.abandoned ?? []) {
    readings.set(source, readSource({ source, paths: [], fragments: [], tracked: { state: 'closed' } }, context));
    accounts.push({ change: source, sources: new Map([[source, []]]) });
  }
  return { accounts, readings };
}

/** What a person should look at. A fault in a merged description cannot be allowed to stop the release. */
function concernsOf(
  change: Source,
  source: Source,
  reading: Reading,
  { context, reconciled }: Accounting,
): Diagnostic[] {
  const reviewed = context.config.history['reviewed-labels'];
  const accept = reviewed[0] ? `, then label it "${reviewed[0]}"` : '';
  const edited = `its ${source.editedAfterMerge.join(' and ')} changed after the merge; read it again${accept}`;
  const revert = reconciled.doubts.get(idOf(change));
  const unreviewed = [
    ...(source.editedAfterMerge.length > 0 ? [warning('edited-after-merge', edited, subjectOf(source))] : []),
    ...(revert ? [warning('reverted', `${revert}; check that its note still holds${accept}`, subjectOf(change))] : []),
  ];
  return [
    ...reading.diagnostics.filter(isError).map((fault): Diagnostic => ({ ...fault, severity: 'warning' })),
    ...reading.concerns,
    ...(firstMatching(reviewed, source.labels) ? [] : unreviewed),
  ];
}

function settleFragment({ path, source, concern, fragment }: CreditedFragment, printed: PlacedEntry[]): LedgerItem {
  const credit = source.pr === null && source.commit === null ? '' : ` for ${nameOf(source)}`;
  if (concern) return { fragment: path, status: 'attention', reason: concern.message };
  if (printed.length === 0 && (fragment.before || fragment.after))
    return { fragment: path, status: 'listed', reason: 'its text stands outside the sections' };
  if (printed.length === 0)
    return { fragment: path, status: 'skipped', reason: 'its type or labels keep it out of the notes' };
  return { fragment: path, status: 'listed', reason: `listed${credit} under ${whereListed(printed)}` };
}

function settle(
  { change, omission, sources }: Account,
  readings: Folding['readings'],
  accounting: Accounting,
  books: Books,
): void {
  const item = change && { ...subjectOf(change), title: change.title };
  if (change && omission) {
    const reason = `its change ${nameOf(change)} is left out: ${omission}`;
    const filed = [...sources.values()]
      .flat()
      .map(({ path }): LedgerItem => ({ fragment: path, status: 'skipped', reason }));
    books.ledger.push({ ...item, status: 'skipped', reason: omission }, ...filed);
    return;
  }
  const [statuses, reasons, filed]: [LedgerItem['status'][], string[], LedgerItem[]] = [[], [], []];
  for (const [source, fragments] of sources) {
    const reading = readings.get(source);
    if (!reading) continue;
    const concerns = change ? concernsOf(change, source, reading, accounting) : [];
    const isPrintedItself = reading.origin === 'changelog' || reading.placed.some(isPrinted);
    const isListed = reading.status === undefined ? isPrintedItself : reading.status !== 'skipped';
    if (isListed) books.listed.push(source);
    books.placed.push(...reading.placed);
    books.diagnostics.push(
      ...fragments.flatMap(({ fragment, concern }) => [...fragment.diagnostics, ...(concern ? [concern] : [])]),
      ...reading.diagnostics.filter(({ severity }) => severity === 'warning'),
      ...concerns,
    );
    statuses.push(concerns.length > 0 ? 'attention' : (reading.status ?? (isListed ? 'listed' : 'skipped')));
    const isSaid =
      concerns.some(({ code }) => code === 'needs-a-look') ||
      (concerns.length > 0 && reading.reason === 'it is not listed');
    const reason = source === change ? reading.reason : `a backport of ${nameOf(source)}: ${reading.reason}`;
    reasons.push(...concerns.map(({ message }) => message), ...(isSaid ? [] : [reason]));
    const printed = groupBy(reading.placed.filter(isPrinted), ({ entry }) => entry.fragments[0]);
    for (const fragment of fragments) filed.push(settleFragment(fragment, printed.get(fragment.path) ?? []));
  }
  const status = (['attention', 'listed'] as const).find((each) => statuses.includes(each)) ?? 'skipped';
  books.ledger.push(...(item ? [{ ...item, status, reason: reasons.join('; ') } as const] : []), ...filed);
}

/** Writes each change and each fragment into the ledger exactly once. */
export function account(changes: ClaimingChange[], accounting: Accounting): Books {
  const { accounts, readings } = openAccounts(changes, accounting);
  const folding = foldIntoIssues(readings, accounting.tracker, accounting.context);
  const books: Books = { placed: [], ledger: [], diagnostics: [], listed: [] };
  for (const each of accounts) settle(each, folding.readings, accounting, books);
  return {
    placed: [...books.placed, ...folding.placed],
    ledger: [...books.ledger, ...folding.ledger],
    diagnostics: [...books.diagnostics, ...folding.diagnostics],
    listed: books.listed,
  };
}
