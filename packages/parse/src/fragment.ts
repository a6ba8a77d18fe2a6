import {
  type Config,
  type Diagnostic,
  error,
  field,
  isError,
  isMapping,
  matchesAny,
  type Note,
  nearest,
  quote,
  suggest,
  type Vocabulary,
  warning,
} from '@rn/core';
import * as v from 'valibot';
import { scanMarkdown } from './lines.ts';
import { notesIn } from './note-blocks.ts';
import { parseNoteText } from './note-text.ts';
import { parseYaml, validateYaml } from './yaml.ts';

export interface Fragment {
  path: string;
  notes: Note[];
  /** The pull request that the file itself names. */
  pr: number | null;
  components: string[];
  diagnostics: Diagnostic[];
}

const NUMBER = 'a number such as 123 or "#123"';
const reference = v.pipe(
  v.union([v.number(), v.string()], NUMBER),
  v.transform(String),
  v.regex(/^#?[1-9]\d{0,8}$/, NUMBER),
  v.transform((number) => Number(number.replace('#', ''))),
);

export const frontMatterSchema = field.mapping({
  type: field.optional(field.word, 'One of the types that the sections name.'),
  labels: field.setting(field.listOf(field.word), [], 'Classifies it as the labels of a pull request would.'),
  breaking: field.setting(field.flag, false, 'It is a breaking change.'),
  pr: field.optional(reference, 'Its pull request. Unset, the one that added the file.'),
  issues: field.setting(field.listOf(reference), [], 'Issues to link.'),
  components: field.setting(field.listOf(field.word), [], 'Unset, the components that its pull request touches.'),
});

function splitFrontMatter(text: string): { yaml: string | null; body: string; bodyLine: number } | null {
  if (!/^\s*---[ \t]*\n/.test(text)) return { yaml: null, body: text, bodyLine: 1 };
  const lines = text.split('\n');
  const start = lines.findIndex((line) => line.trim() === '---');
  const end = lines.findIndex((line, index) => index > start && line.trim() === '---');
  if (end < 0) return null;
  // Blank lines stand in for what precedes the YAML, so that its line numbers are the file's.
  const yaml = '\n'.repeat(start + 1) + lines.slice(start + 1, end).join('\n');
  return { yaml, body: lines.slice(end + 1).join('\n'), bodyLine: end + 2 };
}

/** Reads a Markdown fragment with optional front matter. */
export function parseFragment(path: string, text: string, config: Config, vocabulary: Vocabulary): Fragment {
  const failed = (diagnostics: Diagnostic[]): Fragment => ({ path, notes: [], pr: null, components: [], diagnostics });
  const fault = (message: string, line: number, fix?: string): Diagnostic =>
    error('invalid-fragment', message, { file: path, line, ...(fix ? { fix } : {}) });
  if (!/\.md$/i.test(path)) {
    return failed([fault('a fragment must be named <any name>.md; rename it, or list it under "fragments.ignore"', 1)]);
  }
  const parts = splitFrontMatter(text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' '));
  if (!parts) return failed([fault('the front matter is never closed; end it with a line of three dashes', 1, '---')]);

  const yaml = parseYaml(path, parts.yaml ?? '');
  const { value: front, diagnostics } = validateYaml(yaml, frontMatterSchema, 'invalid-fragment');
  const { type, components } = isMapping(yaml.value) ? yaml.value : {};
  if (typeof type === 'string' && !matchesAny(vocabulary.types, type)) {
    const fix = `type: ${nearest(type, vocabulary.types) ?? vocabulary.types[0]}`;
    diagnostics.push(
      fault(`unknown type ${quote(type)}; ${suggest(type, vocabulary.types)}`, yaml.locate(['type']).line, fix),
    );
  }
  for (const name of [components].flat()) {
    if (typeof name !== 'string' || Object.hasOwn(config.components, name)) continue;
    const advice = suggest(name, Object.keys(config.components));
    diagnostics.push(fault(`unknown component ${quote(name)}; ${advice}`, yaml.locate(['components']).line));
  }

  const visible = scanMarkdown(parts.body).lines.filter((line) => line.kind !== 'comment');
  const line = parts.bodyLine + (visible.find(({ kind }) => kind !== 'blank')?.number ?? 1) - 1;
  const written = visible.map((each) => each.text).join('\n');
  const notes = notesIn(written.trim()).map((each): Note => {
    const { note, doubts } = parseNoteText(each, vocabulary, config.description);
    for (const doubt of doubts) diagnostics.push(warning('unknown-label', doubt, { file: path, line }));
    if (note.text === '' || matchesAny(config.description.placeholders, note.text)) {
      const found = note.text === '' ? 'the fragment has no text' : `${quote(note.text)} is a placeholder`;
      diagnostics.push(fault(`${found}; say what changes for users`, line));
    }
    return {
      ...note,
      ...(front?.type ? { type: front.type.toLowerCase() } : {}),
      labels: [...(front?.labels ?? []), ...(note.labels ?? [])],
      breaking: note.breaking || (front?.breaking ?? false),
      issues: front?.issues ?? [],
    };
  });
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (!front || diagnostics.some(isError)) return failed(diagnostics);
  return { path, notes, pr: front.pr ?? null, components: front.components, diagnostics };
}
