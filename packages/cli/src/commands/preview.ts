import { failOnAttention, type PreviewOptions, preview, rangeLine, writeUserFile } from '@rn/commands';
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
import { printExactly, tell, tellDiagnostics } from '../terminal.ts';

interface Flags extends ProjectFlags, PreviewOptions, FormatFlag {
  output?: string;
  strict?: boolean;
}

async function run(flags: Flags): Promise<void> {
  const target = flags.format === 'rst' ? 'rst' : flags.output ? 'file' : undefined;
  const { release, text: notes } = await preview(await openForHistory(flags), { ...flags, target });
  if (flags.strict) failOnAttention(release);
  const text = flags.format === 'json' ? `${JSON.stringify(release, null, 2)}\n` : notes;
  tellDiagnostics(release.diagnostics);
  tell(`${rangeLine(release)} ${release.empty ? 'There is nothing to release.' : `The release is ${release.tag}.`}`);
  if (flags.output) writeUserFile(flags.output, text);
  else printExactly(text);
}

export function previewCommand(program: Command): void {
  withReleaseFlags(program.command('preview').description("print the next release's notes and change nothing"))
    .addOption(formatFlag(['markdown', 'rst', 'json']))
    .option('--page <name>', "print one of the config's further pages")
    .option('--output <file>', 'write to this file, with every reference as a full link')
    .option(...STRICT)
    .addHelpText('after', examples('preview', 'preview --from v1.2.0 --to main --format json'))
    .action(run);
}
