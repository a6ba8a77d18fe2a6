import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect } from 'vitest';
import {
  CONFIG,
  everyWay,
  ledgerOf,
  notes,
  outline,
  previewOf,
  REPOSITORY_URL,
  seed,
  succeeds,
  test,
  textsOf,
} from './support.js';

const FILE = 'CHANGELOG.md';
const OLD = '## [1.0.0] - 2025-01-10\n\n### Added\n\n- Add all (#1)\n';
const log = (unreleased = '', heading = '## [Unreleased]') =>
  `# Changelog\n\n${heading}\n\n${unreleased && `${unreleased}\n\n`}${OLD}`;
const use = (world, config, text = log()) => seed(world, { [CONFIG]: `preset: ${config}`, [FILE]: text });
const draft = (world, inputs) => succeeds(world.action('draft', { write: 'commit', date: '2030-01-02', ...inputs }));
const edit = (world, title, from, to) => world.land({ title, files: { [FILE]: world.read(FILE).replace(from, to) } });

describe('keep-a-changelog', () => {
  test('a note goes through check, draft and write, and a second run changes nothing', async ({ world }) => {
    use(world, 'keep-a-changelog');
    const body = 'A summary.\n\n### Fixed\n* Trim names\n  of [guests][g]\n\n### Added\n\n### Tooling\n\n- Lint';
    const pull = world.open({ title: 'A', files: { [FILE]: `${log(body)}\n[g]: https://example.com/g\n` } });
    const { outputs } = await succeeds(world.check(pull));
    expect(outputs).toMatchObject({ status: 'passed', bump: 'patch', 'next-version': '1.0.1' });
    expect(outputs.notes).toBe('- Trim names of [guests](https://example.com/g)\n- Lint');
    world.merge(pull);
    const silent = world.land({ title: 'Tidy' });
    expect((await succeeds(world.check(silent))).outputs.status).toBe('skipped');
    for (const release of (await everyWay(world)).both) {
      expect([ledgerOf(release, pull).status, ledgerOf(release, silent).status]).toEqual(['listed', 'skipped']);
    }

    await draft(world);
    const [written, commits] = [world.read(FILE), world.subjects().length];
    expect(written).toContain(
      `## [Unreleased]\n\n## [1.0.1] - 2030-01-02\n\n${body.replace('### Added\n\n', '')}\n\n${OLD}`,
    );
    expect(written).toContain(`[1.0.1]: ${REPOSITORY_URL}/compare/v1.0.0...v1.0.1`);
    expect((await draft(world)).outputs).toMatchObject({ empty: 'false', tag: 'v1.0.1' });
    expect([world.read(FILE), world.subjects().length, world.drafts.length]).toEqual([written, commits, 1]);
    expect(world.drafts[0].body).toMatch(/A summary\.\n\n### Fixed\n\n- Trim names.*\n\n### Tooling/);
    world.publish();
    expect((await draft(world)).outputs.empty).toBe('true');
    expect(textsOf(await previewOf(world, ['--tag', 'v1.0.1']))).toHaveLength(2);
  });

  test('until it is tagged, a written release takes in later notes and edits', async ({ world }) => {
    use(world, 'keep-a-changelog', log('### Fixed\n\n- Trim nmaes'));
    await draft(world);
    edit(world, 'Mend', 'nmaes', 'names');
    edit(world, 'Export', '## [Unreleased]\n', '## [Unreleased]\n\n### Added\n\n- Export\n\n### Fixed\n\n- Sort\n');
    await draft(world);
    const section = '## [1.1.0] - 2030-01-02\n\n### Added\n\n- Export\n\n### Fixed\n\n- Trim names\n- Sort';
    const links = `[Unreleased]: ${REPOSITORY_URL}/compare/v1.1.0...HEAD\n[1.1.0]: ${REPOSITORY_URL}/compare/v1.0.0...v1.1.0\n`;
    expect(world.read(FILE)).toBe(`${log(section)}\n${links}`);
    expect(world.drafts.map(({ tag_name, body }) => [tag_name, /Trim names/.test(body)])).toEqual([['v1.1.0', true]]);
  });

  test('a section that a person released is drafted as it is, and never rewritten', async ({ world }) => {
    use(world, 'keep-a-changelog');
    edit(world, 'Release', '## [1.0.0]', '## [3.0.0] - 2029-01-01\n\n### Fixed\n\n- Sort\n\n## [1.0.0]');
    const before = world.read(FILE);
    expect((await draft(world)).outputs).toMatchObject({ tag: 'v3.0.0', notes: '### Fixed\n\n- Sort' });
    expect(world.read(FILE)).toBe(before);
    edit(world, 'More', '## [Unreleased]\n', '## [Unreleased]\n\n### Fixed\n\n- Trim\n');
    const release = await previewOf(world);
    expect([release.version, textsOf(release), release.diagnostics[0].code]).toEqual([
      '3.0.1',
      ['Trim'],
      'untagged-release',
    ]);
    expect((await world.cli(['write', '--tag', 'v3.0.0'])).stderr).toContain('3.0.0 is in this file already');
  });

  test('a stable release covers its prereleases', async ({ world }) => {
    use(world, 'keep-a-changelog', log('### Added\n\n- Export'));
    await draft(world, { prerelease: 'rc' });
    world.publish();
    expect((await draft(world)).outputs).toMatchObject({ tag: 'v1.1.0', notes: '### Added\n\n- Export' });
  });

  test.for([
    ['### Removed\n\n- A', '2.0.0'],
    ['### Fixed\n\n- **Breaking:** A', '2.0.0'],
    ['### Deprecated\n\n- A', '1.1.0'],
    ['### Security\n\n- A', '1.0.1'],
    ['<!-- Write here -->\n\n### Added', '1.0.0'],
    ['Nothing yet.', '1.0.0'],
  ])('%j makes %s, also in a plain folder', async ([body, version], { bare }) => {
    const cwd = bare.folder({ [FILE]: log(body) });
    expect((await succeeds(bare.cli(['version', '--offline', '--preset', 'keep-a-changelog'], { cwd }))).stdout).toBe(
      `${version}\n`,
    );
  });

  test('a pull request answers for its own faults only, and one that hides notes stops the release', async ({
    world,
  }) => {
    use(world, 'keep-a-changelog', log().replace('2025-01-10', '2025-13-45'));
    const withBody = (body) => ({ title: 'A', files: { [FILE]: log(body).replace('2025-01-10', '2025-13-45') } });
    await succeeds(world.check(world.open(withBody('### Added\n\n- A'))));
    const faulty = world.open(withBody('### Added\n\n```\n- A'));
    expect((await world.check(faulty)).errors).toEqual([expect.stringContaining('hides the rest of the file')]);
    world.merge(faulty);
    expect([(await world.action('draft')).code, world.drafts]).toEqual([1, []]);
  });

  test('a changelog pull request is kept current', async ({ world }) => {
    use(world, 'keep-a-changelog', log('### Fixed\n\n- Trim'));
    await draft(world, { write: 'pull-request' });
    edit(world, 'More', '- Trim', '- Trim\n- Sort');
    await draft(world, { write: 'pull-request' });
    expect(world.read(FILE, 'release-notes/changelog/main')).toContain(
      '## [Unreleased]\n\n## [1.0.1] - 2030-01-02\n\n### Fixed\n\n- Trim\n- Sort\n',
    );
  });
});

test('any config can add the Unreleased section to its other sources', async ({ world }) => {
  use(world, 'default\nunreleased: { enabled: true }');
  edit(world, 'A title that is not used', '## [Unreleased]\n', '## [Unreleased]\n\n### Added\n\n- Export\n');
  const { number } = world.land({ title: 'fix: b', body: notes('Trim') });
  for (let run = 0; run < 2; run++) {
    const { release } = await draft(world);
    expect(outline(release)).toEqual({ Features: ['Export'], Fixes: [`Trim #${number}`] });
    expect(world.read(FILE).match(/Export|Trim/g)).toEqual(['Export', 'Trim']);
  }
});

describe('open-terms-archive', () => {
  const base = `# Changelog\n\n${OLD}`;
  const start = (world) => world.push('Start', { files: { [CONFIG]: 'preset: open-terms-archive', [FILE]: base } });

  test('each merge is a release, and a run that is repeated finishes the same one', async ({ bare: world }) => {
    start(world);
    expect((await world.check(world.open({ title: 'Export' }))).errors).toEqual([
      expect.stringContaining('## Unreleased [patch]'),
    ]);
    const pull = world.open({ title: 'A', files: { [FILE]: log('### Fixed\n\n* Trim #5', '## unreleased  [MAJOR]') } });
    expect((await succeeds(world.check(pull))).outputs).toMatchObject({ bump: 'major', 'next-version': '2.0.0' });
    world.merge(pull);
    await draft(world, { draft: false });
    const written = world.read(FILE);
    const notice = `_Full changeset and discussions: [#${pull.number}](${REPOSITORY_URL}/pull/${pull.number})._`;
    expect(written).toBe(log(`${notice}\n\n### Fixed\n\n* Trim #5`, '## 2.0.0 - 2030-01-02'));
    expect((await draft(world, { date: '2031-01-01' })).outputs.notes).toContain(`## 2.0.0 - 2030-01-02\n\n${notice}`);
    expect([world.read(FILE), world.drafts[0].tag_name]).toEqual([written, 'v2.0.0']);

    const { body } = world.drafts[0];
    edit(world, 'CI', '## 2.0.0', '## Unreleased [no-release]\n\n### Added\n\n- CI\n\n## 2.0.0');
    expect((await draft(world)).outputs.empty).toBe('true');
    expect([world.read(FILE), world.drafts[0].body]).toEqual([written, body]);
  });

  test('a section without a release type releases nothing', async ({ bare: world }) => {
    start(world);
    world.land({ title: 'A', files: { [FILE]: log('### Added\n\n- A', '## Unreleased') } });
    const { code, errors } = await world.action('draft', { write: 'commit' });
    expect([code, errors]).toEqual([1, [expect.stringContaining('has no release type')]]);
  });

  test.for([
    ['funders: true', '[patch]\n\n> Development of this release was [supported](https://example.com) by Acme.', 0],
    ['funders: true', '[patch]', 1],
    ['no-release-signature: false', '[no-release]', 0],
    ['no-release-signature: true', '[no-release]', 1],
    ['funders: sponsored', '[patch]', 2],
  ])('with %s, %j exits with %i', async ([setting, rest, code], { bare }) => {
    const files = {
      [CONFIG]: `preset: open-terms-archive\nunreleased: { ${setting} }`,
      [FILE]: log('### Added\n\n- A', `## Unreleased ${rest}`),
    };
    expect((await bare.cli(['check'], { cwd: bare.folder(files) })).code).toBe(code);
  });
});

describe('newrelic', () => {
  const bump = (world, title, options) =>
    world.land({ title, author: 'dependabot[bot]', files: { lock: title }, ...options });

  test('keeps the text of notes and sub-lists, and takes its own headings as types', async ({ world }) => {
    const body =
      '### Upgrading\n\n> Restart.\n\n#### Why\n\n*So.*\n\n### 🐞 Bug fixes\n- Close\n  - sockets\n\n### Security bugfix\n- Lock';
    use(world, 'newrelic', `\uFEFF${log(body)}\n### Handheld\n`.replaceAll('\n', '\r\n'));
    expect((await draft(world)).outputs).toMatchObject({ version: '1.1.0', held: 'false' });
    const section =
      '## v1.1.0 - 2030-01-02\n\n### Upgrading\n\n> Restart.\n\n#### Why\n\n*So.*\n\n### 🛡️ Security notices\n- Lock\n\n### 🐞 Bug fixes\n- Close\n  - sockets';
    expect(world.read(FILE)).toBe(`\uFEFF${log(section)}\n### Handheld\n`.replaceAll('\n', '\r\n'));
  });

  test.for([log('### Bugfix\n- A\n\n## Held\nFor the docs.'), log('For the docs.', '## Held')])(
    'a hold releases nothing',
    async (text, { world }) => {
      use(world, 'newrelic', text);
      bump(world, 'Bump a from 1.0.0 to 1.0.1');
      const { outputs, summary } = await draft(world, { 'create-tag': true });
      expect([outputs.held, world.drafts, world.read(FILE), world.git.refs.has('refs/tags/v1.0.1')]).toEqual([
        'true',
        [],
        text,
        false,
      ]);
      expect(summary).toContain('The release is held: For the docs.');
    },
  );

  test('lists each dependency once, however it was merged, and accounts for those left out', async ({ world }) => {
    use(
      world,
      'newrelic\ndependencies: { exclude: /test/, links: { wi: "https://a.example", wire: "https://b.example/{to-version}" } }',
    );
    bump(world, 'Bump wire from 1.0 to 1.1', { method: 'merge' });
    bump(world, 'Bump wire from 1.1 to 1.2');
    const group =
      'Bump the all group with 2 updates\n\nUpdates `old` from 2.0.0 to 1.9.0\nUpdates `testkit` from 1 to 2';
    world.push(group, { author: 'dependabot[bot]', files: { lock: '' } });
    const ci = bump(world, 'Bump ci from 1 to 2', { files: { '.github/ci.yml': '' } });
    bump(world, 'Update dependency Late to v3', { author: 'renovate[bot]' });
    for (const release of (await everyWay(world)).both) {
      expect(textsOf(release).map((text) => text.replace(/ #.*/, ''))).toEqual([
        'Updated Late to v3',
        'Upgraded wire from 1.0 to 1.2',
        'Downgraded old from 2.0.0 to 1.9.0',
      ]);
      expect([release.bump, ledgerOf(release, ci).status]).toEqual(['minor', 'skipped']);
    }
    for (let run = 0; run < 2; run++) await draft(world);
    expect(world.read(FILE).match(/.*wire.*/g)).toEqual([
      '- Upgraded wire from 1.0 to 1.2 - [Changelog 🔗](https://b.example/1.2.0)',
    ]);
  });

  test('changelog.yaml is written, edited and read back', async ({ world }) => {
    use(world, 'newrelic', log('### Bugfix\n- Close'));
    bump(world, 'Bump wire from 1.9 to 1.10');
    const cwd = world.clone();
    const run = (...args) => world.cli(args, { cwd });
    await succeeds(run('changelog', 'export', '--output', 'changelog.yaml'));
    const exported = cwd.read('changelog.yaml');
    cwd.write({ 'changelog.yaml': exported.replace('bugfix', 'fixed') });
    expect((await run('write', '--manifest', 'changelog.yaml')).stderr).toMatch(
      /^changelog.yaml:3: error: .* must be one of breaking/,
    );
    const edited = exported.replace('"1.10"', '1.10').replace('bugfix', 'breaking\n      meta: { author: Ana, pr: 7 }');
    cwd.write({ 'changelog.yaml': edited });
    await succeeds(run('write', '--manifest', 'changelog.yaml'));
    expect(cwd.read(FILE)).toMatch(
      /Unreleased\]\n\n## v2\.0\.0 .*\n\n.*\n- Close, by Ana \(7\)\n\n.*\n- Upgraded wire from 1\.9 to 1\.10\n\n##/,
    );
  });

  test('notes that raise nothing are not released over the last version', async ({ world }) => {
    use(world, 'newrelic', log('### Dependency\n- Pin wire'));
    expect((await world.cli(['write'])).stderr).toContain('none of the notes raises the version above 1.0.0');
  });

  test('links are requested only when the config asks, and without the token', async ({ world, onTestFinished }) => {
    const seen = [];
    const server = createServer(({ url, headers }, response) => {
      seen.push([url, headers.authorization]);
      response.writeHead(url === '/a/v2' ? 200 : 404).end();
    }).listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const links = `links: { a: "http://127.0.0.1:${server.address().port}/{name}/{to}" }`;
    use(world, `newrelic\ndependencies: { ${links} }`);
    for (const name of ['a', 'ab']) bump(world, `Bump ${name} from 1 to 2`);
    await previewOf(world);
    expect(seen).toEqual([]);
    world.push('Verify', { files: { [CONFIG]: `preset: newrelic\ndependencies: { ${links}, verify-links: true }` } });
    const { sections } = await previewOf(world);
    expect(sections[0].entries.map(({ dependency }) => dependency.url?.replace(/.*:\d+/, ''))).toEqual([
      '/a/v2',
      undefined,
    ]);
    expect(seen).toEqual(['/a/2', '/a/v2', '/ab/2', '/ab/v2'].map((url) => [url, undefined]));
  });
});

test("by default, a bot's repeated bumps of one dependency are one line", async ({ world }) => {
  const titles = [
    'Bump wire from 1.0 to 1.1',
    'Bump wire from 3 to 4 in /docs',
    'build(deps): Bump wire from 1.1 to 1.2',
    'Update dependency lark to v2',
    'Update dependency lark to v3',
  ];
  for (const title of titles)
    world.land({ title, author: title.startsWith('Update') ? 'renovate[bot]' : 'dependabot[bot]' });
  for (const release of (await everyWay(world)).both) {
    expect(textsOf(release)).toEqual([
      'Bump wire from 1.0 to 1.2 #1 #3',
      'Bump wire from 3 to 4 in /docs #2',
      'Update dependency lark to v3 #4 #5',
    ]);
    expect(release.ledger.map(({ status }) => status)).toEqual(titles.map(() => 'listed'));
  }
});

test('a release that breaks a rule for releases is written with a warning, and its pull request passes', async ({
  world,
}) => {
  use(world, 'common-changelog', log('### Added\n\n- Add a thing'));
  const { annotations } = await draft(world, { write: 'pull-request' });
  expect(annotations).toContainEqual(
    expect.objectContaining({ level: 'warning', message: expect.stringContaining('names no pull request') }),
  );
  const { outputs, annotations: ofCheck } = await succeeds(world.check([...world.pulls.values()].at(-1)));
  expect(outputs.status).toBe('skipped');
  expect(ofCheck.map(({ message }) => message).join()).toContain('names no pull request');
});

test('groups that hold only a comment or a bare bullet are not released', async ({ world }) => {
  use(
    world,
    'keep-a-changelog',
    log('### Added\n\n- Export\n\n### Changed\n\n-\n\n### Removed\n\n<!-- list them here -->'),
  );
  await draft(world);
  expect(world.read(FILE)).toContain(`## [1.1.0] - 2030-01-02\n\n### Added\n\n- Export\n\n${OLD}`);
});

test('a calendar version may pad its month', async ({ world }) => {
  use(world, 'keep-a-changelog', log('### Fixed\n\n- Sort').replace('[1.0.0]', '[2029.09.1]'));
  world.tag('v2029.09.1');
  const { outputs } = await draft(world, { tag: 'v2030.01.0' });
  expect(outputs).toMatchObject({ 'previous-tag': 'v2029.09.1', version: '2030.01.0' });
  expect(world.read(FILE)).toContain('## [2030.01.0] - 2030-01-02\n\n### Fixed\n\n- Sort\n\n## [2029.09.1]');
});

test('a run that finds its section written gives the same bump', async ({ world }) => {
  use(world, 'open-terms-archive', log('### Added\n\n- Export', '## Unreleased [minor]'));
  world.push('Move on');
  for (const _run of [1, 2])
    expect((await draft(world, { 'create-tag': true })).outputs).toMatchObject({ version: '1.1.0', bump: 'minor' });
});

describe('with a section that a template prints', () => {
  const start = (world, more = '') =>
    use(world, 'newrelic', `# Changelog\n\n## Unreleased\n\n### Bugfix\n- one tpyo\n${more}`);

  test('an edit to it stays, and is reported as missing from the draft', async ({ world }) => {
    start(world);
    expect((await draft(world)).release.diagnostics).toEqual([]);
    edit(world, 'Mend', 'tpyo', 'typo');
    expect((await draft(world)).release.diagnostics).toMatchObject([{ code: 'section-edited' }]);
    expect(world.read(FILE)).toContain('- one typo');
  });

  test("a bot's update is listed although it touches the changelog, and skipped for a manifest", async ({ world }) => {
    start(world);
    const files = { 'go.mod': 'b', [FILE]: `${world.read(FILE)}\n` };
    const pull = world.land({ title: 'Bump b from 1.0.0 to 2.0.0', author: 'dependabot[bot]', files });
    expect(textsOf(await previewOf(world))).toEqual(['one tpyo', 'Upgraded b from 1.0.0 to 2.0.0 #1']);
    const cwd = world.clone().write({ 'e.yaml': 'changes: [{ type: bugfix, message: Only this }]' });
    expect(ledgerOf(await previewOf(world, ['--manifest', 'e.yaml'], { cwd }), pull).status).toBe('skipped');
  });

  test('preview and version say that the release is held', async ({ world }) => {
    start(world, '\n## Held\n\nWaiting\n');
    for (const command of ['preview', 'version'])
      expect((await succeeds(world.cli([command]))).stderr).toContain('The release is held: Waiting');
  });
});
