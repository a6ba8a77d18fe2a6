import { checkDescription, init, openProject } from '@rn/commands';
import { describe, expect } from 'vitest';
import { parse } from 'yaml';
import { workflowFaults } from '../test-fixtures/workflow-faults.js';
import { runWorkflow } from '../test-fixtures/workflow-runner.js';
import { initIn } from './import-support.js';
import { CONFIG, PRESETS, seed, succeeds, test } from './support.js';

const TEMPLATE = '.github/pull_request_template.md';
const using = (action) => ({ '.github/workflows/a.yml': `jobs:\n  a:\n    steps:\n      - uses: ${action}@v1\n` });
const KEPT = '# Changelog\n\n## [Unreleased]\n';

async function setUp(world, files, options = {}) {
  const folder = world.folder(files);
  const project = await openProject({ cwd: folder.path });
  const result = await init(project, options);
  const workflows = result.files.flatMap(({ path, text }) => {
    const job = /release-notes-(\w+)\.yml/.exec(path)?.[1];
    return job ? [[job, text]] : [];
  });
  return { ...result, folder, project, workflows: Object.fromEntries(workflows) };
}

const SIGNS = [
  ['absa', using('absaoss/release-notes-presence-check')],
  ['towncrier', { 'pyproject.toml': '[tool.towncrier]\n', 'CHANGELOG.md': KEPT }],
  ['towncrier', { 'newsfragments/12.bugfix.rst': 'Mend' }],
  ['otel', { '.chloggen/TEMPLATE.yaml': '' }],
  ['opensearch', { 'changelogs/fragments/7.yml': 'fix:\r\n- Mend\r\n' }],
  ['ansible', { 'changelogs/fragments/7.yml': 'bugfixes:\n- Mend\n' }],
  ['solo', { 'changelog/v1.2.3/a.yaml': 'changelog: []' }],
  ['logstash', { 'docs/changelog/7.yaml': 'summary: Mend\narea: dlq\n' }],
  ['elasticsearch', { 'docs/changelog/7.yaml': 'summary: Mend\narea: Search\n' }],
  ['changelist', { 'pyproject.toml': '[tool.changelist]\n' }],
  ['oscar', using('oscar-system/update-release-notes')],
  ['gap', { '.github/PULL_REQUEST_TEMPLATE.md': 'Ask for `release notes: use title`.' }],
  ['newrelic', { ...using('newrelic/release-toolkit/render'), 'CHANGELOG.md': KEPT }],
  ['open-terms-archive', { 'CHANGELOG.md': '# Changelog\n\n## Unreleased [minor]\n' }],
  ['mimir', { 'CHANGELOG.md': `${KEPT}\n### Grafana Mimir\n` }],
  ['grafana', { [TEMPLATE]: 'Set `add to changelog`.' }],
  ['kubernetes', { [TEMPLATE]: '/kind bug\n\n```release-note\n```\n' }],
  ['zed', { [TEMPLATE]: 'Release Notes:\n\n- N/A\n' }],
  ['common-changelog', { 'CHANGELOG.md': `${KEPT}\nSee https://common-changelog.org` }],
  ['keep-a-changelog', { 'CHANGELOG.md': KEPT }],
  ['default', { '.release-notes/a.md': 'Mend', 'CHANGELOG.md': KEPT }],
  ['default', { 'pyproject.toml': '[project]\ndependencies = ["towncrier"]\n', 'changelog/v1.2.3.md': '' }],
  ['default', { [TEMPLATE]: '```release-note\n```\n', 'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n' }],
];

test.for(SIGNS)('%s is recognised by %j', async ([preset, files], { bare }) => {
  expect((await setUp(bare, files)).preset).toBe(preset);
});

test('every preset for a convention can be recognised', () => {
  expect(PRESETS.filter((preset) => !SIGNS.some(([recognised]) => recognised === preset))).toEqual(['base']);
});

