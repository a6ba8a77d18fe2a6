import type { Placement } from './categorise.ts';
import { groupBy } from './collections.ts';
import type { Config } from './config/schema.ts';
import type { SectionRule } from './config/sections.ts';
import { compare, mergeEqualTexts, sortEntries } from './order.ts';
import { firstMatching } from './pattern.ts';
import type { Bump, Entry, Section } from './release.ts';
import { ruleTreeOf } from './rules.ts';

export interface PlacedEntry {
  entry: Entry;
  placements: Placement[];
  bump: Bump;
}

/** An entry on its way down to its section. */
interface Row {
  entry: Entry;
  steps: Placement['steps'];
}

export function isPrinted({ placements }: PlacedEntry): boolean {
  return placements.some(({ printed }) => printed);
}

function buildLevel(rows: Row[], rules: SectionRule[], config: Config, printsEmpty: boolean): Section[] {
  const rowsByRule = groupBy(rows, ({ steps }) => steps[0]?.rule);
  return rules.flatMap((rule) => {
    const byTitle = [...groupBy(rowsByRule.get(rule) ?? [], ({ steps }) => steps[0]?.title ?? '')].sort(([a], [b]) =>
      compare(a, b),
    );
    if (byTitle.length === 0 && printsEmpty && !rule.hidden && !rule['split-by']) byTitle.push([rule.title, []]);
    return byTitle.map(([title, own]): Section => {
      const inner = own.map(({ entry, steps }) => ({ entry, steps: steps.slice(1) }));
      const isAlone = inner.every(({ steps }) => steps[0]?.rule['needs-siblings'] ?? true);
      const direct = inner.filter(({ steps }) => isAlone || steps.length === 0).map(({ entry }) => entry);
      return {
        title,
        ...(Object.keys(rule.vars).length > 0 ? { vars: rule.vars } : {}),
        ...(rule.entry ? { entryTemplate: rule.entry } : {}),
        entries: sortEntries(config['merge-equal'] ? mergeEqualTexts(direct) : direct, rule.sort ?? config.sort),
        sections: isAlone ? [] : buildLevel(inner, rule.sections, config, false),
      };
    });
  });
}

/** The entry with only the parts of its tree that `isWanted`, or null if none is. */
function narrowed(
  entry: Entry,
  isWanted: (entry: Entry) => boolean,
  isRefused: (entry: Entry) => boolean,
): Entry | null {
  if (isRefused(entry)) return null;
  if (!entry.children?.length) return isWanted(entry) ? entry : null;
  const children = entry.children.flatMap(
    (child) => narrowed(child, isWanted(entry) ? () => true : isWanted, isRefused) ?? [],
  );
  return children.length > 0 ? { ...entry, children } : null;
}

function buildSupersections(rows: Row[], rules: SectionRule[], config: Config, printsEmpty: boolean): Section[] {
  const { sections: groups, rest } = config.supersections;
  const labelled =
    (labels: string[]) =>
    (entry: Entry): boolean =>
      firstMatching(labels, entry.labels) !== undefined;
  const rowsOf = (isWanted: (entry: Entry) => boolean, isRefused: (entry: Entry) => boolean): Row[] =>
    rows.flatMap(({ entry, steps }) => {
      const part = narrowed(entry, isWanted, isRefused);
      return part ? [{ entry: part, steps }] : [];
    });
  const claimed = groups.flatMap(({ title, labels }): Section[] => {
    const own = rowsOf(labelled(labels), () => false);
    const sections = own.length > 0 ? buildLevel(own, rules, config, printsEmpty) : [];
    return own.length > 0 || printsEmpty ? [{ title, group: true, entries: [], sections }] : [];
  });
  const unclaimed = buildLevel(
    rowsOf(() => true, labelled(groups.flatMap(({ labels }) => labels))),
    rules,
    config,
    false,
  );
  return [
    ...claimed,
    ...(unclaimed.length > 0 ? [{ title: rest, group: true, entries: [], sections: unclaimed }] : []),
  ];
}

/** Sorts entries, given oldest first, into the sections that print. */
export function buildSections(placed: PlacedEntry[], config: Config, printsEmpty: boolean): Section[] {
  const { sections, lastResort, attention } = ruleTreeOf(config);
  const rows = placed.flatMap(({ entry, placements }) =>
    placements
      .filter(({ printed }) => printed)
      .map(({ steps, pages }, index) => ({
        entry: { ...entry, ...(index > 0 ? { repeated: true } : {}), ...(pages ? { pages } : {}) },
        steps,
      })),
  );
  const isUnder =
    (rules: SectionRule[]) =>
    ({ steps }: Row): boolean =>
      rules.some((rule) => rule === steps[0]?.rule);
  const rules =
    sections.includes(lastResort) || !rows.some(isUnder([lastResort])) ? sections : [...sections, lastResort];
  const build = config.supersections.sections.length > 0 ? buildSupersections : buildLevel;
  return [
    ...build(rows.filter(isUnder(rules)), rules, config, printsEmpty),
    ...buildLevel(rows, config.attention.print ? attention : [], config, printsEmpty),
  ];
}
