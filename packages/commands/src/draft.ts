import {
  needingAttention,
  type Release,
  requireVersion,
  selectComponent,
  setupFailure,
  versionOfTag,
  warning,
} from '@rn/core';
import { renderManifest, renderReleaseBody } from '@rn/render';
import { createTag, type GitHub, type GitHubRelease, githubHistory, listReleases, releaseById } from '@rn/repository';
import { changelogParcel, noNewVersion } from './deliver/changelog.ts';
import { type Delivery, deliver, recomputing, requireBranchHead, type WriteMode } from './deliver/deliver.ts';
import {
  type DraftRequest,
  dropDuplicates,
  findRelease,
  ownDrafts,
  planDraft,
  saveDraft,
  snapshotTag,
} from './deliver/draft-release.ts';
import { prunableFragments } from './deliver/prunable.ts';
import { recordOf } from './gather/records.ts';
import { type Gathered, gatherRelease } from './gather/release.ts';
import { openSetting, retarget, type Setting } from './gather/target.ts';
import { failOnAttention } from './preview.ts';
import { type Project, requireGitHub } from './project.ts';
import type { WriteOptions } from './write.ts';

export interface DraftOptions extends WriteOptions {
  /** False leaves GitHub's releases alone. */
  draft?: boolean | undefined;
  snapshot?: boolean | undefined;
  createTag?: boolean | undefined;
  write?: WriteMode | undefined;
  /** Takes over a draft for the same tag that someone else made, keeping its text. */
  adopt?: boolean | undefined;
  /** Allows the notes of a published release to be replaced. */
  rewrite?: boolean | undefined;
}

export interface DraftResult {
  release: Release;
  /** Markdown, whole, with the edits that maintainers made inside the generated part. */
  notes: string;
  /** The release as `changelog.yaml`, for a config that can read it back. */
  manifest: string | null;
  empty: boolean;
  dryRun: boolean;
  draft: { outcome: 'created' | 'updated' | 'unchanged'; id: number | null; url: string | null } | null;
  delivery: Delivery;
  tagged: boolean;
}

function refuseContradictions({ snapshot, createTag: tags, write, rewrite, tag, prerelease }: DraftOptions): void {
  const refuse = (message: string): never => {
    throw setupFailure('bad-usage', message);
  };
  if (snapshot && (tags || rewrite || write === 'commit')) {
    refuse('a snapshot is no release: it cannot be combined with "create-tag", "rewrite" or "write: commit"');
  }
  if (rewrite && !tag) refuse('"rewrite" needs the "tag" of the release whose notes are to be replaced');
  if (tag && prerelease)
    refuse(`give "tag" or "prerelease", not both; a tag such as v2.0.0-${prerelease}.1 is a prerelease by itself`);
}

function refuseReleased(
  tag: string,
  { tags, target }: Setting,
  releases: GitHubRelease[],
  { rewrite, to }: DraftOptions,
): void {
  if (!rewrite && releases.some(({ tag_name, draft: isDraft }) => tag_name === tag && !isDraft)) {
    throw setupFailure(
      'already-released',
      `${tag} is released already; choose another tag, or set "rewrite" to replace its notes`,
    );
  }
  const existing = tags.find(({ name }) => name === tag);
  if (!existing || existing.commit === target.commit || (rewrite && !to)) return;
  const advice = `choose another tag, or set "to" to ${tag} to draft the notes of that tag`;
  throw setupFailure('already-released', `the tag ${tag} exists already, at ${existing.commit.slice(0, 7)}; ${advice}`);
}

/** The list may still show a release as a draft for minutes after it was published, which creates its tag. */
async function currentReleases(github: GitHub, listed: GitHubRelease[], { tags }: Setting): Promise<GitHubRelease[]> {
  const isDoubtful = (release: GitHubRelease): boolean =>
    release.draft && tags.some(({ name }) => name === release.tag_name);
  const current = await Promise.all(
    listed.map((release) => (isDoubtful(release) ? releaseById(github, release.id) : release)),
  );
  return current.flatMap((release) => release ?? []);
}

async function settingFor(project: Project, github: GitHub, options: DraftOptions): Promise<Setting> {
  const setting = await openSetting(project, options);
  const { commit, line } = setting.target;
  if (options.write === 'commit' || options.write === 'pull-request') {
    const head = await requireBranchHead(project, line);
    if (head === commit) return setting;
    if (!options.to) return retarget(project, setting, head);
    throw setupFailure(
      'bad-usage',
      `"write: ${options.write}" builds on the head of a branch, but "to" is not the head of ${line} on GitHub; name the branch, and bring your clone up to date`,
    );
  }
  if (project.workflow || !commit || (await githubHistory(github).resolve(commit))) return setting;
  throw setupFailure(
    'not-pushed',
    `GitHub does not have the commit ${commit.slice(0, 7)}; push it, or pass --to origin/${line}`,
  );
}

/** With today's date, a scheduled run would rewrite its pull request every day. */
function dateOfLastListed({ release, changes }: Gathered): string {
  const last = release.ledger.findLast(({ status, fragment }) => status !== 'skipped' && !fragment);
  const change = changes.find(({ pr, commit }) => (pr === null ? commit === last?.commit : pr === last?.pr));
  const seconds = change?.commits.at(-1)?.authoredAt;
  return seconds ? new Date(seconds * 1000).toISOString().slice(0, 10) : release.date;
}

