import { type Failure, type Person, type Source, setupFailure } from '@rn/core';
import * as v from 'valibot';
import type { Shape } from './api.ts';
import { allPages, PAGE_INFO, type Page, pageOf } from './batch.ts';
import type { Purpose } from './errors.ts';
import type { GitHub } from './github.ts';

export const READ_PULL_REQUESTS: Purpose = { to: 'read pull requests', needs: 'pull-requests: read' };

export interface PullRequest extends Source {
  pr: number;
  branches: NonNullable<Source['branches']>;
  merged: boolean;
  headCommit: string;
  /** The present head of its base branch, or where that was if the branch is gone. */
  baseCommit: string;
}

export const ACTOR = '__typename login ... on User { name }';

/** Null for a deleted account. */
export const actor: Shape<Person | null> = v.pipe(
  v.nullable(v.object({ __typename: v.string(), login: v.string(), name: v.nullish(v.string(), null) })),
  v.transform(
    (found) =>
      found && {
        login: found.login.replace(/\[bot\]$/, ''),
        name: found.name || null,
        email: null,
        bot: found.__typename === 'Bot' || found.login.endsWith('[bot]'),
      },
  ),
);

const INSIDERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];
const oid = v.object({ oid: v.string() });
const label = v.object({ name: v.string() });
const details = v.nullable(
  v.object({
    title: v.string(),
    body: v.string(),
    merged: v.boolean(),
    mergedAt: v.nullable(v.string()),
    lastEditedAt: v.nullable(v.string()),
    mergeCommit: v.nullable(oid),
    baseRefName: v.string(),
    baseRefOid: v.string(),
    baseRef: v.nullable(v.object({ target: oid })),
    headRefName: v.string(),
    headRefOid: v.string(),
    isCrossRepository: v.boolean(),
    author: actor,
    authorAssociation: v.string(),
    labels: v.nullable(pageOf(label)),
    timelineItems: v.object({ nodes: v.array(v.object({ createdAt: v.string() })) }),
  }),
);
const DETAILS = `title body merged mergedAt lastEditedAt mergeCommit { oid } isCrossRepository authorAssociation author { ${ACTOR} }
  baseRefName baseRefOid baseRef { target { oid } } headRefName headRefOid labels(first: 20) { nodes { name } ${PAGE_INFO} }
  timelineItems(last: 1, itemTypes: [RENAMED_TITLE_EVENT]) { nodes { ... on RenamedTitleEvent { createdAt } } }`;

export function noPullRequest(repository: string, number: number): Failure {
  return setupFailure('unknown-pull-request', `${repository} has no pull request #${number}`);
}

/** Every item of one of a pull request's lists. */
export function pullRequestList<Item>(
  { graph, name }: GitHub,
  number: number,
  list: { name: string; select: string; item: Shape<Item>; first?: Page<Item> | undefined },
): Promise<Item[]> {
  const fetch = async (page: string): Promise<Page<Item>> => {
    const found = await graph.ask({
      field: `pullRequest(number: ${number})`,
      on: 'PullRequest',
      select: `list: ${list.name}(${page}) { nodes { ${list.select} } ${PAGE_INFO} }`,
      shape: v.nullable(v.object({ list: pageOf(list.item) })),
      purpose: READ_PULL_REQUESTS,
      perRequest: 25,
      mayBeMissing: true,
    });
    if (!found) throw noPullRequest(name, number);
    return found.list;
  };
  return allPages(fetch, list.first);
}

/** Null where the number is no pull request. */
export async function loadPullRequest(github: GitHub, number: number): Promise<PullRequest | null> {
  const found = await github.graph.ask({
    field: `pullRequest(number: ${number})`,
    on: 'PullRequest',
    select: DETAILS,
    shape: details,
    purpose: READ_PULL_REQUESTS,
    perRequest: 100,
    mayBeMissing: true,
  });
  if (!found) return null;
  const labels = await pullRequestList(github, number, {
    name: 'labels',
    select: 'name',
    item: label,
    first: found.labels ?? undefined,
  });
  const isLate = (time: string | null | undefined): boolean =>
    Boolean(time && found.mergedAt && Date.parse(time) > Date.parse(found.mergedAt));
  return {
    pr: number,
    commit: found.merged ? (found.mergeCommit?.oid ?? null) : null,
    title: found.title,
    body: found.body,
    labels: labels.map(({ name }) => name),
    authors: found.author ? [{ ...found.author, outsider: !INSIDERS.includes(found.authorAssociation) }] : [],
    branches: { base: found.baseRefName, head: found.isCrossRepository ? null : found.headRefName },
    mergedAt: found.mergedAt,
    editedAfterMerge: [
      ...(isLate(found.timelineItems.nodes[0]?.createdAt) ? (['title'] as const) : []),
      ...(isLate(found.lastEditedAt) ? (['description'] as const) : []),
    ],
    merged: found.merged,
    headCommit: found.headRefOid,
    baseCommit: found.baseRef?.target.oid ?? found.baseRefOid,
  };
}
