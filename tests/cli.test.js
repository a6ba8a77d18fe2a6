import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { parse } from 'yaml';
import { Folder } from '../test-fixtures/world.js';
import { CONFIG, notes, previewOf, succeeds, test, textsOf } from './support.js';

test('every command has help with an example', async ({ bare: world }) => {
  const cwd = world.folder();
  const { stdout } = await succeeds(world.cli(['--help'], { cwd }));
  const commands = stdout.match(/^ {2}\w+(?= \[options\])/gm).map((name) => name.trim());
  expect(commands).toEqual(
    expect.arrayContaining(['preview', 'draft', 'write', 'prune', 'check', 'add', 'explain', 'version', 'config']),
  );
  for (const command of commands) {
    expect((await succeeds(world.cli([command, '--help'], { cwd }))).stdout).toMatch(
      new RegExp(`Examples?:\n  release-notes ${command}`),
    );
  }
});

test.for([
  [['previw'], 'preview'],
  [['preview', '--format', 'pdf'], 'markdown'],
  [['preview', '--date', '2026-02-30'], 'YYYY-MM-DD'],
  [['preview', '--repo', 'widget'], 'OWNER/NAME'],
  [['preview', '--repo', 'other/widget'], "check the repository's name"],
  [['preview', '--from=--output=stolen', '--offline'], 'is no tag, branch or commit'],
  [['preview', '--config', 'nope.yml'], 'nope.yml: error: cannot read it'],
  [['draft', '--offline'], 'needs a token'],
  [['check', '--pr', '99'], 'has no pull request #99'],
  [['add'], 'give the text'],
  [['add', '--type', 'feet', 'Text'], 'did you mean "feat"'],
  [['add', '--name', '../out', 'Text'], 'plain name'],
  [['explain', 'what'], 'no pull request number, commit or fragment'],
])('%j ends with status 2, a reason and no stack trace', async ([args, message], { world }) => {
  const cwd = world.clone();
  const result = await world.cli(args, { cwd });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(cwd.git('status', '--porcelain')).toBe('');
});