async function prepare(project: Project, github: GitHub, options: DraftOptions): Promise<[Gathered, DraftRequest]> {
  const { snapshot = false, adopt = false, rewrite = false } = options;
  const [setting, listed] = await Promise.all([settingFor(project, github, options), listReleases(github)]);
  const { config, target, tags } = setting;
  const releases = await currentReleases(github, listed, setting);
  const component = selectComponent(config, options.component, options.tag ?? options.to);
  const owner = { line: target.line, component: component.name, snapshot };
  const given = options.tag && requireVersion(options.tag, component).name;
  const named = given ?? tags.find(({ name }) => name === options.to && versionOfTag(name, component))?.name;
  const candidates = ownDrafts(releases, owner, tags, { tag: named, commit: target.commit });

  // A tag that has been created for the draft is settled. So is one that a maintainer typed, unless the run asks for another.
  const own = snapshot ? undefined : candidates[0];
  const recorded = recordOf(own)?.tag;
  const isTyped = own && own.tag_name !== recorded && !own.tag_name.startsWith('untagged-') && !options.prerelease;
  const settled = !named && (isTyped || tags.some(({ name }) => name === own?.tag_name)) ? own?.tag_name : undefined;
  const wanted = named ?? (settled && versionOfTag(settled, component) ? settled : undefined);
  if (wanted !== undefined) refuseReleased(wanted, setting, releases, options);
  const gathered = await gatherRelease(project, setting, { ...options, tag: wanted }, releases);
  const { release } = gathered;
  if (snapshot && !options.date) release.date = dateOfLastListed(gathered);
  if (!snapshot && !release.empty && release.held === undefined) {
    if (release.bump === 'none' && !release.final && !gathered.written?.settled) throw noNewVersion(release);
    refuseReleased(release.tag, setting, releases, options);
  }
  if (settled && !wanted) {
    const message = `the draft's tag was changed to ${settled}, which stays but is no version tag; the notes are those of ${release.tag}`;
    release.diagnostics.push(warning('malformed-tag', message));
  }
  // An empty release has no version of its own, so its draft keeps the tag that it has.
  const kept = settled ?? (release.empty ? own?.tag_name : undefined);
  const tag = snapshot ? snapshotTag(owner, target.trunk?.name) : (kept ?? release.tag);
  return [gathered, { owner, tag, ownTag: (kept && recorded) || tag, releases, candidates, adopt, rewrite }];
}

async function draftOnce(project: Project, github: GitHub, options: DraftOptions): Promise<DraftResult> {
  const { dryRun = false, write = 'none', snapshot = false } = options;
  const [gathered, request] = await prepare(project, github, options);
  const { release, setting } = gathered;
  if (options.strict) failOnAttention(release);
  const { empty } = release;
  // A draft that has become empty is still brought up to date, or it would announce what was reverted.
  const hasNews = !empty || (snapshot && needingAttention(release).length > 0);
  const isHeld = release.held !== undefined && !snapshot;
  // Where each merge is a release of its own, a draft that exists is that of an earlier one.
  const isIdle = empty && !snapshot && setting.config.versioning.source === 'changelog';
  const wantsDraft =
    options.draft !== false &&
    !isHeld &&
    !isIdle &&
    !(snapshot && write === 'pull-request') &&
    (hasNews || request.candidates.length > 0);
  const existing = wantsDraft ? await findRelease(github, request) : null;

  // The order lets a run that stops anywhere be finished by the next: files, then the draft, then the tag.
  const delivery = await deliver(project, changelogParcel(project, gathered), write, dryRun);
  const commit = (write === 'commit' ? delivery.commit : null) ?? release.commit ?? '';
  const prunable = new Set((await prunableFragments(project, gathered)).map(({ path }) => path));
  const except = [
    ...gathered.foreignFragments,
    ...gathered.fragments.map(({ path }) => path).filter((path) => !prunable.has(path)),
  ];
  const shown = { ...gathered, release: { ...release, tag: snapshot ? release.tag : request.tag } };
  const plan = wantsDraft ? planDraft(shown, request, existing, { commit, except }) : null;
  const saved = plan && !dryRun ? await saveDraft(github, plan) : existing;
  const duplicates =
    plan && !dryRun
      ? await dropDuplicates(
          github,
          request.candidates.slice(1).filter(({ tag_name }) => !setting.tags.some(({ name }) => name === tag_name)),
        )
      : [];
  const tagged =
    Boolean(options.createTag) && !empty && !isHeld && !setting.tags.some(({ name }) => name === release.tag);
  if (tagged && !dryRun) await createTag(github, release.tag, commit);

  return {
    release: { ...release, commit, diagnostics: [...release.diagnostics, ...(plan?.diagnostics ?? []), ...duplicates] },
    notes: empty ? '' : (plan?.notes ?? renderReleaseBody(release, setting.config).text),
    manifest: setting.config.unreleased.enabled ? renderManifest(release, setting.config) : null,
    empty,
    dryRun,
    draft: plan && {
      outcome: !existing ? 'created' : plan.changed ? 'updated' : 'unchanged',
      id: saved?.id ?? null,
      url: saved?.html_url ?? null,
    },
    delivery,
    tagged,
  };
}

/** Creates or updates the draft release, and on request the changelog and the tag. */
export async function draft(project: Project, options: DraftOptions): Promise<DraftResult> {
  refuseContradictions(options);
  const github = requireGitHub(project, 'drafting a release');
  return recomputing(project, () => draftOnce(project, github, options));
}
