import {
  type Config,
  type Diagnostic,
  notice,
  parseVersion,
  quote,
  selectComponent,
  type Tag,
  versionOfTag,
  warning,
} from '@rn/core';

const PREFIXED = /^(?!-)([\w@./+-]*?)(\d+\.\d+\.\d+\S*)$/;

/**
 * The settings under which the newest release is seen. Without them the config would miss it, and announce the
 * whole history. `isSettled` says that the prefix was imported, and so is not for us to change.
 */
export function fitToTags(
  tags: Tag[],
  config: Config,
  isSettled: boolean,
): { versioning?: object; diagnostics: Diagnostic[] } {
  const format = selectComponent(config);
  const prefixed = tags
    .toSorted((a, b) => b.committedAt - a.committedAt)
    .flatMap(({ name }) => {
      const [, prefix = '', version = ''] = PREFIXED.exec(name) ?? [];
      return parseVersion(version, format) ? [{ name, prefix }] : [];
    });
  // A name before the version may be that of a part, so such tags count only where there are no others.
  const plain = prefixed.filter(({ name, prefix }) => /^v?$/.test(prefix) || versionOfTag(name, format));
  const [newest, ...older] = plain.length > 0 ? plain : prefixed;
  if (!newest || newest.prefix === format.tagPrefix) return { diagnostics: [] };

  const other = older.find(({ prefix }) => prefix !== newest.prefix);
  if (isSettled || (other && plain.length === 0)) {
    const advice = 'set "versioning.tag-prefix" in the config, or "components" for parts that are released separately';
    const message = `tags such as ${quote(newest.name)} do not count as releases; ${advice}`;
    return { diagnostics: [warning('tag-prefix', message)] };
  }
  return {
    versioning: { 'tag-prefix': newest.prefix, ...(other ? { 'optional-v': true } : {}) },
    diagnostics: [notice('tag-prefix', `the config takes its tag prefix from ${quote(newest.name)}`)],
  };
}
