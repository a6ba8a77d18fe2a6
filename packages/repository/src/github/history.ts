import { type Commit, count, setupFailure, type Tag } from '@rn/core';
import * as v from 'valibot';
import type { History } from '../ports.ts';
import { allPages, literal, PAGE_INFO, pageOf } from './batch.ts';
import { filesOfChange } from './files.ts';
import type { GitHub } from './github.ts';
import { READ_HISTORY, resolveRef } from './refs.ts';
import { githubTree } from './tree.ts';

const MOST_COMPARED = 10_000;
const TAGS_PER_ROUND = 20;

export const gitActor = v.pipe(
  v.nullable(
    v.object({ name: v.nullish(v.string(), ''), email: v.nullish(v.string(), ''), date: v.nullish(v.string(), '') }),
  ),
  v.transform((actor) => ({
    author: { name: actor?.name ?? '', email: actor?.email ?? '' },
    authoredAt: Date.parse(actor?.date ?? '') / 1000 || 0,
  })),
);

const comparison = v.object({
  total_commits: v.number(),
  commits: v.array(
    v.object({
      sha: v.string(),
      parents: v.array(v.object({ sha: v.string() })),
      commit: v.object({ message: v.string(), author: gitActor }),
    }),
  ),
});

/** GraphQL's comparison ends silently at 1,000 commits, so this is REST, counted against its own total. */
async function compare({ api, path }: GitHub, from: string, to: string): Promise<Commit[]> {
  const url = `${path}/compare/${from}...${to}`;
  // Unpaged it gives up to 250 commits, which is the whole of most releases.
  const whole = await api.get(url, comparison, READ_HISTORY);
  const total = whole.total_commits;
  let read = 0;
  const page = async (number: number): Promise<v.InferOutput<typeof comparison>> => {
    const result = await api.get(`${url}?per_page=100&page=${number}`, comparison, READ_HISTORY);
    read += result.commits.length;
    api.connection.reporter.progress(`Listing commits: ${read} of ${total}`);
    return result;
  };
  const numbers = Array.from({ length: Math.ceil(total / 100) }, (_, index) => index + 1);
  const isPaged = whole.commits.length < total && total < MOST_COMPARED;
  const pages = isPaged ? await Promise.all(numbers.map(page)) : [whole];
  const commits = new Map(pages.flatMap((each) => each.commits).map((commit) => [commit.sha, commit]));
  if (commits.size !== total) {
    const found =
      total >= MOST_COMPARED
        ? `stops at ${count(MOST_COMPARED, 'commit')}`
        : `gave ${commits.size} of ${total} commits`;
    throw setupFailure(
      'range-too-long',
      `GitHub's comparison ${found}; check out with "fetch-depth: 0" to read the range from git`,
    );
  }
  return [...commits.values()].map(({ sha, parents, commit }) => ({
    sha,
    parents: parents.map((parent) => parent.sha),
    message: commit.message.trimEnd(),
    ...commit.author,
  }));
}

async function wholeHistory({ graph }: GitHub, to: string): Promise<Commit[]> {
  const node = v.object({
    oid: v.string(),
    message: v.string(),
    author: gitActor,
    parents: v.object({ nodes: v.array(v.object({ oid: v.string() })) }),
  });
  const nodes = await allPages(async (page) => {
    const commit = await graph.ask({
      field: `object(oid: ${literal(to)})`,
      on: 'Commit',
      select: `history(${page}) { nodes { oid message author { name email date } parents(first: 100) { nodes { oid } } } ${PAGE_INFO} }`,
      shape: v.object({ history: pageOf(node) }),
      purpose: READ_HISTORY,
      perRequest: 1,
    });
    return commit.history;
  });
  return nodes.map(({ oid, message, author, parents }) => ({
    sha: oid,
    parents: parents.nodes.map((parent) => parent.oid),
    message: message.trimEnd(),
    ...author,
  }));
}

async function isAncestor({ graph }: GitHub, tag: Tag, to: string): Promise<boolean> {
  if (tag.commit === to) return true;
  const ref = await graph.ask({
    field: `ref(qualifiedName: ${literal(`refs/tags/${tag.name}`)})`,
    on: 'Ref',
    select: `compare(headRef: ${literal(to)}) { status }`,
    shape: v.nullable(v.object({ compare: v.nullable(v.object({ status: v.string() })) })),
    purpose: READ_HISTORY,
    perRequest: TAGS_PER_ROUND * 2,
  });
  return ref?.compare?.status === 'AHEAD' || ref?.compare?.status === 'IDENTICAL';
}

export function githubHistory(github: GitHub): History {
  return {
    resolve: (ref) => resolveRef(github, ref),
    commits: async (from, to) => (from === to ? [] : from ? compare(github, from, to) : wholeHistory(github, to)),
    async reachable(tags, to, isEnough) {
      const reachable: typeof tags = [];
      // The highest few nearly always settle it.
      for (
        let start = 0, size = 5;
        start < tags.length && !reachable.some(isEnough);
        start += size, size = TAGS_PER_ROUND
      ) {
        const round = tags.slice(start, start + size);
        const answers = await Promise.all(round.map((tag) => isAncestor(github, tag, to)));
        reachable.push(...round.filter((_, index) => answers[index]));
      }
      return new Set(reachable.map((tag) => tag.name));
    },
    files: (changes, folder) => Promise.all(changes.map((change) => filesOfChange(github, change, folder))),
    tree: (commit) => githubTree(github, commit),
  };
}