test('says why, and what else it saw, and --preset overrides it', async ({ world }) => {
  const cwd = world.clone().write({ 'towncrier.toml': '[tool.towncrier]\n', '.github/release.yml': 'changelog: {}\n' });
  expect((await succeeds(world.cli(['init', '--dry-run'], { cwd }))).stdout.split('\n').slice(0, 2)).toEqual([
    'Convention: towncrier, with the preset "towncrier", since towncrier.toml configures towncrier.',
    "Also seen: GitHub's generated notes, since .github/release.yml configures them; --import .github/release.yml chooses that.",
  ]);
  expect(await initIn(world, cwd, ['--preset', 'default'])).toMatchObject({ preset: 'default', imported: [] });
});

test('where commits are Conventional, such a title passes the check', async ({ bare }) => {
  const { project } = await setUp(bare, { 'release-please-config.json': '{}' });
  const statusOf = async (title) => (await checkDescription(project, { title, body: '', labels: [] }, {})).status;
  expect([await statusOf('fix(io): close files'), await statusOf('Close files')]).toEqual(['passed', 'failed']);
});

test('the template names the label without which nothing is listed', async ({ bare }) => {
  const { folder } = await setUp(bare, {}, { preset: 'mimir' });
  expect(folder.read(TEMPLATE)).toContain('It is listed only with the label "add-to-changelog".');
});

describe.for(PRESETS)('%s', (preset) => {
  test('gets valid workflows', async ({ bare }) => {
    const { workflows } = await setUp(bare, {}, { preset });
    expect(Object.keys(workflows)).toEqual(expect.arrayContaining(['check', 'draft']));
    for (const text of Object.values(workflows)) expect(await workflowFaults(text)).toEqual([]);
  });

  test('gets a template that is no note and no opt-out, and whose advice works', async ({ bare }) => {
    const { folder, project } = await setUp(bare, {}, { preset });
    const template = folder.read(TEMPLATE);
    const check = (body, labels = []) => checkDescription(project, { title: 'Area: Mend', body, labels }, {});
    const [untouched, empty] = [await check(template), await check('')];
    expect(untouched.entries).toEqual(empty.entries);
    // Zed only warns of a description with no section, but refuses one whose section is left empty.
    expect(untouched.status).toBe(preset === 'zed' ? 'failed' : empty.status);

    const filled = (text) =>
      template.includes('```') ? template.replace(/\n\n```\n$/, `\n${text}\n\`\`\`\n`) : `${template}${text}\n`;
    const [, word, line, label] =
      /not notice this change, (?:write "(.+)"|put (\S+)|ask for the label "(.+)")/.exec(template) ?? [];
    const further = preset === 'changelist' ? ['type: Bug fix'] : [];
    if (word ?? line ?? label)
      expect((await check(filled(word ?? line ?? ''), label ? [label] : further)).status).toBe('skipped');
    if (/ below | in the block /.test(template)) {
      const labels = [/is labelled "(.+)"/.exec(template)?.[1] ?? [], 'bug', 'enhancement', further].flat();
      const { status, entries } = await check(filled('- fix: Files open again'), labels);
      expect([status, entries[0]?.markdown]).toEqual(['passed', expect.stringContaining('Files open again')]);
    }
  });
});

