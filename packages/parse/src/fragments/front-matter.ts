import {
  type Diagnostic,
  error,
  field,
  isMapping,
  LIMITS,
  matchesAny,
  type Note,
  quote,
  suggest,
  warning,
} from '@rn/core';
import * as v from 'valibot';
import { scanMarkdown } from '../lines.ts';
import { notesIn } from '../note-blocks.ts';
import { parseNoteText } from '../note-text.ts';
import { parseYaml, validateYaml } from '../yaml.ts';
import { type Content, type FragmentSource, unknownType } from './fragment.ts';

const NUMBER = 'a number such as 123 or "#123"';
const reference = v.pipe(
  v.union([v.number(), v.string()], NUMBER),
  v.transform(String),
  v.regex(/^#?[1-9]\d{0,8}$/, NUMBER),
  v.transform((number) => Number(number.replace('#', ''))),
);

const frontMatterSchema = field.mapping({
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

/** Markdown, under optional front matter. */
export function readFrontMatter({ path, text, config, vocabulary }: FragmentSource): Content {
  const failed = (diagnostics: Diagnostic[]): Content => ({ diagnostics });
  const fault = (message: string, line: number, fix?: string): Diagnostic =>
    error('invalid-fragment', message, { file: path, line, ...(fix ? { fix } : {}) });
  const parts = splitFrontMatter(text.replaceAll('\u00A0', ' '));
  if (!parts) return failed([fault('the front matter is never closed; end it with a line of three dashes', 1, '---')]);

  const yaml = parseYaml(path, parts.yaml ?? '');
  const { value: front, diagnostics } = validateYaml(yaml, frontMatterSchema, 'invalid-fragment');
  const { type, components } = isMapping(yaml.value) ? yaml.value : {};
  if (typeof type === 'string' && !matchesAny(vocabulary.types, type)) {
    diagnostics.push(
      unknownType(
        type,
        vocabulary.types,
        { file: path, line: yaml.locate(['type']).line },
        (guess) => `type: ${guess}`,
      ),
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
  // One entry past the limit is enough to refuse the fragment.
  const items = notesIn(written.trim()).slice(0, LIMITS.fragment.entries + 1);
  const notes = items.map((each): Note => {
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
  return { notes, pr: front?.pr ?? null, components: front?.components ?? [], diagnostics };
}
