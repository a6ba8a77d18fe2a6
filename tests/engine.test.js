import { describe, expect } from 'vitest';
import {
  CONFIG,
  everyWay,
  ledgerOf,
  notes,
  outline,
  previewOf,
  seed,
  succeeds,
  test,
  textsOf,
  withoutLinks,
} from './support.js';

test('a fragment wins over the description, which wins over the title', async ({ world }) => {
  world.land({ title: 'Title 1', body: notes('Described 1'), files: { '.release-notes/a.md': 'Filed 1' } });
  world.land({ title: 'Title 2', body: notes('Described 2') });
  world.land({ title: 'feat: Title 3', body: notes('see title', 'fix: Also') });
  world.land({ title: 'docs: Title 4', body: 'Odd [brackets( `code {x}\nwrapped' });
  const pushed = world.push('perf: Pushed directly');
  const release = await previewOf(world);
  expect(outline(release)).toEqual({
    Features: ['Title 3 #3'],
    Fixes: ['Also #3'],
    Performance: ['Pushed directly'],
    Documentation: ['Title 4 #4'],
    'Other changes': ['Filed 1 #1', 'Described 2 #2'],
  });
  expect(release).toMatchObject({
    schemaVersion: 1,
    version: '1.1.0',
    tag: 'v1.1.0',
    previousTag: 'v1.0.0',
    bump: 'minor',
  });
  expect(release.ledger.map(({ pr, commit, fragment, status }) => [pr ?? commit ?? fragment, status])).toEqual(
    [1, '.release-notes/a.md', 2, 3, 4, pushed].map((subject) => [subject, 'listed']),
  );
});

test('what needs no note is in the ledger with its reason', async ({ world }) => {
  world.land({ title: 'feat: A', labels: ['NO rn'] });
  world.land({ title: 'feat: B', body: notes('n/a') });
  world.land({ title: 'feat: C', body: '[rn:skip]' });
  const release = await previewOf(world);
  expect(release).toMatchObject({ sections: [], bump: 'none', version: '1.0.0' });
  expect(release.ledger).toMatchObject(
    [/label "NO rn"/, /"n\/a"/, /rn:skip/].map((reason) => ({
      status: 'skipped',
      reason: expect.stringMatching(reason),
    })),
  );
});

test('placeholders and template hints are never published', async ({ world }) => {
  const template = '## Release notes\n\n- Say what changed';
  seed(world, { 'docs/PULL_REQUEST_TEMPLATE.md': template });
  world.land({ title: 'Untouched', body: template });
  world.land({ title: 'Postponed', body: notes('TBD') });
  world.land({
    title: 'New template',
    labels: ['skip-changelog'],
    files: { 'docs/PULL_REQUEST_TEMPLATE.md': 'Hello' },
  });
  const { online } = await everyWay(world);
  expect(textsOf(online)).toEqual(['Untouched #1', 'Postponed #2']);
  expect(ledgerOf(online, 2)).toMatchObject({ status: 'attention', reason: expect.stringContaining('placeholder') });
});

test('a description that cannot be read is reported by number, and the title stands in', async ({ world }) => {
  world.land({ title: 'Still here', body: `## Release notes\n${'- '.repeat(5000)}x` });
  const release = await previewOf(world);
  expect(textsOf(release)).toEqual(['Still here #1']);
  expect(release.diagnostics).toMatchObject([{ code: 'note-too-complex', pr: 1, severity: 'warning' }]);
});

