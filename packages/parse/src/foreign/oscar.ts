import { field } from '@rn/core';
import * as v from 'valibot';
import { type ForeignReader, parseToml, requireValid } from './reader.ts';

const table = v.optional(field.named(field.word), {});
const settings = v.object({ enabletwolevel: v.optional(field.flag, false), topics: table, prtypes: table });

/** The two topics that are divided by the other topics, and not by type. */
const CROSS_CUTTING: Record<string, object> = {
  'release notes: highlight': { 'divide-by': 'sections' },
  breaking: {
    'divide-by': 'sections',
    breaking: true,
    vars: { intro: '> !These changes break compatibility from previous versions!' },
  },
};

/** The `release_config.toml` of OSCAR and its sister projects. */
export const readOscar: ForeignReader = (file, text) => {
  const document = parseToml(file, text);
  if (!('topics' in document)) return null;
  const { enabletwolevel: hasTypes, topics, prtypes } = requireValid(file, text, settings, document);
  const sectionsOf = (labels: Record<string, string>): object[] =>
    Object.entries(labels).map(([label, title]) => ({ title, labels: [label], ...CROSS_CUTTING[label] }));
  return {
    sections: [...sectionsOf(topics), { title: 'Other changes', fallback: true, 'needs-subsection': true }],
    subsections: [
      ...sectionsOf(hasTypes ? prtypes : {}),
      { title: 'Miscellaneous changes', fallback: true, 'needs-siblings': true },
    ],
  };
};
