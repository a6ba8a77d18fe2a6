import { type LabelsOptions, labels } from '@rn/commands';
import { count } from '@rn/core';
import type { Command } from 'commander';
import { DRY_RUN, examples, type FormatFlag, formatFlag, open, type ProjectFlags, withConfigFlags } from '../flags.ts';
import { printJson, printLines, tell } from '../terminal.ts';

async function run(flags: ProjectFlags & LabelsOptions & FormatFlag): Promise<void> {
  const { missing, created } = await labels(await open(flags), flags);
  const amount = count(missing.length, 'label');
  if (missing.length === 0) tell('The repository has every label that the config names.');
  else tell(created ? `Created ${amount}:` : `The repository lacks ${amount}, which --create would add:`);
  if (flags.format === 'json') printJson({ schemaVersion: 1, missing, created });
  else printLines(missing);
}

export function labelsCommand(program: Command): void {
  withConfigFlags(
    program.command('labels').description('list the labels that the config names and the repository lacks'),
  )
    .option('--create', 'create them')
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('labels', 'labels --create'))
    .action(run);
}
