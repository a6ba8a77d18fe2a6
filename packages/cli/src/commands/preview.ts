import {
  failOnAttention,
  heldLines,
  type Preview,
  type PreviewOptions,
  preview,
  previewSaved,
  rangeLine,
  releasePage,
  writeUserFile,
} from '@rn/commands';
import { type Command, Option } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  STRICT,
  withReleaseFlags,
} from '../flags.ts';
import { asJson, printExactly, reporter, tell, tellDiagnostics } from '../terminal.ts';

interface Flags extends ProjectFlags, PreviewOptions, FormatFlag {
  input?: string;
  output?: string;
  strict?: boolean;
}

// A saved release has settled all that these choose.
const GATHERING_FLAGS = ['from', 'to', 'tag', 'prerelease', 'component', 'date', 'repo'];

async function inFormat(format: string, { release, config, text }: Preview): Promise<string> {
  if (format === 'json') return asJson(release);
  return format === 'html' ? releasePage(release, config) : text;
}

async function run(flags: Flags): Promise<void> {
  const target = flags.format === 'rst' ? 'rst' : flags.output ? 'file' : undefined;
  const previewed =
    flags.input === undefined
      ? await preview(await openForHistory(flags), { ...flags, target })
      : await previewSaved(flags.input, { ...flags, target, cwd: process.cwd(), reporter });
  const { release } = previewed;
  if (flags.strict) failOnAttention(release);
  const text = await inFormat(flags.format, previewed);
  tellDiagnostics(release.diagnostics);
  tell(`${rangeLine(release)} ${release.empty ? 'There is nothing to release.' : `The release is ${release.tag}.`}`);
  heldLines(release).forEach(tell);
  if (flags.output) writeUserFile(flags.output, text);
  else printExactly(text);
}

export function previewCommand(program: Command): void {
  withReleaseFlags(program.command('preview').description("print the next release's notes and change nothing"))
    .addOption(formatFlag(['markdown', 'rst', 'json', 'html']))
    .addOption(
      new Option('--input <file>', 'render what --format json saved; - is standard input').conflicts(GATHERING_FLAGS),
    )
    .option('--page <name>', "print one of the config's further pages")
    .option('--output <file>', 'write to this file, with every reference as a full link')
    .option(...STRICT)
    .addHelpText(
      'after',
      examples(
        'preview',
        'preview --from v1.2.0 --to main --format json',
        'preview --input release.json --format html --output release.html',
      ),
    )
    .action(run);
}
