import { type Facts, holdsOrUnset, whyAnyHolds } from './condition.ts';
import type { Config } from './config/schema.ts';
import type { SectionRule } from './config/sections.ts';
import { firstMatching, match, matchesAny } from './pattern.ts';
import { type Bump, highestBump, MAIN_PAGE } from './release.ts';
import { ruleTreeOf } from './rules.ts';
import { capitalise, quote } from './wording.ts';

export interface Evidence {
  /** What the entry says of itself. */
  own: { type?: string | undefined; labels: string[] };
  /** What its pull request says; the type is that of the title. */
  change: Facts;
  breaking: boolean;
  /** False for what only an attention section may take, such as a change that still lacks its note. */
  isListable: boolean;
}

export interface Step {
  rule: SectionRule;
  /** Differs from the rule's where that is split. */
  title: string;
}

export interface Placement {
  /** From the top level down. */
  steps: Step[];
  reason: string;
  printed: boolean;
  /** A person should look at it. */
  attention: boolean;
  pages?: string[];
}

type Test = (rule: SectionRule) => string | undefined;
type Match = { rule: SectionRule; reason: string };

function byType(type: string | undefined, whose: string): Test {
  return (rule) => (type && matchesAny(rule.types, type) ? `${whose} type ${quote(type)}` : undefined);
}

function byLabels(labels: string[], whose: string): Test {
  return (rule) => {
    const label = firstMatching(rule.labels, labels);
    return label === undefined ? undefined : `${whose} label ${quote(label)}`;
  };
}

function factsOf({ own, change }: Evidence): Facts {
  if (own.type === undefined && own.labels.length === 0) return change;
  return { ...change, type: own.type ?? change.type, labels: [...own.labels, ...change.labels] };
}

/** The kinds of evidence, strongest first. The first that points at any section decides. */
function ranksOf(evidence: Evidence): Test[] {
  const { own, change, breaking } = evidence;
  const facts = factsOf(evidence);
  const [ownType, ownLabels, labels] = [
    byType(own.type, 'its own'),
    byLabels(own.labels, 'its own'),
    byLabels(change.labels, 'the'),
  ];
  const ranks: Test[] = [
    (rule) => ownType(rule) ?? ownLabels(rule),
    (rule) => labels(rule) ?? whyAnyHolds(rule.when, facts),
    byType(change.type, "the title's"),
  ];
  if (!breaking) return ranks;
  // A breaking change competes at whichever rank decides, so that priority can still overrule it.
  return [
    (rule) => ranks.map((rank) => rank(rule)).find(Boolean) ?? (rule.breaking ? 'being a breaking change' : undefined),
  ];
}

function matching(rules: SectionRule[], test: Test): Match[] {
  const matches: Match[] = [];
  for (const rule of rules) {
    const reason = test(rule);
    if (reason) matches.push({ rule, reason });
  }
  return matches;
}

function bestMatches(rules: SectionRule[], evidence: Evidence): Match[] {
  for (const rank of ranksOf(evidence)) {
    const matches = matching(rules, rank);
    if (matches.length > 0) return matches;
  }
  return [];
}

/** The highest priority first. */
function choose(rules: SectionRule[], evidence: Evidence, mode: Config['match']): Match[] {
  const open = rules.filter(
    (rule) =>
      !(rule.except.length > 0 && whyAnyHolds(rule.except, factsOf(evidence))) &&
      !(rule['needs-subsection'] && bestMatches(rule.sections, evidence).length === 0),
  );
  const weight = ({ rule }: Match): number => rule.priority * 2 + Number(rule.breaking && evidence.breaking);
  const found = bestMatches(open, evidence).sort((a, b) => weight(b) - weight(a));
  if (found.length === 0)
    return matching(open, (rule) => (rule.fallback ? 'matching no other' : undefined)).slice(0, 1);
  const exclusive = found.find(({ rule }) => rule.exclusive);
  return mode === 'first' ? found.slice(0, 1) : exclusive ? [exclusive] : found;
}

