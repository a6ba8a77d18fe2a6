import { error, Failure, field, isMapping } from '@rn/core';
import { parse, TomlError } from 'smol-toml';
import { parseYaml, validateYaml } from '../yaml.ts';

/** Another tool's settings, as a layer of our config. Null where the file holds none of them. */
export type ForeignReader = (file: string, text: string) => Record<string, unknown> | null;

export function parseToml(file: string, text: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const problem = cause.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    throw new Failure('setup', [error('invalid-toml', `not valid TOML: ${problem}`, { file, line: cause.line })]);
  }
}

/** The `[tool.<name>]` table of a pyproject.toml. */
export function toolTable(file: string, text: string, name: string): unknown {
  const { tool } = parseToml(file, text);
  return isMapping(tool) ? tool[name] : undefined;
}

export function requireValid<Value>(file: string, text: string, schema: field.Field<Value>, value: unknown): Value {
  const result = field.validate(schema, value);
  if (result.value !== undefined) return result.value;
  const lines = text.split('\n');
  const faults = result.faults.map(({ path, message }) => {
    const line =
      lines.findIndex((each) =>
        each
          .trimStart()
          .replace(/^(?:- |\[+)?"?/, '')
          .startsWith(String(path[0])),
      ) + 1;
    return error('invalid-config', message, line > 0 ? { file, line } : { file });
  });
  throw new Failure('setup', faults);
}

export function requireValidYaml<Value>(file: string, text: string, schema: field.Field<Value>): Value {
  const { value, diagnostics } = validateYaml(parseYaml(file, text), schema, 'invalid-config');
  if (value === undefined) throw new Failure('setup', diagnostics);
  return value;
}

/** A path that their file gives relative to some folder, from the root of the repository. */
export function joinPaths(...parts: (string | undefined)[]): string {
  const steps = parts.flatMap((part) => part?.split('/') ?? []).filter((step) => step !== '' && step !== '.');
  const path: string[] = [];
  for (const step of steps) {
    if (step === '..' && path.length > 0 && path.at(-1) !== '..') path.pop();
    else path.push(step);
  }
  return path.join('/');
}

/** A template of theirs with `{name}` fields, as one of ours. Any other text stays literal. */
export function fromFormatString(template: string, variables: Record<string, string>): string {
  // An opening brace is spelt with other delimiters, or it would join one of our tags.
  const literal = (brace: string): string => (brace === '{{' ? '{{=| |=}}{|={{ }}=|' : '}');
  return template.replace(/\{\{|\}\}|\{(\w+)\}/g, (found, name?: string) =>
    name === undefined ? literal(found) : Object.hasOwn(variables, name) ? `{{${variables[name]}}}` : found,
  );
}

/** Leaves out what the file does not set, so that the preset's value stays. */
export function definedOnly(values: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** A config made from another tool's, with the keys that could not be carried over. */
export interface Imported {
  config: unknown;
  lost: string[];
}
