import { type Bump, type Config, type Diagnostic, isError, type Note, type Version } from '@rn/core';
import {
  type ChangelogOutline,
  declaredBump,
  holdOf,
  outlineChangelog,
  readWritten,
  unreleasedOf,
  validateChangelog,
  writtenText,
} from '@rn/parse';
import { latestStable } from './written.ts';

/** What a pull request or a commit does to the changelog. */
export interface ChangelogReview {
  /** The entries that it adds. */
  notes: Note[];
  declared: Bump | undefined;
  stable: Version | null;
  diagnostics: Diagnostic[];
}

function notesOf(outline: ChangelogOutline, config: Config, isWanted: (version: string | null) => boolean): Note[] {
  const hold = holdOf(outline, config);
  return outline.sections
    .filter(({ version }) => isWanted(version))
    .flatMap((section) => readWritten(writtenText(outline, section, hold), outline.definitions, config).notes);
}

/** A fault that the file had before is not this change's to mend. */
export function reviewChangelog(path: string, before: string, after: string, config: Config): ChangelogReview {
  const [base, head] = [outlineChangelog(before), outlineChangelog(after)];
  const keyOf = ({ code, message }: Diagnostic): string => `${code} ${message}`;
  const inherited = new Set(before === '' ? [] : validateChangelog(path, base, config).map(keyOf));
  const section = unreleasedOf(head);
  // Where each change brings a section of its own, the base rightly has none.
  const isOwed = ({ code }: Diagnostic): boolean =>
    code === 'unreleased-missing' && config.unreleased['after-release'] === 'remove';
  const faults = validateChangelog(path, head, config).flatMap((fault): Diagnostic[] => {
    if (isOwed(fault) || !inherited.has(keyOf(fault))) return [fault];
    return isError(fault) ? [{ ...fault, severity: 'warning', message: `${fault.message} (it was so before)` }] : [];
  });
  // The base may have released, meanwhile, what the branch still has as unreleased.
  const versions = new Set(head.sections.map(({ version }) => version));
  const known = new Set(notesOf(base, config, (version) => !version || !versions.has(version)).map(({ text }) => text));
  const declared = section && config.unreleased['release-type'] ? declaredBump(section) : undefined;
  const added = notesOf(head, config, (version) => version === null).filter(({ text }) => !known.has(text));
  return {
    notes: declared === 'none' ? [] : added,
    declared,
    stable: latestStable([...base.sections, ...head.sections], config),
    diagnostics: faults,
  };
}
