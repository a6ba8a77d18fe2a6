import { describe, expect } from 'vitest';
import { CONFIG, REPOSITORY_URL, seed, succeeds, test, withoutLinks } from './support.js';

const FILE = 'CHANGELOG.md';
const COMMON = ['--preset', 'common-changelog'];
const on = (world, text, ...args) => world.cli(['changelog', ...args], { cwd: world.folder({ [FILE]: text }) });
const jsonOf = async (running) => JSON.parse((await running).stdout);

describe('show', () => {
  test('reads the headings and dates that people write', async ({ bare }) => {
    const headings = [
      ['## [**9.0.0**](https://example.com/1.2.3/2020-01-01) (March 1st, 2025)', '9.0.0', '2025-03-01'],
      ['8.0.0 / 2025-3-1\n=', '8.0.0', '2025-03-01'],
      ['# ☀️ v7.0.0-RC1 - (2025/03/01)', '7.0.0-RC1', '2025-03-01'],
      ['### Version 6.0\n\n_2025-03-01_', '6.0', '2025-03-01'],
      ['## 5.0.4 pre (01.03.2025)', '5.0.4', '2025-03-01'],
      ['## 4.0.0rc3 (1 Mar 2025) [YANKED]', '4.0.0rc3', '2025-03-01'],
      ['## [3] - 2025-03-01', '3', '2025-03-01'],
      ['## 2.0.0: (skipped)', '2.0.0', null],
    ];
    const noise = '\n\n## Thank You\n\n2.0.0 is out\n\n```\n# 0.0.1\n```\n\n- ### 0.0.2\n\n';
    const text = `# News\n\n## TBD\n\n${headings.map(([heading]) => heading + noise).join('')}`;
    const { unreleased, releases } = await jsonOf(on(bare, text, 'show', '--format', 'json'));
    expect(unreleased).toEqual({ body: '' });
    expect(releases.map(({ version, date }) => [version, date])).toEqual(headings.map((row) => row.slice(1)));
    expect(releases.filter(({ yanked }) => yanked).map(({ version }) => version)).toEqual(['4.0.0rc3']);
  });

  test('prints one release with the link definitions that it uses', async ({ bare }) => {
    const text = '## 2.0.0\n\n- See [b]\n\n[a]: /a\n\n<a name="1"></a>\n## 1.0.0\n\n- See [A] and [x](b)\n\n[b]: /b\n';
    expect((await on(bare, text, 'show')).stdout).toBe('- See [b]\n\n[b]: /b\n');
    expect((await on(bare, text, 'show', 'v1.0.0')).stdout).toBe('- See [A] and [x](b)\n\n[a]: /a\n');
    expect(await on(bare, text, 'show', '3')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('2.0.0, 1.0.0'),
    });
  });
});

describe('validate', () => {
  const findings = async (world, text) =>
    (await jsonOf(on(world, text, 'validate', ...COMMON, '--format', 'json'))).diagnostics
      .filter(({ code }) => !code.includes('link'))
      .map(({ line, severity, code }) => `${line} ${severity} ${code}`);

  test('names each fault by its line', async ({ bare }) => {
    const text =
      '# Changelog\n## [Unreleased]\n### Added\n- Add dark mode\n## [v1.1.0] - 2025-03-01\n### Fixed\n- Fixed a crash (#8)\n### Added\n- Add export\n';
    expect(await findings(bare, text)).toEqual([
      '5 error release-version',
      '7 warning change-mood',
      '8 error group-order',
      '9 error change-reference',
    ]);
    expect((await on(bare, text, 'validate', ...COMMON)).code).toBe(1);
  });

  test('accepts what the convention allows, and no date that does not exist', async ({ bare }) => {
    const items = '* Address ties (#1, #2)\n* **UI:** Process it ([PAY-8](https://example.com))';
    const text = `# Changelog\n## 2.0.0-rc10 - 2025-03-02\n### Added\n${items}\n## 2.0.0-rc9 - 2025-13-45\n_First._\n## Unreleased\n`;
    expect(await findings(bare, text)).toEqual(['6 error release-date', '8 warning unreleased-first']);
  });

  test('points to a changelog of another name', async ({ bare }) => {
    const { code, stderr } = await bare.cli(['changelog', 'validate'], { cwd: bare.folder({ 'HISTORY.md': '' }) });
    expect([code, stderr]).toEqual([2, expect.stringContaining('--file HISTORY.md')]);
  });
});

