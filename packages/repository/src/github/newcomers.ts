import * as v from 'valibot';
import { literal } from './batch.ts';
import type { GitHub } from './github.ts';
import { READ_PULL_REQUESTS } from './pull-requests.ts';

export interface Arrival {
  login: string;
  /** Of their earliest pull request in the release. */
  mergedAt: string;
}

/**
 * Whether no pull request of theirs was merged earlier. Asking for pull requests, not commits, also
 * recognises someone whose commits carry an address that GitHub does not know.
 */
export async function isNewcomer({ graph, name }: GitHub, { login, mergedAt }: Arrival): Promise<boolean> {
  const { issueCount } = await graph.ask({
    field: `search(type: ISSUE, first: 1, query: ${literal(`repo:${name} is:pr is:merged author:${login} merged:<${mergedAt}`)})`,
    atRoot: true,
    on: 'SearchResultItemConnection',
    select: 'issueCount',
    shape: v.object({ issueCount: v.number() }),
    purpose: READ_PULL_REQUESTS,
    perRequest: 100,
  });
  return issueCount === 0;
}

/** Whether any of these addresses wrote a commit up to this one. It finds those who pushed without pull requests. */
export async function hasCommitted({ graph }: GitHub, emails: string[], upTo: string): Promise<boolean> {
  if (emails.length === 0) return false;
  const commit = await graph.ask({
    field: `object(oid: ${literal(upTo)})`,
    on: 'Commit',
    select: `history(first: 1, author: { emails: [${emails.map(literal).join(', ')}] }) { nodes { oid } }`,
    shape: v.nullable(v.object({ history: v.object({ nodes: v.array(v.unknown()) }) })),
    purpose: READ_PULL_REQUESTS,
    perRequest: 100,
  });
  return (commit?.history.nodes.length ?? 0) > 0;
}
