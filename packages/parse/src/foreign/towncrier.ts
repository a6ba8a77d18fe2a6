import { capitalise, compare, field } from '@rn/core';
import * as v from 'valibot';
import { fromPythonRegex } from './python-regex.ts';
import { definedOnly, type ForeignReader, fromFormatString, joinPaths, requireValid, toolTable } from './reader.ts';

const optionalText = v.optional(field.text);
const type = v.object({ directory: optionalText, name: optionalText, showcontent: v.optional(field.flag, true) });
const settings = v.object({
  directory: optionalText,
  package: optionalText,
  package_dir: optionalText,
  name: optionalText,
  filename: v.optional(field.word, 'NEWS.rst'),
  template: optionalText,
  start_string: optionalText,
  title_format: v.optional(v.union([field.text, v.literal(false)], 'text or false')),
  issue_format: optionalText,
  issue_pattern: optionalText,
  orphan_prefix: optionalText,
  underlines: v.optional(field.listOf(field.word)),
  ignore: v.optional(field.listOf(field.word), []),
  type: v.optional(v.array(type, 'a list')),
  fragment: v.optional(field.named(type)),
});

const NO_FRAGMENTS = ['README', 'README.md', 'README.rst'];
const BUMPS: Record<string, string> = { feature: 'minor', removal: 'minor' };

function typesOf({
  type: listed,
  fragment: tables,
}: v.InferOutput<typeof settings>): Required<v.InferOutput<typeof type>>[] | undefined {
  // A table has no order, so towncrier sorts its keys.
  const keyed =
    tables &&
    Object.entries(tables)
      .sort(([a], [b]) => compare(a, b))
      .map(([directory, rest]) => ({ ...rest, directory }));
  return (listed ?? keyed)?.map(({ directory, name, showcontent }) => ({
    directory: directory ?? name?.toLowerCase() ?? '',
    name: name ?? capitalise(directory ?? ''),
    showcontent,
  }));
}

/** `[tool.towncrier]`. */
export const readTowncrier: ForeignReader = (file, text) => {
  const table = toolTable(file, text, 'towncrier');
  if (table === undefined) return null;
  const found = requireValid(file, text, settings, table);
  const isMarkdown = /\.md$/i.test(found.filename);
  const marker =
    found.start_string?.trim() ||
    (isMarkdown ? '<!-- towncrier release notes start -->' : '.. towncrier release notes start');
  const types = typesOf(found);
  const title = found.title_format
    ? fromFormatString(found.title_format, { name: 'vars.project', version: 'version', project_date: 'date' })
    : undefined;
  const level = /^#+(?= )/.exec(title ?? '')?.[0] ?? '#';
  const filename = joinPaths(found.filename);
  return definedOnly({
    sections: types?.map(({ directory, name }) => ({
      title: name,
      types: [directory],
      bump: BUMPS[directory ?? ''] ?? 'patch',
    })),
    fragments: definedOnly({
      directory: joinPaths(
        found.directory ?? joinPaths(found.package_dir, found.package?.replaceAll('.', '/'), 'newsfragments'),
      ),
      markup: isMarkdown ? 'markdown' : 'rst',
      ignore: [...NO_FRAGMENTS, ...found.ignore, ...(found.template ? [found.template.replace(/^.*\//, '')] : [])].map(
        (glob) => `**/${glob}`,
      ),
      'textless-types': types?.filter(({ showcontent }) => !showcontent).map(({ directory }) => directory),
      'orphan-prefix': found.orphan_prefix || undefined,
      'issue-pattern': found.issue_pattern
        ? fromPythonRegex(`(?:${found.issue_pattern})$`, { atStart: true })
        : undefined,
    }),
    check: { exempt: [{ paths: [filename] }] },
    changelog: { file: filename, start: `${marker}\n`, after: marker },
    templates: definedOnly({
      ticket: found.issue_format ? fromFormatString(found.issue_format, { issue: 'name' }) : undefined,
      underlines: found.underlines?.join(''),
      vars: { project: found.name ?? capitalise(found.package ?? ''), level: title ? `${level}#` : '###' },
      partials: definedOnly({ title: title && `${level} ${title.replace(/^#+ /, '')}\n` }),
    }),
  });
};