describe('the workflows', () => {
  const permissionsOf = (workflows) =>
    Object.entries(workflows).map(([job, text]) => {
      const granted = Object.entries(parse(text).permissions).map(([scope, level]) => `${scope}:${level}`);
      return `${job} ${granted.join(' ')}`.replaceAll('pull-requests', 'pulls');
    });

  test.for([
    [
      'preset: zed',
      {},
      ['check contents:read pulls:write', 'draft contents:write pulls:read', 'snapshot contents:write pulls:read'],
    ],
    [
      'preset: zed',
      { 'CHANGELOG.md': '' },
      ['check contents:read pulls:write', 'draft contents:write pulls:write', 'snapshot contents:write pulls:read'],
    ],
    ['preset: open-terms-archive', {}, ['check contents:read pulls:write', 'draft contents:write pulls:read']],
    [
      'preset: opensearch',
      {},
      [
        'check contents:write pulls:write',
        'draft contents:write pulls:write',
        'snapshot contents:write pulls:read',
        'prune contents:write pulls:write',
      ],
    ],
    [
      'issues: { records: true }\nfragments: { prune: false }',
      {},
      [
        'check contents:read pulls:write issues:read',
        'draft contents:write pulls:read issues:read',
        'snapshot contents:write pulls:read issues:read',
      ],
    ],
  ])('for %j and %j ask for no more than they use', async ([config, files, expected], { bare }) => {
    expect(permissionsOf((await setUp(bare, { [CONFIG]: config, ...files })).workflows)).toEqual(expected);
  });

  async function install(world, files, options) {
    const { workflows, folder } = await setUp(world, files, options);
    seed(world, { ...files, [CONFIG]: folder.read(CONFIG) });
    for (const text of Object.values(workflows)) expect(await workflowFaults(text)).toEqual([]);
    return { workflows, run: (job, event) => succeeds(runWorkflow(world, workflows[job], event)) };
  }

  test('carry a fragment from a description to its pruning', async ({ world }) => {
    const { run } = await install(world, {}, { preset: 'opensearch' });
    const pull = world.open({ title: 'Export', body: '## Changelog\n- feat: Export tables' });
    await run('check', { pull });
    world.merge(pull);
    await run('snapshot');
    await run('draft');
    world.merge(world.pulls.get(2));
    await run('draft');
    expect(world.drafts.map(({ tag_name }) => tag_name)).toEqual(['1.1.0', 'unreleased']);
    const release = world.publish();
    expect(world.read('CHANGELOG.md', '1.1.0')).toContain('Export tables');
    expect((await run('prune', { event: { release } })).outputs.pruned).toBe('["changelogs/fragments/1.yml"]');
  });

  test('turn Unreleased into a release whose tag has it', async ({ world }) => {
    const { run } = await install(world, { 'CHANGELOG.md': KEPT });
    world.land({ title: 'Export', files: { 'CHANGELOG.md': `${KEPT}\n### Added\n\n- Export tables\n` } });
    await run('draft');
    world.merge(world.pulls.get(2));
    await run('draft');
    expect([world.drafts.length, world.publish().body]).toEqual([1, expect.stringContaining('Export tables')]);
    expect(world.read('CHANGELOG.md', 'v1.1.0')).toMatch(/## \[1\.1\.0\][\s\S]*Export tables/);
  });

  test('release each merge where the changelog says what is released', async ({ world }) => {
    const released = '## 1.0.0 - 2026-01-01\n\n### Added\n\n- Start\n';
    const { run, workflows } = await install(
      world,
      { 'CHANGELOG.md': `# Changelog\n\n${released}` },
      { preset: 'open-terms-archive' },
    );
    world.land({
      title: 'Mend',
      files: { 'CHANGELOG.md': `# Changelog\n\n## Unreleased [patch]\n\n### Fixed\n\n- Mend\n\n${released}` },
    });
    await run('draft');
    expect([parse(workflows.draft).on.push, world.read('CHANGELOG.md', 'v1.0.1')]).toEqual([
      { branches: ['main'] },
      expect.stringContaining('## 1.0.1'),
    ]);
  });

  test('read issues, attach milestones and draft each component', async ({ world }) => {
    const config =
      'issues: { records: true }\ncheck: { attach-milestone: true }\ncomponents: { api: { paths: api }, web: { paths: web } }';
    const { run, workflows } = await install(world, { [CONFIG]: config });
    world.issue({ title: 'Too slow' });
    const pull = world.land({ title: 'Hurry', body: '## Release notes\nQuicker', closes: [1], files: { 'api/a': '' } });
    await run('check', { pull });
    await run('snapshot', { matrix: { component: 'api' } });
    const { outputs } = await run('draft', { inputs: { component: 'api', prerelease: 'rc' } });
    expect([outputs.tag, outputs.notes]).toEqual(['api/v0.1.0-rc.1', expect.stringContaining('Too slow')]);
    expect(parse(workflows.check).on.pull_request.types).toContain('closed');
    expect(parse(workflows.snapshot).jobs.snapshot.strategy.matrix).toEqual({ component: ['api', 'web'] });
  });
});
