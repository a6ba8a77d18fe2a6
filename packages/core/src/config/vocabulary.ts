import type { Condition } from './condition.ts';
import type { Config } from './schema.ts';
import { allRules } from './sections.ts';

/** The words that mean something under a config. Any other prefix or brace group is ordinary text. */
export interface Vocabulary {
  types: string[];
  /** Patterns. */
  labels: string[];
}

function withNested(conditions: Condition[]): Condition[] {
  return conditions.flatMap((condition) => [condition, ...withNested(condition.not ?? [])]);
}

function releaseConditions(config: Config): Condition[] {
  return withNested([...config.skip, ...allRules(config.sections).flatMap((rule) => rule.when)]);
}

export function vocabularyOf(config: Config): Vocabulary {
  const rules = [...allRules(config.sections), ...releaseConditions(config)];
  const allLabels = releaseConditions(config).flatMap((condition) => condition['all-labels'] ?? []);
  return {
    types: [...new Set(rules.flatMap((rule) => rule.types ?? []))],
    labels: [...new Set([...rules.flatMap((rule) => rule.labels ?? []), ...allLabels])],
  };
}

/** Changed files cost requests, so they are fetched only for a config that looks at them. */
export function readsPaths(config: Config): boolean {
  return releaseConditions(config).some((condition) => condition.paths ?? condition['only-paths']);
}
