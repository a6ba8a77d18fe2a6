import { type ChangelogListing, compileSupplied, configFrom, listChangelog, type Supplied } from '@rn/commands';
import { type Config, type Diagnostic, type Note, quote, type Release, setupFailure, vocabularyOf } from '@rn/core';
import * as parse from '@rn/parse';
import { renderHtml, renderNotes } from '@rn/render';

/** The steps that need no repository and no network. */

/** Node leaves it in a file that is read as UTF-8. */
function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, '');
}

/** The config that this YAML gives on top of its preset. It follows neither `extends` nor `imports`. */
export function parseConfig(yaml = ''): Config {
  return configFrom({ file: 'config', text: yaml });
}

export interface ParsedDescription {
  /** With `seeTitle`, the text is to be taken from the title. */
  notes: (Note & { seeTitle: boolean })[];
  /** The words by which the author says that there is nothing to announce. */
  optOut: string | null;
  breaking: boolean;
  diagnostics: Diagnostic[];
}

/** `template` is the repository's pull request template, whose untouched lines are no note. */
export function parseDescription(body: string, config: Config, template = ''): ParsedDescription {
  const context = { config, vocabulary: vocabularyOf(config), templateLines: parse.templateLinesOf([template]) };
  const { notes, optOut, breaking, diagnostics } = parse.parseDescription(body, false, context);
  return { notes, optOut, breaking, diagnostics };
}

export interface ParsedFragment {
  /** None where a diagnostic is an error. */
  notes: Note[];
  /** The pull request that the file names. */
  pr: number | null;
  diagnostics: Diagnostic[];
}

export function parseFragment(path: string, text: string, config: Config): ParsedFragment {
  const { notes, pr, diagnostics } = parse.parseFragment(path, text, config, vocabularyOf(config));
  return { notes, pr, diagnostics };
}

export function parseChangelog(text: string): ChangelogListing {
  return listChangelog(withoutBom(text));
}

/** Validates the JSON that `preview --format json` or the `json-file` output gave. */
export function parseRelease(json: string): Release {
  return parse.parseSavedRelease('release', withoutBom(json));
}

/** Sorts changes into sections, with the version, the contributors and the ledger, as `preview` does. */
export function categorise(changes: Supplied, config: Config): Release {
  return compileSupplied(changes, config);
}

const RENDERERS = {
  /** For a file: every reference is a full link. */
  markdown: (release: Release, config: Config): string => renderNotes(release, config, { target: 'file' }).text,
  /** For the body of a release, where GitHub links references itself. */
  github: (release: Release, config: Config): string => renderNotes(release, config, { target: 'github' }).text,
  rst: (release: Release, config: Config): string => renderNotes(release, config, { target: 'rst' }).text,
  html: renderHtml,
};

export function render(
  release: Release,
  config: Config,
  format: 'markdown' | 'github' | 'rst' | 'html' = 'markdown',
): string {
  if (Object.hasOwn(RENDERERS, format)) return RENDERERS[format](release, config);
  throw setupFailure(
    'bad-usage',
    `there is no format ${quote(format)}; accepted: ${Object.keys(RENDERERS).join(', ')}`,
  );
}
