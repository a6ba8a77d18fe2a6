import { choiceLines, type InitOptions, init, setupLines } from '@rn/commands';
import { type Command, Option } from 'commander';
import {
  DRY_RUN,
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  withRepositoryFlags,
} from '../flags.ts';
import { printJson, printLines, tellDiagnostics } from '../terminal.ts';

async function run(flags: ProjectFlags & InitOptions & FormatFlag): Promise<void> {
  const result = await init(await openForHistory(flags), flags);
  const isJson = flags.format === 'json';
  if (!isJson) printLines(choiceLines(result));
  tellDiagnostics(result.diagnostics);
  if (isJson) printJson({ schemaVersion: 1, ...result });
  else printLines(setupLines(result));
}

export function initCommand(program: Command): void {
  withRepositoryFlags(
    program
      .command('init')
      .description('set the repository up: the config, the workflows and the pull request template')
      .option('--preset <name>', 'convention to use in place of the one that is recognised')
      .addOption(
        new Option('--import <file>', 'import this release.yml, Release Drafter config or AbsaOSS workflow').conflicts(
          'preset',
        ),
      )
      .option('--force', 'replace the config and the workflows where they exist'),
  )
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('init', 'init --preset towncrier --dry-run', 'init --import .github/release.yml'))
    .action(run);
}
