// Releases as `preview --format json` saves them, for tests that need no history.

export function savedEntry(number, text, more = {}) {
  return {
    id: `pr-${number}`,
    text,
    format: 'markdown',
    prs: [number],
    commits: [],
    issues: [],
    fragments: [],
    authors: [],
    labels: [],
    type: null,
    scope: null,
    breaking: false,
    origin: 'description',
    mergedAt: null,
    ...more,
  };
}

export const savedSection = (title, entries, sections = []) => ({ title, entries, sections });

export function savedRelease(sections, more = {}) {
  const entriesOf = (level) => level.flatMap((section) => [...section.entries, ...entriesOf(section.sections)]);
  const handles = [...new Set(entriesOf(sections).flatMap(({ authors }) => authors))];
  return {
    schemaVersion: 1,
    version: '2.0.0',
    tag: 'v2.0.0',
    previousTag: 'v1.9.2',
    bump: 'major',
    prerelease: false,
    final: true,
    empty: false,
    date: '2026-03-14',
    commit: 'c0ffee1'.padEnd(40, '0'),
    from: 'v1.9.2',
    component: null,
    repository: { name: 'acme/widget', url: 'https://github.example/acme/widget' },
    sections,
    contributors: handles.map((handle) => ({ handle })),
    reviewers: [],
    people: Object.fromEntries(handles.map((login) => [login, { login, name: null, bot: false }])),
    ledger: [],
    diagnostics: [],
    ...more,
  };
}
