import type { Person } from '@rn/core';
import * as v from 'valibot';
import { GIT_PERSON, gitPerson } from './associations.ts';
import { literal } from './batch.ts';
import type { GitHub } from './github.ts';
import { ACTOR, actor, pullRequestList, READ_PULL_REQUESTS } from './pull-requests.ts';
import { READ_HISTORY } from './refs.ts';

export async function reviewersOf(github: GitHub, number: number): Promise<Person[]> {
  const reviews = await pullRequestList(github, number, {
    name: 'reviews',
    select: `author { ${ACTOR} }`,
    item: v.object({ author: actor }),
  });
  return reviews.flatMap(({ author }) => author ?? []);
}

export async function committerOf({ graph }: GitHub, sha: string): Promise<Person | null> {
  const commit = await graph.ask({
    field: `object(oid: ${literal(sha)})`,
    on: 'Commit',
    select: `committer { ${GIT_PERSON} }`,
    shape: v.nullable(v.object({ committer: v.nullable(gitPerson) })),
    purpose: READ_HISTORY,
    perRequest: 100,
  });
  return commit?.committer ?? null;
}

export async function firstCommitAuthor({ graph }: GitHub, number: number): Promise<Person | null> {
  const { commits } = await graph.ask({
    field: `pullRequest(number: ${number})`,
    on: 'PullRequest',
    select: `commits(first: 1) { nodes { commit { author { ${GIT_PERSON} } } } }`,
    shape: v.object({
      commits: v.object({ nodes: v.array(v.object({ commit: v.object({ author: v.nullable(gitPerson) }) })) }),
    }),
    purpose: READ_PULL_REQUESTS,
    perRequest: 60,
  });
  return commits.nodes[0]?.commit.author ?? null;
}
