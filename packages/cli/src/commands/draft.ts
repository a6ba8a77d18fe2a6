import { type DraftOptions, draft, draftLines, rangeLine, WRITE_MODES } from '@rn/commands';
import { type Command, Option } from 'commander';
import {
  DRY_RUN,
  examples,
  type FormatFlag,
  formatFlag,
  open,
  type ProjectFlags,
  STRICT,
  withReleaseFlags,
} from '../flags.ts';
import { print, printJson, printLines, tell, tellDiagnostics } from '../terminal.ts';

async function run(flags: ProjectFlags & DraftOptions & FormatFlag): Promise<void> {
  const result = await draft(await open(flags), flags);
  const { release, notes, empty, dryRun, delivery, tagged } = result;
  tellDiagnostics(release.diagnostics);
  tell(rangeLine(release));
  if (flags.format === 'json') {
    const { commit, pullRequestUrl, edits } = delivery;
    const files = edits.map(({ path }) => path);
    printJson({
      schemaVersion: 1,
      empty,
      dryRun,
      draft: result.draft,
      tagged,
      files,
      commit,
      pullRequestUrl,
      notes,
      release,
    });
    return;
  }
  printLines(draftLines(result));
  if (dryRun && notes) print(`\n${notes}`);
}

export function draftCommand(program: Command): void {
  withReleaseFlags(program.command('draft').description('create or update the draft release on GitHub'))
    .option('--snapshot', 'keep a rolling draft of the unreleased changes, apart from the real one')
    .option('--create-tag', 'tag the commit that the notes describe')
    .addOption(new Option('--write <mode>', 'also update the changelog').choices(WRITE_MODES))
    .option('--adopt', 'add the notes to a draft for the same tag that someone else made')
    .option('--rewrite', 'replace the notes of the published release that --tag names')
    .option(...STRICT)
    .option(...DRY_RUN)
    .addOption(formatFlag())
    .addHelpText('after', examples('draft', 'draft --prerelease rc --dry-run'))
    .action(run);
}
