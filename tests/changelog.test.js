import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import {
  CONFIG,
  ledgerOf,
  notes,
  previewOf,
  REPOSITORY_URL,
  seed,
  succeeds,
  test,
  textsOf,
  withoutLinks,
} from './support.js';

const date = '2026-05-01';
const PLAIN =
  'contributors: {exclude: ana}\ntemplates: {entry: "- {{text}}", notes: "{{#sections}}{{#entries}}{{entry}}\\n{{/entries}}{{/sections}}"}';
const write = (world, cwd, ...args) => succeeds(world.cli(['write', '--date', date, ...args], { cwd }));
const draft = (world, inputs, options) => succeeds(world.action('draft', { date, ...inputs }, options));
const SECTION = `## 1.0.1 - ${date}\n\n- A\n`;

test.for([
  ['no file', null, `# Changelog\n\n${SECTION}`],
  ['a preamble with no final newline', '# News\nAll of it.', `# News\nAll of it.\n\n${SECTION}`],
  [
    'Unreleased and link definitions',
    '# C\n\n## [Unreleased]\n\n[Unreleased]: u\n',
    `# C\n\n## [Unreleased]\n\n${SECTION}\n[Unreleased]: u\n`,
  ],
  [
    'odd spacing and a fence',
    '```\n## 0.1.0\n```\n\n\n## v1.0.0  \n*  old\n',
    `\`\`\`\n## 0.1.0\n\`\`\`\n\n\n${SECTION}\n## v1.0.0  \n*  old\n`,
  ],
  ['a higher version', '## 2.0.0\n\n- new\n\n1.0.0\n=====\n', `## 2.0.0\n\n- new\n\n${SECTION}\n1.0.0\n=====\n`],
  [
    'the same version',
    '# C\n\n## [1.0.1] - soon\n\n### Old\n- stale\n\n\n## 1.0.0\n',
    `# C\n\n${SECTION}\n\n## 1.0.0\n`,
  ],
  [
    'a BOM and CRLF',
    '\uFEFF# C\r\n\r\n## 1.0.0\r\n',
    `\uFEFF# C\r\n\r\n${SECTION.replaceAll('\n', '\r\n')}\r\n## 1.0.0\r\n`,
  ],
])('the section is spliced into %s, and again changes nothing', async ([, before, after], { world }) => {
  seed(world, { [CONFIG]: PLAIN, ...(before === null ? {} : { 'CHANGELOG.md': before }) });
  world.land({ title: 'A' });
  const cwd = world.clone();
  await write(world, cwd);
  expect(cwd.read('CHANGELOG.md')).toBe(after);
  expect((await write(world, cwd)).stdout).toBe('v1.0.1 is written already.\n');
  expect(cwd.read('CHANGELOG.md')).toBe(after);
});

