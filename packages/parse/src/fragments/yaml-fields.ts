import {
  type Config,
  type FieldRule,
  type Fields,
  type FieldValue,
  matchesAny,
  type Note,
  quote,
  suggest,
} from '@rn/core';
import { parseYaml } from '../yaml.ts';
import { type Content, type FragmentSource, unknownType } from './fragment.ts';
import { type Pair, YamlWalker } from './yaml-nodes.ts';

type Rules = Record<string, FieldRule>;

function isEmpty(value: FieldValue | undefined): boolean {
  return (
    value === undefined ||
    (typeof value === 'string' && value.trim() === '') ||
    (Array.isArray(value) && value.length === 0)
  );
}

/** Reads mappings against the keys that the config defines. */
class FieldReader {
  readonly walker: YamlWalker;
  readonly #settings: Config['fragments'];

  constructor(walker: YamlWalker, settings: Config['fragments']) {
    this.walker = walker;
    this.#settings = settings;
  }

  /** By the key as the config spells it. */
  known(pairs: Pair[], keys: string[]): Map<string, Pair> {
    const { 'loose-keys': isLoose, 'unknown-keys': severity } = this.#settings;
    const found = new Map<string, Pair>();
    for (const pair of pairs) {
      const key = keys.find((each) => (isLoose ? each.toLowerCase() === pair.key.toLowerCase() : each === pair.key));
      if (key) found.set(key, pair);
      else if (severity !== 'ignore')
        this.walker.report(pair.keyNode, `unknown key ${quote(pair.key)}; ${suggest(pair.key, keys)}`, severity);
    }
    return found;
  }

  #value(node: unknown, what: string, rule: FieldRule): FieldValue | undefined {
    const { walker } = this;
    if (rule.kind === 'mapping') return this.fields(node, what, rule.fields);
    if (rule.kind === 'flag') return walker.flag(node, what);
    const one = (item: unknown): string | number | undefined => {
      const value = rule.kind.startsWith('integer') ? walker.integer(item, what) : walker.text(item, what);
      if (typeof value !== 'string' || value === '') return value;
      if (rule['one-of'].length > 0 && !rule['one-of'].includes(value))
        walker.report(item, `${what} is ${quote(value)}; ${suggest(value, rule['one-of'])}`);
      if (rule.forbid && matchesAny([rule.forbid], value))
        walker.report(item, `${what} may not contain ${rule.forbid}`);
      return value;
    };
    return rule.kind.endsWith('s') ? (walker.items(node) ?? [node]).flatMap((item) => one(item) ?? []) : one(node);
  }

  read(node: unknown, pairs: Map<string, Pair>, rules: Rules): Fields {
    const fields: Fields = {};
    const typeKey = Object.keys(rules).find((key) => rules[key]?.means === 'type');
    const faulty = new Set<string>();
    for (const [key, rule] of Object.entries(rules)) {
      const written = pairs.get(key)?.value;
      const value = this.walker.isAbsent(written) ? undefined : this.#value(written, `"${key}"`, rule);
      if (value === undefined && !this.walker.isAbsent(written)) faulty.add(key);
      const [first] = rule.default;
      const fallback = rule.kind === 'flag' ? first === 'true' : rule.kind === 'texts' ? rule.default : first;
      if (isEmpty(value) && first !== undefined && fallback !== undefined) fields[key] = fallback;
      else if (value !== undefined) fields[key] = value;
    }
    const type = String(fields[typeKey ?? '']);
    for (const [key, rule] of Object.entries(rules)) {
      // With a missing type there is no telling what else is needed.
      const byType =
        rule['required-for'].includes(type) ||
        (rule['optional-for'].length > 0 && !rule['optional-for'].includes(type));
      if (!(rule.required || (byType && typeKey && typeKey in fields)) || !isEmpty(fields[key]) || faulty.has(key))
        continue;
      const state = pairs.has(key) ? 'is empty' : 'is missing';
      this.walker.report(
        pairs.get(key)?.keyNode ?? node,
        `"${key}" ${state}${rule.required ? '' : `, and the type ${type} needs it`}`,
      );
    }
    return fields;
  }

  fields(node: unknown, what: string, rules: Rules): Fields | undefined {
    const pairs = this.walker.pairs(node, what);
    return pairs && this.read(node, this.known(pairs, Object.keys(rules)), rules);
  }
}

function noteOf(
  fields: Fields,
  { fields: rules, markup, 'text-for': texts }: Config['fragments'],
): Note & { pr: number | undefined } {
  const meaning = (wanted: FieldRule['means']): FieldValue | undefined =>
    fields[Object.keys(rules).find((key) => rules[key]?.means === wanted) ?? ''];
  const [type, scope, repository, issues] = [
    String(meaning('type')),
    meaning('scope'),
    meaning('repository'),
    meaning('issues'),
  ];
  const made = Object.hasOwn(texts, type)
    ? texts[type]?.replace(/\{(\w+)\}/g, (_, key: string) => String(fields[key] ?? '').trim())
    : undefined;
  const pr = Number(meaning('pr')) || undefined;
  const isElsewhere = typeof repository === 'string' && /^[\w.-]+\/[\w.-]+$/.test(repository);
  return {
    text: (made ?? String(meaning('text') ?? '')).trim(),
    format: markup,
    type,
    ...(scope ? { scope: String(scope) } : {}),
    breaking: Boolean(meaning('breaking')),
    issues: Array.isArray(issues) ? issues.map(Number) : [],
    fields,
    ...(isElsewhere ? { elsewhere: { repository, pr } } : {}),
    pr: isElsewhere ? undefined : pr,
  };
}

/** A mapping that is one entry, or that holds a list of them. Which keys it has is the config's to say. */
export function readYamlFields({ path, text, config, vocabulary }: FragmentSource): Content {
  const settings = config.fragments;
  const yaml = parseYaml(path, text, { uniqueKeys: !settings['loose-keys'] });
  const walker = new YamlWalker(yaml);
  const { diagnostics } = walker;
  if (diagnostics.length > 0) return { diagnostics };
  const reader = new FieldReader(walker, settings);
  const [root, listKey] = [yaml.document.contents, settings['entries-key']];
  const pairs = listKey ? walker.pairs(root, 'the file') : undefined;
  const top = listKey && pairs ? reader.known(pairs, [listKey, ...Object.keys(settings['file-fields'])]) : undefined;
  const nodes = listKey ? (walker.items(top?.get(listKey)?.value) ?? []) : [root];
  if (top && nodes.length === 0)
    walker.report(top.get(listKey ?? '')?.keyNode, `"${listKey}" must hold a list of at least one entry`);

  const typeKey = Object.keys(settings.fields).find((key) => settings.fields[key]?.means === 'type') ?? '';
  const entries = nodes.flatMap((node) => {
    const fields = reader.fields(node, listKey ? 'an entry' : 'the file', settings.fields);
    const type = fields?.[typeKey];
    if (typeof type === 'string' && type !== '' && !vocabulary.types.includes(type)) {
      const line = walker.lineOf(
        walker.pairs(node, '')?.findLast(({ key }) => key.toLowerCase() === typeKey.toLowerCase())?.keyNode,
      );
      diagnostics.push(unknownType(type, vocabulary.types, { file: path, line }, (guess) => `${typeKey}: ${guess}`));
    }
    return fields ? [noteOf(fields, settings)] : [];
  });
  return {
    notes: entries.map(({ pr: _, ...note }) => note),
    pr: entries[0]?.pr ?? null,
    ...(top ? { fields: reader.read(root, top, settings['file-fields']) } : {}),
    diagnostics,
  };
}
