import { type PruneOptions, prune, pruneLines, WRITE_MODES } from '@rn/commands';
import { type Command, Option } from 'commander';
import { DRY_RUN, examples, type FormatFlag, formatFlag, open, type ProjectFlags, withConfigFlags } from '../flags.ts';
import { printJson, printLines } from '../terminal.ts';

async function run(flags: ProjectFlags & PruneOptions & FormatFlag): Promise<void> {
  const result = await prune(await open(flags), flags);
  const { delivery, ...rest } = result;
  if (flags.format === 'json')
    printJson({ schemaVersion: 1, ...rest, commit: delivery.commit, pullRequestUrl: delivery.pullRequestUrl });
  else printLines(pruneLines(result));
}

export function pruneCommand(program: Command): void {
  withConfigFlags(program.command('prune').description('delete the fragments that a finished release shipped'))
    .option('--tag <tag>', 'the release (default: the latest)')
    .option('--component <name>', 'take the latest release of this component')
    .addOption(new Option('--write <mode>', 'where to delete them').choices(WRITE_MODES).default('files'))
    .option('--branch <name>', 'branch to commit to (default: the one that the release was drafted on)')
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('prune --dry-run', 'prune --tag v1.3.0'))
    .action(run);
}
