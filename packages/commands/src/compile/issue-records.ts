import {
  type Diagnostic,
  distinctPeople,
  type Entry,
  type Facts,
  handleOf,
  type Issue,
  isPrinted,
  type LedgerItem,
  marksBreaking,
  type Note,
  type Person,
  type PlacedEntry,
  type Source,
  type Tracker,
  whyAnyHolds,
} from '@rn/core';
import { type DescriptionContext, parseDescription } from '@rn/parse';
import { notesBelow, placeEntry, placementConcerns, polish, whereListed } from './entries.ts';

/** A pull request whose notes go under the issues that it closes. */
export interface Folded {
  source: Source;
  notes: Note[];
}

export interface IssueRecords {
  placed: PlacedEntry[];
  ledger: LedgerItem[];
  diagnostics: Diagnostic[];
  /** What became of each issue that has a pull request, by id. */
  outcomes: Map<string, Pick<LedgerItem, 'status' | 'reason'>>;
}

export function handlesOf(people: Person[]): string[] {
  return distinctPeople(people)
    .filter(({ login }) => login)
    .map(handleOf)
    .sort();
}

function labelsOf({ labels, type }: Issue): string[] {
  return type ? [...labels, type.toLowerCase()] : labels;
}

class Forest {
  readonly #tracker: Tracker;
  readonly #folded: Map<string, Folded[]>;
  readonly #context: DescriptionContext;
  /** The issues that have an entry. */
  readonly shown = new Map<string, Entry>();

  constructor(tracker: Tracker, folded: Map<string, Folded[]>, context: DescriptionContext) {
    this.#tracker = tracker;
    this.#folded = folded;
    this.#context = context;
  }

  factsOf(issue: Issue): Facts {
    const { title, body, state, author } = issue;
    const kind = issue.subIssues.length > 0 ? 'parent' : 'issue';
    return {
      labels: labelsOf(issue),
      author: author ?? undefined,
      title,
      body,
      paths: [],
      kind,
      state,
      linked: this.hasWork(issue),
    };
  }

  whySkipped(issue: Issue): string | undefined {
    return whyAnyHolds(this.#context.config.skip, this.factsOf(issue));
  }

  #subIssues({ subIssues }: Issue): Issue[] {
    return subIssues.flatMap((id) => this.#tracker.issues.get(id) ?? []);
  }

  topOf(issue: Issue): Issue {
    const parent = this.#tracker.issues.get(issue.parent ?? '');
    return parent && !this.whySkipped(parent) ? this.topOf(parent) : issue;
  }

  /** The pull requests of another repository are out of sight, so its issues are taken to have one. */
  hasWork(issue: Issue): boolean {
    const counts = (child: Issue): boolean =>
      (child.subIssues.length > 0 || child.state === 'closed') && this.hasWork(child);
    return this.#folded.has(issue.id) || issue.repository !== null || this.#subIssues(issue).some(counts);
  }

  entryOf(issue: Issue): Entry {
    const { config } = this.#context;
    const isParent = (each: Issue): boolean => each.subIssues.length > 0;
    const isShown = (child: Issue): boolean =>
      !this.whySkipped(child) &&
      (issue.state === 'closed' || ((isParent(child) || child.state === 'closed') && this.hasWork(child)));
    const subIssues = this.#subIssues(issue);
    const children = subIssues
      .filter(isShown)
      .sort((a, b) => Number(isParent(b)) - Number(isParent(a)) || a.number - b.number)
      .map((child) => this.entryOf(child));
    const pulls = this.#folded.get(issue.id) ?? [];
    const workers = pulls.flatMap(({ source }) => [
      ...source.authors,
      ...(this.#tracker.links.get(source.pr ?? 0)?.assignees ?? []),
    ]);
    const { number, repository, state } = issue;
    const progress: [number, number] = [
      subIssues.filter((child) => child.state === 'closed').length,
      issue.subIssues.length,
    ];
    const entry: Entry = {
      id: `issue ${repository ?? ''}#${number}`,
      text: polish(issue.title, config.text),
      format: config.titles.format,
      prs: pulls.flatMap(({ source }) => source.pr ?? []).sort((a, b) => a - b),
      commits: [],
      issues: repository ? [] : [number],
      fragments: [],
      authors: handlesOf(issue.author ? [issue.author] : []),
      labels: labelsOf(issue),
      type: issue.type,
      scope: null,
      breaking: marksBreaking(undefined, labelsOf(issue), config),
      origin: 'title',
      mergedAt: pulls.at(-1)?.source.mergedAt ?? null,
      notes: notesBelow(
        [...parseDescription(issue.body, false, this.#context).notes, ...pulls.flatMap(({ notes }) => notes)],
        config,
      ),
      assignees: handlesOf(issue.assignees),
      developers: [
        ...new Set([
          ...handlesOf([...issue.assignees, ...workers]),
          ...children.flatMap(({ developers = [] }) => developers),
        ]),
      ].sort(),
      issue: { number, repository, state, ...(isParent(issue) ? { progress } : {}) },
      ...(children.length > 0 ? { children } : {}),
    };
    this.shown.set(issue.id, entry);
    return entry;
  }
}

/** An entry for each issue that was worked on or closed, or for its topmost parent. */
export function recordIssues(
  tracker: Tracker,
  folded: Map<string, Folded[]>,
  closed: string[],
  context: DescriptionContext,
): IssueRecords {
  const forest = new Forest(tracker, folded, context);
  const records: IssueRecords = { placed: [], ledger: [], diagnostics: [], outcomes: new Map() };
  const settle = (issue: Issue, ids: string[], outcome: Pick<LedgerItem, 'status' | 'reason'>): void => {
    if (!issue.repository) records.ledger.push({ issue: issue.number, title: issue.title, ...outcome });
    const name = `${issue.repository ?? ''}#${issue.number}`;
    for (const id of ids)
      records.outcomes.set(id, { ...outcome, reason: `folded into the issue ${name}: ${outcome.reason}` });
  };
  const record = (issue: Issue): void => {
    const before = forest.shown.size;
    const [entry, change] = [forest.entryOf(issue), forest.factsOf(issue)];
    const placed = [
      placeEntry(
        entry,
        { own: { labels: [] }, change, breaking: entry.breaking, isListable: change.linked === true },
        context.config,
      ),
    ];
    const concerns = placementConcerns(placed, { issue: issue.number });
    records.placed.push(...placed);
    records.diagnostics.push(...concerns);
    const reason =
      concerns[0]?.message ??
      (placed.some(isPrinted) ? `listed under ${whereListed(placed)}` : 'its section is hidden');
    settle(issue, [...forest.shown.keys()].slice(before), {
      status: concerns.length > 0 ? 'attention' : placed.some(isPrinted) ? 'listed' : 'skipped',
      reason,
    });
  };
  for (const issue of [...new Set([...folded.keys(), ...closed])].flatMap((id) => tracker.issues.get(id) ?? [])) {
    const skipped = forest.whySkipped(issue);
    if (skipped) settle(issue, [issue.id], { status: 'skipped', reason: `needs no note because of ${skipped}` });
    if (skipped || forest.shown.has(issue.id)) continue;
    const top = forest.topOf(issue);
    if (!forest.shown.has(top.id) && (top.state === 'closed' || forest.hasWork(top))) record(top);
    // Its parent does not show it, and its pull requests must not vanish for that.
    if (!forest.shown.has(issue.id)) record(issue);
  }
  return records;
}
