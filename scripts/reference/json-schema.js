// The validator's own schema, reshaped into what an editor shows best.
import { toJsonSchema } from '@valibot/to-json-schema';

const ADDRESS = 'https://raw.githubusercontent.com/org/release-notes/v1/release-notes.schema.json';
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** The converter gives each mapping a definition. Those that hold themselves keep theirs, under these names. */
function convert({ configSchema, ...shared }) {
  const mappingOf = (schema) => (schema.pipe?.[0] ?? schema).getter();
  return toJsonSchema(configSchema, {
    definitions: mapValues(shared, mappingOf),
    // What JSON Schema cannot say, such as whether a pattern compiles, is left to the validator.
    errorMode: 'ignore',
    overrideAction: ({ valibotAction: { type, requirement }, jsonSchema }) =>
      type === 'regex' && requirement.flags !== '' ? { ...jsonSchema, pattern: undefined } : undefined,
  });
}

export function jsonSchemaOf(schemas) {
  const { $schema, $defs, ...root } = convert(schemas);
  const names = Object.keys(schemas).filter((name) => name in $defs);

  // A file is laid over its preset, which may have set any key of a mapping. Only the items of a list stand alone.
  function reshape(node, inList) {
    const {
      $ref,
      anyOf,
      items,
      properties,
      additionalProperties,
      propertyNames,
      required,
      default: fallback,
      ...rest
    } = node;
    const name = $ref?.split('/').at(-1);
    if (name && !names.includes(name)) return reshape({ ...$defs[name], ...node, $ref: $defs[name].$ref }, inList);
    const inner = (child) => reshape(child, inList);
    const isWorthShowing = fallback !== undefined && !/^(\[\]|\{\})$/.test(JSON.stringify(fallback));
    const own = { ...rest, ...(isWorthShowing && { default: fallback }) };
    if (anyOf?.at(-1).type === 'null') return orEmpty({ ...inner(anyOf[0]), ...own });
    const needed = inList && (name ? $defs[name].required : required);
    return {
      ...own,
      ...(name && { type: 'object', allOf: [{ $ref: `#/definitions/${name}` }] }),
      ...(anyOf && { anyOf: anyOf.map((option) => reshape(option, inList || anyOf[0].type === 'array')) }),
      ...(items && { items: reshape(items, true) }),
      ...(properties && { properties: mapValues(properties, inner) }),
      ...(needed?.length > 0 && { required: needed }),
      ...(propertyNames?.pattern && { propertyNames }),
      ...(additionalProperties && {
        additionalProperties: additionalProperties.not ? false : inner(additionalProperties),
      }),
    };
  }

  const definitions = Object.fromEntries(names.map((name) => [name, reshape($defs[name], false)]));
  const description = 'A release-notes config. Each key overrides the preset; mappings merge, and lists replace.';
  return { $schema, $id: ADDRESS, title: 'release-notes', description, ...orEmpty(reshape(root, false)), definitions };
}

/** A key with nothing under it is accepted. */
function orEmpty(schema) {
  if (schema.anyOf) return { ...schema, anyOf: [...schema.anyOf, { type: 'null' }] };
  const { const: only, enum: choices = only === undefined ? undefined : [only], ...rest } = schema;
  return { ...rest, ...(rest.type && { type: [rest.type, 'null'] }), ...(choices && { enum: [...choices, null] }) };
}
