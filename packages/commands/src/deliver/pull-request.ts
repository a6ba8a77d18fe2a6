import { compare, compareVersions, parseVersion } from '@rn/core';
import { cutBetweenEntries } from '@rn/render';
import {
  COMMENT_LIMIT,
  type Comment,
  changeLabels,
  createComment,
  findComment,
  type GitHub,
  hasMilestone,
  isTrouble,
  type Milestone,
  openMilestones,
  setMilestone,
  updateComment,
} from '@rn/repository';
import type { Checked } from '../check.ts';
import { type Project, requireGitHub } from '../project.ts';
import { verdictReport } from '../reports/verdict.ts';

/** What the check does to the pull request once it has its verdict. */

export const COMMENT_MODES = ['on-failure', 'always', 'never'] as const;
type CommentMode = (typeof COMMENT_MODES)[number];
const MARKER = '<!-- release-notes:check -->';

export function findOwnComment(github: GitHub, number: number): Promise<Comment | undefined> {
  return findComment(github, number, MARKER);
}

async function syncComment(
  project: Project,
  github: GitHub,
  { pull, verdict, comment: existing }: Checked,
  mode: CommentMode,
): Promise<void> {
  if (mode === 'never') return;
  if (!existing && verdict.status !== 'failed' && mode === 'on-failure') return;
  const report = verdictReport(verdict, project.repository, { notifies: true, resolved: mode === 'on-failure' });
  const body =
    `${MARKER}\n${cutBetweenEntries(report, COMMENT_LIMIT - 100, '_The rest is in the job summary._')}`.trimEnd();
  if (!existing) await createComment(github, pull.pr, MARKER, body);
  else if (existing.body.replaceAll('\r\n', '\n').trimEnd() !== body) await updateComment(github, existing, body);
}

/** The lowest version; where none is named for one, the first that is due. */
function nextMilestone(milestones: Milestone[]): Milestone | undefined {
  const versioned = milestones.flatMap((milestone) => {
    const found = parseVersion(milestone.title.trim().replace(/^v/, ''), { 'short-tags': 'accept', qualifiers: [] });
    return found ? [{ milestone, ...found }] : [];
  });
  const due = milestones.filter(({ dueOn }) => dueOn).sort((a, b) => compare(a.dueOn ?? '', b.dueOn ?? ''));
  return versioned.sort((a, b) => compareVersions(a.version, b.version))[0]?.milestone ?? due[0];
}

async function attachMilestone({ reporter }: Project, github: GitHub, { pull, config }: Checked): Promise<void> {
  if (!config.check['attach-milestone'] || !pull.merged) return;
  const [hasOne, milestones] = await Promise.all([hasMilestone(github, pull.pr), openMilestones(github)]);
  const next = nextMilestone(milestones);
  if (hasOne) return;
  if (next) await setMilestone(github, pull.pr, next);
  reporter.info(
    next
      ? `Attached the milestone ${next.title}`
      : 'No open milestone has a version or a due date, so none is attached',
  );
}

/** Keeps the labels, the milestone and one comment in step with the verdict, as far as the token may. */
export async function updatePullRequest(project: Project, checked: Checked, comment: CommentMode): Promise<void> {
  const github = requireGitHub(project, 'updating a pull request');
  const { add, remove } = checked.verdict.labels;
  const steps = [
    () => changeLabels(github, checked.pull.pr, add, remove),
    () => attachMilestone(project, github, checked),
    () => syncComment(project, github, checked, comment),
  ];
  for (const step of steps) {
    await step().catch((cause) => {
      if (!isTrouble(cause, 'forbidden', 'not-found')) throw cause;
      project.reporter.info(
        `The verdict stands, but it ${cause.message}. A fork's token is read-only whatever is granted.`,
      );
    });
  }
}
