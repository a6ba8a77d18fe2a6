import { heldLines, type VersionOptions, version } from '@rn/commands';
import { error, Failure } from '@rn/core';
import { type Command, Option } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  withReleaseFlags,
} from '../flags.ts';
import { print, printJson, tell } from '../terminal.ts';

async function run(flags: ProjectFlags & VersionOptions & FormatFlag & { requireBump?: boolean }): Promise<void> {
  const result = await version(await openForHistory(flags), flags);
  if (flags.requireBump && result.bump === 'none')
    throw new Failure('content', [error('no-bump', `no change raises the version above ${result.version}`)]);
  if (result.empty) tell(`There is nothing to release${result.previousTag ? ` since ${result.previousTag}` : ''}.`);
  else if (flags.verify && !flags.exists)
    tell(`${result.tag} can follow ${result.previousTag ?? 'no earlier release'}.`);
  heldLines(result).forEach(tell);
  if (flags.format === 'json') printJson({ schemaVersion: 1, ...result });
  else print(result.version);
}

export function versionCommand(program: Command): void {
  withReleaseFlags(program.command('version').description('print the next version'))
    .addOption(
      new Option('--verify <tag>', 'fail unless this tag can be the next release').conflicts(['tag', 'prerelease']),
    )
    .option('--exists', 'with --verify: the tag must exist instead')
    .option('--require-bump', 'fail if the version would stay as it is')
    .addOption(formatFlag())
    .addHelpText('after', examples('version', 'version --verify v2.0.0'))
    .action(run);
}