describe('sections', () => {
  test('go by own type, then labels, then title; an entry appears once', async ({ world }) => {
    world.land({
      title: 'docs: A',
      labels: ['type: bug'],
      body: notes('feat: Own', 'Inherited', 'Tagged {documentation}'),
    });
    world.land({ title: 'Several', labels: ['kind/bug', 'enhancement', 'security'] });
    world.land({ title: 'Unsorted', labels: ['question'] });
    world.land({
      title: 'Many labels',
      labels: [...Array.from({ length: 130 }, (_, index) => `area ${index}`), 'performance'],
    });
    expect(outline(await previewOf(world))).toEqual({
      Security: ['Several #2'],
      Features: ['Own #1'],
      Fixes: ['Inherited #1'],
      Performance: ['Many labels #4'],
      Documentation: ['Tagged #1'],
      'Other changes': ['Unsorted #3'],
    });
  });

  test('take a breaking change however it is marked', async ({ world }) => {
    world.land({ title: 'feat!: Bang', labels: ['enhancement'] });
    world.land({ title: 'Footer', body: 'BREAKING CHANGE: gone' });
    world.land({ title: 'x', labels: ['breaking-change'], body: notes('Plain', 'fix: Harmless') });
    world.land({ title: 'x', labels: ['breaking-change'], body: notes('feat: Only entry') });
    world.land({ title: 'x', files: { '.release-notes/a.md': '---\ntype: fix\nbreaking: true\n---\nFiled' } });
    const release = await previewOf(world);
    expect(outline(release)).toEqual({
      'Breaking changes': ['Bang #1', 'Footer #2', 'Plain #3', 'Only entry #4', 'Filed #5'],
      Fixes: ['Harmless #3'],
    });
    expect(release.version).toBe('2.0.0');
  });

  const sections = 'sections:\n  - {title: New, labels: new}\n  - {title: Risky, labels: risky, priority: 1}\n';

  test('have a priority apart from their order, and never drop an entry', async ({ world }) => {
    seed(world, { [CONFIG]: sections });
    world.land({ title: 'Both', labels: ['new', 'risky'] });
    world.land({ title: 'One', labels: ['new'] });
    world.land({ title: 'Neither' });
    expect(Object.entries(outline(await previewOf(world)))).toEqual([
      ['New', ['One #2']],
      ['Risky', ['Both #1']],
      ['Other changes', ['Neither #3']],
    ]);
  });

  test('repeat an entry only with "match: all"', async ({ world }) => {
    seed(world, { [CONFIG]: `match: all\n${sections}` });
    world.land({ title: 'Both', labels: ['new', 'risky'] });
    expect(outline(await previewOf(world))).toEqual({ New: ['Both #1'], Risky: ['Both #1'] });
  });

  test('have a second level, conditions and hidden ones', async ({ world }) => {
    const config = `sections:
      - title: Web
        when: {paths: web}
        sections: [{title: Added, types: feat, bump: minor}, {title: Fixed, labels: /^bug/}]
      - {title: Chores, types: chore, hidden: true}`;
    seed(world, { [CONFIG]: config });
    world.land({ title: 'feat: A', files: { 'web/a': '' } });
    world.land({ title: 'B', labels: ['bug: crash'], files: { 'web/b': '' } });
    world.land({ title: 'C', files: { 'web/c': '' } });
    world.land({ title: 'chore: D' });
    const { online } = await everyWay(world);
    expect(online.version).toBe('1.1.0');
    expect(ledgerOf(online, 4)).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('hidden section Chores'),
    });
    expect(withoutLinks((await world.cli(['preview'])).stdout)).toContain(
      '### Web\n\n- C (#3) by @ana\n\n#### Added\n\n- A (#1) by @ana\n\n#### Fixed\n\n- B (#2) by @ana\n',
    );
  });

  test('leave the bump to the type where they have none', async ({ world }) => {
    world.land({ title: 'feat: Shiny', labels: ['highlight'] });
    expect(await previewOf(world)).toMatchObject({ sections: [{ title: 'Highlights' }], version: '1.1.0' });
  });
});

test('entries with the same text merge and keep all their links', async ({ world }) => {
  world.land({ title: 'x', body: notes('Faster start') });
  world.land({ title: 'Faster start', author: 'ben' });
  expect(withoutLinks((await world.cli(['preview'])).stdout)).toContain('- Faster start (#1, #2) by @ana, @ben\n');
});

