import type { Issue, Person } from '@rn/core';
import * as v from 'valibot';
import type { Shape } from './api.ts';
import { allPages, literal, PAGE_INFO, type Page, pageOf } from './batch.ts';
import type { Purpose } from './errors.ts';
import type { GitHub } from './github.ts';
import { ACTOR, actor, pullRequestList, READ_PULL_REQUESTS } from './pull-requests.ts';

const READ_ISSUES: Purpose = { to: 'read issues', needs: 'issues: read' };
const identified = v.object({ id: v.string() });
const label = v.object({ name: v.string() });
// GitHub allows ten assignees and a hundred sub-issues, so one page holds each.
const ASSIGNEES = `assignees(first: 100) { nodes { ${ACTOR} } }`;
const assignees = v.pipe(
  v.object({ nodes: v.array(actor) }),
  v.transform(({ nodes }) => nodes.flatMap((person) => person ?? [])),
);

const details = v.object({
  id: v.string(),
  number: v.number(),
  title: v.string(),
  body: v.string(),
  state: v.string(),
  issueType: v.nullable(label),
  repository: v.object({ nameWithOwner: v.string() }),
  author: actor,
  assignees,
  labels: v.nullable(pageOf(label)),
  parent: v.nullish(identified),
  subIssues: v.optional(v.object({ nodes: v.array(identified) })),
});
const DETAILS = `id number title body state issueType { name } repository { nameWithOwner } author { ${ACTOR} } ${ASSIGNEES}
  labels(first: 50) { nodes { name } ${PAGE_INFO} }`;

function askIssue<Value>(
  { graph }: GitHub,
  which: string | number,
  select: string,
  shape: Shape<Value>,
): Promise<Value | null> {
  const place =
    typeof which === 'number'
      ? { field: `issue(number: ${which})` }
      : { field: `node(id: ${literal(which)})`, atRoot: true };
  return graph.ask({
    ...place,
    on: 'Issue',
    select,
    shape: v.nullable(shape),
    purpose: READ_ISSUES,
    perRequest: 50,
    mayBeMissing: true,
  });
}

/** By number in this repository, or by id in any. Null where there is no such issue, or the token cannot see it. */
export async function loadIssue(github: GitHub, which: string | number, withHierarchy: boolean): Promise<Issue | null> {
  const found = await askIssue(
    github,
    which,
    withHierarchy ? `${DETAILS} parent { id } subIssues(first: 100) { nodes { id } }` : DETAILS,
    details,
  );
  if (!found) return null;
  const none: Page<{ name: string }> = { nodes: [], pageInfo: { hasNextPage: false, endCursor: null } };
  const labels = await allPages(async (page) => {
    const more = await askIssue(
      github,
      found.id,
      `labels(${page}) { nodes { name } ${PAGE_INFO} }`,
      v.object({ labels: pageOf(label) }),
    );
    return more?.labels ?? none;
  }, found.labels ?? none);
  const { id, number, title, body, author, repository } = found;
  return {
    id,
    number,
    repository: repository.nameWithOwner.toLowerCase() === github.name.toLowerCase() ? null : repository.nameWithOwner,
    title,
    body,
    labels: labels.map(({ name }) => name),
    state: found.state === 'OPEN' ? 'open' : 'closed',
    type: found.issueType?.name ?? null,
    author,
    assignees: found.assignees,
    parent: found.parent?.id ?? null,
    subIssues: found.subIssues?.nodes.map((each) => each.id) ?? [],
  };
}

/** The ids of the issues that GitHub says a pull request closes, and who is assigned to it. */
export async function pullRequestLinks(
  github: GitHub,
  number: number,
): Promise<{ issues: string[]; assignees: Person[] }> {
  const found = await github.graph.ask({
    field: `pullRequest(number: ${number})`,
    on: 'PullRequest',
    select: `${ASSIGNEES} closingIssuesReferences(first: 20) { nodes { id } ${PAGE_INFO} }`,
    shape: v.object({ assignees, closingIssuesReferences: v.nullable(pageOf(identified)) }),
    purpose: READ_ISSUES,
    perRequest: 60,
  });
  const first = found.closingIssuesReferences ?? undefined;
  const issues = await pullRequestList(github, number, {
    name: 'closingIssuesReferences',
    select: 'id',
    item: identified,
    first,
  });
  return { issues: issues.map(({ id }) => id), assignees: found.assignees };
}

/** The numbers of what was closed between two times. Closing updates an item, so the list can stop at the first older one. */
export async function closedBetween(
  { graph }: GitHub,
  what: 'issues' | 'pullRequests',
  after: string,
  until: string | null,
): Promise<number[]> {
  const item = v.object({ number: v.number(), updatedAt: v.string(), closedAt: v.nullable(v.string()) });
  const items = await allPages(async (page) => {
    const found = await graph.ask({
      field: `${what}(states: CLOSED, orderBy: { field: UPDATED_AT, direction: DESC }, ${page})`,
      on: what === 'issues' ? 'IssueConnection' : 'PullRequestConnection',
      select: `nodes { number updatedAt closedAt } ${PAGE_INFO}`,
      shape: pageOf(item),
      purpose: what === 'issues' ? READ_ISSUES : READ_PULL_REQUESTS,
      perRequest: 10,
    });
    const hasNextPage = found.pageInfo.hasNextPage && found.nodes.every(({ updatedAt }) => updatedAt > after);
    return { ...found, pageInfo: { ...found.pageInfo, hasNextPage } };
  });
  const isInside = (time: string | null): boolean => time !== null && time > after && (until === null || time <= until);
  return [...new Set(items.filter(({ closedAt }) => isInside(closedAt)).map(({ number }) => number))];
}
