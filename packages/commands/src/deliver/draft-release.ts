import { count, type Diagnostic, type DraftRecord, notice, setupFailure, type Tag, warning } from '@rn/core';
import { parseDraftBody } from '@rn/parse';
import { mergeEdits, renderReleaseBody, renderTitle } from '@rn/render';
import {
  BranchMoved,
  createDraft,
  deleteDraft,
  type GitHub,
  type GitHubRelease,
  type ReleaseFields,
  releaseById,
  releaseByTag,
  setAttachment,
  updateRelease,
} from '@rn/repository';
import { recordOf } from '../gather/records.ts';
import type { Gathered } from '../gather/release.ts';
import { snapshotNotes } from '../reports/snapshot.ts';
import { ATTACHMENT, composeBody } from './draft-body.ts';

export type Owner = Pick<DraftRecord, 'line' | 'component' | 'snapshot'>;

function isOwnedBy(release: GitHubRelease, { line, component, snapshot }: Owner): boolean {
  const record = release.draft ? recordOf(release) : null;
  return record?.line === line && record.component === component && record.snapshot === snapshot;
}

function isUntouched(release: GitHubRelease): boolean {
  const body = parseDraftBody(release.body, release.tag_name);
  if (!body || `${body.above}${body.below}`.trim() !== '' || release.name !== body.record.name) return false;
  const { handwritten } = mergeEdits({ text: '', entries: [] }, { text: body.generated, digests: body.record.blocks });
  return handwritten.length === 0 && release.assets.every(({ name }) => name === ATTACHMENT);
}

/**
 * The drafts that a run may update, the one to keep first. Once its tag exists a draft is finished: it is
 * touched again only for that tag or commit, and the next release gets a draft of its own.
 */
export function ownDrafts(
  releases: GitHubRelease[],
  owner: Owner,
  tags: Tag[],
  run: { tag?: string | undefined; commit: string | null },
): GitHubRelease[] {
  const isOpen = ({ tag_name }: GitHubRelease): boolean => {
    const tag = tags.find(({ name }) => name === tag_name);
    return !tag || owner.snapshot || (run.tag === undefined ? tag.commit === run.commit : run.tag === tag_name);
  };
  const rank = (draft: GitHubRelease): number => Number(draft.tag_name !== run.tag) * 2 + Number(isUntouched(draft));
  return releases
    .filter((each) => isOwnedBy(each, owner) && isOpen(each))
    .sort((a, b) => rank(a) - rank(b) || a.id - b.id);
}

export function snapshotTag({ line, component }: Owner, trunk: string | undefined): string {
  return ['unreleased', component ?? [], line === trunk ? [] : line].flat().join('-');
}

export interface DraftRequest {
  owner: Owner;
  tag: string;
  /** The tag as we would have set it, where a maintainer chose another. */
  ownTag: string;
  releases: GitHubRelease[];
  candidates: GitHubRelease[];
  adopt: boolean;
  rewrite: boolean;
}

/** The release to update, as it is at this moment; null to create one. It refuses one that is not ours. */
export async function findRelease(github: GitHub, request: DraftRequest): Promise<GitHubRelease | null> {
  const { owner, tag, releases, candidates, adopt, rewrite } = request;
  const listed = releases.filter(({ tag_name }) => tag_name === tag);
  const published = listed.find(({ draft }) => !draft);
  if (published && rewrite) return releaseById(github, published.id);
  const [own] = candidates;
  const current = own && (await releaseById(github, own.id));
  if (own && !current?.draft) throw new BranchMoved(`the draft ${own.tag_name}`);
  // The list can lag behind a draft that was made a moment ago.
  const holder =
    listed.find((each) => !candidates.includes(each)) ?? (current ? null : await releaseByTag(github, tag));
  if (!holder || current?.tag_name === tag || (!holder.draft && owner.snapshot)) return current ?? null;
  if (!holder.draft) {
    if (rewrite) return holder;
    throw setupFailure(
      'already-released',
      `${tag} is released already; choose another tag, or set "rewrite" to replace its notes`,
    );
  }
  const record = recordOf(holder);
  const isSameRelease = record && record.component === owner.component && record.snapshot === owner.snapshot;
  if (!current && (adopt || isOwnedBy(holder, owner))) return releaseById(github, holder.id);
  const whose = isSameRelease ? `belongs to the branch ${record.line}` : 'was not made by release-notes';
  const advice = current ? 'delete one of the two drafts' : 'delete it, or set "adopt" to add the notes to it';
  throw setupFailure(
    'foreign-draft',
    `a draft for ${tag} exists and ${whose} (${holder.html_url}); ${advice}, or choose another tag`,
  );
}

