/** The keys of a YAML fragment, as its convention defines them. */
export type FieldValue = string | number | boolean | (string | number)[] | Fields;
export interface Fields {
  [key: string]: FieldValue;
}

/** `path` is dotted, as in `highlight.notable`. */
export function fieldAt(fields: Fields | undefined, path: string): FieldValue | undefined {
  const step = (value: FieldValue | undefined, key: string): FieldValue | undefined =>
    typeof value === 'object' && !Array.isArray(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return path.split('.').reduce<FieldValue | undefined>(step, fields);
}

/** A field as texts to match or sort by. A mapping reads as `true`, since it is there. */
export function spellField(value: FieldValue | undefined): string[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value.map(String) : [typeof value === 'object' ? 'true' : String(value)];
}