test.for([
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('a file in %s keeps its encoding through the API', async ([, encode], { world }) => {
  seed(world, { [CONFIG]: PLAIN, 'CHANGELOG.md': encode('# Café\n') });
  world.land({ title: 'A' });
  await draft(world, { write: 'commit' });
  expect(world.git.lookUp('main:CHANGELOG.md').bytes).toEqual(encode(`# Café\n\n${SECTION}`));
});

test('a file too long for GraphQL is kept whole', async ({ world }) => {
  const old = `## 1.0.0\n\n${'- An old line\n'.repeat(60_000)}`;
  seed(world, { [CONFIG]: PLAIN, 'CHANGELOG.md': old });
  world.land({ title: 'A' });
  await draft(world, { write: 'commit' });
  expect(world.read('CHANGELOG.md') === `${SECTION}\n${old}`).toBe(true);
});

test('in a file, references and people are links', async ({ world }) => {
  world.land({ title: 'x', body: notes('Mends #7 and other/repo#8, not `#9`, [#10](u) or a.b/c/#11') });
  const cwd = world.clone();
  await write(world, cwd);
  expect(cwd.read('CHANGELOG.md')).toContain(
    `- Mends [#7](${REPOSITORY_URL}/issues/7) and [other/repo#8](https://github.example/other/repo/issues/8), not \`#9\`, [#10](u) or a.b/c/#11 ([#1](${REPOSITORY_URL}/pull/1)) by [@ana](https://github.example/ana)\n`,
  );
});

test('an unreleased section follows the version, and keeps its edits', async ({ world }) => {
  seed(world, { [CONFIG]: PLAIN });
  world.land({ title: 'A' });
  await draft(world, { write: 'commit' });
  world.push('Polish\n\n[rn:skip]', {
    files: { 'CHANGELOG.md': world.read('CHANGELOG.md').replace('- A', 'An intro.\n\n- A, polished') },
  });
  world.land({ title: 'feat: B' });
  await draft(world, { write: 'commit' });
  const lines = world.read('CHANGELOG.md').split('\n').filter(Boolean);
  expect(lines.slice(0, 3)).toEqual(['# Changelog', `## 1.1.0 - ${date}`, 'An intro.']);
  expect(lines.slice(3).sort()).toEqual(['- A, polished', '- B']);
  expect([...world.git.lookUp('main:.release-notes/bundles').entries.keys()]).toEqual(['v1.1.0.json']);
});

test('a link that leads outside the repository is not written through', async ({ world }) => {
  world.land({ title: 'A' });
  const [cwd, outside] = [world.clone(), world.folder({ target: 'untouched' })];
  symlinkSync(join(outside.path, 'target'), join(cwd.path, 'CHANGELOG.md'));
  expect(await world.cli(['write'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('outside the repository'),
  });
  expect([outside.read('target'), existsSync(join(cwd.path, '.release-notes'))]).toEqual(['untouched', false]);
});

test('"files" writes into the workspace, from the committed file where there is no checkout', async ({ world }) => {
  seed(world, { [CONFIG]: PLAIN, 'CHANGELOG.md': '## 1.0.0\n' });
  world.land({ title: 'A' });
  for (const workspace of [world.clone(), world.folder()]) {
    await draft(world, { write: 'files', draft: false }, { workspace });
    expect(workspace.read('CHANGELOG.md')).toBe(`${SECTION}\n## 1.0.0\n`);
  }
  expect(world.server.writes).toEqual([]);
});

describe('"commit"', () => {
  test('makes one commit, at which the draft and the tag point, and which is no change', async ({ world }) => {
    const { mergeCommit } = world.land({ title: 'A' });
    const run = () => draft(world, { write: 'commit', 'create-tag': true }, { env: { GITHUB_SHA: mergeCommit } });
    await run();
    const { release } = await run();
    expect(world.subjects()).toEqual(['chore(release-notes): update the changelog for v1.0.1', 'A (#1)', 'Start']);
    expect([world.drafts[0].target_commitish, world.git.commitAt('v1.0.1').oid]).toEqual([world.head(), world.head()]);
    expect(ledgerOf(release, world.head()).status).toBe('skipped');
  });

  test('starts over when the branch moves', async ({ world }) => {
    world.land({ title: 'A' });
    world.server.intercept = ({ isWrite }) =>
      void (isWrite && world.pulls.size === 1 && world.land({ title: 'feat: Raced in' }));
    await draft(world, { write: 'commit' });
    expect(withoutLinks(world.read('CHANGELOG.md'))).toMatch(/## 1.1.0[\s\S]*Raced in[\s\S]*- A/);
    expect(world.drafts).toMatchObject([{ tag_name: 'v1.1.0', target_commitish: world.head() }]);
  });

  test('to a protected branch says what to use instead', async ({ world }) => {
    world.land({ title: 'A' });
    world.protectedBranches.add('main');
    expect(await world.action('draft', { write: 'commit' })).toMatchObject({
      code: 1,
      errors: [expect.stringContaining('write: pull-request')],
    });
    expect(world.releases).toEqual([]);
  });
});

describe('"pull-request"', () => {
  const inputs = { write: 'pull-request' };

  test.for(['squash', 'merge', 'rebase'])(
    'keeps one up to date, which after a %s is no change',
    async (method, { world }) => {
      seed(world, { [CONFIG]: PLAIN });
      world.land({ title: 'A' });
      await draft(world, inputs);
      world.land({ title: 'feat: B' });
      const { outputs } = await draft(world, inputs);
      const pull = world.pulls.get(2);
      expect([world.pulls.size, pull.title, outputs['pull-request-url']]).toEqual([
        3,
        expect.stringContaining('v1.1.0'),
        `${REPOSITORY_URL}/pull/2`,
      ]);

      world.merge(pull, { method });
      expect(world.read('CHANGELOG.md')).toBe(`# Changelog\n\n## 1.1.0 - ${date}\n\n- B\n- A\n`);
      await draft(world, inputs);
      expect(world.pulls.size).toBe(3);
      for (const args of [[], ['--offline']]) expect(textsOf(await previewOf(world, args))).toEqual(['B #3', 'A #1']);
    },
  );

  test('keeps what people pushed to it', async ({ world }) => {
    seed(world, { [CONFIG]: PLAIN });
    world.land({ title: 'A' });
    await draft(world, inputs);
    const branch = world.pulls.get(2).head;
    world.push('Polish', {
      branch,
      files: { VERSION: '1.0.1', 'CHANGELOG.md': world.read('CHANGELOG.md', branch).replace('- A', '- A, polished') },
    });
    world.land({ title: 'B' });
    await draft(world, inputs);
    expect([world.read('VERSION', branch), world.read('CHANGELOG.md', branch)]).toEqual([
      '1.0.1',
      expect.stringContaining('- A, polished\n- B\n'),
    ]);
  });

  test('keeps a release that was published before it was merged', async ({ world }) => {
    world.land({ title: 'A' });
    await draft(world, inputs);
    world.publish();
    for (const title of ['B', 'C']) {
      world.land({ title });
      await draft(world, inputs);
    }
    expect(world.read('CHANGELOG.md', world.pulls.get(2).head).match(/^## \S+/gm)).toEqual(['## 1.0.2', '## 1.0.1']);
  });

  test('names the setting that forbids it, and a link to open it by hand', async ({ world }) => {
    world.land({ title: 'A' });
    world.actionsMayOpenPullRequests = false;
    const { errors } = await world.action('draft', inputs);
    expect(errors).toEqual([
      expect.stringMatching(/Allow GitHub Actions to create.*compare\/main\.\.\.release-notes\/changelog\/main/),
    ]);
  });
});
