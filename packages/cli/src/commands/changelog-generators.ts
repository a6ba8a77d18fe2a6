import {
  type Generated,
  type GenerateOptions,
  importReleases,
  migrateChangelog,
  retrofitChangelog,
} from '@rn/commands';
import { count } from '@rn/core';
import type { Command } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  open,
  openForHistory,
  type ProjectFlags,
  withChangelogFlags,
} from '../flags.ts';
import { print, printJson, printLines, tell } from '../terminal.ts';

type Flags = ProjectFlags & GenerateOptions & FormatFlag;

function report(result: Generated | null, { format }: Flags): void {
  if (format === 'json') printJson({ schemaVersion: 1, ...(result ?? { outcome: 'unchanged' }) });
  else if (!result) printLines(['The changelog follows Common Changelog already.']);
  else if (result.outcome === 'dry-run') print(result.markdown);
  else printLines([result.outcome === 'written' ? `Wrote ${result.file}` : `${result.file} is up to date.`]);
  if (!result) return;
  const { releases, entries, todos, leftOut } = result;
  tell(`${count(releases, 'release')} with ${count(entries, 'entry', 'entries')}; ${count(todos, 'TODO')} to settle.`);
  if (leftOut > 0)
    tell(`Left out: ${count(leftOut, 'change')}. --all-commits lists commits that have no pull request.`);
}

function generator(parent: Command, name: string, description: string): Command {
  return withChangelogFlags(parent.command(name).description(description))
    .option('--output <file>', 'write to this file (default: the changelog)')
    .option('--force', 'replace the file if it exists')
    .option('--dry-run', 'print the changelog, and write nothing')
    .addOption(formatFlag());
}

export function generatorCommands(parent: Command): void {
  generator(parent, 'retrofit', 'write a Common Changelog from the history, a section for each tag')
    .option('--tag <tag>', 'the release of what follows the latest tag (default: Unreleased)')
    .option('--date <YYYY-MM-DD>', 'the date of that release (default: today, in UTC)')
    .option('--all-commits', 'list commits that have no pull request too')
    .addHelpText('after', examples('changelog retrofit --dry-run'))
    .action(async (flags: Flags) => report(await retrofitChangelog(await openForHistory(flags), flags), flags));
  generator(parent, 'migrate', 'rewrite a Keep a Changelog file as a Common Changelog')
    .addHelpText('after', examples('changelog migrate --dry-run', 'changelog migrate --force'))
    .action(async (flags: Flags) => report(await migrateChangelog(await open(flags), flags), flags));
  generator(parent, 'import-releases', "write a Common Changelog from GitHub's releases")
    .option('--include-prerelease', 'take prereleases too')
    .addHelpText('after', examples('changelog import-releases --repo acme/widget --dry-run'))
    .action(async (flags: Flags) => report(await importReleases(await open(flags), flags), flags));
}
