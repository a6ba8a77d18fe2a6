import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { parse } from 'yaml';
import { initIn } from './import-support.js';
import { CONFIG, notes, succeeds, test, textsOf, withoutLinks } from './support.js';

const TEMPLATE = '.github/pull_request_template.md';
const workflow = (job) => `.github/workflows/release-notes-${job}.yml`;
const EVERY_FILE = [CONFIG, ...['check', 'draft', 'snapshot', 'prune'].map(workflow), TEMPLATE];
const actionsOf = ({ files }) => Object.fromEntries(files.map(({ path, action }) => [path, action]));
const changedIn = (cwd) => cwd.git('status', '--porcelain', '--untracked-files=all');

test('sets a repository up, and ends with the next notes', async ({ world }) => {
  world.land({ title: 'Export', labels: ['enhancement'], body: notes('Export any table') });
  const cwd = world.clone();
  const { stdout } = await succeeds(world.cli(['init'], { cwd }));
  expect(changedIn(cwd).split('\n')).toEqual(EVERY_FILE.toSorted().map((path) => `?? ${path}`));
  expect(cwd.read(CONFIG).split('\n')[0]).toBe(
    '# yaml-language-server: $schema=https://raw.githubusercontent.com/org/release-notes/v1/release-notes.schema.json',
  );
  expect(stdout).toMatch(/^Preset: "default", since nothing here shows another convention\.\n/);
  expect(withoutLinks(stdout)).toContain('would be v1.1.0:\n\n### Features\n\n- Export any table (#1) by @ana');
  expect(stdout.endsWith((await world.cli(['preview'], { cwd })).stdout)).toBe(true);
});

test('a dry run writes nothing, and tells exactly what the real one writes', async ({ world }) => {
  world.land({ title: 'Tidy', labels: ['add to changelog'] });
  const cwd = world.clone();
  const planned = await initIn(world, cwd, ['--dry-run', '--preset', 'grafana']);
  expect((await world.cli(['init', '--dry-run'], { cwd })).stdout).toContain(`Would create ${CONFIG}`);
  expect(changedIn(cwd)).toBe('');
  expect(planned.notes).toContain('Features and enhancements');
  expect(await initIn(world, cwd, ['--preset', 'grafana'])).toEqual({ ...planned, dryRun: false });
  for (const { path, text } of planned.files) expect(cwd.read(path)).toBe(text);
});

test.for([[[]], [['--force']]])('a second run with %j changes nothing', async ([args], { world }) => {
  const cwd = world.clone();
  await initIn(world, cwd);
  cwd.git('add', '.');
  cwd.git('commit', '--message', 'Set up');
  expect(new Set(Object.values(actionsOf(await initIn(world, cwd, args))))).toEqual(new Set(['unchanged']));
  expect(changedIn(cwd)).toBe('');
});

describe('what exists', () => {
  const own = { '.github/release-notes.yaml': 'preset: zed # ours\n', [workflow('check')]: 'name: Mine\n' };

  test('stays, and the rest follows the config', async ({ world }) => {
    const cwd = world.clone().write(own);
    const result = await initIn(world, cwd);
    expect(actionsOf(result)).toEqual({
      '.github/release-notes.yaml': 'unchanged',
      [workflow('check')]: 'kept',
      [workflow('draft')]: 'created',
      [workflow('snapshot')]: 'created',
      [TEMPLATE]: 'created',
    });
    for (const [path, text] of Object.entries(own)) expect(cwd.read(path)).toBe(text);
    expect(cwd.read(TEMPLATE)).toContain('\nRelease Notes:\n');
  });

  test('is replaced only by force', async ({ world }) => {
    const cwd = world.clone().write(own);
    const before = changedIn(cwd);
    const refused = await world.cli(['init', '--preset', 'gap'], { cwd });
    expect([refused.code, refused.stderr, changedIn(cwd)]).toEqual([
      2,
      expect.stringMatching(/"zed"; pass --force/),
      before,
    ]);
    await initIn(world, cwd, ['--preset', 'gap', '--force']);
    expect(parse(cwd.read('.github/release-notes.yaml')).preset).toBe('gap');
    expect(cwd.read(workflow('check'))).toContain('check@v1');
    expect(existsSync(join(cwd.path, CONFIG))).toBe(false);
  });

  test('under another name is not written a second time', async ({ world }) => {
    const jobs = `jobs:
      a: { steps: [{ uses: org/release-notes/draft@v1, with: { snapshot: true } }] }
      b: { uses: org/release-notes/.github/workflows/check.yml@v1 }`;
    const cwd = world.clone().write({ '.github/workflows/all.yml': jobs, '.github/workflows/broken.yml': 'a: [' });
    await initIn(world, cwd);
    expect(readdirSync(join(cwd.path, '.github/workflows'))).toEqual([
      'all.yml',
      'broken.yml',
      'release-notes-draft.yml',
      'release-notes-prune.yml',
    ]);
  });
});

