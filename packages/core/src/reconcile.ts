import { type Change, type Commit, idOf, nameOf } from './change.ts';

/** What the text of a change says about other changes. */
export interface Claims {
  /** Each item is one thing undone; any of its keys may identify it. */
  reverts: { commit?: string | undefined; pr?: number | undefined; title?: string | undefined }[];
  /** It does nothing but revert. */
  onlyReverts: boolean;
  /** The pull requests that it names as its originals. */
  backportOf: number[];
  /** The commits that it was cherry-picked from. */
  pickedFrom: string[];
  /** Of its commits as they were before a squash, where those were fetched. */
  fingerprints: string[];
}

export interface ClaimingChange extends Change {
  claims: Claims;
}

/** The changes that a release on another branch has shipped. */
export interface Shipment {
  tag: string;
  changes: ClaimingChange[];
}

/** Why a change is left out, by its id. */
export type Omissions = Map<string, string>;

export function subjectLine({ message }: Pick<Commit, 'message'>): string {
  const end = message.indexOf('\n');
  return (end < 0 ? message : message.slice(0, end)).trim();
}

export function withoutNumbers(subject: string): string {
  return subject.replace(/(?: ?\(#\d+\)){1,5}$/, '').trim();
}

/** What a cherry-pick keeps of a commit, with or without `-x`. */
export function fingerprintOf(commit: Pick<Commit, 'message' | 'author' | 'authoredAt'>): string {
  return `${commit.author.email.toLowerCase()} ${commit.authoredAt} ${withoutNumbers(subjectLine(commit))}`;
}

export function ownCommits(change: Change): Commit[] {
  return change.commits.filter((commit) => commit.parents.length < 2);
}

function findReverted(
  claim: Claims['reverts'][number],
  earlier: ClaimingChange[],
): { change: ClaimingChange; commit?: Commit | undefined } | undefined {
  const { commit: sha, pr, title } = claim;
  for (const change of sha ? earlier : []) {
    const commit = change.commits.find((each) => each.sha.startsWith(sha ?? ''));
    if (commit) return { change, commit };
  }
  // A revert that was cherry-picked names the original, of which this branch has only a copy.
  const copy = earlier.findLast(
    ({ claims, originals }) =>
      sha && [...claims.pickedFrom, ...originals.map(({ commit }) => commit)].some((each) => each?.startsWith(sha)),
  );
  if (copy) return { change: copy };
  const numbered = earlier.findLast((change) => [change, ...change.originals].some((source) => source.pr === pr));
  if (numbered) return { change: numbered };
  // A title is too weak to overrule a number or a commit that points outside the range.
  if (pr !== undefined || sha !== undefined || title === undefined) return undefined;
  const titled = earlier.findLast((change) => withoutNumbers(change.title) === title);
  return titled && { change: titled };
}

export interface Reconciled {
  omissions: Omissions;
  /** Changes that stay although they were reverted, in part or whole. */
  doubts: Map<string, string>;
}

/** Newest first, so that a revert that was itself reverted undoes nothing. */
function cancelReverts(changes: ClaimingChange[], omissions: Omissions): Map<string, string> {
  const undone = new Map<ClaimingChange, { commits: Set<Commit>; by: ClaimingChange[] }>();
  const outstanding = new Map<ClaimingChange, number>();
  for (const [index, change] of [...changes.entries()].reverse()) {
    if (change.claims.reverts.length === 0 || omissions.has(idOf(change))) continue;
    const earlier = changes.slice(0, index);
    const isOwn = ({ commit }: Claims['reverts'][number]): boolean =>
      commit !== undefined && change.commits.some(({ sha }) => sha.startsWith(commit));
    const claims = change.claims.reverts.filter((claim) => !isOwn(claim));
    outstanding.set(change, claims.length);
    for (const claim of claims) {
      const target = findReverted(claim, earlier);
      if (!target) continue;
      const record = undone.get(target.change) ?? { commits: new Set(), by: [] };
      if (omissions.has(idOf(target.change)) && record.by.length === 0) continue;
      const whole = !target.commit || target.commit.parents.length > 1;
      for (const commit of whole || !target.commit ? target.change.commits : [target.commit])
        record.commits.add(commit);
      record.by.push(change);
      undone.set(target.change, record);
      if (ownCommits(target.change).every((commit) => record.commits.has(commit))) {
        const reason = `reverted by ${[...new Set(record.by.map(nameOf))].join(', ')}`;
        const brought = whole ? target.change.brings.filter((id) => !omissions.has(id)) : [];
        for (const id of [idOf(target.change), ...brought]) omissions.set(id, reason);
      }
    }
  }
  const partlyReverted = new Map<string, string>();
  const cancelled = new Map<ClaimingChange, string[]>();
  for (const [target, { by }] of undone) {
    if (!omissions.has(idOf(target))) partlyReverted.set(idOf(target), by.map(nameOf).join(', '));
    else for (const revert of by) cancelled.set(revert, [...(cancelled.get(revert) ?? []), nameOf(target)]);
  }
  for (const [revert, targets] of cancelled) {
    if (!revert.claims.onlyReverts || targets.length !== outstanding.get(revert)) continue;
    omissions.set(idOf(revert), `reverts ${[...new Set(targets)].join(', ')}, which is in the same release`);
  }
  return partlyReverted;
}

function numbersOf(change: ClaimingChange): string[] {
  return [change.pr ?? [], change.claims.backportOf].flat().map((number) => `#${number}`);
}

/** Maps each number, commit and fingerprint that a shipment holds to its tag. The lowest release wins. */
function indexShipments(shipments: Shipment[]): Map<string, string> {
  const tagByMark = new Map<string, string>();
  for (const { tag, changes } of shipments.toReversed()) {
    const withdrawn: Omissions = new Map();
    cancelReverts(changes, withdrawn);
    for (const change of changes.filter((each) => !withdrawn.has(idOf(each)))) {
      const commits = change.commits.flatMap((commit) => [commit.sha, fingerprintOf(commit)]);
      for (const mark of [...numbersOf(change), ...change.claims.pickedFrom, ...change.claims.fingerprints, ...commits])
        tagByMark.set(mark, tag);
    }
  }
  return tagByMark;
}

function shippedIn(change: ClaimingChange, tagByMark: Map<string, string>): string | undefined {
  const first = (marks: string[]): string | undefined => marks.map((mark) => tagByMark.get(mark)).find(Boolean);
  const tagOf = (commit: Commit): string | undefined => first([commit.sha, fingerprintOf(commit)]);
  const all = (tags: (string | undefined)[]): string | undefined => (tags.every(Boolean) ? tags.at(-1) : undefined);
  const merge = change.commits.find((commit) => commit.sha === change.commit && commit.parents.length > 1);
  return (
    first(numbersOf(change).slice(0, change.pr === null ? 0 : 1)) ??
    (merge && tagOf(merge)) ??
    // A pull request of which only some commits were picked still has something new to announce.
    all(ownCommits(change).map(tagOf)) ??
    all(change.originals.map((original) => first([idOf(original), original.commit ?? ''])))
  );
}

/** A backport whose originals are all announced by an earlier change has nothing to add. */
function dropCopies(changes: ClaimingChange[], omissions: Omissions): void {
  const standing = changes.filter((change) => !omissions.has(idOf(change)));
  const announced = new Set(standing.filter((change) => change.originals.length === 0).map(idOf));
  for (const change of standing.filter(({ originals }) => originals.length > 0)) {
    const originals = change.originals.map(nameOf).join(', ');
    if (change.originals.every((original) => announced.has(idOf(original)))) {
      omissions.set(idOf(change), `a copy of ${originals}, which this release already has`);
    }
    for (const original of change.originals) announced.add(idOf(original));
  }
}

/** Reduces a range, oldest first, to its net effect: what is new to someone who has the earlier releases. */
export function reconcile(
  changes: ClaimingChange[],
  shipments: Shipment[],
  unselected: Omissions,
  cancels: boolean,
): Reconciled {
  const omissions: Omissions = new Map(unselected);
  const tagByMark = indexShipments(shipments);
  for (const change of tagByMark.size > 0 ? changes : []) {
    const tag = shippedIn(change, tagByMark);
    if (tag) omissions.set(idOf(change), `already shipped in ${tag}`);
  }
  const net = cancels ? omissions : new Map(omissions);
  const partlyReverted = cancelReverts(changes, net);
  const doubts = new Map([
    ...[...partlyReverted].map(([id, by]) => [id, `a part of it was reverted by ${by}`] as const),
    ...[...net]
      .filter(([id, reason]) => !omissions.has(id) && reason.startsWith('reverted'))
      .map(([id, reason]) => [id, `it was ${reason}`] as const),
  ]);
  dropCopies(changes, omissions);
  return { omissions, doubts };
}
