import {
  changelogCoverage,
  exportManifest,
  type FileOptions,
  heldLines,
  type ReleaseOptions,
  rangeLine,
  showChangelog,
  validateChangelogFile,
  writeUserFile,
} from '@rn/commands';
import { count, isError } from '@rn/core';
import type { Command } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  open,
  openForHistory,
  type ProjectFlags,
  withChangelogFlags,
  withReleaseFlags,
} from '../flags.ts';
import { print, printJson, printLines, tell, tellDiagnostics } from '../terminal.ts';
import { generatorCommands } from './changelog-generators.ts';

type Flags = ProjectFlags & FileOptions & FormatFlag;

async function show(version: string | undefined, flags: Flags): Promise<void> {
  const isJson = flags.format === 'json';
  const listing = await showChangelog(await open(flags), {
    ...flags,
    version: version ?? (isJson ? undefined : 'latest'),
  });
  if (isJson) printJson({ schemaVersion: 1, ...listing });
  else print((listing.unreleased ?? listing.releases[0])?.body ?? '');
}

async function validate(flags: Flags): Promise<void> {
  const result = await validateChangelogFile(await open(flags), flags);
  const { file, passed, diagnostics } = result;
  const errors = diagnostics.filter(isError).length;
  tellDiagnostics(diagnostics);
  if (flags.format === 'json') printJson({ schemaVersion: 1, ...result });
  else
    printLines([
      `${passed ? 'passed' : 'failed'}: ${file} has ${count(errors, 'error')} and ${count(diagnostics.length - errors, 'warning')}`,
    ]);
  if (!passed) process.exitCode = 1;
}

async function coverage(flags: Flags & { from?: string }): Promise<void> {
  const result = await changelogCoverage(await openForHistory(flags), flags);
  const { file, merged, missing, extra } = result;
  if (flags.format === 'json') printJson({ schemaVersion: 1, passed: missing.length === 0, ...result });
  else
    printLines([
      `${file} names ${merged - missing.length} of ${count(merged, 'merged pull request')}.`,
      ...missing.map(({ pr, title }) => `Missing: #${pr} ${title}`),
      ...extra.map((number) => `Not merged here: #${number}`),
    ]);
  if (missing.length > 0) process.exitCode = 1;
}

async function exportNext(flags: ProjectFlags & ReleaseOptions & { output?: string }): Promise<void> {
  const { release, text } = await exportManifest(await openForHistory(flags), flags);
  tellDiagnostics(release.diagnostics);
  tell([rangeLine(release), ...heldLines(release)].join('\n'));
  if (flags.output) writeUserFile(flags.output, text);
  else print(text);
}

export function changelogCommand(program: Command): void {
  const changelog = program
    .command('changelog')
    .description('read, check or generate a changelog file')
    .addHelpText('after', examples('changelog show 1.2.0', 'changelog validate --preset common-changelog'));
  withChangelogFlags(changelog.command('show').description('print one release of any changelog, or as JSON all'))
    .argument('[version]', 'a version, "latest" or "unreleased" (default: the latest; as JSON, all)')
    .addOption(formatFlag(['markdown', 'json']))
    .addHelpText('after', examples('changelog show 1.2.0', 'changelog show --file HISTORY.md --format json'))
    .action(show);
  withChangelogFlags(changelog.command('validate').description("check the changelog by its convention's rules"))
    .addOption(formatFlag())
    .addHelpText('after', examples('changelog validate --preset common-changelog'))
    .action(validate);
  withChangelogFlags(
    changelog.command('coverage').description('list merged pull requests that the changelog lacks, and the reverse'),
  )
    .option('--from <ref>', 'look only at what was merged after this (default: the whole history)')
    .addOption(formatFlag())
    .addHelpText('after', examples('changelog coverage --from v1.0.0'))
    .action(coverage);
  withReleaseFlags(
    changelog.command('export').description('print the next release as changelog.yaml, to edit and pass to --manifest'),
  )
    .option('--output <file>', 'write to this file')
    .addHelpText('after', examples('changelog export --output changelog.yaml'))
    .action(exportNext);
  generatorCommands(changelog);
}
