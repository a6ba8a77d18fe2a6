import {
  type Config,
  type Diagnostic,
  entriesOf,
  type Failure,
  isError,
  MAIN_PAGE,
  type Release,
  setupFailure,
  warning,
} from '@rn/core';
import { lineEndingOf, type Merged, type RenderedNotes, renderNotes } from '@rn/render';
import { type FileEdit, type Tree, utf8File } from '@rn/repository';
import { readChangelog } from '../changelog/read.ts';
import { reviewChangelog } from '../compile/changelog-review.ts';
import { leadOf, updateSection } from '../compile/changelog-text.ts';
import { movedSection, withoutUnreleased, withVersionLinks } from '../compile/released-file.ts';
import { bundlePath } from '../gather/records.ts';
import type { Gathered } from '../gather/release.ts';
import { changelogBranch, changelogSubject } from '../own-changes.ts';
import { renderPage } from '../pages.ts';
import type { Project } from '../project.ts';
import { conflictsOf } from './conflicts.ts';
import type { Parcel } from './deliver.ts';
import { planCatalogue, readRecords } from './records.ts';

export function noNewVersion({ version }: Release): Failure {
  return setupFailure('no-bump', `none of the notes raises the version above ${version}; give the tag of the release`);
}

interface Output {
  page: string;
  /** With `{version}` still in it. */
  file: string;
  isSpliced: boolean;
}

function outputsOf({ setting, component }: Gathered): Output[] {
  const { enabled, pages } = setting.config.changelog;
  return [
    ...(enabled ? [{ page: MAIN_PAGE, file: component.changelog, isSpliced: true }] : []),
    ...Object.entries(pages).flatMap(([page, { file, mode }]) =>
      file ? [{ page, file, isSpliced: mode === 'section' }] : [],
    ),
  ];
}

/** A manifest has no text to move. */
function isMoved({ written, setting, component }: Gathered): boolean {
  return written?.path === component.changelog && setting.config.unreleased.layout === 'written';
}

/** A section that was only moved can be read again from the file, and needs no copy. */
function textToRecord(gathered: Gathered): string | undefined {
  const isOnlyMoved =
    isMoved(gathered) && entriesOf(gathered.release.sections).every(({ origin }) => origin === 'changelog');
  return isOnlyMoved ? undefined : gathered.written?.text;
}

/** A section that is for no release is taken out, and nothing else is written. */
async function planErasure(tree: Tree, { written, setting, component }: Gathered): Promise<FileEdit[]> {
  const path = component.changelog;
  const file = (await tree.read([path])).get(path);
  const text = file && written ? withoutUnreleased(file.text, written, setting.config) : undefined;
  return file && text !== undefined && text !== file.text ? [{ path, content: { ...file, text } }] : [];
}

async function notesFor(gathered: Gathered, { page, file }: Output): Promise<RenderedNotes> {
  const { config } = gathered.setting;
  const target = file.endsWith('.rst') ? 'rst' : 'file';
  if (page !== MAIN_PAGE) return renderPage(gathered, page, target);
  if (gathered.written && isMoved(gathered)) return movedSection(gathered.release, gathered.written, config);
  const { template } = config.changelog;
  return renderNotes(gathered.release, config, {
    target,
    template,
    heading: template ? undefined : config.templates['changelog-heading'],
  });
}

/** Some rules hold only for a release, and the draft is made from what Unreleased said, not from later edits. */
function remarksOn(file: string, before: string, after: string, { handwritten }: Merged, config: Config): Diagnostic[] {
  const faults = reviewChangelog(file, before, after, config).diagnostics.filter(
    (fault) => isError(fault) && fault.code !== 'unreleased-missing',
  );
  const edited =
    'its section was edited by hand; that stays in the file, but is not in the draft, so make the edit there too';
  return [
    ...faults.map((fault): Diagnostic => ({ ...fault, severity: 'warning' })),
    ...(handwritten.length > 0 ? [warning('section-edited', edited, { file })] : []),
  ];
}

