import { describe, expect } from 'vitest';
import { parse } from 'yaml';
import { READ_TOKEN } from '../test-fixtures/github/hub.js';
import { CONFIG, notes, previewOf, REPOSITORY_URL, seed, succeeds, test, textsOf } from './support.js';

const use = (world, preset, files = {}) => seed(world, { [CONFIG]: `preset: ${preset}`, ...files });

test.for([
  ['opensearch', ['--type', 'fix', '--pr', '1'], 'changelogs/fragments/1.yml', 'CHANGELOG.md'],
  [
    'logstash',
    ['--type', 'bug', '--pr', '1', '--scope', 'core'],
    'docs/changelog/1.yaml',
    'docs/release-notes/index.md',
  ],
  [
    'elasticsearch',
    ['--type', 'bug', '--pr', '1', '--scope', 'Search'],
    'docs/changelog/trim',
    'docs/release-notes/index.md',
  ],
  ['ansible', ['--type', 'bugfixes'], 'changelogs/fragments/trim', 'CHANGELOG.rst'],
  ['otel', ['--type', 'bug_fix', '--scope', 'ui', '--issue', '7'], '.chloggen/trim', 'CHANGELOG.md'],
  ['towncrier', ['--type', 'bugfix', '--issue', '7'], 'newsfragments/7.bugfix.rst', 'NEWS.rst'],
])(
  '%s: a fragment goes through add, check, draft, write and prune',
  async ([preset, flags, place, changelog], { world }) => {
    use(world, preset);
    const { path, content } = JSON.parse(
      (await succeeds(world.cli(['add', ...flags, '--format', 'json', 'Trim: #1.20 [names]']))).stdout,
    );
    expect(path).toContain(place);
    const pull = world.open({ title: 'A', body: '## Changelog', files: { [path]: content, 'src/a': '' } });
    const { outputs } = await succeeds(world.check(pull));
    expect(outputs).toMatchObject({ status: 'passed', notes: expect.stringContaining('Trim: #1.20 [names]') });
    world.merge(pull);

    for (let run = 0; run < 2; run++) await succeeds(world.action('draft', { write: 'commit', strict: true }));
    expect(world.subjects()).toHaveLength(4);
    expect(world.drafts[0].body).toContain(outputs.notes);
    expect(world.read(changelog).match(/Trim: #1\.20 \[names\]/g)).toHaveLength(1);
    expect((await succeeds(world.action('prune', { tag: world.drafts[0].tag_name }))).outputs.count).toBe('0');
    world.publish();
    expect(textsOf(await previewOf(world))).toEqual([]);
    expect((await succeeds(world.action('prune'))).outputs.pruned).toBe(JSON.stringify([path]));
  },
);

test.for(['solo', 'logstash', 'elasticsearch', 'ansible', 'otel', 'towncrier'])(
  '%s: a missing fragment is one fault, with one to paste',
  async (preset, { world }) => {
    use(world, preset);
    expect((await world.check(world.open({ title: 'Trim names' }))).errors).toEqual([
      expect.stringMatching(/there is no fragment; add [\s\S]*Trim names/),
    ]);
  },
);

const YAML = {
  logstash: 'pr: 1\nsummary: A\narea: core\ntype: bug\n',
  otel: 'change_type: bug_fix\ncomponent: ui\nnote: A\nissues: [7]\n',
};

test.for([
  ['opensearch', 'changelogs/fragments/1.yml', 'fixx:\n- A', /:1: error: unknown type "fixx"; did you mean "fix"/],
  ['opensearch', 'changelogs/fragments/1.yml', `fix:\n- ${'a'.repeat(101)}`, /:2: error: .*101 characters, 1 more/],
  ['opensearch', 'changelogs/fragments/1.yml', `Fix:\r\n- ${'a'.repeat(100)} ([#1](u))\r\n- [b]: c #2`, /^$/],
  ['solo', 'changelog/v1.0.0/a', 'changelog:\n- tyoe: FIX', /:2: error: "type" is missing/],
  ['solo', 'changelog/v1.0.0/a', 'changelog:\n- type: fix', /:2: error: unknown type "fix"; did you mean "FIX"/],
  [
    'solo',
    'changelog/v1.0.0/a',
    'changelog:\n- type: FIX\n  description: Cut #12 here\n  issueLink:',
    /:3: warning: .*"#12 here" is cut off[\s\S]*:4: error: "issueLink" is empty/,
  ],
  ['solo', 'changelog/v1.0.0/a', 'changelog: []', /:1: error: .*at least one entry/],
  ['solo', 'changelog/v1.0.0/a', 'a: 1\n---\nb: 2', /error: .*several documents/],
  ['logstash', 'docs/changelog/2.yaml', YAML.logstash, /must be named 1\.yaml/],
  ['logstash', 'docs/changelog/1.yaml', YAML.logstash.replace('1', '"1"'), /:1: error: "pr" must be a whole number/],
  ['logstash', 'docs/changelog/1.yaml', YAML.logstash.replace(' A', ''), /:2: error: "summary" is empty/],
  ['logstash', 'docs/changelog/1.yaml', YAML.logstash.replace('core', 'cor'), /:3: error: .*did you mean "core"/],
  ['logstash', 'docs/changelog/1.yaml', `\uFEFF${YAML.logstash}extra: 1`, /^$/],
  ['elasticsearch', 'docs/changelog/1.yaml', `${YAML.logstash}extra: 1`, /:5: error: unknown key "extra"/],
  [
    'elasticsearch',
    'docs/changelog/1.yaml',
    YAML.logstash.replace('bug', 'breaking'),
    /"breaking" is missing, and the type breaking needs it/,
  ],
  [
    'elasticsearch',
    'docs/changelog/1.yaml',
    `${YAML.logstash}highlight: {title: A, body: "\`\`\`"}`,
    /:5: error: "body" may not contain/,
  ],
  ['elasticsearch', 'docs/changelog/1.yaml', 'summary: A\ntype: known-issue', /^$/],
  ['ansible', 'changelogs/fragments/a.yml', 'bugfix:\n- A', /:1: error: .*did you mean "bugfixes"/],
  [
    'ansible',
    'changelogs/fragments/a.yml',
    'bugfixes: A\nrelease_summary: [B]',
    /:1: error: .*must hold a list[\s\S]*:2: error: .*must be text/,
  ],
  [
    'ansible',
    'changelogs/fragments/a.yml',
    'bugfixes:\n- ui: trim\n- Open ``code',
    /:2: error: .*quote text[\s\S]*:3: error: not valid reStructuredText/,
  ],
  ['otel', '.chloggen/a.yaml', YAML.otel.replace('[7]', '[]'), /:4: error: "issues" is empty/],
  ['otel', '.chloggen/a.yaml', `${YAML.otel}sub_text: B`, /^[^\n]*:5: warning: .*did you mean "subtext"/],
  ['towncrier', 'newsfragments/7.feture.rst', 'A', /error: .*did you mean "feature"/],
  ['towncrier', 'newsfragments/feature.7', 'A', /error: the name must be <issue>\.<type>/],
])('%s: %s with %j', async ([preset, path, content, expected], { bare: world }) => {
  const { code, stderr } = await world.cli(['check', '--preset', preset], {
    cwd: world.folder({ [path]: content }),
    token: null,
  });
  expect([code, stderr]).toEqual([
    expected.source.includes('error') || expected.source.includes('must be') || expected.source.includes('missing')
      ? 1
      : 0,
    expect.stringMatching(expected),
  ]);
});

test('5,000 fragments are read in batches with no checkout', async ({ world }) => {
  use(world, 'ansible');
  world.push('Many', {
    files: Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [`changelogs/fragments/${index}.yml`, `bugfixes: [Fix ${index}]`]),
    ),
  });
  world.server.requests.length = 0;
  const { release } = await succeeds(world.action('draft', { draft: false }));
  expect(textsOf(release)).toHaveLength(5000);
  expect(world.server.requests.length).toBeLessThan(80);
});

