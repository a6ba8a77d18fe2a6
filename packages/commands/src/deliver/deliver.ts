import { setupFailure, subjectLine } from '@rn/core';
import {
  BranchMoved,
  branchHead,
  commitToBranch,
  type FileEdit,
  findProposal,
  githubHistory,
  inPath,
  openProposal,
  replaceBranch,
  type Tree,
  updateProposal,
} from '@rn/repository';
import { isOwnSubject } from '../own-changes.ts';
import { type Project, requireGitHub } from '../project.ts';

export const WRITE_MODES = ['none', 'files', 'commit', 'pull-request'] as const;
export type WriteMode = (typeof WRITE_MODES)[number];

/** A change to files, as a function of the files that it will be laid on. */
export interface Parcel {
  plan(tree: Tree): Promise<FileEdit[]>;
  subject: string;
  /** The branch that it is for, and the head that it was worked out at. */
  line: string;
  head: string | null;
  proposal: {
    branch: string;
    body: string;
    /** Whether the open pull request holds something that starting afresh would lose. */
    mustKeep?: (tree: Tree) => Promise<boolean>;
  };
}

export interface Delivery {
  /** How the branch should differ from what it has. */
  planned: FileEdit[];
  /** What this run wrote, or in a dry run would write. An open pull request may hold all of it already. */
  edits: FileEdit[];
  commit: string | null;
  pullRequestUrl: string | null;
}

export const NOTHING_DELIVERED: Delivery = { planned: [], edits: [], commit: null, pullRequestUrl: null };
const RECOMPUTATIONS = 3;

/** Starts over when a branch moves under the work: resending a stale result could undo someone's push. */
export async function recomputing<Result>({ reporter }: Project, work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await work();
    } catch (cause) {
      if (!(cause instanceof BranchMoved) || attempt >= RECOMPUTATIONS) throw cause;
      reporter.info('The repository changed meanwhile; working it out again');
    }
  }
}

export async function requireBranchHead(project: Project, branch: string): Promise<string> {
  const github = requireGitHub(project, 'writing a commit or a pull request');
  const head = await branchHead(github, branch);
  if (head) return head;
  throw setupFailure('unknown-branch', `${github.name} has no branch "${branch}" to write to`);
}

async function holds(tree: Tree, edits: FileEdit[]): Promise<boolean> {
  const files = await tree.read(edits.map(({ path }) => path));
  return edits.every(({ path, content }) => files.get(path)?.text === content?.text);
}

async function propose(
  project: Project,
  { plan, subject, line, proposal }: Parcel,
  head: string,
  dryRun: boolean,
): Promise<Delivery> {
  const github = requireGitHub(project, 'opening a pull request');
  const history = githubHistory(github);
  const { branch, body } = proposal;
  const [open, tip] = await Promise.all([findProposal(github, branch), branchHead(github, branch)]);
  const hasVisitors = async (sha: string): Promise<boolean> =>
    (await history.commits(head, sha)).some((commit) => !isOwnSubject(subjectLine(commit)));
  // Commits that people pushed to the pull request are built on, never replaced.
  const buildsOn =
    open && tip && ((await hasVisitors(tip)) || (await proposal.mustKeep?.(history.tree(tip)))) ? tip : null;
  const edits = await plan(history.tree(buildsOn ?? head));
  if (edits.length === 0 && !buildsOn) {
    if (open && !dryRun) await updateProposal(github, open, { state: 'closed' });
    return NOTHING_DELIVERED;
  }
  // A record notes when it was made, so it is up to date if there is nothing to add to it on the branch itself.
  const holdsAll = async (tree: Tree): Promise<boolean> =>
    (await holds(
      tree,
      edits.filter(({ isRecord }) => !isRecord),
    )) && (await plan(tree)).length === 0;
  const isCurrent = edits.length === 0 || (!buildsOn && tip !== null && (await holdsAll(history.tree(tip))));
  const changed = isCurrent && open ? [] : edits;
  if (dryRun) return { planned: edits, edits: changed, commit: null, pullRequestUrl: open?.url ?? null };

  const commit = { branch, parent: buildsOn ?? head, message: subject, edits };
  const sha = isCurrent ? tip : buildsOn ? await commitToBranch(github, commit) : await replaceBranch(github, commit);
  // A title that a person changed stays.
  const title = open && !isOwnSubject(open.title) ? open.title : subject;
  if (open && open.title !== title) await updateProposal(github, open, { title });
  const compareUrl = `${project.repository?.url}/compare/${inPath(line)}...${inPath(branch)}`;
  const url = open?.url ?? (await openProposal(github, { branch, base: line, title, body, compareUrl }));
  return { planned: edits, edits: changed, commit: sha, pullRequestUrl: url };
}

/** Without a checkout the workspace is empty, and a file must start from what the repository has. */
function workspaceOver({ workspace, clone, history }: Project, head: string | null): Tree {
  if (clone || !history || !head) return workspace;
  const committed = history.tree(head);
  return {
    names: async (folder) => [...new Set([...(await committed.names(folder)), ...(await workspace.names(folder))])],
    list: (folder) => workspace.list(folder),
    read: async (paths) => new Map([...(await committed.read(paths)), ...(await workspace.read(paths))]),
  };
}

export async function deliver(project: Project, parcel: Parcel, mode: WriteMode, dryRun: boolean): Promise<Delivery> {
  if (mode === 'none') return NOTHING_DELIVERED;
  if (mode === 'files') {
    const edits = await parcel.plan(workspaceOver(project, parcel.head));
    if (!dryRun) project.workspace.apply(edits);
    return { ...NOTHING_DELIVERED, planned: edits, edits };
  }
  const github = requireGitHub(project, 'writing a commit or a pull request');
  const head = parcel.head ?? (await requireBranchHead(project, parcel.line));
  if (mode === 'pull-request') return propose(project, parcel, head, dryRun);
  const edits = await parcel.plan((project.history ?? githubHistory(github)).tree(head));
  if (edits.length === 0 || dryRun) return { ...NOTHING_DELIVERED, planned: edits, edits };
  const commit = await commitToBranch(github, { branch: parcel.line, parent: head, message: parcel.subject, edits });
  return { planned: edits, edits, commit, pullRequestUrl: null };
}
