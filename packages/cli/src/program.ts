import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { addCommand } from './commands/add.ts';
import { changelogCommand } from './commands/changelog.ts';
import { checkCommand } from './commands/check.ts';
import { configCommand } from './commands/config.ts';
import { draftCommand } from './commands/draft.ts';
import { explainCommand } from './commands/explain.ts';
import { initCommand } from './commands/init.ts';
import { labelsCommand } from './commands/labels.ts';
import { previewCommand } from './commands/preview.ts';
import { pruneCommand } from './commands/prune.ts';
import { versionCommand } from './commands/version.ts';
import { writeCommand } from './commands/write.ts';
import { examples } from './flags.ts';

const ENVIRONMENT = `
The token is read from GITHUB_TOKEN or GH_TOKEN. Without one, git alone is used.
Exit status: 0, or 1 when the content fails, or 2 for usage, config or environment.`;

export function createProgram(): Command {
  const program = new Command('release-notes')
    .description('Release notes that account for every change.')
    .version(manifest.version, '--version', 'print the version of release-notes itself')
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('(--help lists what is accepted)')
    .addHelpText('after', `${examples('preview')}\n${ENVIRONMENT}`);
  const commands = [
    initCommand,
    previewCommand,
    draftCommand,
    writeCommand,
    pruneCommand,
    checkCommand,
    addCommand,
    explainCommand,
    versionCommand,
    changelogCommand,
    configCommand,
    labelsCommand,
  ];
  for (const register of commands) register(program);
  return program;
}
