import { validate } from './config/fields.ts';
import type { Config } from './config/schema.ts';
import { type SectionRule, sectionRule } from './config/sections.ts';

/** The sections of a config with their shared second level filled in. */
export interface RuleTree {
  sections: SectionRule[];
  /** For what no section takes, so that it is never dropped. */
  lastResort: SectionRule;
  /** In print order. */
  attention: SectionRule[];
}

const LAST_RESORT = 'Other changes';
const trees = new WeakMap<Config, RuleTree>();

function levelBelow(rule: SectionRule, { sections, subsections }: Config): SectionRule[] {
  if (rule.sections.length > 0 || rule['divide-by'] === 'nothing') return rule.sections;
  // Copies, because entries are collected by rule.
  if (rule['divide-by'] === 'subsections') return structuredClone(subsections);
  const others = sections
    .filter((other) => other !== rule && !other.fallback)
    .map((other) => ({ ...other, sections: [] }));
  return [...others, ...structuredClone(subsections.filter(({ fallback }) => fallback))];
}

function buildTree(config: Config): RuleTree {
  const withLevelBelow = (rule: SectionRule): SectionRule => ({ ...rule, sections: levelBelow(rule, config) });
  const sections = config.sections.map(withLevelBelow);
  const { first, sections: named } = config.attention;
  const names = new Set([...first, ...Object.keys(named)]);
  const lastResort = validate(sectionRule, { title: LAST_RESORT }).value as SectionRule;
  return {
    sections,
    lastResort: sections.find(({ title }) => title === LAST_RESORT) ?? withLevelBelow(lastResort),
    attention: [...names].flatMap((name) => named[name] ?? []),
  };
}

export function ruleTreeOf(config: Config): RuleTree {
  const tree = trees.get(config) ?? buildTree(config);
  trees.set(config, tree);
  return tree;
}
