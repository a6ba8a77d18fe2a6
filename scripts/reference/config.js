import { code, table } from './table.js';

const INTRODUCTION = `Every key of \`.github/release-notes.yml\`. [Configuration](../configuration.md) explains how they work together.
A default is what holds where neither your file nor its preset sets the key; \`release-notes config\` prints what is in force.
A single value may stand for a list of one. A [pattern](../configuration.md#patterns) is plain text or a regular expression
between slashes, and a path starts at the root of the repository.`;
const SHARED = {
  section: [
    'Section',
    'An item of `sections` or `subsections`, or a value of `attention.sections`. It needs a `title`.',
  ],
  condition: ['Condition', 'It holds when each of its keys holds. A list of conditions holds when any one does.'],
  fieldRule: ['Field rule', 'One key of a YAML fragment.'],
};
const TYPES = { string: 'text', boolean: '`true` or `false`', integer: 'whole number', object: 'mapping' };

const itemOf = (schema) => schema.anyOf?.[0].items;
const namedOf = (schema) => schema.additionalProperties || undefined;

function kindOf(schema) {
  const shared = SHARED[schema.allOf?.[0].$ref.split('/').at(-1)]?.[0].toLowerCase();
  if (shared) return `[${shared}](#${shared.replace(' ', '-')})`;
  if (itemOf(schema)) return `list of ${kindOf(itemOf(schema))}`;
  if (namedOf(schema)) return `name to ${kindOf(namedOf(schema))}`;
  if (schema.enum)
    return schema.enum.flatMap((value) => (value === null ? [] : code(String(value) || '""'))).join(', ');
  if (schema.anyOf)
    return schema.anyOf.flatMap((option) => (option.type === 'null' ? [] : kindOf(option))).join(', or ');
  return schema.title ?? TYPES[[schema.type].flat()[0]];
}

function defaultOf({ default: value }) {
  if (value === undefined) return '';
  return code(typeof value === 'string' && /^\S+$/.test(value) ? value : JSON.stringify(value));
}

function rowsBelow(path, schema) {
  if (itemOf(schema)) return rowsBelow(`${path}[]`, itemOf(schema));
  if (namedOf(schema)) return rowsBelow(`${path}.<name>`, namedOf(schema));
  return Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
    const name = path ? `${path}.${key}` : key;
    const fallback = schema.required?.includes(key) ? 'required' : defaultOf(inner);
    return [[code(name), kindOf(inner), fallback, inner.description], ...rowsBelow(name, inner)];
  });
}

const keyTable = (path, schema) => table(['Key', 'Value', 'Default', 'Meaning'], rowsBelow(path, schema));

export function configPage({ properties, definitions }) {
  const keys = Object.entries(properties);
  const groups = keys.filter(([, schema]) => schema.properties);
  const loose = Object.fromEntries(keys.filter(([, schema]) => !schema.properties));
  return [
    '# Config reference',
    INTRODUCTION,
    '## Top level',
    keyTable('', { properties: loose }),
    ...groups.flatMap(([key, schema]) => [`## ${key}`, schema.description, keyTable(key, schema)]),
    ...Object.entries(SHARED).flatMap(([name, [title, text]]) => [
      `## ${title}`,
      text,
      keyTable('', definitions[name]),
    ]),
  ];
}
