import { yamlText } from './yaml-text.ts';

const SCHEMA = 'https://raw.githubusercontent.com/org/release-notes/v1/release-notes.schema.json';

/** `importedFrom` are the files whose settings it holds. */
export function renderConfigFile(settings: unknown, importedFrom: string[]): string {
  return yamlText(settings, [
    `yaml-language-server: $schema=${SCHEMA}`,
    ...(importedFrom.length > 0 ? [`Imported from ${importedFrom.join(', ')}.`] : []),
    'What is not set here comes from the preset. "release-notes config" prints the whole of it.',
  ]);
}
