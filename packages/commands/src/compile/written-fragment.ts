import { type Diagnostic, error, isError, subjectOf } from '@rn/core';
import { type DescriptionContext, parseDescription, parseFragment, parseTitle } from '@rn/parse';
import { extensionOf, renderFragment } from '@rn/render';
import { type FileEdit, utf8File } from '@rn/repository';
import type { Submission } from './verdict.ts';

export interface Kept {
  /** With the fragment as it will be. */
  submission: Submission;
  edit: FileEdit | null;
  diagnostics: Diagnostic[];
}

/** Brings `<number>.<extension>` in step with the description; or, where we may not write, asks the author to. */
export function keepFragmentInStep(
  submission: Submission,
  canWrite: boolean,
  context: DescriptionContext,
  repositoryUrl: string | null,
): Kept {
  const { source, fragments, files, originals } = submission;
  const { config, vocabulary } = context;
  const rules = config.fragments;
  const unchanged = (diagnostics: Diagnostic[]): Kept => ({
    submission,
    edit: null,
    diagnostics: diagnostics.map((each) => ({ ...subjectOf(source), ...each })),
  });
  if (!config.check['write-fragment'] || source.pr === null || originals.length > 0) return unchanged([]);
  const stem = `${rules.directory}/${source.pr}`;
  const present = fragments.find(({ path }) => path.replace(/\.\w+$/, '') === stem);
  const path = present?.path ?? stem + extensionOf(rules);
  const { notes, optOut, diagnostics } = parseDescription(source.body, source.authors[0]?.bot ?? false, context);

  // Beside a fragment the description is not read for notes, so its faults would go unsaid. It may be empty, though.
  const faults = diagnostics.filter((each) => isError(each) && each.code !== 'empty-changelog-section');
  if (faults.length > 0) return unchanged(present ? faults : []);
  const others = {
    fragments: fragments.filter((each) => each !== present),
    files: files.filter((file) => file.path !== path),
  };
  if (optOut) {
    if (!present) return unchanged([]);
    const conflict = error(
      'fragment-beside-skip',
      'the description says that there is nothing to announce; delete this file, or take that back',
      { file: path, line: 1 },
    );
    return canWrite
      ? { submission: { ...submission, ...others }, edit: { path, content: null }, diagnostics: [] }
      : unchanged([conflict]);
  }
  if (notes.length === 0 || (present ? !canWrite : others.fragments.some(({ pr }) => pr === null || pr === source.pr)))
    return unchanged([]);

  const title = parseTitle(source.title, vocabulary.types).text;
  const content = renderFragment(
    { notes: notes.map((note) => (note.seeTitle ? { ...note, text: title } : note)), pr: source.pr },
    { rules, repositoryUrl },
  );
  if (!canWrite)
    return unchanged([
      error('fragment-needed', `this run cannot write to the branch, so add the file ${path} with this content`, {
        fix: content,
      }),
    ]);
  const written = parseFragment(path, content, config, vocabulary);
  return {
    submission: {
      ...submission,
      fragments: [...others.fragments, written],
      files: [...others.files, { path, status: 'added' }],
    },
    edit: written.diagnostics.some(isError) ? null : { path, content: utf8File(content) },
    diagnostics: [],
  };
}