test('a bot is one account with or without [bot]', async ({ world }) => {
  seed(world, { [CONFIG]: 'skip:\n  - authors: [one, "two[bot]"]\n' });
  for (const author of ['one[bot]', 'two[bot]', 'dependabot[bot]']) world.land({ title: `By ${author}`, author });
  const { stdout } = await world.cli(['preview']);
  expect(withoutLinks(stdout)).toMatch(/^### Dependencies\n\n- By dependabot\[bot\] \(#3\) by dependabot\n\n\*\*Full/);
  expect(stdout).toContain('(https://github.example/apps/dependabot)');
});

describe('templates', () => {
  test('can be overridden, and never expand what a note says', async ({ world }) => {
    const config = `templates:
      entry: '* {{#prs}}PR {{number}}: {{/prs}}{{text}}'
      notes: "# {{repository}} {{version}}\\n{{#sections}}{{#entries}}{{entry}}\\n{{/entries}}{{/sections}}"`;
    seed(world, { [CONFIG]: config });
    world.land({ title: 'Print {{version}} & co' });
    expect((await succeeds(world.cli(['preview']))).stdout).toBe(
      '# acme/widget 1.0.1\n* PR 1: Print {{version}} & co\n',
    );
  });

  test('that would lose entries are refused', async ({ world }) => {
    const config = `sections: {title: A, fallback: true, sections: {title: B, fallback: true}}
templates: {notes: "{{#sections}}{{#entries}}{{entry}}{{/entries}}{{/sections}}"}`;
    seed(world, { [CONFIG]: config });
    world.land({ title: 'Deep' });
    expect(await world.cli(['preview'])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('does not print the entries of: B'),
    });
  });
});

describe('contributors', () => {
  test('include co-authors, name a newcomer once, and leave out bots', async ({ bare: world }) => {
    world.push('Start', { author: 'pusher' });
    world.land({ title: 'Old', author: 'veteran' });
    world.tag('v1.0.0');
    const trailers = `Co-authored-by: helper <${world.user('helper').email}>\nCo-authored-by: Una Known <una@example.org>`;
    world.land({ title: 'First', author: 'newcomer', commits: [{ message: `First\n\n${trailers}` }] });
    world.land({ title: 'Second', author: 'newcomer' });
    world.land({ title: 'Again', author: 'veteran', method: 'merge' });
    world.land({ title: 'Now by PR', author: 'pusher' });
    world.land({ title: 'Bump', author: 'renovate[bot]' });
    world.land({ title: 'Hidden', author: 'quiet', body: '[rn:skip]', commits: [{ message: 'Hidden\n\n[rn:skip]' }] });
    for (const release of (await everyWay(world)).both) {
      expect(release.contributors).toEqual([
        { handle: 'helper' },
        { handle: 'newcomer', firstPr: 2 },
        { handle: 'pusher' },
        { handle: 'Una Known' },
        { handle: 'veteran' },
      ]);
    }
    expect(withoutLinks((await world.cli(['preview'])).stdout)).toContain(
      '@helper, @newcomer, @pusher, Una Known, @veteran\n\n- @newcomer made their first contribution in #2\n\n**Full',
    );
  });

  test('cope with a deleted account', async ({ world }) => {
    world.land({ title: 'Orphan', author: null });
    expect(textsOf(await previewOf(world))).toEqual(['Orphan #1']);
  });
});

describe('an edit after the merge', () => {
  test.for(['title', 'body'])('to the %s needs attention, and fails "strict"', async (part, { world }) => {
    const pull = world.land({ title: 'Before' });
    world.edit(pull, { [part]: 'After' });
    const release = await previewOf(world);
    expect(release.diagnostics).toMatchObject([{ severity: 'warning', code: 'edited-after-merge', pr: 1 }]);
    expect(ledgerOf(release, pull).status).toBe('attention');
    expect(textsOf(release)).toHaveLength(1);
    expect((await world.cli(['preview', '--strict'])).code).toBe(1);
    expect((await world.action('draft', { strict: true, write: 'commit' })).code).toBe(1);
    expect(world.server.writes).toEqual([]);

    pull.labels.push('release-notes-reviewed');
    await succeeds(world.cli(['preview', '--strict']));
  });

  test('is not one before it', async ({ world }) => {
    const pull = world.open({ title: 'Before' });
    world.edit(pull, { title: 'After', body: 'After' });
    world.merge(pull);
    expect((await previewOf(world)).diagnostics).toEqual([]);
  });
});
