import { stringify } from 'yaml';

export interface NewFragment {
  text: string;
  type?: string | undefined;
  labels?: string[] | undefined;
  breaking?: boolean | undefined;
  pr?: number | undefined;
  issues?: number[] | undefined;
  components?: string[] | undefined;
}

export function renderFragment({ text, ...fields }: NewFragment): string {
  const given = Object.entries(fields).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value));
  const yaml = given.length > 0 ? stringify(Object.fromEntries(given)) : '';
  // Text that opens with three dashes would otherwise be read as front matter.
  return `${yaml || text.startsWith('---') ? `---\n${yaml}---\n\n` : ''}${text.trim()}\n`;
}
