import type { Placement } from './categorise.ts';
import type { SectionRule } from './config/sections.ts';
import type { Bump, Entry, Section } from './release.ts';

export interface PlacedEntry {
  entry: Entry;
  placements: Placement[];
  bump: Bump;
}

export function isHidden({ rules }: Placement): boolean {
  return rules.some((rule) => rule.hidden);
}

function union<Item>(first: Item[], second: Item[]): Item[] {
  return [...new Set([...first, ...second])];
}

function merged(first: Entry, second: Entry): Entry {
  return {
    ...first,
    prs: union(first.prs, second.prs),
    commits: union(first.commits, second.commits),
    issues: union(first.issues, second.issues),
    fragments: union(first.fragments, second.fragments),
    authors: union(first.authors, second.authors),
    labels: union(first.labels, second.labels),
    breaking: first.breaking || second.breaking,
  };
}

function mergeEqualTexts(entries: Entry[]): Entry[] {
  const byText = new Map<string, Entry>();
  for (const entry of entries) {
    const earlier = byText.get(entry.text);
    byText.set(entry.text, earlier ? merged(earlier, entry) : entry);
  }
  return [...byText.values()];
}

/** Sorts entries, given oldest first, into the sections that print. Empty sections are left out. */
export function buildSections(placed: PlacedEntry[], rules: SectionRule[]): Section[] {
  const entriesByRule = new Map<SectionRule, Entry[]>();
  const topRules = new Set(rules);
  for (const { entry, placements } of placed) {
    for (const { rules: path } of placements.filter((placement) => !isHidden(placement))) {
      const [top, innermost] = [path[0], path.at(-1)];
      if (!top || !innermost) continue;
      topRules.add(top);
      const entries = entriesByRule.get(innermost) ?? [];
      entries.push(entry);
      entriesByRule.set(innermost, entries);
    }
  }
  const build = (level: SectionRule[]): Section[] =>
    level
      .map((rule) => ({
        title: rule.title,
        entries: mergeEqualTexts(entriesByRule.get(rule) ?? []),
        sections: build(rule.sections),
      }))
      .filter((section) => section.entries.length + section.sections.length > 0);
  return build([...topRules]);
}
