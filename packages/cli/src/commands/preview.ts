import { failOnAttention, preview, type ReleaseOptions, rangeLine, renderMarkdown, writeUserFile } from '@rn/commands';
import { isEmpty } from '@rn/core';
import type { Command } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  STRICT,
  withReleaseFlags,
} from '../flags.ts';
import { print, tell, tellDiagnostics } from '../terminal.ts';

interface Flags extends ProjectFlags, ReleaseOptions, FormatFlag {
  output?: string;
  strict?: boolean;
}

async function run(flags: Flags): Promise<void> {
  const { release, config } = await preview(await openForHistory(flags), flags);
  if (flags.strict) failOnAttention(release);
  const markdown = (): string =>
    isEmpty(release)
      ? ''
      : renderMarkdown(release, config.templates, { target: flags.output ? 'file' : 'github' }).text;
  const text = flags.format === 'json' ? `${JSON.stringify(release, null, 2)}\n` : markdown();
  tellDiagnostics(release.diagnostics);
  tell(`${rangeLine(release)} ${isEmpty(release) ? 'There is nothing to release.' : `The release is ${release.tag}.`}`);
  if (flags.output) writeUserFile(flags.output, text);
  else print(text);
}

export function previewCommand(program: Command): void {
  withReleaseFlags(program.command('preview').description("print the next release's notes and change nothing"))
    .addOption(formatFlag(['markdown', 'json']))
    .option('--output <file>', 'write to this file, with every reference as a full link')
    .option(...STRICT)
    .addHelpText('after', examples('preview', 'preview --from v1.2.0 --to main --format json'))
    .action(run);
}
