import { join } from 'node:path';
import { expect } from 'vitest';
import { savedEntry, savedRelease, savedSection } from '../test-fixtures/saved-release.js';
import { CONFIG, notes, succeeds, test } from './support.js';

const RELEASE = savedRelease([savedSection('Fixes', [savedEntry(7, 'Keep the cursor')])]);
const withEntry = (more) => savedRelease([savedSection('Fixes', [savedEntry(7, 'Text', more)])]);

function render(world, content, args = []) {
  const cwd = world.folder({ 'release.json': typeof content === 'string' ? content : JSON.stringify(content) });
  return world.cli(['preview', '--input', 'release.json', ...args], { cwd });
}

test('saved JSON renders in every format as the repository does, without git or GitHub', async ({ world }) => {
  world.merge(world.open({ title: 'feat: Export `csv`', labels: ['area/io'] }));
  world.merge(world.open({ title: 'Mend it', body: notes('Keep **bold** text', 'See #1'), labels: ['bug'] }));
  world.merge(world.open({ title: 'Tidy', labels: ['skip-changelog'] }));
  world.push('fix: Close the file');
  const cwd = world.clone();
  const preview = async (args, options) =>
    (await succeeds(world.cli(['preview', ...args], { cwd, ...options }))).stdout;
  const formats = ['json', 'markdown', 'rst', 'html'];
  const direct = await Promise.all(formats.map((format) => preview(['--format', format, '--date', '2026-03-14'])));
  expect(direct[1]).toContain('Keep **bold** text');
  world.server.stop();
  for (const [index, format] of formats.entries()) {
    const again = await preview(['--format', format, '--input', '-'], { input: direct[0], env: { PATH: '' } });
    expect(again).toBe(direct[index]);
  }
});

test("the repository's config applies, from any of its folders", async ({ world }) => {
  const root = world.clone().write({
    [CONFIG]: 'templates:\n  entry: "* {{text}}!"',
    'out/release.json': JSON.stringify(RELEASE),
  });
  const cwd = { path: join(root.path, 'out') };
  const { stdout } = await succeeds(world.cli(['preview', '--input', 'release.json'], { cwd }));
  expect(stdout).toContain('* Keep the cursor!');
});

test('keys and origins that it does not know pass through in their order', async ({ bare: world }) => {
  const release = { later: [{ key: 1 }], ...withEntry({ origin: 'elsewhere', extra: { from: '1' } }) };
  const { stdout } = await succeeds(render(world, release, ['--format', 'json']));
  expect(stdout).toBe(`${JSON.stringify(release, null, 2)}\n`);
});

test('a byte order mark, as Windows tools write one, is accepted', async ({ bare: world }) => {
  expect((await succeeds(render(world, `\uFEFF${JSON.stringify(RELEASE)}`))).stdout).toContain('Keep the cursor');
});

test('--strict fails on what the saved ledger says needs attention', async ({ bare: world }) => {
  const release = { ...RELEASE, ledger: [{ pr: 9, status: 'attention', reason: 'it has no note' }] };
  const result = await render(world, release, ['--strict']);
  expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('#9: error: it has no note') });
});

test.for([
  ['not valid JSON', '### Fixes'],
  ['it has no "schemaVersion"', []],
  ['schemaVersion 2, which needs a newer release-notes; this one reads schemaVersion 1', { schemaVersion: 2 }],
  ['"schemaVersion" must be 1, but is "1"', { ...RELEASE, schemaVersion: '1' }],
  ['"tag" is missing', { ...RELEASE, tag: undefined }],
  ['"bump" must be one of none, patch, minor, major, but is "huge"', { ...RELEASE, bump: 'huge' }],
  ['"people" must be an object, but is a list', { ...RELEASE, people: [] }],
  ['"sections[0].entries[0].prs[0]" must be a whole number, but is "7"', withEntry({ prs: ['7'] })],
  ['"sections[0].entries[0].children[0]" must be an object, but is empty', withEntry({ children: [null] })],
  ['"repository.url" must be an address such as', { ...RELEASE, repository: { name: 'a/b', url: 'javascript:a/b' } }],
  ['and 7 more faults', { schemaVersion: 1, version: '1.0.0' }],
  ['nested more than 64 levels deep', `{"schemaVersion":1,"sections":${'['.repeat(9000)}${']'.repeat(9000)}}`],
])('a faulty file is refused with: %s', async ([message, content], { bare: world }) => {
  const result = await render(world, content);
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^(?:release\.json: error: .*\n)+$/);
});

test('a flag that chooses the release is refused, not ignored', async ({ bare: world }) => {
  const result = await render(world, RELEASE, ['--tag', 'v3.0.0']);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("cannot be used with option '--tag") });
});
