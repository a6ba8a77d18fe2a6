import { resolvedConfig } from '@rn/commands';
import type { Command } from 'commander';
import { stringify } from 'yaml';
import { examples, type FormatFlag, formatFlag, open, type ProjectFlags, withConfigFlags } from '../flags.ts';
import { print, printJson } from '../terminal.ts';

async function run(flags: ProjectFlags & FormatFlag): Promise<void> {
  const config = await resolvedConfig(await open(flags), flags);
  if (flags.format === 'json') printJson(config);
  else print(stringify(config, { lineWidth: 0, aliasDuplicateObjects: false }));
}

export function configCommand(program: Command): void {
  withConfigFlags(
    program.command('config').description('print the config in force, with the preset and the defaults filled in'),
  )
    .addOption(formatFlag(['yaml', 'json']))
    .addHelpText('after', examples('config', 'config --format json'))
    .action(run);
}