test('check --staged wants the changelog for what matters', async ({ world }) => {
  seed(world, { [CONFIG]: 'preset: common-changelog', [FILE]: '# Changelog\n\n## Unreleased\n', 'src/old': '' });
  const cwd = world.clone();
  const check = async (files, ...flags) => {
    cwd.write(files).git('add', '-A');
    const { code, stdout, stderr } = await world.cli(['check', '--staged', ...flags], { cwd });
    return `${code} ${stdout}${stderr}`;
  };
  expect(await check({})).toBe('0 passed: nothing is staged\n');
  expect(await check({ 'a/docs/b/c.md': '', 'tests/t': '', 'a/yarn.lock': '' })).toMatch(/^0 /);
  cwd.git('rm', '-q', 'src/old');
  expect(await check({ 'my-yarn.lock': 'a' })).toMatch(/^1 .*changes src\/old, my-yarn.lock\n/s);
  expect(await check({ [FILE]: '# Changelog\n\n## Unreleased\n\n### Nice\n\n- A\n' })).toMatch(
    /^1 .*CHANGELOG.md:5: error/s,
  );
  expect(await check({ [FILE]: '# Changelog\n\n## Unreleased\n\n### Added\n\n- Add it\n' })).toMatch(/^0 /);
  cwd.git('commit', '-qm', 'A');
  expect(await check({ 'src/new': '' })).toMatch(/^0 passed: this branch has changed/);
  expect(await check({}, '--alone')).toMatch(/^1 /);
});

test('coverage names what is missing and what is not merged, but no issue', async ({ world }) => {
  for (const title of ['One', 'Two, for #77', 'Three']) world.land({ title });
  world.land({ title: 'Docs', files: { 'docs/a': '' } });
  const text = `- A (#1, #9) [#3](${REPOSITORY_URL}/pull/3) [#8](${REPOSITORY_URL}/issues/8) other/repo#2`;
  const cwd = world.clone().write({ [FILE]: text });
  for (const flags of [[], ['--offline']]) {
    expect(await world.cli(['changelog', 'coverage', ...COMMON, ...flags], { cwd })).toMatchObject({
      code: 1,
      stdout: 'CHANGELOG.md names 2 of 3 merged pull requests.\nMissing: #2 Two, for #77\nNot merged here: #9\n',
    });
  }
  expect((await on(world, text, 'coverage', '--offline')).code).toBe(2);
});