describe('opensearch', () => {
  const body = (...lines) => `Why.\n\n## Changelog\n<!-- one line -->\n${lines.join('\n')}\n\n### Checks\n- [x] done`;
  const path = 'changelogs/fragments/1.yml';

  test('the check writes, updates and deletes the fragment, and keeps the labels in step', async ({ world }) => {
    use(world, 'opensearch');
    const pull = world.open({ title: 'A' });
    const after = async (...lines) => {
      world.edit(pull, { body: body(...lines) });
      const { code } = await world.check(pull);
      await world.check(pull);
      return [code, world.read(path, pull.head), pull.labels];
    };
    const link = `([#1](${REPOSITORY_URL}/pull/1))`;
    expect(await after('- nope: A')).toEqual([1, undefined, ['failed changeset']]);
    expect(await after('- Fix: [Maps] keep zoom: always', '-feat: add a dark theme')).toEqual([
      0,
      `fix:\n- [Maps] keep zoom: always ${link}\n\nfeat:\n- Add a dark theme ${link}`,
      [],
    ]);
    expect(await after('- doc: say more')).toEqual([0, `doc:\n- Say more ${link}`, []]);
    expect(await after('* doc: broken')).toEqual([1, `doc:\n- Say more ${link}`, ['failed changeset']]);
    expect(await after('- Skip: internal')).toEqual([0, undefined, ['Skip-Changelog']]);
    expect(world.subjects(pull.head).slice(0, 4)).toEqual([
      ...['deleted', 'created/updated', 'created/updated'].map((what) => `Changeset file for PR #1 ${what}`),
      'A',
    ]);
    expect(world.comments).toHaveLength(1);
  });

  test.for([
    ['', 'Invalid Changelog Heading'],
    ['See ## Changelog\n```\n## Changelog\n```\n## changelog\n- fix: A', 'Invalid Changelog Heading'],
    [body(), 'Empty Changelog Section'],
    [body('fix: A'), 'Changelog Entry Missing Hyphen'],
    [body('- feat(ui): A'), 'Invalid Prefix'],
    [body('- skip', '- fix: A'), 'Invalid Additional Prefix With Skip Entry Option'],
    [body('- fix:'), 'Empty Entry Description'],
    [body(`- fix: ${'a'.repeat(103)}`), 'Entry Too Long: the text has 103 characters, 3 more'],
  ])('%j fails with %s', async ([text, title], { world }) => {
    use(world, 'opensearch');
    expect((await world.check(world.open({ title: 'A', body: text }))).errors).toEqual([
      expect.stringContaining(title),
    ]);
  });

  test.for([[{ fork: true }], [{}]])(
    'where the token cannot write, it shows the file, and accepts it by hand',
    async ([fields], { world }) => {
      use(world, 'opensearch');
      const pull = world.open({ title: 'A', body: body('- fix: trim'), ...fields });
      const check = () => world.check(pull, { token: READ_TOKEN });
      const [message] = (await check()).errors;
      expect(message).toContain(`add the file ${path}`);
      world.push('By hand', { branch: pull.head, files: { [path]: message.split('\n\n')[1] } });
      await succeeds(check());
      world.edit(pull, { body: body() });
      await succeeds(check());
      world.edit(pull, { body: body('- skip') });
      expect((await check()).annotations).toMatchObject([{ level: 'error', file: path }]);
    },
  );

  test('an autocut pull request is not checked', async ({ world }) => {
    use(world, 'opensearch');
    expect((await succeeds(world.check(world.open({ title: 'A', labels: ['AutoCut'] })))).outputs.status).toBe(
      'skipped',
    );
    expect(world.server.writes).toEqual([]);
  });
});