async function planChangelog(
  project: Project,
  tree: Tree,
  gathered: Gathered,
  report: (found: Diagnostic[]) => void,
): Promise<FileEdit[]> {
  const { release, setting, written } = gathered;
  const { version, empty } = release;
  if (release.held !== undefined || written?.settled) return [];
  if (written?.declared === 'none') return planErasure(tree, gathered);
  if (!empty && release.bump === 'none' && !release.final) throw noNewVersion(release);
  const rules = setting.config.changelog;
  const outputs = outputsOf(gathered);
  const records = await readRecords(project, tree, gathered);
  const { superseded } = records;
  // With nothing to release, all there is to do is to take back a section whose changes were reverted.
  if (empty && !superseded) return [];

  const pathOf = ({ file }: Output, of = version): string => file.replaceAll('{version}', of);
  const [files, formerFiles] = await Promise.all([
    Promise.all(outputs.map((output) => readChangelog(tree, pathOf(output)))),
    tree.read(superseded ? outputs.map((output) => pathOf(output, superseded.version)) : []),
  ]);
  const edits: FileEdit[] = [];
  const digests: Record<string, string> = {};
  let isHandwritten = false;
  for (const [index, output] of outputs.entries()) {
    const [path, formerPath] = [pathOf(output), pathOf(output, superseded?.version)];
    const file =
      files[index] ?? utf8File(output.page === MAIN_PAGE ? rules.start : rules.after ? `${rules.after}\n` : '');
    const notes = await notesFor(gathered, output);
    let text = notes.text.replace(/\r?\n/g, lineEndingOf(file.text));
    if (output.isSpliced) {
      const known = new Map(
        [...records.digests].flatMap(([each, byPath]) =>
          byPath[path] === undefined ? [] : [[each, byPath[path]] as const],
        ),
      );
      const source = output.page === MAIN_PAGE ? written : null;
      const update = {
        path,
        text: source ? withoutUnreleased(file.text, source, setting.config) : file.text,
        version,
        lead: leadOf(notes.text, version),
        superseded: superseded?.version,
        records: source?.isReadBack ? new Map() : known,
      };
      const { merged, text: spliced } = updateSection(
        { ...update, notes: empty ? null : notes },
        source?.isReadBack ? { ...rules, existing: 'replace' } : rules,
      );
      report(conflictsOf(merged, release, path));
      [text, digests[path]] = [spliced, merged.digests];
      if (source && !empty) text = withVersionLinks(text, release, superseded?.version, setting.config);
      if (source) report(remarksOn(path, file.text, text, merged, setting.config));
      isHandwritten ||= merged.handwritten.length > 0;
    }
    if (formerPath !== path && formerFiles.has(formerPath)) edits.push({ path: formerPath, content: null });
    if (text !== files[index]?.text && (output.isSpliced || !empty)) edits.push({ path, content: { ...file, text } });
  }
  return [
    ...edits,
    ...(empty
      ? []
      : [
          ...(await planCatalogue(tree, gathered, superseded?.version)),
          ...(outputs.length > 0 ? records.save(digests, textToRecord(gathered)) : []),
        ]),
    ...(superseded && !(empty && isHandwritten) ? [{ path: superseded.path, content: null }] : []),
  ];
}

/** The changelog section and the bundle of a release. Conflicts with edits are added to its diagnostics. */
export function changelogParcel(project: Project, gathered: Gathered): Parcel {
  const { release, setting } = gathered;
  const { config, target } = setting;
  const holdsUnmergedRelease = async (tree: Tree): Promise<boolean> => {
    const path = release.previousTag && bundlePath(release.previousTag, config);
    return path !== null && (await tree.read([path])).size > (await target.tree.read([path])).size;
  };
  return {
    plan: (tree) => planChangelog(project, tree, gathered, (found) => release.diagnostics.push(...found)),
    subject: changelogSubject(release.tag),
    line: target.line,
    head: target.commit,
    proposal: {
      branch: changelogBranch(target.line, release.component),
      body: 'Adds the next release to the changelog. Later runs of release-notes update this pull request, and keep what you push to it.',
      mustKeep: holdsUnmergedRelease,
    },
  };
}
