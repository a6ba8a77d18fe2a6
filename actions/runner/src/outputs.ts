import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { error, info, notice, setOutput, warning } from '@actions/core';
import { cutBetweenEntries, forLog, writeUserFile } from '@rn/commands';
import { type Diagnostic, describe } from '@rn/core';

/** From 128 KiB on, a value passed to a later step's `with` or `env` stops that step from starting. */
export const OUTPUT_LIMIT = 120_000;
/** Past 1 MiB the runner drops the whole summary. */
const SUMMARY_LIMIT = 1_000_000;

const ANNOTATORS = { error, warning, notice };

export function log(message: string): void {
  info(forLog(message));
}

/** The runner shows ten annotations of each kind; the rest are in the log and the summary. */
export function annotate(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    const { severity, file, line, fix } = diagnostic;
    const place = file ? { file, ...(line ? { startLine: line } : {}) } : {};
    ANNOTATORS[severity](forLog(describe(diagnostic) + (fix ? `\n\n${fix}` : '')), {
      title: 'Release notes',
      ...place,
    });
  }
}

export function writeSummary(markdown: string): void {
  const path = process.env.GITHUB_STEP_SUMMARY;
  if (path)
    appendFileSync(path, cutBetweenEntries(markdown, SUMMARY_LIMIT, '_Cut here: a summary holds 1 MiB at most._'));
}

export function setOutputs(outputs: Record<string, string | number | boolean | null | undefined>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, String(value ?? ''));
}

export function notesOutput(notes: string): string {
  return cutBetweenEntries(notes, OUTPUT_LIMIT, '_Cut here: the full notes are too long for an output._').trimEnd();
}

/** Outside the workspace, so that it cannot end up in a commit. */
export function saveFile(name: string, text: string): string {
  const path = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'release-notes-')), name);
  writeUserFile(path, text);
  return path;
}
