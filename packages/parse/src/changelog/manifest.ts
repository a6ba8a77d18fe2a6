import { type Config, Failure, field, type Note, vocabularyOf } from '@rn/core';
import * as v from 'valibot';
import { visit } from 'yaml';
import { parseYaml, validateYaml } from '../yaml.ts';
import type { WrittenNotes } from './unreleased.ts';

/** `changelog.yaml`: the next release as data, for a person or a script to edit between two steps. */

const optional = v.nullish(field.text, () => undefined);
const meta = v.nullish(field.mapping({ author: optional, pr: optional, commit: optional }), {});

function schemaFor(config: Config) {
  const change = field.mapping({
    type: v.optional(field.oneOf(vocabularyOf(config).types)),
    message: field.word,
    meta,
  });
  const dependency = field.mapping({ name: field.word, from: optional, to: optional, changelog: optional, meta });
  return field.mapping({
    held: v.nullish(field.flag, false),
    notes: v.nullish(field.text, ''),
    changes: v.nullish(field.listOf(change), []),
    dependencies: v.nullish(field.listOf(dependency), []),
  });
}

export function readManifest(file: string, text: string, config: Config): WrittenNotes & { held: boolean } {
  const yaml = parseYaml(file, text);
  // A version keeps its spelling: 1.10 is not the number 1.1.
  visit(yaml.document, {
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source;
    },
  });
  const asText = yaml.diagnostics.length > 0 ? yaml : { ...yaml, value: yaml.document.toJS() };
  const { value, diagnostics } = validateYaml(asText, schemaFor(config), 'invalid-manifest');
  if (!value) throw new Failure('content', diagnostics);
  const changes = value.changes.map(({ type, message, meta: { author = '', pr = '', commit = '' } }): Note => {
    return {
      text: message,
      format: 'markdown',
      ...(type ? { type } : {}),
      fields: { author, pr, commit, reference: pr || commit },
    };
  });
  const dependencies = value.dependencies.map(
    ({ name, from, to, changelog: url, meta: { pr = '', commit = '' } }): Note => {
      return { text: name, format: 'text', type: 'deps', dependency: { name, from, to, url }, fields: { pr, commit } };
    },
  );
  return { held: value.held, passage: value.notes.trim(), notes: [...changes, ...dependencies] };
}