function titleOf({ title, 'split-by': splitBy }: SectionRule, { labels, scope }: Facts): string {
  if (splitBy === undefined) return title;
  const named = (): string | undefined => labels.map((label) => match(splitBy, label)?.[1]).find(Boolean);
  // The value is a contributor's text, and a heading is Markdown.
  const value = (splitBy === 'scope' ? (scope ?? '') : capitalise(named() ?? ''))
    .replace(/\s+/g, ' ')
    .replace(/[\\`*[@]|&(?=#?\w+;)/g, '\\$&')
    .replaceAll('<', '&lt;');
  return title.replace('{value}', () => value);
}

function descend({ rule, reason }: Match, evidence: Evidence, mode: Config['match']): Placement[] {
  const step = { rule, title: titleOf(rule, factsOf(evidence)) };
  const below =
    rule.sections.length > 0
      ? choose(rule.sections, evidence, mode).flatMap((found) => descend(found, evidence, mode))
      : [];
  if (below.length === 0) return [{ steps: [step], reason, printed: !rule.hidden, attention: false }];
  return below.map((inner) => ({
    ...inner,
    steps: [step, ...inner.steps],
    reason: rule.fallback ? inner.reason : `${reason}, then ${inner.reason}`,
    printed: inner.printed && !rule.hidden,
  }));
}

function attentionPlacements(evidence: Evidence, isSorted: boolean, config: Config): Placement[] {
  const { match: mode, except, print } = config.attention;
  const informed = { ...evidence, change: { ...evidence.change, sorted: isSorted } };
  const rules = ruleTreeOf(config).attention;
  // An exception here is a choice not to hear of it, so the entry counts as placed, in hiding.
  return choose(
    rules.map((rule) => ({ ...rule, except: [] })),
    informed,
    mode,
  ).flatMap(({ rule: { title }, reason }) => {
    const rule = rules.find((each) => each.title === title);
    if (!rule) return [];
    const attention = !rule.hidden && !whyAnyHolds([...except, ...rule.except], factsOf(informed));
    return [{ steps: [{ rule, title }], reason, printed: attention && print, attention }];
  });
}

function placementsOf(evidence: Evidence, config: Config): Placement[] {
  const { competing, additional, lastResort, attention } = ruleTreeOf(config);
  const matches = choose(competing, evidence, config.match);
  for (const rule of additional) matches.push(...bestMatches([rule], evidence));
  const regular = evidence.isListable ? matches.flatMap((found) => descend(found, evidence, config.match)) : [];
  const asksAttention = attention.length > 0 && (regular.length === 0 || config.attention.match === 'all');
  const placements = [...regular, ...(asksAttention ? attentionPlacements(evidence, matches.length > 0, config) : [])];
  if (placements.length > 0 || !evidence.isListable || config.unmatched === 'report') return placements;
  return descend({ rule: lastResort, reason: 'matching no other' }, evidence, config.match);
}

function pagesOf({ steps }: Placement, facts: Facts, { changelog, sections }: Config): string[] {
  const own = steps[0]?.rule.page;
  if (own) return [own];
  const shared = Object.entries(changelog.pages).filter(([name]) => !sections.some(({ page }) => page === name));
  const pages = [[MAIN_PAGE, changelog] as const, ...shared].flatMap(([name, { when }]) =>
    holdsOrUnset(when, facts) ? name : [],
  );
  return pages.length > 0 ? pages : [MAIN_PAGE];
}

/** Every place of an entry, the best first. None means that a person must place it. */
export function categorise(evidence: Evidence, config: Config): Placement[] {
  const placements = placementsOf(evidence, config);
  if (Object.keys(config.changelog.pages).length === 0) return placements;
  return placements.map((placement) => ({ ...placement, pages: pagesOf(placement, factsOf(evidence), config) }));
}

/** A section with no `bump`, such as Highlights, leaves the question to the next kind of evidence. */
export function bumpOf(evidence: Evidence, placements: Placement[], config: Config): Bump {
  if (evidence.breaking) return 'major';
  const matched = bestMatches(ruleTreeOf(config).bumping, evidence);
  const bumps = (matched.length > 0 ? matched : placements.flatMap(({ steps }) => steps)).flatMap(
    ({ rule }) => rule.bump ?? [],
  );
  if (bumps.length > 0) return highestBump(bumps);
  return placements.some(({ printed }) => printed) ? 'patch' : 'none';
}

/** Whether a type or label is one by which the config marks a breaking change. */
export function marksBreaking(type: string | undefined, labels: string[], config: Config): boolean {
  if (type === undefined && labels.length === 0) return false;
  return ruleTreeOf(config).breaking.some(
    (rule) => (type !== undefined && matchesAny(rule.types, type)) || firstMatching(rule.labels, labels) !== undefined,
  );
}
