import { field, groupBy } from '@rn/core';
import * as v from 'valibot';
import { fromPythonRegex } from './python-regex.ts';
import { definedOnly, type ForeignReader, fromFormatString, requireValid, toolTable } from './reader.ts';

const optionalText = v.optional(field.text);
const settings = field.mapping({
  title_template: optionalText,
  intro_template: optionalText,
  outro_template: optionalText,
  ignored_user_logins: v.optional(field.listOf(field.word)),
  pr_summary_regex: optionalText,
  pr_summary_label_regex: optionalText,
  label_section_map: v.optional(field.named(field.word)),
});

function asLines(template: string | undefined, ending: string): string | undefined {
  if (template === undefined) return undefined;
  const lines = fromFormatString(template, { repo_name: 'repositoryName', version: 'version' }).split('\n');
  return lines.map((line) => line.trim()).join('\n') + ending;
}

/** `[tool.changelist]`. */
export const readChangelist: ForeignReader = (file, text) => {
  const table = toolTable(file, text, 'changelist');
  if (table === undefined) return null;
  const found = requireValid(file, text, settings, table);
  const { pr_summary_regex: summary, pr_summary_label_regex: label, label_section_map: map } = found;
  const sections = [...groupBy(Object.entries(map ?? {}), ([, title]) => title)].map(([title, rows]) => ({
    title,
    labels: rows.map(([pattern]) => fromPythonRegex(pattern, { flags: 'i', atStart: true })),
  }));
  const partials = {
    title: asLines(found.title_template, ''),
    intro: asLines(found.intro_template, '\n'),
    outro: asLines(found.outro_template, '\n'),
  };
  return definedOnly({
    sections: map && sections,
    description: definedOnly({
      pattern: summary && fromPythonRegex(summary, { flags: 'm' }),
      'label-pattern': label && fromPythonRegex(label),
    }),
    contributors: definedOnly({ exclude: found.ignored_user_logins }),
    templates: { partials: definedOnly(partials) },
  });
};
