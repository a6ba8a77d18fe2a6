import { Failure } from '@rn/core';
import { cutBetweenEntries } from '@rn/render';
import { COMMENT_LIMIT, createComment, findComment, isTrouble, updateComment } from '@rn/repository';
import type { Verdict } from './compile/verdict.ts';
import { type Project, requireGitHub } from './project.ts';
import { verdictReport } from './reports/verdict.ts';

export const COMMENT_MODES = ['on-failure', 'always', 'never'] as const;
const MARKER = '<!-- release-notes:check -->';

/** Keeps one comment in step with the verdict. Returns why it could not, where the token may not comment. */
export async function syncComment(
  project: Project,
  number: number,
  verdict: Verdict,
  mode: (typeof COMMENT_MODES)[number],
): Promise<string | null> {
  if (mode === 'never') return null;
  const github = requireGitHub(project, 'commenting');
  const existing = await findComment(github, number, MARKER);
  if (!existing && verdict.status !== 'failed' && mode === 'on-failure') return null;
  const report = verdictReport(verdict, project.repository, { notifies: true, resolved: mode === 'on-failure' });
  const body =
    `${MARKER}\n${cutBetweenEntries(report, COMMENT_LIMIT - 100, '_The rest is in the job summary._')}`.trimEnd();
  try {
    if (!existing) await createComment(github, number, MARKER, body);
    else if (existing.body.replaceAll('\r\n', '\n').trimEnd() !== body) await updateComment(github, existing, body);
    return null;
  } catch (cause) {
    // A fork's token is read-only whatever the workflow grants, and the verdict stands without a comment.
    if (cause instanceof Failure && isTrouble(cause, 'forbidden', 'not-found')) return cause.message;
    throw cause;
  }
}
