import * as v from 'valibot';
import type { Purpose } from './errors.ts';
import type { GitHub } from './github.ts';
import { pullRequestList } from './pull-requests.ts';

export interface Comment {
  id: string;
  body: string;
}

export const COMMENT_LIMIT = 65_536;
const COMMENT: Purpose = { to: 'comment on the pull request', needs: 'pull-requests: write' };

/** Ours start with the marker and were written with this token or a bot's; a person may have quoted it. */
export async function findComment(github: GitHub, number: number, marker: string): Promise<Comment | undefined> {
  const comments = await pullRequestList(github, number, {
    name: 'comments',
    select: 'fullDatabaseId body viewerDidAuthor author { __typename }',
    item: v.object({
      fullDatabaseId: v.union([v.string(), v.number()]),
      body: v.string(),
      viewerDidAuthor: v.boolean(),
      author: v.nullable(v.object({ __typename: v.string() })),
    }),
  });
  const ours = comments.find(
    ({ body, viewerDidAuthor, author }) => body.startsWith(marker) && (viewerDidAuthor || author?.__typename === 'Bot'),
  );
  return ours && { id: String(ours.fullDatabaseId), body: ours.body };
}

export async function createComment(github: GitHub, number: number, marker: string, body: string): Promise<void> {
  const request = { method: 'POST', url: `${github.path}/issues/${number}/comments`, data: { body } } as const;
  await github.api.write<object>(request, v.object({}), COMMENT, () => findComment(github, number, marker));
}

export async function updateComment({ api, path }: GitHub, { id }: Comment, body: string): Promise<void> {
  await api.write({ method: 'PATCH', url: `${path}/issues/comments/${id}`, data: { body } }, v.object({}), COMMENT);
}
