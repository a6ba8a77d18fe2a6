import { error, Failure } from '@rn/core';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import type { FileEdit } from '../ports.ts';
import { shaped } from './api.ts';
import { literal } from './batch.ts';
import { isTrouble, type Purpose } from './errors.ts';
import type { GitHub } from './github.ts';
import { READ_HISTORY } from './refs.ts';

export interface NewCommit {
  branch: string;
  /** The commit that the edits were worked out against. */
  parent: string;
  message: string;
  edits: FileEdit[];
}

/** The edits are out of date, and must be worked out again. */
export class BranchMoved extends Failure {
  constructor(branch: string) {
    super('setup', [error('branch-moved', `${branch} keeps moving while the commit is prepared; run again`)]);
  }
}

export class BranchProtected extends Failure {
  constructor(branch: string, said: string) {
    super('setup', [
      error('branch-protected', `${branch} takes no direct commits (${said}); use "write: pull-request"`),
    ]);
  }
}

async function findLanded({ graph }: GitHub, { branch, parent, message }: NewCommit): Promise<string | undefined> {
  const commit = v.object({
    oid: v.string(),
    message: v.string(),
    parents: v.object({ nodes: v.array(v.object({ oid: v.string() })) }),
  });
  const { history } = await graph.ask({
    field: `object(expression: ${literal(`refs/heads/${branch}`)})`,
    on: 'Commit',
    select: 'history(first: 20) { nodes { oid message parents(first: 1) { nodes { oid } } } }',
    shape: v.object({ history: v.object({ nodes: v.array(commit) }) }),
    purpose: READ_HISTORY,
    perRequest: 10,
  });
  return history.nodes.find((each) => each.parents.nodes[0]?.oid === parent && each.message.trim() === message)?.oid;
}

const MUTATION =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
const created = v.object({ createCommitOnBranch: v.object({ commit: v.object({ oid: v.string() }) }) });

/** One signed commit, made only if the branch is still at `parent`. */
export async function commitToBranch(github: GitHub, commit: NewCommit): Promise<string> {
  const { branch, parent, message, edits } = commit;
  const purpose: Purpose = { to: `commit to ${branch}`, needs: 'contents: write' };
  const input = {
    branch: { repositoryNameWithOwner: github.name, branchName: branch },
    expectedHeadOid: parent,
    message: { headline: message },
    fileChanges: {
      additions: edits.flatMap(({ path, content }) =>
        content ? [{ path, contents: encode(path, content).toString('base64') }] : [],
      ),
      deletions: edits.flatMap(({ path, content }) => (content ? [] : [{ path }])),
    },
  };
  const attempt = async (): Promise<string> => {
    const data = await github.api.graphql({ query: MUTATION, variables: { input } }, purpose);
    return shaped(created, data, purpose).createCommitOnBranch.commit.oid;
  };
  try {
    return await github.api.persist(purpose, attempt, { look: () => findLanded(github, commit) });
  } catch (cause) {
    if (!isTrouble(cause, 'refused', 'forbidden')) throw cause;
    if (/expected branch to point to/i.test(cause.said)) throw new BranchMoved(branch);
    if (/protected branch|through a pull request|rule violation|status check/i.test(cause.said)) {
      throw new BranchProtected(branch, cause.said);
    }
    throw cause;
  }
}