describe('the generators', () => {
  const bodyOf = (markdown) => withoutLinks(markdown).replace(/^.*?## \[Unreleased\]\n\n|\n\n\[Unreleased\]: .*/gs, '');

  test('retrofit writes a section for each tag, and replaces no file unasked', async ({ world }) => {
    for (const title of ['Decode UTF-8 names', 'Template engine', 'WIP: Address *all* ties']) world.land({ title });
    world.tag('v1.1.0', { annotated: true });
    world.land({ title: ':bug: fix(ui): trim names', method: 'merge' });
    const cwd = world.clone();
    const run = (...flags) => world.cli(['changelog', 'retrofit', ...flags], { cwd });
    const { stdout } = await succeeds(run('--dry-run'));
    expect(cwd.git('status', '--short')).toBe('');
    expect(bodyOf(stdout).replace(/ - 20.*/g, '')).toBe(
      '### Fixed\n\n- **ui:** Trim names (#4)\n\n## [1.1.0]\n\n### Changed\n\n- Address \\*all\\* ties (#3)\n- Template engine (#2)\n- Decode UTF-8 names (#1)\n\n## [1.0.0]\n\n_No pull request was merged for this release._',
    );
    for (let time = 0; time < 2; time++) await succeeds(run());
    await succeeds(world.cli(['changelog', 'validate', ...COMMON], { cwd }));
    expect([(await run('--all-commits')).code, cwd.read(FILE)]).toEqual([2, stdout]);
    await succeeds(run('--all-commits', '--force'));
    expect(cwd.read(FILE)).toContain('- Start ([`');
  });

  test('migrate keeps prose, wrapped lines, dates and line endings', async ({ world }) => {
    const text = [
      '# Change Log\n\nOur history.\n\n## v1.1.0 (2025-03-01) [YANKED]\n\nA summary.\n\n- Fixed a leak (#1)',
      '### Added\n\n- We have added export,\n  with [columns] (#2)\n  - CSV\n\n### Deprecated\n\n- The old flag (#3)',
      '### Changed\n\n- Non-breaking tweak\n- BREAKING: drop v1 (#4)\n\n### Speed\n\n- Updated caches (#5)\n\n[columns]: /c\n',
    ].join('\n\n');
    const cwd = world.clone().write({ [FILE]: text.replaceAll('\n', '\r\n') });
    const run = (...flags) => world.cli(['changelog', 'migrate', ...flags], { cwd });
    expect((await run()).code).toBe(2);
    expect((await succeeds(run('--force'))).stderr).toContain('1 TODO');
    expect(cwd.read(FILE)).not.toMatch(/[^\r]\n/);
    const migrated = cwd.read(FILE).replaceAll('\r', '');
    expect(migrated).toMatch(/Our history\..*\[1\.1\.0\]: \S+\/tag\/v1\.1\.0\n\[columns\]: \/c\n$/s);
    expect(bodyOf(migrated)).toBe(
      [
        '## [1.1.0] - 2025-03-01\n\n_This release was yanked._\n\nA summary.',
        '### Changed\n\n- **Breaking:** Drop v1 (#4)\n- Deprecate the old flag (#3)\n- Non-breaking tweak <!-- TODO: Add PR/commit reference -->\n- **Speed:** Update caches (#5)',
        '### Added\n\n- Add export,\n  with [columns] (#2)\n  - CSV\n\n### Fixed\n\n- Fix a leak (#1)',
      ].join('\n\n'),
    );
    expect((await succeeds(run())).stdout).toContain('already');
  });

  test('import-releases reads every page, and takes no credit for a change', async ({ world }) => {
    expect((await world.cli(['changelog', 'import-releases'])).code).toBe(1);
    const publish = (tag_name, fields) =>
      world.publish(world.addRelease({ tag_name, target_commitish: 'main', ...fields }));
    for (let patch = 1; patch <= 110; patch++) publish(`v1.0.${patch}`, {});
    const prose = `Prose that is ${'long '.repeat(30)}stays.`;
    const pull = `${REPOSITORY_URL}/pull/7`;
    publish('v2.0.0', {
      body: `${prose}\r\n## What's Changed\r\n* feat(ui): x by @ana in ${pull}\r\n## New Contributors\r\n* Ana began\r\n\r\n**Full Changelog**: here`,
    });
    publish('v3.0.0-rc.1', { prerelease: true });
    const { releases, markdown } = await jsonOf(
      world.cli(['changelog', 'import-releases', '--dry-run', '--format', 'json']),
    );
    expect(releases).toBe(111);
    expect(bodyOf(markdown).replace(/ - 20.*/g, '')).toContain(
      `## [2.0.0]\n\n${prose}\n\n**New Contributors**\n\nAna began\n\n**Full Changelog**: here\n\n### Added\n\n- **ui:** X (#7) (ana)\n\n## [1.0.110]`,
    );
    expect(markdown).toContain(`[#7](${pull})`);
  });
});

test('import-releases takes the prefix off tags, and names those that are no versions', async ({ world }) => {
  for (const tag_name of ['widget-1.1.0', 'nightly'])
    world.publish(world.addRelease({ tag_name, target_commitish: 'main', body: `- Fix ${tag_name}` }));
  const cwd = world.clone().write({ '.github/release-notes.yml': 'versioning: { tag-prefix: widget- }' });
  const { stdout, stderr } = await succeeds(world.cli(['changelog', 'import-releases', '--dry-run'], { cwd }));
  expect(stdout).toContain('## [1.1.0] - ');
  expect(stdout).not.toContain('nightly');
  expect(stderr).toMatch(/Not imported.*: nightly/);
});

test('migrate rewords no entry that is a sentence', async ({ world }) => {
  const changed = '### Changed\n\n- Fixed costs are now optional (#1)\n- Fixed a crash that was rare (#2)';
  const cwd = world.folder({ 'CHANGELOG.md': `## 1.0.0\n\n${changed}\n\n### Deprecated\n\n- Use b instead (#3)\n` });
  const { stdout } = await succeeds(world.cli(['changelog', 'migrate', '--dry-run'], { cwd }));
  expect(stdout).toContain(
    '- Fixed costs are now optional (#1)\n- Fix a crash that was rare (#2)\n- **Deprecated:** Use b instead (#3)',
  );
});
