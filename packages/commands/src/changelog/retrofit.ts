import { type ClaimingChange, isPrerelease, requireVersion, selectComponent, versionTags } from '@rn/core';
import { escapeText, pullRequestLink, type Surface, surfaceOf } from '@rn/render';
import type { Setting } from '../gather/target.ts';
import type { Project } from '../project.ts';
import { changesBetween, requireHistory, withoutSkipped } from './history.ts';
import type { Chapter, Item } from './layout.ts';
import { toItem } from './regroup.ts';

export interface RetrofitOptions {
  /** The release of what follows the latest tag. Unset, that is Unreleased, or in a history with no tag the first. */
  tag?: string | undefined;
  /** Of that release. */
  date?: string | undefined;
  /** Lists the commits that belong to no pull request too. */
  allCommits?: boolean | undefined;
}

const NOTICE = '_Initial versioned release. Retroactively documents all changes since repository creation._';
// Only at the start, and only with its bracket or colon: UTF-8 is no ticket, and "Template" no "temp".
const NOISE =
  /^(?:(?::[\w+-]+:|\p{Extended_Pictographic}\uFE0F?|\[[A-Z]+-\d+\]:?|[A-Z]+-\d+:|\[(?:wip|WIP|[Dd]raft)\]|(?:wip|WIP|[Dd]raft|tmp|temp):|(?:wip|WIP)\b|\(?[Pp]art \d+\/\d+\)?:?) *)+/u;

function itemOf({ pr, commit, title }: ClaimingChange, surface: Surface): Item {
  const subject = title.replace(NOISE, '').replace(/ \([Pp]art \d+\/\d+\)$| \[[A-Z]+-\d+\]$/, '') || title;
  const { group, text } = toItem(escapeText(subject, surface));
  const short = `\`${commit?.slice(0, 7)}\``;
  const ofCommit = surface.repositoryUrl ? `[${short}](${surface.repositoryUrl}/commit/${commit})` : short;
  return { group, text: `${text} (${pr === null ? ofCommit : pullRequestLink(pr, surface)})` };
}

/** A chapter for each stable tag of the history, and one for what follows them. */
export async function retrofitChapters(
  project: Project,
  { target, config, tags: all }: Setting,
  { tag, date, allCommits }: RetrofitOptions & { date: string },
): Promise<{ chapters: Chapter[]; leftOut: number }> {
  const { history, head } = requireHistory(project, target);
  const component = selectComponent(config);
  const stables = versionTags(all, component).filter(({ version }) => !isPrerelease(version));
  const reachable = await history.reachable(stables, head, () => false);
  const tags = stables.filter(({ name }) => reachable.has(name));
  const isFirst = tags.length === 0;
  const next =
    tag || isFirst
      ? requireVersion(tag ?? component.tagPrefix + config.versioning.first, { ...component, 'short-tags': 'accept' })
      : null;
  const ends = [
    { version: next?.written ?? null, tag: next?.name ?? '', date: next && date, commit: head },
    ...tags.map(({ written, name, committedAt, commit }) => {
      return { version: written, tag: name, date: new Date(committedAt * 1000).toISOString().slice(0, 10), commit };
    }),
  ];
  const chapters: Chapter[] = [];
  let leftOut = 0;
  for (const [index, { commit, ...heading }] of ends.entries()) {
    project.reporter.progress(`Reading the changes of ${heading.tag || 'the next release'}`);
    const changes = await changesBetween(project, history, [ends[index + 1]?.commit ?? null, commit], config);
    const listed = withoutSkipped(changes, config).filter(({ pr }) => pr !== null || allCommits);
    leftOut += changes.length - listed.length;
    const items = listed.reverse().map((change) => itemOf(change, surfaceOf(project, 'file')));
    const isBare = items.length === 0 && heading.version !== null;
    chapters.push({
      ...heading,
      notices: isFirst ? [NOTICE] : isBare ? ['_No pull request was merged for this release._'] : [],
      items,
    });
  }
  return { chapters, leftOut };
}