describe('config', () => {
  const faultsOf = async (world, text) => {
    const { code, stderr } = await world.cli(['config'], { cwd: world.folder({ [CONFIG]: text }), token: null });
    expect(code).toBe(2);
    return stderr.trim().replaceAll(`${CONFIG}:`, '').split('\n');
  };

  test('faults come all at once, each with its line and what is accepted', async ({ bare: world }) => {
    const text =
      'mach: all\nsections:\n  - title: A\n    lables: x\n  - labels: "/(/"\nchangelog:\n  file: ../out.md\nversioning: [a]\nhistory: {already-shipped: 3}\n';
    expect(await faultsOf(world, text)).toEqual(
      [
        /^1: error: unknown key "mach"; did you mean "match"\?/,
        /^4: error: unknown key "sections\[0\].lables"; did you mean "labels"\?/,
        /^5: error: "sections\[1\].title" is missing/,
        /^5: error: "sections\[1\].labels" must be a valid regular expression/,
        /^7: error: "changelog.file" must be a path inside the repository/,
        /^8: error: "versioning" must be a mapping of keys to values, but is a list/,
        /^9: error: "history.already-shipped" must be one of skip, list, but is 3/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test.for([
    ['a:\n\tb: 1', /^2: error: not valid YAML/],
    ['- a', /^1: error: the file must be a mapping/],
    ['\npreset: nope', /^2: error: there is no preset "nope"/],
    ['config-version: 2', /needs a newer release-notes/],
    ['templates:\n  entry: "{{txt}}"', /^2: error: .*unknown variable "txt"; did you mean "text"/],
    ['templates:\n  entry: "{{#prs}}{{text}}"', /^2: error: .*not a valid template/],
  ])('%j is refused', async ([text, message], { bare: world }) => {
    expect(await faultsOf(world, text)).toEqual([expect.stringMatching(message)]);
  });

  test('prints what is in force, which is itself a config', async ({ bare: world }) => {
    const cwd = world.folder({ '.github/release-notes.yaml': 'match: all\ncheck:\n' });
    const { stdout } = await succeeds(world.cli(['config'], { cwd, token: null }));
    expect(parse(stdout)).toMatchObject({
      preset: 'default',
      match: 'all',
      fragments: { directory: '.release-notes' },
    });
    cwd.write({ 'printed.yml': stdout });
    expect((await world.cli(['config', '--config', 'printed.yml'], { cwd, token: null })).stdout).toBe(stdout);
  });
});

test('add, check and preview agree, in a plain folder too', async ({ bare: world }) => {
  const options = { cwd: world.folder(), token: null };
  const args = ['add', '--type', 'feat', '--issue', '#7', '--pr', '3', 'Export: tables as CSV'];
  await succeeds(world.cli([...args, '--dry-run'], options));
  expect(existsSync(join(options.cwd.path, '.release-notes'))).toBe(false);
  expect((await succeeds(world.cli(args, options))).stdout).toMatch(
    /^Wrote \.release-notes\/export-tables-as-csv-\w{4}\.md\n$/,
  );
  expect((await succeeds(world.cli(['check'], options))).stdout).toBe('passed: 1 fragment read\n');
  expect(await previewOf(world, [], options)).toMatchObject({
    version: '0.1.0',
    sections: [{ title: 'Features', entries: [{ text: 'Export: tables as CSV', prs: [3], issues: [7] }] }],
  });
});

test('preview sees an uncommitted fragment from a subfolder, and can write a file', async ({ world }) => {
  const clone = world.clone().write({ '.release-notes/new.md': 'Not committed' });
  const cwd = new Folder(join(clone.path, 'src'));
  expect(textsOf(await previewOf(world, [], { cwd }))).toEqual(['Not committed']);
  expect((await succeeds(world.cli(['preview', '--output', 'out/notes.md'], { cwd }))).stdout).toBe('');
  expect(cwd.read('out/notes.md')).toContain('- Not committed\n');
});

describe('check', () => {
  test('reads a description from a file', async ({ world }) => {
    const cwd = world.clone().write({ 'good.md': notes('Fine'), 'bad.md': notes('TBD') });
    const good = await succeeds(
      world.cli(['check', '--body-file', 'good.md', '--title', 'A', '--label', 'enhancement'], { cwd }),
    );
    expect(good.stdout).toContain('Features:\n- Fine\n\nVersion bump: minor (1.1.0)');
    expect(await world.cli(['check', '--body-file', 'bad.md'], { cwd })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^bad\.md:5: error: "TBD"/),
    });
  });

  test('reads what is staged, not what is on disk', async ({ world }) => {
    const cwd = world.clone().write({ '.release-notes/a.md': 'TBD' });
    cwd.git('add', '.');
    cwd.write({ '.release-notes/a.md': 'Fine' });
    expect((await world.cli(['check', '--staged'], { cwd })).code).toBe(1);
    await succeeds(world.cli(['check'], { cwd }));
  });

  test('reads a pull request', async ({ world }) => {
    world.open({ title: 'fix: A', body: notes('Fine') });
    const { stdout } = await succeeds(world.cli(['check', '--pr', '1', '--format', 'json']));
    expect(JSON.parse(stdout)).toMatchObject({
      status: 'passed',
      bump: 'patch',
      nextVersion: '1.0.1',
      entries: [{ section: 'Fixes' }],
    });
  });
});

test('explain says where a change went and by which rule', async ({ world }) => {
  const merged = world.land({
    title: 'A',
    labels: ['bug'],
    method: 'merge',
    files: { '.release-notes/a.md': 'Filed' },
  });
  world.land({ title: 'B', labels: ['no RN'] });
  world.open({ title: 'C' });
  const cwd = world.clone();
  const explain = async (what) => (await succeeds(world.cli(['explain', what], { cwd }))).stdout;
  expect(await explain('#1')).toBe(
    '#1 A\nlisted in v1.0.1: its fragment is listed under Fixes (the label "bug")\n  - Filed\n',
  );
  expect(await explain(merged.landed[0].slice(0, 8))).toMatch(/^#1 A\n/);
  expect(await explain('.release-notes/a.md')).toContain('listed for #1 under Fixes');
  expect(await explain('2')).toContain('skipped: needs no note because of label "no RN"');
  expect(await explain('#3')).toBe('#3 is not merged\n');
  expect(await explain('v1.0.0')).toContain('outside the range');
});

test('version prints the next one, and verifies a tag', async ({ world }) => {
  world.land({ title: 'feat: A' });
  const cwd = world.clone();
  expect((await succeeds(world.cli(['version'], { cwd }))).stdout).toBe('1.1.0\n');
  for (const [tag, code] of [
    ['v1.1.0', 0],
    ['v1.0.0', 1],
    ['v0.9.0', 1],
    ['1.1', 1],
  ]) {
    expect([tag, (await world.cli(['version', '--verify', tag], { cwd })).code]).toEqual([tag, code]);
  }
});

test('draft works from a clone, but not for a commit that GitHub lacks', async ({ world }) => {
  world.land({ title: 'A' });
  const cwd = world.clone();
  expect((await succeeds(world.cli(['draft'], { cwd }))).stdout).toMatch(/^Created the draft: https:/);
  expect(JSON.parse((await world.cli(['draft', '--format', 'json'], { cwd })).stdout).draft.outcome).toBe('unchanged');
  cwd.git('commit', '--allow-empty', '-m', 'Local');
  expect(await world.cli(['draft'], { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining('push it') });
});