test('any config can have the fragment written from the description', async ({ world }) => {
  seed(world, { [CONFIG]: 'check: {write-fragment: true}' });
  const pull = world.open({ title: 'Title', body: notes('feat!: One\n\n  More', 'see title {bug}') });
  const { outputs } = await succeeds(world.check(pull));
  expect(world.read('.release-notes/1.md', pull.head)).toBe(
    '---\npr: 1\n---\n\n- feat!: One\n\n  More\n- Title {bug}\n',
  );
  expect((await succeeds(world.check(pull))).outputs).toEqual(outputs);
  expect(world.server.writes).toHaveLength(1);
});

describe('solo', () => {
  const entry = (type, more = '') => `changelog:\n- {type: ${type}, description: Text, issueLink: link}\n${more}`;

  test.for([
    ['v1.4.2', { 'v1.4.3/a.yaml': entry('FIX') }, null],
    ['v1.4.2', { 'v1.4.3/a.yaml': entry('NEW_FEATURE') }, 'rename the folder to changelog/v1.5.0'],
    ['v1.4.2', { 'v1.4.30/a.yaml': entry('FIX') }, 'changelog/v1.4.3'],
    ['v1.4.2', { 'v1.4.2/a.yaml': entry('BREAKING_CHANGE') }, 'belongs directly in changelog/v2.0.0/'],
    ['v0.4.2', { 'v0.4.3/a.yaml': entry('NEW_FEATURE') }, null],
    ['v0.4.2', { 'v0.5.0/a.yaml': entry('BREAKING_CHANGE'), 'v0.5.0/summary.md': 'Hello' }, null],
    ['v0.4.2', { 'v1.0.0/a.yaml': entry('FIX', 'releaseStableApi: true') }, null],
    ['v0.4.2', { 'v1.0.1/a.yaml': entry('FIX', 'releaseStableApi: true') }, 'with patch 0'],
    [null, { 'v0.0.1/a.yaml': entry('NON_USER_FACING') }, null],
    ['v1.5.0-beta9', { 'v1.5.0-beta10/a.yaml': entry('BREAKING_CHANGE') }, null],
    ['v1.5.0-beta9', { 'v1.5.0-beta11/a.yaml': entry('FIX') }, 'v1.5.0-beta10'],
    ['v1.5.0-rc1', { 'v1.5.0-beta1/a.yaml': entry('FIX') }, null],
    ['v1.4.2', { 'v1.4.3/a.yaml': entry('FIX'), 'v1.4.3/b.yaml': entry('FIX') }, 'may add 1 fragment'],
    ['v1.4.2', { 'v1.4.3/summary.md': 'Hello' }, 'there is no fragment'],
    ['v1.4.2', { 'v1.4.3/sub/a.yaml': entry('FIX') }, 'belongs directly in'],
    ['v1.4.2', { 'xv1.4.3/a.yaml': entry('FIX') }, 'only folders named like'],
    ['v1.4.2', { 'v1.9.0/a.yaml': entry('FIX') }, null, { 'validation.yaml': 'relaxSemverValidation: true' }],
    ['v1.4.2', { 'v1.4.3/a.yaml': entry('FIX') }, 'needs a label', { 'validation.yaml': 'requireLabel: true' }],
    [
      'v1.4.2',
      { 'v1.5.0-rc1/a.yaml': entry('FIX') },
      'not one of beta',
      { 'validation.yaml': 'allowedLabels: [beta]' },
    ],
    [
      'v1.4.2',
      { 'one/v1.4.3/a.yaml': entry('FIX') },
      null,
      { 'validation.yaml': 'activeSubdirectory: one', 'two/v9.0.0/a.yaml': '' },
    ],
    [
      'v1.4.2',
      { 'v1.5.0/a.yaml': entry('NEW_FEATURE') },
      'only one folder may be newer',
      { 'v1.4.3/b.yaml': entry('FIX') },
    ],
  ])('after %s, the check of %j', async ([tag, added, fault, existing = {}], { bare: world }) => {
    const inFolder = (files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`changelog/${path}`, text]));
    world.push('Start', { files: { [CONFIG]: 'preset: solo', ...inFolder(existing) } });
    if (tag) world.tag(tag);
    const { errors } = await world.check(world.open({ title: 'A', files: inFolder(added) }));
    expect(errors).toEqual(fault ? expect.arrayContaining([expect.stringContaining(fault)]) : []);
  });

  test('add names the right folder; publishing fills in the body; nothing is pruned', async ({ world }) => {
    use(world, 'solo');
    const args = [
      'add',
      '--type',
      'NEW_FEATURE',
      '--field',
      'issueLink=https://x.example/1',
      '--field',
      'resolvesIssue=false',
      '--format',
      'json',
      'Themes',
    ];
    const { path, content } = JSON.parse((await succeeds(world.cli(args))).stdout);
    expect(path).toMatch(/^changelog\/v1\.1\.0\/themes-\w+\.yaml$/);
    world.land({ title: 'A', files: { [path]: content } });
    world.land({ title: 'B', files: { 'changelog/v1.1.0/z.yaml': entry('FIX') } });
    const release = world.publish(world.addRelease({ tag_name: 'v1.1.0' }));
    world.land({ title: 'C', files: { 'changelog/v1.1.1/a.yaml': entry('HELM') } });

    const drafted = await succeeds(world.action('draft', { tag: 'v1.1.0', rewrite: true }));
    expect(release).toMatchObject({
      draft: false,
      body: expect.stringContaining('**New Features**\n\n- Themes (https://x.example/1)\n\n**Fixes**'),
    });
    expect(drafted.release.sections.map(({ entries }) => entries[0].fields.resolvesIssue)).toEqual([false, true]);
    expect(await succeeds(world.action('prune'))).toMatchObject({
      outputs: { count: '0' },
      stdout: expect.stringContaining('keeps its fragments'),
    });
    expect((await previewOf(world)).tag).toBe('v1.1.1');
  });
});

