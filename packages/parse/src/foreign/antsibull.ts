import { field } from '@rn/core';
import * as v from 'valibot';
import { definedOnly, type ForeignReader, joinPaths, requireValidYaml } from './reader.ts';

const settings = v.object({
  notesdir: v.nullish(field.word, 'fragments'),
  sections: v.nullish(v.array(v.tuple([field.word, field.word], 'a pair of key and title'), 'a list')),
  prelude_section_name: v.nullish(field.word),
  prelude_section_title: v.nullish(field.word),
  trivial_section_name: v.optional(v.nullable(field.word), 'trivial'),
  keep_fragments: v.nullish(field.flag, false),
  ignore_other_fragment_extensions: v.nullish(field.flag, false),
  changes_file: v.nullish(field.word, 'changelog.yaml'),
  changelog_filename_template: v.nullish(field.word, '../CHANGELOG.rst'),
  output_formats: v.nullish(field.listOf(field.word), ['rst']),
  title: v.nullish(field.text),
});

/** What a section means for the version goes by its key, whatever it is titled. */
const BUMPS: Record<string, object> = {
  major_changes: { bump: 'major' },
  breaking_changes: { breaking: true },
  removed_features: { bump: 'major' },
  minor_changes: { bump: 'minor' },
  deprecated_features: { bump: 'minor' },
};

/** `changelogs/config.yaml` of an Ansible collection. */
export const readAntsibull: ForeignReader = (file, text) => {
  const found = requireValidYaml(file, text, settings);
  const beside = (path: string): string => joinPaths(file, '..', path);
  const stem = beside(found.changelog_filename_template).replace(/\.(?:rst|md)$/, '');
  const [main = 'rst', second] = ['rst', 'md'].filter((format) => found.output_formats.includes(format));
  const trivial = found.trivial_section_name
    ? [{ title: 'Trivial', types: [found.trivial_section_name], hidden: true }]
    : [];
  const announcements = [
    { title: 'New Plugins', types: ['plugin'], bump: 'minor' },
    { title: 'New Objects', types: ['object'], bump: 'minor' },
  ].map((section) => ({ ...section, sections: [{ title: '{value}', fallback: true, 'split-by': 'scope' }] }));
  const title = `${found.title ?? 'Collection'} Release Notes`;
  return definedOnly({
    sections: found.sections
      ? [
          ...found.sections.map(([key, heading]) => ({ title: heading, types: [key], ...BUMPS[key] })),
          ...announcements,
          ...trivial,
        ]
      : undefined,
    fragments: definedOnly({
      directory: beside(found.notesdir),
      'summary-key': found.prelude_section_name ?? undefined,
      prune: !found.keep_fragments,
      ...(found.ignore_other_fragment_extensions ? { extensions: ['.yml', '.yaml'], 'other-files': 'ignore' } : {}),
    }),
    changelog: {
      file: `${stem}.${main}`,
      start: main === 'rst' ? `${'='.repeat(title.length)}\n${title}\n${'='.repeat(title.length)}\n` : `# ${title}\n`,
      catalogue: beside(found.changes_file),
      pages: second ? { markdown: { file: `${stem}.${second}` } } : {},
    },
    templates: { vars: definedOnly({ summary: found.prelude_section_title ?? undefined }) },
  });
};