export interface DraftPlan {
  existing: GitHubRelease | null;
  fields: ReleaseFields;
  changed: boolean;
  notes: string;
  attachment: string | null;
  diagnostics: Diagnostic[];
}

export function planDraft(
  gathered: Gathered,
  request: DraftRequest,
  existing: GitHubRelease | null,
  contents: Pick<DraftRecord, 'commit' | 'except'>,
): DraftPlan {
  const { release, setting, announced } = gathered;
  const { config } = setting;
  const { owner, tag, ownTag, adopt } = request;
  const present = existing && parseDraftBody(existing.body, existing.tag_name);
  const ownName = owner.snapshot
    ? `Unreleased${release.component ? `: ${release.component}` : ''} (${owner.line})`
    : renderTitle(release, config.templates['release-name'], config);
  const isRenamed = existing?.name && existing.name !== present?.record.name;
  const composeAt = (commit: string): ReturnType<typeof composeBody> =>
    composeBody({
      release,
      render: (each) =>
        owner.snapshot
          ? snapshotNotes(each, config, owner.line)
          : each.empty
            ? { text: '', entries: [] }
            : renderReleaseBody(each, config),
      record: { format: 1, ...owner, ...contents, commit, since: announced.commits, tag: ownTag, name: ownName },
      present,
      above: existing && !present && adopt && existing.body.trim() ? `${existing.body.trimEnd()}\n\n` : '',
    });
  const isSame = (body: string): boolean =>
    existing?.body.replaceAll('\r\n', '\n').trim() === body.replaceAll('\r\n', '\n').trim();
  const composed = composeAt(contents.commit);
  const fields: ReleaseFields = {
    tag_name: tag,
    name: isRenamed ? existing.name : ownName,
    body: composed.body,
    // A maintainer may tick "pre-release" by hand, so the flag is set only along with a new tag.
    ...(existing?.tag_name === tag ? {} : { prerelease: owner.snapshot || release.prerelease }),
    ...(existing?.draft === false ? {} : { target_commitish: contents.commit }),
  };
  // Nobody publishes a snapshot, so a commit that changes no note is no reason to write.
  const saysTheSame =
    isSame(composed.body) || (owner.snapshot && present !== null && isSame(composeAt(present.record.commit).body));
  const cut = notice(
    'draft-shortened',
    `${count(composed.cut, 'entry does', 'entries do')} not fit into the draft; ${ATTACHMENT} is attached to it`,
  );
  return {
    existing,
    fields,
    changed: !saysTheSame || existing?.tag_name !== tag || existing.name !== fields.name,
    notes: composed.notes,
    attachment: composed.cut > 0 ? composed.notes : null,
    diagnostics: [...composed.diagnostics, ...(composed.cut > 0 ? [cut] : [])],
  };
}

export async function saveDraft(
  github: GitHub,
  { existing, fields, changed, attachment }: DraftPlan,
): Promise<GitHubRelease> {
  const saved = !existing
    ? await createDraft(github, fields)
    : changed
      ? await updateRelease(github, existing, fields)
      : existing;
  await setAttachment(github, saved, ATTACHMENT, attachment);
  return saved;
}

/** Two runs at once can each create a draft. A second one goes only if nobody has put anything into it. */
export async function dropDuplicates(github: GitHub, duplicates: GitHubRelease[]): Promise<Diagnostic[]> {
  const diagnostics: Diagnostic[] = [];
  for (const { id } of duplicates) {
    const draft = await releaseById(github, id);
    if (!draft?.draft) continue;
    if (isUntouched(draft)) await deleteDraft(github, draft);
    else
      diagnostics.push(warning('second-draft', `a second draft has edits and is no longer updated: ${draft.html_url}`));
  }
  return diagnostics;
}
