import { validate } from './config/fields.ts';
import type { Config } from './config/schema.ts';
import { allRules, type SectionRule, sectionRule } from './config/sections.ts';
import { memoised } from './memoised.ts';

/** The sections of a config with their shared second level filled in. */
export interface RuleTree {
  sections: SectionRule[];
  /** For what no section takes, so that it is never dropped. */
  lastResort: SectionRule;
  /** In print order. */
  attention: SectionRule[];
  /** Of `sections`: those among which an entry's own is chosen, and those that take it in addition. */
  competing: SectionRule[];
  additional: SectionRule[];
  /** Of every level: those that set a bump, and those that mark a breaking change. */
  bumping: SectionRule[];
  breaking: SectionRule[];
}

const LAST_RESORT = 'Other changes';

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
  const everyLevel = allRules([...config.sections, ...config.subsections]);
  return {
    sections,
    competing: sections.filter((rule) => !rule.additional),
    additional: sections.filter((rule) => rule.additional),
    bumping: everyLevel.filter((rule) => rule.bump !== undefined),
    breaking: everyLevel.filter((rule) => rule.breaking),
    lastResort: sections.find(({ title }) => title === LAST_RESORT) ?? withLevelBelow(lastResort),
    attention: [...names].flatMap((name) => named[name] ?? []),
  };
}

export const ruleTreeOf = memoised(buildTree);