describe('a pull request template', () => {
  test('gains the section once, in its own encoding and line endings', async ({ world }) => {
    const path = 'docs/PULL_REQUEST_TEMPLATE.md';
    const cwd = world.clone().write({ [path]: Buffer.from('## Résumé\r\n\r\nWhy?', 'latin1') });
    expect(actionsOf(await initIn(world, cwd))[path]).toBe('extended');
    expect(actionsOf(await initIn(world, cwd, ['--force']))[path]).toBe('unchanged');
    expect(cwd.read(path, 'latin1')).toMatch(/^## Résumé\r\n\r\nWhy\?\r\n\r\n## Release notes\r\n(?:.*\r\n)+$/);
    expect(existsSync(join(cwd.path, TEMPLATE))).toBe(false);
  });

  test.for([
    ['**Changelog**\n\nTell us.\n', 'it has a section for the notes'],
    ['Why?\n\n<!-- Tell us\n', 'it ends in a code block or comment that is never closed'],
  ])('%j is kept, even by force', async ([text, reason], { world }) => {
    const cwd = world.clone().write({ [TEMPLATE]: text });
    expect((await initIn(world, cwd, ['--force'])).files.at(-1)).toEqual({ path: TEMPLATE, action: 'kept', reason });
    expect(cwd.read(TEMPLATE)).toBe(text);
  });

  test("keeps the config's words inside its comment", async ({ world }) => {
    const cwd = world.clone().write({ [CONFIG]: 'check:\n  require:\n    - labels: "a --> b"\n' });
    await initIn(world, cwd);
    expect(cwd.read(TEMPLATE)).toMatch(/"a -- > b"\.\n-->\n$/);
  });
});

describe('nothing is written', () => {
  test.for([
    [['--preset', 'towncryer'], {}, /no preset "towncryer"; did you mean "towncrier"/],
    [['--preset', 'init'], {}, /no preset "init"/],
    [[], { [CONFIG]: 'sectons: []\n' }, /release-notes\.yml:1: error: unknown key "sectons"/],
    [[], { 'towncrier.toml': '[tool.towncrier]\nname = \n' }, /towncrier\.toml:2: error: not valid TOML/],
    [[], { '.github/workflows': 'a file' }, /release-notes-check\.yml: error: cannot write it/],
    [['--import', 'absent.yml'], {}, /absent\.yml: error: cannot read it/],
    [['--import', 'a.yml'], { 'a.yml': 'jobs: {}\n' }, /a\.yml: error: there is nothing to import here; accepted/],
    [['--import', 'a.yml', '--preset', 'gap'], {}, /cannot be used with/],
  ])('for %j in %j', async ([args, files, message], { world }) => {
    const cwd = world.clone().write(files);
    const before = changedIn(cwd);
    const { code, stderr } = await world.cli(['init', ...args], { cwd });
    expect([code, stderr, changedIn(cwd)]).toEqual([2, expect.stringMatching(message), before]);
  });

  test('through a link that leaves the repository', async ({ world }) => {
    const [cwd, outside] = [world.clone(), world.folder()];
    symlinkSync(outside.path, join(cwd.path, '.github'));
    expect([(await world.cli(['init'], { cwd })).code, readdirSync(outside.path)]).toEqual([2, []]);
  });
});

describe('the next notes', () => {
  test('cannot be made from a shallow clone, which is set up all the same', async ({ world }) => {
    world.push('More');
    const cwd = world.clone({ shallow: true });
    const { stdout, stderr } = await succeeds(world.cli(['init'], { cwd, token: null }));
    expect(stderr).toContain('warning: this clone is shallow');
    expect(stdout).toMatch(/Created [\s\S]*cannot be shown until/);
  });

  test('are none before the first commit', async ({ bare }) => {
    const cwd = bare.folder();
    cwd.git('init', '--quiet');
    expect((await succeeds(bare.cli(['init'], { cwd, token: null }))).stdout).toMatch(/nothing to release yet\.\n$/);
  });

  test('cannot be made while GitHub has no commit, which is no reason to stop either', async ({ bare }) => {
    const cwd = bare.folder();
    cwd.git('init', '--quiet');
    const { release, diagnostics } = await initIn(bare, cwd);
    expect([release, diagnostics]).toMatchObject([
      null,
      [{ message: expect.stringContaining('no commits on GitHub') }],
    ]);
    expect(changedIn(cwd).split('\n')).toHaveLength(EVERY_FILE.length);
  });

  test('are cut where they would push the report off the screen', async ({ world }) => {
    for (let index = 0; index < 60; index++) world.push(`Change ${index}`);
    const { stdout } = await succeeds(world.cli(['init', '--offline']));
    expect(stdout).toMatch(/- Change 0 [\s\S]*preview" prints the rest\.\)\n$/);
    expect(stdout).not.toContain('Change 59');
  });

  test.for([
    [['1.0.0', '1.1.0'], { 'tag-prefix': '' }, '1.1.1'],
    [['v1.0.0', '1.1.0'], { 'tag-prefix': '', 'optional-v': true }, '1.1.1'],
    [['widget-2.0.0', 'nightly'], { 'tag-prefix': 'widget-' }, 'widget-2.0.1'],
    [['v1.0.0', 'chart-3.0.0'], undefined, 'v1.0.1'],
  ])('follow the tags %j', async ([tags, versioning, next], { bare }) => {
    for (const tag of tags) bare.tag(tag, { at: bare.push('Old') });
    bare.push('New');
    const cwd = bare.clone();
    const { release } = await initIn(bare, cwd);
    expect([parse(cwd.read(CONFIG)).versioning, release.tag]).toEqual([versioning, next]);
    expect(textsOf(release).at(-1)).toBe('New');
  });

  test('do not guess between the tags of several parts', async ({ bare }) => {
    for (const tag of ['api@1.0.0', 'web@2.0.0']) bare.tag(tag, { at: bare.push('Old') });
    const { diagnostics } = await initIn(bare, bare.clone());
    expect(diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/"web@2.0.0".*"components"/) },
    ]);
  });
});
