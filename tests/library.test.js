import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { WRITE_TOKEN } from '../test-fixtures/github/hub.js';
import { ROOT, runProcess } from '../test-fixtures/processes.js';
import { succeeds, test } from './support.js';

const cwd = mkdtempSync(join(tmpdir(), 'release-notes-test-'));
const node = async (...args) => (await succeeds(runProcess([process.execPath, ...args], { cwd }))).stdout;
const evaluate = async (expression) =>
  JSON.parse(await node('--input-type=module', '-e', `console.log(JSON.stringify(${expression}))`));

// The programs are compiled against the packed tarball alone, with no other package in reach.
beforeAll(async () => {
  const home = join(cwd, 'node_modules/release-notes');
  mkdirSync(home, { recursive: true });
  const flags = ['--silent', '--offline', '--no-update-notifier', '--pack-destination', cwd];
  const tarball = execFileSync('npm', ['pack', ...flags], { cwd: ROOT, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', join(cwd, tarball), '-C', home, '--strip-components=1']);
  cpSync(join(ROOT, 'test-fixtures/consumer'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  await node(
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'steps.ts',
    'commands.ts',
  );
});
afterAll(() => rmSync(cwd, { recursive: true }));

test('the exports are these', async () => {
  const names = `Failure add categorise changelogCoverage checkDescription checkFiles checkPullRequest draft explain
    importReleases init labels loadConfig migrateChangelog parseChangelog parseConfig parseDescription parseFragment
    parseRelease preview prune render retrofitChangelog showChangelog validateChangelog version write`;
  expect(await evaluate("Object.keys(await import('release-notes'))")).toEqual(names.split(/\s+/));
});

test('the pure steps make a release from plain data', async () => {
  expect(await evaluate("(await import('./steps.js')).results")).toEqual({
    prefix: 'r',
    described: [['feat', 'Export tables']],
    filed: 2,
    versions: ['1.0.0'],
    tag: 'r1.3.0',
    ledger: ['1 listed', '2 listed', '.release-notes/order.md listed', '3 skipped', '4 skipped', '5 skipped'],
    markdown:
      '### Features\n\n- Export tables (#1) by @ana\n\n### Fixes\n\n- Keep the order (#2) by @ben\n\n### Contributors\n\n@ana, @ben\n',
    isPage: true,
  });
});

test('the commands work on a repository', async ({ world }) => {
  world.land({ title: 'fix: Keep the order', author: 'ana' });
  const where = JSON.stringify({ cwd: world.clone().path, token: WRITE_TOKEN, env: world.variables });
  expect(await evaluate(`await (await import('./commands.js')).release(${where})`)).toEqual({
    notes: expect.stringContaining('- Keep the order (#1)'),
    status: 'failed',
    outcomes: ['created', 'unchanged'],
    refused: ['setup', 'malformed-tag'],
  });
  expect(world.releases).toMatchObject([{ tag_name: 'v1.0.1', draft: true }]);
});
