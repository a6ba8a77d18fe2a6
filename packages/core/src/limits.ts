/**
 * All far above real use. They are counts and not clocks, so the same text always gets the same reading; the one
 * clock, for regular expressions, can only end a run. docs/reliability.md says what happens past each.
 */
export const LIMITS = {
  fileBytes: 20_000_000,
  fragment: { characters: 250_000, entries: 500 },
  /** remark takes far more than linear time on deep nesting, long lists and piles of brackets. */
  markdown: { characters: 20_000, lines: 500, nesting: 20, containers: 1000, brackets: 400, marks: 2000 },
  yaml: { characters: 2_000_000, nesting: 50, keys: 2000, aliases: 100, expandedValues: 100_000 },
  /** How much of a title a condition sees. GitHub allows 256 characters, but git sets a subject no limit. */
  matchedTitle: 1000,
  regexSeconds: 2,
} as const;
