import { type Facts, whyAnyHolds } from './condition.ts';
import type { Config } from './config/schema.ts';
import { allRules, type SectionRule } from './config/sections.ts';
import { firstMatching, matchesAny } from './pattern.ts';
import { type Bump, highestBump } from './release.ts';
import { quote } from './wording.ts';

export interface Evidence {
  /** What the entry says of itself. */
  own: { type?: string | undefined; labels: string[] };
  /** What its pull request says; the type is that of the title. */
  change: Facts;
  breaking: boolean;
}

export interface Placement {
  /** From the top level down. */
  rules: SectionRule[];
  reason: string;
}

type Test = (rule: SectionRule) => string | undefined;

/** Where no section takes an entry and the config names no fallback, so that it is never dropped. */
const LAST_RESORT: SectionRule = {
  title: 'Other changes',
  types: [],
  labels: [],
  when: [],
  breaking: false,
  fallback: true,
  hidden: false,
  priority: 0,
  bump: undefined,
  sections: [],
};

function byType(type: string | undefined, whose: string): Test {
  return (rule) => (type && matchesAny(rule.types, type) ? `${whose} type ${quote(type)}` : undefined);
}

function byLabels(labels: string[], whose: string): Test {
  return (rule) => {
    const label = firstMatching(rule.labels, labels);
    return label === undefined ? undefined : `${whose} label ${quote(label)}`;
  };
}

/** The kinds of evidence, strongest first. The first that points at any section decides. */
function ranksOf({ own, change, breaking }: Evidence): Test[] {
  const facts = { ...change, type: own.type ?? change.type, labels: [...own.labels, ...change.labels] };
  const either =
    (first: Test, second: Test): Test =>
    (rule) =>
      first(rule) ?? second(rule);
  const ranks = [
    either(byType(own.type, 'its own'), byLabels(own.labels, 'its own')),
    either(byLabels(change.labels, 'the'), (rule) => whyAnyHolds(rule.when, facts)),
    byType(change.type, "the title's"),
  ];
  if (!breaking) return ranks;
  // A breaking change competes at whichever rank decides, so that priority can still overrule it.
  const asBreaking: Test = (rule) => (rule.breaking ? 'being a breaking change' : undefined);
  return [(rule) => ranks.map((rank) => rank(rule)).find(Boolean) ?? asBreaking(rule)];
}

function matching(rules: SectionRule[], test: Test): { rule: SectionRule; reason: string }[] {
  return rules.flatMap((rule) => {
    const reason = test(rule);
    return reason ? [{ rule, reason }] : [];
  });
}

function choose(rules: SectionRule[], evidence: Evidence, mode: Config['match']): ReturnType<typeof matching> {
  const ranks = ranksOf(evidence);
  const found = ranks.map((rank) => matching(rules, rank)).find((matches) => matches.length > 0) ?? [];
  if (found.length === 0)
    return matching(rules, (rule) => (rule.fallback ? 'matching no other' : undefined)).slice(0, 1);
  if (mode === 'all') return found;
  const weight = ({ rule }: { rule: SectionRule }): number =>
    rule.priority * 2 + Number(rule.breaking && evidence.breaking);
  return found.toSorted((a, b) => weight(b) - weight(a)).slice(0, 1);
}

function placeAmong(rules: SectionRule[], evidence: Evidence, mode: Config['match']): Placement[] {
  return choose(rules, evidence, mode).flatMap(({ rule, reason }) => {
    const below = placeAmong(rule.sections, evidence, mode);
    if (below.length === 0) return [{ rules: [rule], reason }];
    return below.map((inner) => ({ rules: [rule, ...inner.rules], reason: `${reason}, then ${inner.reason}` }));
  });
}

export function categorise(evidence: Evidence, config: Config): Placement[] {
  const placements = placeAmong(config.sections, evidence, config.match);
  if (placements.length > 0) return placements;
  const rule = config.sections.find(({ title }) => title === LAST_RESORT.title) ?? LAST_RESORT;
  return [{ rules: [rule], reason: 'matching no other' }];
}

/** A section with no `bump`, such as Highlights, leaves the question to the next kind of evidence. */
export function bumpOf(evidence: Evidence, placements: Placement[], config: Config): Bump {
  if (evidence.breaking) return 'major';
  const deciding = allRules(config.sections).filter((rule) => rule.bump !== undefined);
  const matched = ranksOf(evidence)
    .map((rank) => deciding.filter(rank))
    .find((rules) => rules.length > 0);
  const bumps = (matched ?? placements.flatMap(({ rules }) => rules)).flatMap((rule) => rule.bump ?? []);
  return bumps.length > 0 ? highestBump(bumps) : 'patch';
}

/** Whether a type or label is one by which the config marks a breaking change. */
export function marksBreaking(type: string | undefined, labels: string[], config: Config): boolean {
  const tests = [byType(type, ''), byLabels(labels, '')];
  return allRules(config.sections).some((rule) => rule.breaking && tests.some((test) => test(rule)));
}