describe('logstash', () => {
  const fragment = (pr) => ({ [`docs/changelog/${pr}.yaml`]: YAML.logstash.replace('1', pr) });

  test.for([
    [{ body: 'Why\r\n[rn:skip]\r\n' }, 'skipped'],
    [{ body: '<!--\n[rn:skip]\n-->\nUse [rn:skip]' }, 'failed'],
    [{ files: { ...fragment(7), a: '' } }, 'failed'],
    [{ files: { ...fragment(7), a: '' }, labels: ['backport-9.3'] }, 'failed'],
    [{ files: { ...fragment(7), a: '' }, labels: ['backport'] }, 'passed'],
    [{ files: { ...fragment(7), 'docs/changelog/8.yaml': 'pr: 8', a: '' }, labels: ['backport'] }, 'failed'],
  ])('the check of %j has %s', async ([fields, status], { world }) => {
    use(world, 'logstash');
    expect((await world.check(world.open({ title: 'A', ...fields }))).outputs.status).toBe(status);
  });

  test('writes its bundle again on each run, and prunes by the finished ones', async ({ world }) => {
    use(world, 'logstash');
    const cwd = world.clone().write({ ...fragment(10), ...fragment(9) });
    const cli = async (...args) => (await succeeds(world.cli(args, { cwd, token: null }))).stdout;
    const bundle = () => parse(cwd.read('docs/release-notes/changelog-bundles/1.0.1.yml'));
    await cli('write');
    cwd.write(fragment(11));
    await cli('write');
    expect(bundle()).toEqual({
      version: '1.0.1',
      generated: expect.stringMatching(/^\d{4}-.*Z$/),
      changelogs: [10, 11, 9].map((pr) => ({ pr, summary: 'A', area: 'core', type: 'bug' })),
    });
    expect(cwd.read('docs/release-notes/index.md').match(/^## /gm)).toHaveLength(1);
    expect(await cli('prune')).toContain('Nothing was deleted');

    cwd.git('tag', 'v1.0.1');
    cwd.write({
      ...fragment(12),
      'docs/changelog/11.yaml': YAML.logstash.replace('1', '11').replace(' A', ' Changed'),
    });
    expect(textsOf(JSON.parse(await cli('preview', '--format', 'json')))).toEqual(['A #12']);
    expect(await cli('prune', '--dry-run')).toMatch(
      /^Would delete \S+\/10.yaml\nWould delete \S+\/9.yaml\nKept \S+\/11.yaml/,
    );
    cwd.write({ 'docs/release-notes/changelog-bundles/0.9.0.yml': 'changelogs: [' });
    expect((await world.cli(['prune'], { cwd, token: null })).code).toBe(1);
  });
});

test('elasticsearch writes its separate pages, which the draft has too', async ({ world }) => {
  use(world, 'elasticsearch');
  const notice = 'breaking: {area: CRUD, title: T, details: D, impact: I, ess_setting_change: true}';
  world.land({ title: 'A', files: { 'docs/changelog/1.yaml': `${YAML.logstash}${notice}` } });
  await succeeds(world.action('draft', { write: 'commit', tag: 'v1.0.1' }));
  expect(world.read('docs/release-notes/index.md')).not.toContain('* A');
  expect(world.read('docs/release-notes/breaking-changes.md')).toBe(
    `## 1.0.1 [elasticsearch-1.0.1-breaking-changes]\n\ncore:\n* A [#1](${REPOSITORY_URL}/pull/1)\n`,
  );
  expect(world.read('docs/release-notes/deprecations.md')).toContain(
    'There are no deprecations associated with this release.',
  );
  expect(parse(world.read('docs/release-notes/changelog-bundles/1.0.1.yml'))).toMatchObject({
    released: true,
    changelogs: [{ breaking: { essSettingChange: true } }],
  });
  expect(world.drafts[0].body).toContain('core:\n* A');
});

test('ansible follows its config file, and adds the release to changelog.yaml', async ({ world }) => {
  const catalogue = "---\nancestor: null  # kept\nreleases:\n  1.0.0:\n    release_date: '2020-01-01'\n";
  const config =
    'notesdir: notes\nkeep_fragments: true\noutput_formats: [md, rst]\nprelude_section_name: intro\nsections: [[fixes, Mended]]\n';
  use(world, 'ansible', { 'changelogs/config.yaml': config, 'changelogs/changelog.yaml': catalogue });
  for (const [name, text] of [
    ['a.yml', 'fixes: [Mend ``b``]\ntrivial: [No]'],
    ['b', 'fixes: [Also]\nintro: Hello'],
  ]) {
    world.land({ title: name, files: { [`changelogs/notes/${name}`]: text } });
    await succeeds(world.action('draft', { write: 'commit', date: '2030-01-02' }));
  }
  const written = world.read('changelogs/changelog.yaml');
  expect(written.slice(0, catalogue.length)).toBe(catalogue);
  expect(parse(written, { version: '1.1' }).releases['1.0.1']).toEqual({
    changes: { fixes: ['Also', 'Mend ``b``'], intro: 'Hello' },
    fragments: ['a.yml', 'b'],
    release_date: '2030-01-02',
  });
  expect(world.read('CHANGELOG.rst')).toContain(
    'v1.0.1\n======\n\nRelease Summary\n---------------\n\nHello\n\nMended\n------\n\n- Also\n- Mend ``b``\n',
  );
  expect(world.read('CHANGELOG.md')).toContain('### Mended\n\n* Also\n* Mend `b`\n');
  world.publish();
  expect((await succeeds(world.action('prune'))).outputs.count).toBe('0');
  expect(textsOf(await previewOf(world))).toEqual([]);
});

test('otel follows its config file to several changelogs', async ({ world }) => {
  const config =
    'change_logs: {user: CHANGELOG.md, api: CHANGELOG-API.md}\ndefault_change_logs: [user]\ncomponents: [ui]\n';
  const marker = '# Log\n\n<!-- next version -->\n';
  use(world, 'otel', {
    '.chloggen/config.yaml': config,
    '.chloggen/TEMPLATE.yaml': 'note:',
    'CHANGELOG.md': marker,
    'CHANGELOG-API.md': marker,
  });
  const files = {
    '.chloggen/a.yaml': YAML.otel,
    '.chloggen/b.yml': `${YAML.otel.replace('A', 'B').replace('bug_fix', 'telemetry')}change_logs: [api]`,
  };
  const cwd = world.clone().write(files);
  await succeeds(world.cli(['write'], { cwd }));
  expect([cwd.read('CHANGELOG.md'), cwd.read('CHANGELOG-API.md')]).toEqual([
    `${marker}\n## v1.0.1\n\n### 🧰 Bug fixes 🧰\n\n- \`ui\`: A (#7)\n`,
    `${marker}\n## v1.0.1\n\n### Telemetry\n\n- \`ui\`: B (#7)\n`,
  ]);
  cwd.write({ '.chloggen/c.yaml': YAML.otel.replace('ui', 'db') });
  expect((await world.cli(['check'], { cwd })).stderr).toContain('"component" is "db"');
  expect(
    (await world.cli(['write'], { cwd: world.clone().write({ ...files, 'CHANGELOG.md': '# Log\n' }) })).stderr,
  ).toContain('exactly once');
  expect((await world.check(world.open({ title: '[chore] Tidy' }))).outputs.status).toBe('skipped');
});

test('towncrier refuses twin names and a version that is there, and accepts a change to the news file', async ({
  world,
}) => {
  use(world, 'towncrier', {
    'newsfragments/7.doc': 'A',
    'NEWS.rst': '.. towncrier release notes start\n\n1.0.1 (old)\n===========\n',
  });
  expect((await world.check(world.open({ title: 'A', files: { 'newsfragments/07.doc.rst': 'B' } }))).errors).toEqual([
    expect.stringContaining('same issue and type'),
  ]);
  await succeeds(world.check(world.open({ title: 'B', files: { 'NEWS.rst': '', a: '' } })));
  await succeeds(world.check(world.open({ title: 'C', files: { 'newsfragments/7.doc': 'Changed', a: '' } })));
  expect((await world.cli(['preview'])).stdout).toContain('No significant changes.');
  const cwd = world.clone().write({ 'newsfragments/8.doc': 'B' });
  expect(await world.cli(['write'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('1.0.1 is in this file already'),
  });
});
