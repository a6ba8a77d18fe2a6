import { type Config, compare, type Fields, type FieldValue, groupBy, type Note, setupFailure } from '@rn/core';
import { isMap, isScalar, parseDocument, stringify } from 'yaml';

/** The records that other tools keep of a release, in their own formats. */

/** A fragment's keys as its bundle spells them. */
export function asCopy(fields: Fields, rename: Record<string, string>): Fields {
  const copy = (value: FieldValue): FieldValue =>
    typeof value === 'object' && !Array.isArray(value) ? asCopy(value, rename) : value;
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [rename[key] ?? key, copy(value)]));
}

export function renderCopiedBundle(bundle: {
  version: string;
  released?: boolean;
  generated: string;
  changelogs: Fields[];
}): string {
  return stringify(bundle, { lineWidth: 0, aliasDuplicateObjects: false });
}

export interface CatalogueEntry {
  version: string;
  date: string;
  summary: string | undefined;
  notes: Note[];
  /** File names. */
  fragments: string[];
}

function catalogued({ date, summary, notes, fragments }: CatalogueEntry, rules: Config['fragments']): object {
  const sorted = <Item>(groups: Map<string | undefined, Item[]>): [string | undefined, Item[]][] =>
    [...groups].sort(([a = ''], [b = '']) => compare(a, b));
  const texts = sorted(
    groupBy(
      notes.filter(({ scope }) => !scope),
      ({ type }) => type,
    ),
  ).map(([type, same]) => [type, same.map(({ text }) => text).sort()]);
  const announced = sorted(
    groupBy(
      notes.filter(({ scope }) => scope),
      ({ type }) => type,
    ),
  ).map(([type, same]) => [
    `${type}s`,
    Object.fromEntries(
      sorted(groupBy(same, ({ scope }) => scope)).map(([scope, each]) => [
        scope,
        each.map(({ fields }) => ({ ...fields, namespace: null })),
      ]),
    ),
  ]);
  const changes = Object.fromEntries([...texts, ...(summary ? [[rules['summary-key'], summary]] : [])]);
  return { changes, fragments, ...Object.fromEntries(announced), release_date: date };
}

/** Puts one release under `releases` in place of the versions in `replaced`. The rest of the file stays as it is. */
export function spliceCatalogue(
  file: string,
  text: string,
  entry: CatalogueEntry,
  replaced: string[],
  rules: Config['fragments'],
): string {
  const document = parseDocument(text, { schema: 'failsafe' });
  const releases = document.get('releases', true);
  const block = (indent: string): string =>
    stringify({ [entry.version]: catalogued(entry, rules) }, { lineWidth: 0, version: '1.1', singleQuote: true })
      .replace(/^(?=.)/gm, indent)
      .replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n');
  const closed = (before: string): string => (before === '' || before.endsWith('\n') ? before : `${before}\n`);
  if (document.errors.length > 0 || (isMap(releases) && releases.flow && releases.items.length > 0)) {
    throw setupFailure('invalid-record', 'this must be valid YAML with a block mapping under "releases"', { file });
  }
  if (!isMap(releases) || releases.items.length === 0) {
    return `${closed(text.replace(/^releases:.*\r?\n?/m, '') || 'ancestor: null')}releases:\n${block('  ')}`;
  }
  const lineStart = (offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
  const keys = releases.items.flatMap(({ key }) =>
    isScalar(key) && key.range
      ? [{ version: String(key.value), start: lineStart(key.range[0]), column: key.range[0] - lineStart(key.range[0]) }]
      : [],
  );
  const end = releases.range?.[1] ?? text.length;
  const kept = keys.map(({ version, start }, index) => ({
    version,
    text: closed(text.slice(start, keys[index + 1]?.start ?? end)),
  }));
  const at = kept.findIndex(({ version }) => replaced.includes(version));
  const rest = kept.filter(({ version }) => !replaced.includes(version)).map((each) => each.text);
  return (
    text.slice(0, keys[0]?.start) +
    rest.toSpliced(at < 0 ? rest.length : at, 0, block(' '.repeat(keys[0]?.column ?? 2))).join('') +
    text.slice(end)
  );
}
