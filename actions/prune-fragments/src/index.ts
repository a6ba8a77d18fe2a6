import { prune, pruneLines, pruneReport, WRITE_MODES } from '@rn/commands';
import {
  choiceInput,
  flagInput,
  log,
  OUTPUT_LIMIT,
  readEvent,
  runAction,
  saveFile,
  setOutputs,
  textInput,
  writeSummary,
} from '@rn/runner';

/** The paths that fit into an output. `count` and `pruned-file` always cover them all. */
function withinLimit(paths: string[]): string[] {
  let size = 0;
  return paths.filter((path) => {
    size += Buffer.byteLength(JSON.stringify(path)) + 1;
    return size < OUTPUT_LIMIT;
  });
}

void runAction(async (project, options) => {
  const result = await prune(project, {
    ...options,
    tag: textInput('tag') ?? readEvent().release?.tag_name,
    branch: textInput('branch'),
    write: choiceInput('write', WRITE_MODES, 'commit'),
    dryRun: flagInput('dry-run'),
  });
  const { pruned, delivery } = result;
  const listed = withinLimit(pruned);

  log(pruneLines(result).join('\n'));
  if (listed.length < pruned.length)
    log(`The output "pruned" holds the first ${listed.length} paths; "pruned-file" has all.`);
  writeSummary(pruneReport(result));
  setOutputs({
    pruned: JSON.stringify(listed),
    'pruned-file': saveFile('pruned.json', JSON.stringify(pruned)),
    count: pruned.length,
    'commit-sha': delivery.commit,
    'pull-request-url': delivery.pullRequestUrl,
  });
});
