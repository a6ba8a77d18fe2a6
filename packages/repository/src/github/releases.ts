import { digest, setupFailure } from '@rn/core';
import * as v from 'valibot';
import { literal } from './batch.ts';
import { GitHubError, isTrouble, type Purpose } from './errors.ts';
import { type GitHub, inPath } from './github.ts';

export const RELEASE_BODY_LIMIT = 125_000;
const READ: Purpose = { to: 'read releases', needs: 'contents: read' };
const WRITE: Purpose = { to: 'save the release', needs: 'contents: write' };

const release = v.object({
  id: v.number(),
  tag_name: v.string(),
  name: v.nullish(v.string(), ''),
  body: v.nullish(v.string(), ''),
  draft: v.boolean(),
  prerelease: v.boolean(),
  target_commitish: v.string(),
  html_url: v.string(),
  published_at: v.nullish(v.string(), null),
  upload_url: v.string(),
  assets: v.array(v.object({ id: v.number(), name: v.string(), label: v.nullish(v.string(), ''), state: v.string() })),
});

export type GitHubRelease = v.InferOutput<typeof release>;

/** `tag_name` is always there: a draft that is updated without it loses its tag. */
export type ReleaseFields = Pick<GitHubRelease, 'tag_name' | 'name' | 'body'> &
  Partial<Pick<GitHubRelease, 'prerelease' | 'target_commitish'>>;

/** Without write access GitHub leaves drafts out and does not say so. It may also be out of date. */
export function listReleases({ api, path }: GitHub): Promise<GitHubRelease[]> {
  return api.all(`${path}/releases`, v.array(release), READ);
}

export function releaseById({ api, path }: GitHub, id: number): Promise<GitHubRelease | null> {
  return api.find(`${path}/releases/${id}`, release, { ...READ, needs: 'contents: write' });
}

export function publishedRelease({ api, path }: GitHub, tag: string): Promise<GitHubRelease | null> {
  return api.find(`${path}/releases/tags/${inPath(tag)}`, release, READ);
}

export function latestRelease({ api, path }: GitHub): Promise<GitHubRelease | null> {
  return api.find(`${path}/releases/latest`, release, READ);
}

/** Finds a draft too, even one that is too new for the list. */
export async function releaseByTag(github: GitHub, tag: string): Promise<GitHubRelease | null> {
  const found = await github.graph.ask({
    field: `release(tagName: ${literal(tag)})`,
    on: 'Release',
    select: 'databaseId',
    shape: v.nullable(v.object({ databaseId: v.number() })),
    purpose: READ,
    perRequest: 100,
  });
  return found && releaseById(github, found.databaseId);
}

async function explainRefusal<Value>(saving: Promise<Value>): Promise<Value> {
  try {
    return await saving;
  } catch (cause) {
    if (!isTrouble(cause, 'forbidden', 'not-found')) throw cause;
    const workflows =
      'If it has that, the commit\'s .github/workflows differ from the default branch\'s: push the tag yourself first, or use a token with "workflows: write"';
    throw setupFailure('github-forbidden', `${new GitHubError('forbidden', cause.said, WRITE).message}. ${workflows}`);
  }
}

export function createDraft(github: GitHub, fields: ReleaseFields): Promise<GitHubRelease> {
  // GitHub accepts any number of drafts for one tag, so a blind repeat would make two.
  const look = async (): Promise<GitHubRelease | undefined> => {
    const candidates = [await releaseByTag(github, fields.tag_name), ...(await listReleases(github))];
    return candidates.find((found) => found?.draft && found.body === fields.body) ?? undefined;
  };
  const request = { method: 'POST', url: `${github.path}/releases`, data: { ...fields, draft: true } } as const;
  return explainRefusal(github.api.write(request, release, WRITE, look));
}

/** Never sends `draft`, so that a release that has just been published stays published. */
export async function updateRelease(
  github: GitHub,
  before: GitHubRelease,
  fields: ReleaseFields,
): Promise<GitHubRelease> {
  const look = async (): Promise<GitHubRelease | undefined> => {
    const now = await releaseById(github, before.id);
    if (now?.body === fields.body && now.tag_name === fields.tag_name && now.name === fields.name) return now;
    if (now?.body === before.body && now.draft === before.draft) return undefined;
    throw setupFailure(
      'release-changed',
      `the release ${before.tag_name} was changed while it was being saved; run again`,
    );
  };
  const request = { method: 'PATCH', url: `${github.path}/releases/${before.id}`, data: fields } as const;
  const saved = await explainRefusal(github.api.write(request, release, WRITE, look));
  if (saved.tag_name === fields.tag_name) return saved;
  throw setupFailure(
    'tag-lost',
    `GitHub saved the draft with the tag ${saved.tag_name}, not ${fields.tag_name}; run again`,
  );
}

async function remove({ api }: GitHub, url: string): Promise<void> {
  try {
    await api.write({ method: 'DELETE', url }, v.unknown(), WRITE);
  } catch (cause) {
    if (!isTrouble(cause, 'not-found')) throw cause;
  }
}

export function deleteDraft(github: GitHub, { id }: GitHubRelease): Promise<void> {
  return remove(github, `${github.path}/releases/${id}`);
}

/** The token goes to the API's own host, or to its sibling for uploads, wherever a reply points. */
function uploadUrl({ api }: GitHub, { upload_url }: GitHubRelease): string {
  const [url, base] = [new URL(upload_url.replace(/\{.*/, '')), new URL(api.connection.apiUrl)];
  if (url.origin === base.origin || url.origin === base.origin.replace('//api.', '//uploads.')) return url.href;
  throw setupFailure('foreign-host', `GitHub named ${url.host} for uploads, which is not the host of GITHUB_API_URL`);
}

/** Makes the named attachment hold this text, or with null removes it. Its label tells what it holds. */
export async function setAttachment(
  github: GitHub,
  target: GitHubRelease,
  name: string,
  text: string | null,
): Promise<void> {
  const label = `Full release notes (${digest(text ?? '').replace(/\W/g, '0')})`;
  // A failed upload can leave an empty asset, whose name blocks the next.
  const isInPlace = async ({ assets }: GitHubRelease): Promise<boolean> => {
    const asset = assets.find(
      (each) => each.name === name && (text !== null || each.label.startsWith('Full release notes')),
    );
    if (text !== null && asset?.label === label && asset.state === 'uploaded') return true;
    if (asset) await remove(github, `${github.path}/releases/assets/${asset.id}`);
    return text === null;
  };
  if (await isInPlace(target)) return;
  const url = `${uploadUrl(github, target)}?name=${encodeURIComponent(name)}&label=${encodeURIComponent(label)}`;
  await github.api.write(
    { method: 'POST', url, data: text, contentType: 'text/markdown; charset=utf-8' },
    v.object({}),
    { ...WRITE, to: 'attach the full notes' },
    async () => ((await isInPlace((await releaseById(github, target.id)) ?? target)) ? {} : undefined),
  );
}
