import { deliveryLines, heldLines, rangeLine, type WriteOptions, write } from '@rn/commands';
import type { Command } from 'commander';
import {
  DRY_RUN,
  examples,
  type FormatFlag,
  formatFlag,
  openForHistory,
  type ProjectFlags,
  STRICT,
  withReleaseFlags,
} from '../flags.ts';
import { printJson, printLines, tell, tellDiagnostics } from '../terminal.ts';

async function run(flags: ProjectFlags & WriteOptions & FormatFlag): Promise<void> {
  const { release, delivery } = await write(await openForHistory(flags), flags);
  const [empty, dryRun] = [release.empty, flags.dryRun ?? false];
  tellDiagnostics(release.diagnostics);
  tell(rangeLine(release));
  if (flags.format === 'json')
    printJson({ schemaVersion: 1, empty, dryRun, files: delivery.edits.map(({ path }) => path), release });
  else if (release.held !== undefined) printLines(heldLines(release));
  else if (empty && delivery.edits.length === 0) printLines(['There is nothing to release, so nothing is written.']);
  else printLines(delivery.edits.length > 0 ? deliveryLines(delivery, dryRun) : [`${release.tag} is written already.`]);
}

export function writeCommand(program: Command): void {
  withReleaseFlags(program.command('write').description('put the release into the changelog; deletes no fragment'))
    .option(...STRICT)
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('write', 'write --tag v2.0.0 --date 2027-01-15'))
    .action(run);
}
