import { COMMENT_MODES, checkPullRequest, updatePullRequest, verdictReport } from '@rn/commands';
import {
  annotate,
  choiceInput,
  log,
  notesOutput,
  numberInput,
  readEvent,
  runAction,
  setOutputs,
  setupFailure,
  writeSummary,
} from '@rn/runner';

/** A merge queue's event names its pull request only in the queue's branch and in the commit's subject. */
function findPullRequest(): { number: number; isQueued: boolean } {
  const { pull_request: pull, issue, merge_group: group } = readEvent();
  const queued =
    /\/pr-(\d+)-[0-9a-f]+$/.exec(group?.head_ref ?? '') ??
    /^(?:Merge pull request |.*\()#(\d+)/.exec(group?.head_commit?.message ?? '');
  const number = numberInput('pr-number') ?? pull?.number ?? (issue?.pull_request ? issue.number : Number(queued?.[1]));
  if (number) return { number, isQueued: Boolean(group) };
  const event = process.env.GITHUB_EVENT_NAME ?? 'unknown';
  throw setupFailure(
    'no-pull-request',
    `the ${event} event names no pull request; run on pull_request or merge_group, or set "pr-number"`,
  );
}

void runAction(async (project, options) => {
  const comment = choiceInput('comment', COMMENT_MODES, 'on-failure');
  const { number, isQueued } = findPullRequest();
  const checked = await checkPullRequest(project, number, { ...options, write: !isQueued });
  const { verdict } = checked;
  const notes = verdict.entries.map(({ markdown }) => markdown).join('\n');

  annotate(verdict.diagnostics);
  log(`#${number} ${verdict.status}: ${verdict.reason}${notes && `\n${notes}`}`);
  writeSummary(verdictReport(verdict, project.repository, { notifies: false, resolved: false }));
  setOutputs({
    status: verdict.status,
    notes: notesOutput(notes),
    bump: verdict.bump,
    'next-version': verdict.nextVersion,
  });
  if (verdict.status === 'failed') process.exitCode = 1;

  if (!isQueued) await updatePullRequest(project, checked, comment);
});
