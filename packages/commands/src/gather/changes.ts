import { type ClaimingChange, type Commit, type CommitGraph, type Config, fingerprintOf, type Source } from '@rn/core';
import { coAuthorsOf, parseClaims, parseLanding } from '@rn/parse';
import { branchCommits, commitFacts, type GitHub, loadPullRequest, recentlyMerged } from '@rn/repository';
import { type Attribution, attributeByMessages, groupChanges } from '../compile/changes.ts';
import type { Project } from '../project.ts';

/** Follows the plan: guess from subjects, ask the other commits, then cover GitHub's lag. No date plays a part. */
class Attributor {
  readonly #github: GitHub;
  readonly #graph: CommitGraph;
  readonly #commits: Map<string, Commit>;
  readonly #accepted = new Map<number, Source>();
  readonly #memberOf: Attribution['memberOf'] = new Map();
  readonly #authors: Attribution['authors'] = new Map();
  /** The last commit of each pull request that has no merge commit. */
  readonly #lastCommits = new Map<number, string>();

  constructor(github: GitHub, graph: CommitGraph) {
    this.#github = github;
    this.#graph = graph;
    this.#commits = new Map(graph.ordered.map((commit) => [commit.sha, commit]));
  }

  async attribute(): Promise<Attribution> {
    const { ordered } = this.#graph;
    const guesses = new Map(ordered.map((commit) => [commit, parseLanding(commit).pr]));
    const isPlainGuess = (commit: Commit): boolean =>
      guesses.get(commit) !== null && coAuthorsOf(commit.message).length === 0;
    await Promise.all([
      this.#accept([...guesses.values()].flatMap((number) => number ?? [])),
      this.#associate(ordered.filter((commit) => !isPlainGuess(commit))),
    ]);
    const landings = this.#landings();
    await this.#associate(ordered.filter((commit) => isPlainGuess(commit) && !landings.has(commit.sha)));
    await this.#accept([...this.#memberOf.values()]);
    await this.#coverLag();
    // A pull request's own last word beats an association that names a commit after its merge.
    const position = new Map(ordered.map(({ sha }, index) => [sha, index]));
    for (const [sha, number] of this.#memberOf) {
      const landing = position.get(this.#accepted.get(number)?.commit ?? '') ?? -1;
      if (landing < (position.get(sha) ?? 0)) this.#memberOf.delete(sha);
    }
    return { pullRequests: [...this.#accepted.values()], memberOf: this.#memberOf, authors: this.#authors };
  }

  #landings(): Set<string | null> {
    return new Set([...this.#accepted.values()].map((pull) => pull.commit));
  }

  /** A number counts only if it is a merged pull request that landed in the range. */
  async #accept(numbers: number[]): Promise<void> {
    const wanted = [...new Set(numbers)].filter((number) => !this.#accepted.has(number));
    for (const pull of await Promise.all(wanted.map((number) => loadPullRequest(this.#github, number)))) {
      const commit = pull?.merged ? (pull.commit ?? this.#lastCommits.get(pull.pr)) : undefined;
      if (pull && commit && this.#commits.has(commit)) this.#accepted.set(pull.pr, { ...pull, commit });
    }
  }

  async #associate(commits: Commit[]): Promise<void> {
    const facts = await Promise.all(commits.map(({ sha }) => commitFacts(this.#github, sha)));
    const found: number[] = [];
    for (const [index, { sha }] of commits.entries()) {
      const { authors = [], pullRequests = [] } = facts[index] ?? {};
      if (authors.length > 0) this.#authors.set(sha, authors);
      const inRange = pullRequests.filter(({ mergeCommit }) => mergeCommit === null || this.#commits.has(mergeCommit));
      for (const { number, mergeCommit } of inRange) if (mergeCommit === null) this.#lastCommits.set(number, sha);
      if (inRange[0]) this.#memberOf.set(sha, inRange[0].number);
      found.push(...inRange.slice(1).map(({ number }) => number));
    }
    await this.#accept(found);
  }

  async #coverLag(): Promise<void> {
    const landings = this.#landings();
    const merged = new Set([...landings].flatMap((sha) => this.#graph.broughtInBy(sha ?? '')));
    const isLoose = (commit: Commit | undefined): commit is Commit =>
      commit !== undefined && !landings.has(commit.sha) && !this.#memberOf.has(commit.sha) && !merged.has(commit);
    if (!this.#graph.ordered.some(isLoose)) return;
    const recent = await recentlyMerged(this.#github);
    const late = recent.filter(({ mergeCommit }) => isLoose(this.#commits.get(mergeCommit ?? '')));
    await this.#accept(late.map(({ number }) => number));
    for (const { mergeCommit } of late) landings.add(mergeCommit);
    // After a rebase, the commits below the last one belong to it if they are copies of its branch's.
    const rebased = late.map(async ({ number, mergeCommit }) => {
      const below = (sha: string | null | undefined): Commit | undefined =>
        this.#commits.get(this.#commits.get(sha ?? '')?.parents[0] ?? '');
      if (!isLoose(below(mergeCommit))) return;
      const fingerprints = new Set((await branchCommits(this.#github, number)).map(fingerprintOf));
      for (
        let commit = below(mergeCommit);
        isLoose(commit) && fingerprints.has(fingerprintOf(commit));
        commit = below(commit.sha)
      ) {
        this.#memberOf.set(commit.sha, number);
      }
    });
    await Promise.all(rebased);
  }
}

export async function findChanges(project: Project, graph: CommitGraph, config: Config): Promise<ClaimingChange[]> {
  const { github, repository } = project;
  const attribution = github ? await new Attributor(github, graph).attribute() : attributeByMessages(graph);
  const patterns = config.history['backport-patterns'];
  return groupChanges(graph, attribution).map((change) =>
    Object.assign(change, { claims: parseClaims(change, repository?.name ?? null, patterns) }),
  );
}
