import type { Commit, Person } from '@rn/core';
import * as v from 'valibot';
import { allPages, literal, PAGE_INFO, pageOf } from './batch.ts';
import type { GitHub } from './github.ts';
import { gitActor } from './history.ts';
import { pullRequestList, READ_PULL_REQUESTS } from './pull-requests.ts';

export interface MergedPullRequest {
  number: number;
  /** Null for one that counts as merged because its commits arrived some other way. */
  mergeCommit: string | null;
}

export interface CommitFacts {
  /** Merged into this repository. Open ones and those of other repositories are left out. */
  pullRequests: MergedPullRequest[];
  /** The author, then co-authors. */
  authors: Person[];
}

const MERGE = 'number merged baseRepository { id } mergeCommit { oid }';
const merge = v.object({
  number: v.number(),
  merged: v.boolean(),
  baseRepository: v.nullable(v.object({ id: v.string() })),
  mergeCommit: v.nullable(v.object({ oid: v.string() })),
});
export const GIT_PERSON = 'name email user { login name }';
export const gitPerson = v.pipe(
  v.object({
    name: v.nullable(v.string()),
    email: v.nullable(v.string()),
    user: v.nullable(v.object({ login: v.string(), name: v.nullish(v.string(), null) })),
  }),
  v.transform(({ name, email, user }): Person => {
    const bot = `${user?.login} ${name} ${email}`.includes('[bot]');
    const login = user?.login ?? (name?.endsWith('[bot]') ? name : null);
    return { login: login?.replace(/\[bot\]$/, '') ?? null, name: user ? user.name || null : name, email, bot };
  }),
);

const facts = v.nullable(
  v.object({
    repository: v.object({ id: v.string() }),
    associatedPullRequests: pageOf(merge),
    authors: v.object({ nodes: v.array(gitPerson) }),
  }),
);

/** Null for a commit that GitHub does not have. */
export async function commitFacts({ graph }: GitHub, sha: string): Promise<CommitFacts | null> {
  const ask = (page: string): Promise<v.InferOutput<typeof facts>> =>
    graph.ask({
      field: `object(oid: ${literal(sha)})`,
      on: 'Commit',
      select: `repository { id } associatedPullRequests(${page}) { nodes { ${MERGE} } ${PAGE_INFO} }
        authors(first: 100) { nodes { ${GIT_PERSON} } }`,
      shape: facts,
      purpose: READ_PULL_REQUESTS,
      perRequest: 100,
    });
  const commit = await ask('first: 10');
  if (!commit) return null;
  const none = { nodes: [], pageInfo: { hasNextPage: false, endCursor: null } };
  const all = await allPages(
    async (page) => (await ask(page))?.associatedPullRequests ?? none,
    commit.associatedPullRequests,
  );
  // By id, since the name we were given may be an old one.
  const merged = all.filter((pull) => pull.merged && pull.baseRepository?.id === commit.repository.id);
  return {
    pullRequests: merged.map(({ number, mergeCommit }) => ({ number, mergeCommit: mergeCommit?.oid ?? null })),
    authors: commit.authors.nodes,
  };
}

/** This list shows a merge at once, while a commit may not know its pull request for a while. */
export async function recentlyMerged({ graph }: GitHub): Promise<MergedPullRequest[]> {
  const { nodes } = await graph.ask({
    field: 'pullRequests(states: MERGED, first: 100, orderBy: { field: UPDATED_AT, direction: DESC })',
    on: 'PullRequestConnection',
    select: `nodes { ${MERGE} }`,
    shape: v.object({ nodes: v.array(merge) }),
    purpose: READ_PULL_REQUESTS,
    perRequest: 10,
  });
  return nodes.map(({ number, mergeCommit }) => ({ number, mergeCommit: mergeCommit?.oid ?? null }));
}

/** As they were on its branch, before any squash or rebase. */
export async function branchCommits(github: GitHub, number: number): Promise<Omit<Commit, 'parents'>[]> {
  const nodes = await pullRequestList(github, number, {
    name: 'commits',
    select: 'commit { oid message author { name email date } }',
    item: v.object({ commit: v.object({ oid: v.string(), message: v.string(), author: gitActor }) }),
  });
  return nodes.map(({ commit }) => ({ sha: commit.oid, message: commit.message, ...commit.author }));
}
