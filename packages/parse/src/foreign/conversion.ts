import { type Diagnostic, Failure, field, isMapping, isRegex, warning } from '@rn/core';
import * as v from 'valibot';
import { validateYaml, type YamlFile } from '../yaml.ts';

/** What the importers share, which turn another tool's set-up into a config once and for all. */

export interface Conversion {
  config: unknown;
  losses: Loss[];
}

/** A key whose effect the config does not have, or not quite. */
export interface Loss extends Diagnostic {
  key: string;
}

export type Lose = (path: field.KeyPath, why: string) => void;

export const UNKNOWN_KEY = 'it is no documented key';

export function lossAt(yaml: YamlFile, path: field.KeyPath, why: string, key = field.spellPath(path)): Loss {
  const place = { file: yaml.file, line: yaml.locate(path).line };
  return { ...warning('not-imported', `"${key}" is not carried over: ${why}`, place), key };
}

/** YAML reads the label `2.0` or `true` as no text, and the tools take it all the same. */
export const scalar: field.Field<string> = v.pipe(
  v.union([v.string(), v.number(), v.boolean()], 'text'),
  v.transform(String),
);
export const scalars: field.Field<string[]> = v.nullish(field.listOf(scalar), []);

/** `rest` has the keys that are not among the entries, which these tools pass over. */
export function lenient<const Entries extends v.ObjectEntries>(
  entries: Entries,
): field.Field<v.InferOutput<v.ObjectSchema<Entries, undefined>> & { rest: string[] }> {
  const withRest = (found: Record<string, unknown>): object => ({
    ...found,
    rest: Object.keys(found).filter((key) => !Object.hasOwn(entries, key)),
  });
  return v.pipe(
    v.custom<Record<string, unknown>>(isMapping, 'a mapping of keys to values'),
    v.transform(withRest),
    v.object({ ...entries, rest: v.array(v.string()) }),
  ) as ReturnType<typeof lenient<Entries>>;
}

export function requireSettings<Value>(yaml: YamlFile, schema: field.Field<Value>): Value {
  const { value, diagnostics } = validateYaml(yaml, schema, 'invalid-config');
  if (value === undefined) throw new Failure('setup', diagnostics);
  return value;
}

export function escapeForRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Their labels and logins are never patterns, but one of ours between slashes would be. */
export function asLiterals(names: string[]): string[] {
  return names.filter(Boolean).map((name) => (/^\/.+\/[a-z]*$/s.test(name) ? `/^${escapeForRegex(name)}$/i` : name));
}

export function isValidPattern(pattern: string): boolean {
  try {
    return isRegex(pattern);
  } catch {
    return false;
  }
}

/** Both tools list titles, so a pull request needs nothing more to pass the check. */
export const TITLE_SUFFICES = { 'title-suffices': [{ kind: 'pull-request' }] };
export const EVERY_CHANGE = { kind: ['pull-request', 'commit'] };
