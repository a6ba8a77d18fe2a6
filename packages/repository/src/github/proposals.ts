import { setupFailure } from '@rn/core';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import { literal } from './batch.ts';
import type { NewCommit } from './commits.ts';
import { isTrouble, type Purpose } from './errors.ts';
import { type GitHub, inPath } from './github.ts';
import { READ_PULL_REQUESTS } from './pull-requests.ts';
import { branchHead } from './refs.ts';

/** An open pull request of our own. */
export interface Proposal {
  number: number;
  url: string;
  title: string;
  body: string;
}

const PROPOSE: Purpose = { to: 'open or update the pull request', needs: 'pull-requests: write' };
const sha = v.object({ sha: v.string() });

export async function findProposal({ graph }: GitHub, branch: string): Promise<Proposal | undefined> {
  const node = v.object({
    number: v.number(),
    url: v.string(),
    title: v.string(),
    body: v.string(),
    isCrossRepository: v.boolean(),
  });
  const { nodes } = await graph.ask({
    field: `pullRequests(states: OPEN, headRefName: ${literal(branch)}, first: 100)`,
    on: 'PullRequestConnection',
    select: 'nodes { number url title body isCrossRepository }',
    shape: v.object({ nodes: v.array(node) }),
    purpose: READ_PULL_REQUESTS,
    perRequest: 10,
  });
  // A fork may have a branch of the same name.
  return nodes.find((pull) => !pull.isCrossRepository);
}

/**
 * Points a branch of ours at one new commit on `parent`, in a single step: resetting it first would leave its
 * pull request empty for a moment, and GitHub would close it.
 */
export async function replaceBranch(github: GitHub, { branch, parent, message, edits }: NewCommit): Promise<string> {
  const { api, path: base } = github;
  const purpose: Purpose = { to: `write the branch ${branch}`, needs: 'contents: write' };
  const store = async (kind: string, data: object): Promise<string> =>
    (await api.write({ method: 'POST', url: `${base}/git/${kind}`, data }, sha, purpose)).sha;
  const contents = edits.map(({ path, content }) => ({ path, bytes: content && encode(path, content) }));
  const [{ tree: baseTree }, head] = await Promise.all([
    api.get(`${base}/git/commits/${parent}`, v.object({ tree: sha }), purpose),
    branchHead(github, branch),
  ]);
  const entries = [];
  for (const { path, bytes } of contents) {
    const blob = bytes && (await store('blobs', { content: bytes.toString('base64'), encoding: 'base64' }));
    entries.push({ path, mode: '100644', type: 'blob', sha: blob });
  }
  const tree = await store('trees', { base_tree: baseTree.sha, tree: entries });
  const commit = await store('commits', { message, tree, parents: [parent] });
  await api.write(
    head
      ? { method: 'PATCH', url: `${base}/git/refs/heads/${inPath(branch)}`, data: { sha: commit, force: true } }
      : { method: 'POST', url: `${base}/git/refs`, data: { ref: `refs/heads/${branch}`, sha: commit } },
    v.object({}),
    purpose,
    async () => ((await branchHead(github, branch)) === commit ? {} : undefined),
  );
  return commit;
}

export interface NewProposal {
  branch: string;
  base: string;
  title: string;
  body: string;
  /** Where a person can open it, if we may not. */
  compareUrl: string;
}

export async function openProposal(
  github: GitHub,
  { branch, base, title, body, compareUrl }: NewProposal,
): Promise<string> {
  const request = { method: 'POST', url: `${github.path}/pulls`, data: { head: branch, base, title, body } } as const;
  const url = v.pipe(
    v.object({ html_url: v.string() }),
    v.transform(({ html_url }) => html_url),
  );
  try {
    return await github.api.write(request, url, PROPOSE, async () => (await findProposal(github, branch))?.url);
  } catch (cause) {
    if (!isTrouble(cause, 'forbidden') || !/not permitted to create/i.test(cause.said)) throw cause;
    const setting = '"Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General';
    throw setupFailure(
      'pull-requests-disabled',
      `the branch is written, but this token may not open pull requests; turn on ${setting}, or open it at ${compareUrl}`,
    );
  }
}

export async function updateProposal(
  { api, path }: GitHub,
  { number }: Proposal,
  data: { title: string } | { state: 'closed' },
): Promise<void> {
  await api.write({ method: 'PATCH', url: `${path}/pulls/${number}`, data }, v.object({}), PROPOSE);
}
