import {
  checkDescription,
  checkFiles,
  checkPullRequest,
  type FilesVerdict,
  readUserFile,
  type Verdict,
} from '@rn/commands';
import { setupFailure } from '@rn/core';
import { type Command, Option } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  open,
  type ProjectFlags,
  parseNumber,
  repeatable,
  withConfigFlags,
} from '../flags.ts';
import { printJson, printLines, tellDiagnostics } from '../terminal.ts';

interface Flags extends ProjectFlags, FormatFlag {
  pr?: number;
  bodyFile?: string;
  title?: string;
  label?: string[];
  staged?: boolean;
  alone?: boolean;
}

async function verdictFor(flags: Flags): Promise<Verdict | FilesVerdict> {
  const { pr, bodyFile, title = '', label: labels = [] } = flags;
  if (!bodyFile && (title || labels.length > 0))
    throw setupFailure('bad-usage', '--title and --label go with --body-file');
  const project = await open(flags);
  if (pr) return (await checkPullRequest(project, pr, flags)).verdict;
  if (bodyFile) return checkDescription(project, { title, labels, body: readUserFile(bodyFile).text }, flags);
  return checkFiles(project, flags);
}

function linesOf(verdict: Verdict | FilesVerdict): string[] {
  if (!('entries' in verdict)) return [`${verdict.status}: ${verdict.reason}`];
  const { status, reason, entries, bump, nextVersion } = verdict;
  const shown = entries.flatMap(({ section, markdown }, index) =>
    entries[index - 1]?.section === section ? [markdown] : ['', `${section}:`, markdown],
  );
  return [
    `${status}: ${reason}`,
    ...shown,
    ...(entries.length > 0 ? ['', `Version bump: ${bump} (${nextVersion})`] : []),
  ];
}

async function run(flags: Flags): Promise<void> {
  const verdict = await verdictFor(flags);
  tellDiagnostics(verdict.diagnostics, flags.bodyFile);
  if (flags.format === 'json') printJson({ schemaVersion: 1, ...verdict });
  else printLines(linesOf(verdict));
  if (verdict.status === 'failed') process.exitCode = 1;
}

export function checkCommand(program: Command): void {
  withConfigFlags(
    program
      .command('check')
      .description("check a pull request, a description, or else the working tree's fragments and changelog"),
  )
    .addOption(
      new Option('--pr <number>', 'check this pull request on GitHub')
        .argParser(parseNumber)
        .conflicts(['bodyFile', 'staged']),
    )
    .addOption(new Option('--body-file <file>', 'check this description; - reads standard input').conflicts('staged'))
    .option('--title <text>', 'the title that goes with --body-file')
    .option('--label <name>', 'a label that goes with --body-file; can be repeated', repeatable(String))
    .option('--staged', 'check what is staged for the next commit')
    .addOption(
      new Option('--alone', 'with --staged: what the branch wrote in the changelog earlier does not count').implies({
        staged: true,
      }),
    )
    .addOption(formatFlag())
    .addHelpText(
      'after',
      examples('check --pr 123', 'check --body-file body.md --title "fix: keep the order" --label bug'),
    )
    .action(run);
}
