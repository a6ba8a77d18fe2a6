import { type ConfigOptions, failureReport, openProject, type Project, stopHeapGrowingEagerly } from '@rn/commands';
import { error, Failure, setupFailure } from '@rn/core';
import { textInput } from './inputs.ts';
import { annotate, log, writeSummary } from './outputs.ts';

function openWorkflowProject(): Promise<Project> {
  const { env } = process;
  const token = textInput('token');
  if (!token)
    throw setupFailure(
      'bad-input',
      'the input "token" is empty; leave it out to use the workflow\'s own, or check the name of the secret',
    );
  const branch = /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1] ?? (env.GITHUB_BASE_REF || undefined);
  return openProject({
    cwd: env.GITHUB_WORKSPACE || process.cwd(),
    variables: env,
    token,
    workflow: { commit: env.GITHUB_SHA || undefined, branch },
    reporter: { info: log, progress: stopHeapGrowingEagerly },
  });
}

/** Runs an action's one command, and turns any fault into a failed step with a summary. */
export async function runAction(action: (project: Project, options: ConfigOptions) => Promise<void>): Promise<void> {
  try {
    await action(await openWorkflowProject(), { config: textInput('config'), preset: textInput('preset') });
  } catch (cause) {
    const bug = `release-notes has a bug; please report it with this text: ${cause instanceof Error ? cause.stack : cause}`;
    const failure = cause instanceof Failure ? cause : new Failure('setup', [error('bug', bug)]);
    process.exitCode = 1;
    annotate(failure.diagnostics);
    writeSummary(failureReport(failure));
  }
}
