import type { Condition } from './condition.ts';
import type { Config } from './schema.ts';
import { allRules, type SectionRule } from './sections.ts';

/** The words that mean something under a config. Any other prefix or brace group is ordinary text. */
export interface Vocabulary {
  types: string[];
  /** Patterns. */
  labels: string[];
}

export function everyRule(config: Config): SectionRule[] {
  return allRules([...config.sections, ...config.subsections, ...Object.values(config.attention.sections)]);
}

function withNested(conditions: Condition[]): Condition[] {
  return conditions.flatMap((condition) => [condition, ...withNested(condition.not ?? [])]);
}

function releaseConditions(config: Config): Condition[] {
  const ofSections = everyRule(config).flatMap((rule) => [...rule.when, ...rule.except]);
  const ofSources = [...(config.description.when ?? []), ...(config.titles.when ?? [])];
  return withNested([...config.skip, ...config.attention.except, ...ofSections, ...ofSources]);
}

function labelsIn(conditions: Condition[]): string[] {
  return conditions.flatMap((condition) => [...(condition.labels ?? []), ...(condition['all-labels'] ?? [])]);
}

export function vocabularyOf(config: Config): Vocabulary {
  const [rules, conditions] = [everyRule(config), releaseConditions(config)];
  const ofSections = [...rules, ...config.supersections.sections].flatMap((rule) => rule.labels);
  return {
    types: [...new Set([...rules, ...conditions].flatMap((rule) => rule.types ?? []))],
    labels: [...new Set([...ofSections, ...labelsIn(conditions)])],
  };
}

/** The label patterns of the check and the release together. */
export function everyLabel(config: Config): string[] {
  const { exempt, require: requirements, 'set-labels': statusLabels } = config.check;
  const conditions = withNested([...exempt, ...[...requirements, ...statusLabels].flatMap(({ when }) => when)]);
  const ofCheck = [...requirements.flatMap(({ labels }) => labels), ...statusLabels.map(({ label }) => label)];
  return [
    ...new Set([
      ...vocabularyOf(config).labels,
      ...labelsIn(conditions),
      ...ofCheck,
      ...config.history['reviewed-labels'],
    ]),
  ];
}

/** Changed files cost requests, so they are fetched only for a config that looks at them. */
export function readsPaths(config: Config): boolean {
  if (config.unreleased.enabled || config.dependencies.paths.length > 0) return true;
  return releaseConditions(config).some((condition) => condition.paths ?? condition['only-paths']);
}
