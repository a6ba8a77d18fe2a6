import { explain, type ReleaseOptions } from '@rn/commands';
import type { Command } from 'commander';
import {
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  withReleaseFlags,
} from '../flags.ts';
import { printJson, printLines } from '../terminal.ts';

async function run(what: string, flags: ProjectFlags & ReleaseOptions & FormatFlag): Promise<void> {
  const { release, item, outside, entries } = await explain(await openForHistory(flags), what, flags);
  if (flags.format === 'json') return printJson({ schemaVersion: 1, tag: release.tag, item, outside, entries });
  if (!item) return printLines([outside ?? '']);
  const subject = item.fragment ?? `${item.commit?.slice(0, 7) ?? `#${item.pr ?? item.issue}`} ${item.title}`;
  const texts = [...new Set(entries.map(({ text }) => `  - ${text.replace(/\n(?=.)/g, '\n    ')}`))];
  printLines([
    subject,
    `${item.status}${item.status === 'skipped' ? '' : ` in ${release.tag}`}: ${item.reason}`,
    ...texts,
  ]);
}

export function explainCommand(program: Command): void {
  withReleaseFlags(program.command('explain').description('say where a change went, and by which rule'))
    .argument('<change>', "a pull request ('#12'), a commit, or the path of a fragment")
    .addOption(formatFlag())
    .addHelpText('after', examples("explain '#123'", 'explain .release-notes/csv.md'))
    .action(run);
}
