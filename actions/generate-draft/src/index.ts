import { draft, draftLines, draftReport, rangeLine, WRITE_MODES } from '@rn/commands';
import {
  annotate,
  choiceInput,
  flagInput,
  log,
  notesOutput,
  runAction,
  saveFile,
  setOutputs,
  textInput,
  writeSummary,
} from '@rn/runner';

void runAction(async (project, options) => {
  const result = await draft(project, {
    ...options,
    tag: textInput('tag'),
    from: textInput('from'),
    to: textInput('to'),
    prerelease: textInput('prerelease'),
    component: textInput('component'),
    date: textInput('date'),
    manifest: textInput('manifest'),
    snapshot: flagInput('snapshot'),
    draft: flagInput('draft', true),
    createTag: flagInput('create-tag'),
    write: choiceInput('write', WRITE_MODES, 'none'),
    adopt: flagInput('adopt'),
    rewrite: flagInput('rewrite'),
    strict: flagInput('strict'),
    dryRun: flagInput('dry-run'),
  });
  const { release, notes, empty, delivery } = result;

  annotate(release.diagnostics);
  log([rangeLine(release), ...draftLines(result)].join('\n'));
  writeSummary(draftReport(result));
  setOutputs({
    notes: notesOutput(notes),
    'notes-file': saveFile('notes.md', notes),
    'json-file': saveFile('release.json', `${JSON.stringify(release, null, 2)}\n`),
    'manifest-file': result.manifest && saveFile('changelog.yaml', result.manifest),
    version: release.version,
    tag: release.tag,
    'previous-tag': release.previousTag,
    bump: release.bump,
    empty,
    held: release.held !== undefined,
    'release-id': result.draft?.id,
    'release-url': result.draft?.url,
    'commit-sha': release.commit,
    'pull-request-url': delivery.pullRequestUrl,
  });
});
