import { type Change, type FileChange, setupFailure } from '@rn/core';
import * as v from 'valibot';
import { literal, PAGE_INFO, pageOf } from './batch.ts';
import type { GitHub } from './github.ts';
import { noPullRequest, READ_PULL_REQUESTS } from './pull-requests.ts';
import { READ_HISTORY } from './refs.ts';
import { githubTree } from './tree.ts';

const MOST_FILES = 3000;
const STATUSES: Record<string, FileChange['status']> = {
  added: 'added',
  copied: 'added',
  removed: 'removed',
  deleted: 'removed',
  renamed: 'renamed',
};

const restFile = v.pipe(
  v.object({ filename: v.string(), status: v.string(), previous_filename: v.optional(v.string()) }),
  v.transform(({ filename, status, previous_filename }): FileChange => {
    const file = { path: filename, status: STATUSES[status] ?? 'modified' };
    return status === 'renamed' && previous_filename ? { ...file, previousPath: previous_filename } : file;
  }),
);

/** `complete` is false past the 3,000 files that GitHub lists. */
export async function pullRequestFiles(
  github: GitHub,
  number: number,
): Promise<{ files: FileChange[]; complete: boolean }> {
  const found = await github.graph.ask({
    field: `pullRequest(number: ${number})`,
    on: 'PullRequest',
    select: `changedFiles files(first: 100) { nodes { path changeType } ${PAGE_INFO} }`,
    shape: v.nullable(
      v.object({
        changedFiles: v.number(),
        files: v.nullable(pageOf(v.object({ path: v.string(), changeType: v.string() }))),
      }),
    ),
    mayBeMissing: true,
    purpose: READ_PULL_REQUESTS,
    perRequest: 25,
  });
  if (!found) throw noPullRequest(github.name, number);
  const { files: page, changedFiles } = found;
  // GraphQL does not say what a renamed file was called.
  const files =
    !page || page.pageInfo.hasNextPage || page.nodes.some(({ changeType }) => changeType === 'RENAMED')
      ? await github.api.all(`${github.path}/pulls/${number}/files`, v.array(restFile), READ_PULL_REQUESTS)
      : page.nodes.map(({ path, changeType }) => ({ path, status: STATUSES[changeType.toLowerCase()] ?? 'modified' }));
  return { files, complete: files.length >= changedFiles };
}

async function commitFiles({ api, path }: GitHub, sha: string): Promise<{ files: FileChange[]; complete: boolean }> {
  const page = v.pipe(
    v.object({ files: v.array(restFile) }),
    v.transform(({ files }) => files),
  );
  const files = await api.all(`${path}/commits/${sha}`, page, READ_HISTORY);
  return { files, complete: files.length < MOST_FILES };
}

/** Comparing the folder's id before and after takes a fiftieth of a request; a commit's files take a whole one. */
async function touches({ graph }: GitHub, { commits }: Change, folder: string): Promise<boolean> {
  const idAt = async (sha: string | undefined): Promise<string | undefined> => {
    if (!sha) return undefined;
    const object = await graph.ask({
      field: `object(expression: ${literal(`${sha}:${folder}`)})`,
      on: 'GitObject',
      select: 'oid',
      shape: v.nullable(v.object({ oid: v.string() })),
      purpose: READ_HISTORY,
      perRequest: 200,
    });
    return object?.oid;
  };
  const [after, before] = await Promise.all([idAt(commits[0]?.sha), idAt(commits[0]?.parents[0])]);
  return after !== before;
}

/** From the folder's contents before and after, for a change with more files than GitHub lists. */
async function folderChanges(github: GitHub, { commits }: Change, folder: string): Promise<FileChange[]> {
  const tip = commits.at(-1);
  const base = (tip && tip.parents.length > 1 ? tip : commits[0])?.parents[0];
  const blobsAt = async (sha: string | undefined): Promise<Map<string, string>> =>
    new Map((sha ? await githubTree(github, sha).list(folder) : []).map(({ path, blob }) => [path, blob]));
  const [before, after] = await Promise.all([blobsAt(base), blobsAt(tip?.sha)]);
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((path): FileChange[] =>
    before.get(path) === after.get(path)
      ? []
      : [{ path, status: !before.has(path) ? 'added' : after.has(path) ? 'modified' : 'removed' }],
  );
}

export async function filesOfChange(github: GitHub, change: Change, folder?: string): Promise<FileChange[]> {
  if (change.pr === null && folder && !(await touches(github, change, folder))) return [];
  const { files, complete } =
    change.pr === null ? await commitFiles(github, change.commit ?? '') : await pullRequestFiles(github, change.pr);
  if (complete) return files;
  if (folder)
    return [
      ...files.filter(({ path }) => !path.startsWith(`${folder}/`)),
      ...(await folderChanges(github, change, folder)),
    ];
  const message = `it changes more than the ${MOST_FILES} files that GitHub lists; check out with "fetch-depth: 0"`;
  throw setupFailure(
    'too-many-files',
    message,
    change.pr === null ? { commit: change.commit ?? '' } : { pr: change.pr },
  );
}
