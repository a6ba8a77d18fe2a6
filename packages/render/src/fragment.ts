import { type Config, type FieldRule, groupBy, isMapping, type Note, overlay } from '@rn/core';
import { stringify } from 'yaml';

export interface NewFragment {
  notes: Pick<Note, 'text' | 'type' | 'scope' | 'labels' | 'breaking' | 'issues'>[];
  pr?: number | undefined;
  components?: string[] | undefined;
  /** Further keys of a YAML fragment; a dot in one nests it. */
  fields?: Record<string, string> | undefined;
}

interface Setting {
  rules: Config['fragments'];
  repositoryUrl: string | null;
}

const YAML_STYLE = { lineWidth: 0 };

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function withFrontMatter({ notes, pr, components }: NewFragment): string {
  const [only] = notes.length === 1 ? notes : [];
  const { type, labels, breaking, issues } = only ?? {};
  const given = Object.entries({ type, labels, breaking, pr, issues, components }).filter(([, value]) =>
    isGiven(value),
  );
  const item = (note: NewFragment['notes'][number]): string => {
    const prefix = note.type ? `${note.type}${note.scope ? `(${note.scope})` : ''}${note.breaking ? '!' : ''}: ` : '';
    const group = note.labels?.length ? ` {${note.labels.join(', ')}}` : '';
    return `- ${prefix}${note.text.replace(/(?=\n\n)|$/, group).replace(/\n(?=.)/g, '\n  ')}`;
  };
  const text = only ? only.text.trim() : notes.map(item).join('\n');
  const yaml = given.length > 0 ? stringify(Object.fromEntries(given)) : '';
  // Text that opens with three dashes would otherwise be read as front matter.
  return `${yaml || text.startsWith('---') ? `---\n${yaml}---\n\n` : ''}${text}\n`;
}

function asPrefixedLines({ notes, pr }: NewFragment, { repositoryUrl }: Setting): string {
  const link = pr && repositoryUrl ? ` ([#${pr}](${repositoryUrl}/pull/${pr}))` : '';
  const blocks = [...groupBy(notes, ({ type }) => type)].map(
    ([type, same]) => `${type}:\n${same.map(({ text }) => `- ${text.replace(/\s*\n\s*/g, ' ')}${link}`).join('\n')}`,
  );
  return blocks.join('\n\n');
}

function typed(value: string, rule: FieldRule | undefined): unknown {
  const one = (item: string): unknown => (rule?.kind.startsWith('integer') && /^\d+$/.test(item) ? Number(item) : item);
  if (rule?.kind === 'flag') return value === 'true' ? true : value === 'false' ? false : value;
  return rule?.kind.endsWith('s') ? value.split(',').map((item) => one(item.trim())) : one(value);
}

function asYamlFields({ notes, pr, fields = {} }: NewFragment, { rules }: Setting): string {
  const nested = (path: string[], value: string, level: Record<string, FieldRule>): unknown => {
    const [key = '', ...rest] = path;
    return { [key]: rest.length > 0 ? nested(rest, value, level[key]?.fields ?? {}) : typed(value, level[key]) };
  };
  const extra = (isOfFile: boolean): unknown[] =>
    Object.entries(fields)
      .filter(([key]) => Object.hasOwn(rules['file-fields'], key) === isOfFile)
      .map(([key, value]) => nested(key.split('.'), value, isOfFile ? rules['file-fields'] : rules.fields));
  const entries = notes.map(({ text, type, scope, issues }) => {
    const meant: Record<string, unknown> = { text, type, scope, issues, pr };
    const known = Object.entries(rules.fields).flatMap(([key, { means = '' }]) =>
      isGiven(meant[means]) ? [[key, meant[means]]] : [],
    );
    return extra(false).reduce(overlay, Object.fromEntries(known));
  });
  const listKey = rules['entries-key'];
  return stringify(listKey ? extra(true).reduce(overlay, { [listKey]: entries }) : entries.find(isMapping), YAML_STYLE);
}

function asYamlSections({ notes }: NewFragment, { rules }: Setting): string {
  const sections = [...groupBy(notes, ({ type }) => type)].map(([type, same]) => [
    type,
    type === rules['summary-key'] ? same[0]?.text : same.map(({ text }) => text),
  ]);
  return stringify(Object.fromEntries(sections), YAML_STYLE);
}

const WRITERS: Record<Config['fragments']['syntax'], (fragment: NewFragment, setting: Setting) => string> = {
  'front-matter': withFrontMatter,
  'prefixed-lines': asPrefixedLines,
  'yaml-fields': asYamlFields,
  'yaml-sections': asYamlSections,
  'file-name': ({ notes }) => `${notes.map(({ text }) => text.trim()).join('\n\n')}\n`,
};

export function renderFragment(fragment: NewFragment, setting: Setting): string {
  return WRITERS[setting.rules.syntax](fragment, setting);
}

export function extensionOf({ extensions, syntax, markup }: Config['fragments']): string {
  return extensions[0] ?? (syntax.startsWith('yaml') ? '.yaml' : markup === 'rst' ? '.rst' : '.md');
}
