import {
  type Change,
  type ClaimingChange,
  type Commit,
  Failure,
  fingerprintOf,
  graphOf,
  idOf,
  ownCommits,
  type Source,
  withoutNumbers,
} from '@rn/core';
import { type Landing, parseLanding, pickedFrom } from '@rn/parse';
import { branchCommits, commitFacts, type GitHub, loadPullRequest } from '@rn/repository';
import { attributeByMessages, commitSource, groupChanges } from '../compile/changes.ts';
import type { Project } from '../project.ts';
import type { Target } from './target.ts';

type BareCommit = Omit<Commit, 'parents'>;

/** Where originals are looked for: the given changes, and GitHub where it can be asked. */
class Catalogue {
  readonly #github: GitHub | null;
  readonly #byNumber = new Map<number | null, Change>();
  readonly #bySha = new Map<string, Change>();
  readonly #shaByFingerprint = new Map<string, string>();

  constructor(github: GitHub | null, known: Change[]) {
    this.#github = github;
    for (const change of known.toReversed()) {
      this.#byNumber.set(change.pr, change);
      for (const commit of change.commits) {
        this.#bySha.set(commit.sha, change);
        this.#shaByFingerprint.set(fingerprintOf(commit), commit.sha);
      }
    }
  }

  async numbered(number: number): Promise<Source | undefined> {
    if (!this.#github) return this.#byNumber.get(number);
    const pull = await loadPullRequest(this.#github, number);
    return pull?.merged ? pull : undefined;
  }

  /** The commit that this one was picked from, by its own word or by its fingerprint. */
  sourceOf(commit: BareCommit): string | undefined {
    const sha = pickedFrom(commit.message)[0] ?? this.#shaByFingerprint.get(fingerprintOf(commit));
    return sha === commit.sha ? undefined : sha;
  }

  async originalOf(commit: BareCommit): Promise<Source | undefined> {
    const sha = this.sourceOf(commit);
    if (!sha) return undefined;
    const known = this.#bySha.get(sha);
    if (!this.#github || known?.branches) return known;
    const number = (await commitFacts(this.#github, sha))?.pullRequests[0]?.number;
    const direct = known?.commits.find((each) => each.sha === sha);
    return number ? this.numbered(number) : direct && commitSource(direct);
  }
}

function isDefined<Value>(value: Value | undefined): value is Value {
  return value !== undefined;
}

/** A cherry-pick keeps "(#12)" in its subject. So does a follow-up, but under another title. */
function hintOf({ pr, commits, title }: Change): Landing {
  return parseLanding({ message: pr === null ? (commits[0]?.message ?? '') : title });
}

async function namedOriginals(change: ClaimingChange, catalogue: Catalogue): Promise<Source[]> {
  const named = await Promise.all(change.claims.backportOf.map((number) => catalogue.numbered(number)));
  if (named.some(isDefined)) return named.filter(isDefined);
  const { pr, title } = hintOf(change);
  const hinted = pr === null ? undefined : await catalogue.numbered(pr);
  return hinted && withoutNumbers(hinted.title) === withoutNumbers(title) ? [hinted] : [];
}

async function withOriginals(
  change: ClaimingChange,
  branch: BareCommit[],
  catalogue: Catalogue,
): Promise<ClaimingChange> {
  const isElsewhere = (original: Source): boolean =>
    idOf(original) !== idOf(change) && !(change.branches && original.branches?.base === change.branches.base);
  const named = (await namedOriginals(change, catalogue)).filter(isElsewhere);
  const claims = {
    ...change.claims,
    backportOf: [...change.claims.backportOf, ...named.flatMap(({ pr }) => pr ?? [])],
    pickedFrom: [...change.claims.pickedFrom, ...branch.flatMap(({ message }) => pickedFrom(message))],
    fingerprints: branch.map(fingerprintOf),
  };
  if (named.length > 0) return { ...change, claims, originals: named };

  const commits = branch.length > 0 ? branch : ownCommits(change);
  const picked = (await Promise.all(commits.map((commit) => catalogue.originalOf(commit)))).filter(isDefined);
  // A pull request that picks a commit and also does work of its own is a change of its own.
  const isCopy = picked.length === commits.length && picked.every(isElsewhere);
  const originals = [...new Map(picked.map((original) => [idOf(original), original])).values()];
  // The pick of a direct commit already has its subject and author, and a link that this branch contains.
  const addsNothing = change.pr === null && originals.every(({ pr }) => pr === null);
  return { ...change, claims, originals: isCopy && !addsNothing ? originals : [] };
}

/** The changes of the default branch that a maintenance branch lacks, which is where its picks come from. */
export async function trunkChanges({ history, reporter }: Project, { commit, line, trunk }: Target): Promise<Change[]> {
  if (!history || !commit || !trunk || line === trunk.name) return [];
  try {
    const graph = graphOf(await history.commits(commit, trunk.commit), trunk.commit);
    return groupChanges(graph, attributeByMessages(graph));
  } catch (cause) {
    if (!(cause instanceof Failure && cause.diagnostics[0]?.code === 'range-too-long')) throw cause;
    reporter.info(
      `${trunk.name} is too far ahead to search, so a cherry-pick that names no original is listed as it is`,
    );
    return [];
  }
}

/** Finds what each backport is a copy of, among `known` and on GitHub. */
export function findOriginals(
  { github }: Project,
  changes: ClaimingChange[],
  known: Change[],
  trunk: string | undefined,
): Promise<ClaimingChange[]> {
  const catalogue = new Catalogue(github, known);
  const byId = new Map(changes.map((change) => [idOf(change), change]));
  return Promise.all(
    changes.map(async (change) => {
      if (change.claims.onlyReverts) return change;
      // A squash hides what its commits were picked from, but GitHub still has them.
      const mayHidePicks =
        change.branches &&
        change.branches.base !== trunk &&
        change.commits.length === 1 &&
        change.claims.backportOf.length === 0;
      const branch = github && change.pr !== null && mayHidePicks ? await branchCommits(github, change.pr) : [];
      // From git alone, picks that kept their "(#12)" look like pull requests inside the backport's merge.
      const carried = change.brings.flatMap((id) => byId.get(id)?.commits ?? []);
      const hidden = ownCommits(change).length === 0 && !github ? carried : branch;
      const mayBeCopy =
        hidden.length + change.claims.backportOf.length > 0 ||
        hintOf(change).pr !== null ||
        change.commits.some((commit) => catalogue.sourceOf(commit));
      return mayBeCopy ? withOriginals(change, hidden, catalogue) : change;
    }),
  );
}
