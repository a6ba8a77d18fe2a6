import {
  type Change,
  type ClaimingChange,
  type Component,
  type Diagnostic,
  firstMatching,
  idOf,
  isError,
  type LedgerItem,
  nameOf,
  type PlacedEntry,
  pathsOf,
  type Reconciled,
  type Source,
  subjectOf,
  warning,
} from '@rn/core';
import type { DescriptionContext } from '@rn/parse';
import { isBundlePath, isFragmentPath } from '../gather/fragments.ts';
import { isOwn } from '../own-changes.ts';
import { isPrinted, type Reading, readSource, whereListed } from './entries.ts';
import { type CreditedFragment, touches } from './fragments.ts';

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
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export function onlyTendsFragments(change: Pick<Change, 'files'>, { config }: DescriptionContext): boolean {
  const paths = pathsOf(change.files);
  return paths.length > 0 && paths.every((path) => isFragmentPath(path, config) || isBundlePath(path, config));
}

/** Writes each change and each fragment into the ledger exactly once. */
class Accountant {
  readonly books: Books = { placed: [], ledger: [], diagnostics: [], listed: [] };
  readonly #accounting: Accounting;
  readonly #told = new Set<string>();

  constructor(accounting: Accounting) {
    this.#accounting = accounting;
  }

  #whyLeftOut(change: ClaimingChange, hasFragment: boolean): string | undefined {
    const { reconciled, component } = this.#accounting;
    if (isOwn(change)) return 'made by release-notes itself';
    if (!hasFragment && !touches(change, component)) return `changes no file of the component ${component.name}`;
    if (change.pr === null && (change.commits[0]?.parents.length ?? 0) > 1)
      return 'a merge commit; what it merged counts by itself';
    return reconciled.omissions.get(idOf(change));
  }

  #read(source: Source, paths: string[], fragments: CreditedFragment[]): Reading {
    const parsed = fragments.map(({ fragment }) => fragment);
    const reading = readSource({ source, paths, fragments: parsed }, this.#accounting.context);
    for (const { path, fragment } of fragments) {
      const printed = reading.placed.filter((each) => each.entry.fragments.includes(path) && isPrinted(each));
      const credit = source.pr === null && source.commit === null ? '' : ` for ${nameOf(source)}`;
      this.books.diagnostics.push(...fragment.diagnostics);
      this.books.ledger.push(
        printed.length > 0
          ? { fragment: path, status: 'listed', reason: `listed${credit} under ${whereListed(printed)}` }
          : { fragment: path, status: 'skipped', reason: 'its type or labels keep it out of the notes' },
      );
    }
    return reading;
  }

  #keep(source: Source, { placed }: Reading): void {
    this.books.placed.push(...placed);
    if (placed.some(isPrinted)) this.books.listed.push(source);
  }

  /** What a person should look at. A fault in a merged description cannot be allowed to stop the release. */
  #concerns(change: ClaimingChange, readings: Map<Source, Reading>): Diagnostic[] {
    const { context, reconciled } = this.#accounting;
    const reviewed = context.config.history['reviewed-labels'];
    const edits = [...readings.keys()].flatMap((source) => {
      if (source.editedAfterMerge.length === 0 || firstMatching(reviewed, source.labels)) return [];
      const accept = reviewed[0] ? `, then label it "${reviewed[0]}"` : '';
      const message = `its ${source.editedAfterMerge.join(' and ')} changed after the merge; read it again${accept}`;
      return [warning('edited-after-merge', message, subjectOf(source))];
    });
    const faults = [...readings.values()].flatMap(({ diagnostics }) => diagnostics.filter(isError));
    const revert = reconciled.partlyReverted.get(idOf(change));
    const partial = `a part of it was reverted by ${revert}; check that its note still holds`;
    return [
      ...faults.map((fault): Diagnostic => ({ ...fault, severity: 'warning' })),
      ...edits,
      ...(revert && !firstMatching(reviewed, change.labels)
        ? [warning('partly-reverted', partial, subjectOf(change))]
        : []),
    ];
  }

  addChange(change: ClaimingChange, fragments: CreditedFragment[]): void {
    const item = { ...subjectOf(change), title: change.title };
    const omission = this.#whyLeftOut(change, fragments.length > 0);
    if (omission) {
      this.books.ledger.push({ ...item, status: 'skipped', reason: omission });
      const reason = `its change ${nameOf(change)} is left out: ${omission}`;
      for (const { path } of fragments) this.books.ledger.push({ fragment: path, status: 'skipped', reason });
      return;
    }
    const position = this.books.ledger.length;
    const fragmentsBySource = groupBy(fragments, ({ source }) => source);
    const originals = change.originals.filter((original) => !this.#told.has(idOf(original)));
    const sources = new Set(
      fragments.length > 0 ? fragmentsBySource.keys() : change.originals.length > 0 ? originals : [change],
    );
    const readings = new Map(
      [...sources].map((source) => [
        source,
        this.#read(source, pathsOf(change.files), fragmentsBySource.get(source) ?? []),
      ]),
    );
    const isUpkeep = readings.get(change)?.origin === 'title' && onlyTendsFragments(change, this.#accounting.context);
    if (isUpkeep) readings.clear();
    for (const [source, reading] of readings) {
      this.#told.add(idOf(source));
      this.#keep(source, reading);
      this.books.diagnostics.push(...reading.diagnostics.filter(({ severity }) => severity === 'warning'));
    }
    const concerns = this.#concerns(change, readings);
    this.books.diagnostics.push(...concerns);
    const reasons = [...readings].map(([source, { reason }]) =>
      source === change ? reason : `a backport of ${nameOf(source)}: ${reason}`,
    );
    const isListed = [...readings.values()].some(({ placed }) => placed.some(isPrinted));
    this.books.ledger.splice(position, 0, {
      ...item,
      status: concerns.length > 0 ? 'attention' : isListed ? 'listed' : 'skipped',
      reason: isUpkeep
        ? 'changes nothing but fragments'
        : [...concerns.map(({ message }) => message), ...reasons].join('; '),
    });
  }

  /** For fragments whose change is not in the range, or not committed yet. */
  addLoose(fragments: CreditedFragment[]): void {
    for (const group of groupBy(fragments, ({ source, path }) => source.pr ?? path).values()) {
      const [{ source }] = group as [CreditedFragment];
      this.#keep(source, this.#read(source, [], group));
    }
  }
}

export function account(changes: ClaimingChange[], accounting: Accounting): Books {
  const accountant = new Accountant(accounting);
  const inRange = new Set<Change | null>(changes);
  const fragments = groupBy(accounting.fragments, ({ change }) => (inRange.has(change) ? change : null));
  for (const change of changes) accountant.addChange(change, fragments.get(change) ?? []);
  accountant.addLoose(fragments.get(null) ?? []);
  return accountant.books;
}
