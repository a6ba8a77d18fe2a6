import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { stage } from '../../test-fixtures/scenario.js';
import { CONFIG, succeeds, test } from '../support.js';
import { allowing, filesBelow, read } from './corpus.js';

function open(world, name, preset, { files = {}, ...scenario } = {}) {
  const cli = stage(world, { ...scenario, files: { ...filesBelow('fragments', name, 'repo'), ...files } });
  const run = (command, ...args) => cli([command, '--preset', preset, '--offline', ...args]);
  const preview = async (...args) => (await succeeds(run('preview', ...args))).stdout;
  return { cwd: cli.cwd, run, preview, published: (file = 'published.md') => read('fragments', name, file) };
}

const entriesOf = (sections) => sections.flatMap((section) => [...section.entries, ...entriesOf(section.sections)]);

/** Files read, and entries by type. Hidden sections are uncovered for the count. */
async function countsOf({ run, cwd, preview }, ...args) {
  const { sections } = JSON.parse((await succeeds(run('config', '--format', 'json'))).stdout);
  cwd.write({
    'uncovered.yml': JSON.stringify({
      'merge-equal': false,
      sections: sections.map((section) => ({ ...section, hidden: false })),
    }),
  });
  const release = JSON.parse(await preview('--config', 'uncovered.yml', '--format', 'json', ...args));
  const counts = { files: release.ledger.filter(({ fragment }) => fragment).length };
  for (const { type } of entriesOf(release.sections)) counts[type] = (counts[type] ?? 0) + 1;
  return counts;
}

test('opensearch: 3.0.0-beta1', async ({ bare: world }) => {
  const repo = open(world, 'opensearch-dashboards-3.0.0-beta1', 'opensearch', {
    files: { 'package.json': '{"version": "3.0.0-beta1"}' },
  });
  expect(await countsOf(repo)).toEqual({ files: 18, breaking: 3, security: 3, feat: 4, fix: 6, doc: 2, test: 1 });
  expect(await repo.preview()).toBe(repo.published());
  await succeeds(repo.run('write'));
  expect(repo.cwd.read('release-notes/opensearch-dashboards.release-notes-3.0.0-beta1.md')).toBe(repo.published());
});

test('opensearch: oddities', async ({ bare: world }) => {
  const repo = open(world, 'opensearch-dashboards-oddities', 'opensearch');
  expect(await countsOf(repo)).toEqual({ files: 4, chore: 2, feat: 1, deprecate: 1 });
  const lines = Object.values(filesBelow('fragments', 'opensearch-dashboards-oddities', 'repo')).map(
    (bytes) => ` ${/^- .*/m.exec(bytes)[0]}`,
  );
  expect((await repo.preview()).split('\n')).toEqual(expect.arrayContaining(lines));
});

test.for([
  ['solo-gloo-v0.18.0', 'v0.18.0', { files: 12, BREAKING_CHANGE: 3, NEW_FEATURE: 6, FIX: 4, NON_USER_FACING: 3 }, 13],
  [
    'solo-gloo-v1.0.0',
    'v1.0.0',
    { files: 22, BREAKING_CHANGE: 8, HELM: 5, NEW_FEATURE: 5, FIX: 4, NON_USER_FACING: 4 },
    22,
  ],
])('solo: %s', async ([name, tag, counts, rendered], { bare: world }) => {
  const repo = open(world, name, 'solo', { previous: 'v0.17.6' });
  expect(await countsOf(repo, '--tag', tag)).toEqual(counts);
  expect(entriesOf(JSON.parse(await repo.preview('--format', 'json')).sections)).toHaveLength(rendered);
  await succeeds(repo.run('check'));
});

test.for([
  ['v1.12.0-beta6', 8, 9, 8],
  ['v1.12.0-beta14', 2, 2, 1],
  ['v1.12.0-beta31', 8, 9, 7],
  ['v1.14.0-beta5', 9, 11, 4],
  ['v1.16.0-beta10', 7, 9, 4],
  ['v1.17.0-beta5', 10, 12, 3],
  ['v1.22.0-beta3', 3, 3, 3],
])('solo: the oddities of %s', async ([tag, ...expected], { bare: world }) => {
  const repo = open(world, 'solo-gloo-oddities', 'solo');
  const { files, ...byType } = await countsOf(repo, '--tag', tag);
  const rendered = entriesOf(JSON.parse(await repo.preview('--tag', tag, '--format', 'json')).sections);
  expect([files, Object.values(byType).reduce((a, b) => a + b), rendered.length]).toEqual(expected);
});

test('solo: the misspelt type is the one error among the oddities', async ({ bare: world }) => {
  const repo = open(world, 'solo-gloo-oddities', 'solo');
  const { fragments, diagnostics } = JSON.parse((await repo.run('check', '--format', 'json')).stdout);
  expect([fragments, diagnostics.filter(({ severity }) => severity === 'error')]).toMatchObject([
    57,
    [{ file: 'changelog/v1.20.0-beta3/fix-watch-ns-metric.yaml' }],
  ]);
  expect((await repo.run('preview', '--tag', 'v1.20.0-beta3')).code).toBe(1);
});

test('solo: the all-versions page of go-utils', async ({ bare: world }) => {
  const repo = open(world, 'solo-go-utils-v0.10.16', 'solo', { previous: 'v0.10.15' });
  const unescaped = allowing(
    'listed defect: the page is HTML-escaped',
    repo.published(),
    /&#39;|&#34;|&gt;/g,
    (code) => ({ '&#39;': "'", '&#34;': '"', '&gt;': '>' })[code],
  );
  const page = await repo.preview('--page', 'versions');
  expect(page).toBe(`\n${unescaped}`);
  expect([page.match(/^### /gm).length, page.match(/^- /gm).length, (await repo.run('check')).stdout]).toEqual([
    105,
    116,
    'passed: 131 fragments read\n',
  ]);
});

test('elasticsearch: 9.0.2, and pruning by its draft bundle', async ({ bare: world }) => {
  const repo = open(world, 'elastic-elasticsearch-9.0.2', 'elasticsearch', {
    repository: 'elastic/elasticsearch',
    previous: 'v9.0.1',
  });
  expect(await countsOf(repo)).toEqual({ files: 29, enhancement: 2, bug: 26, breaking: 1 });
  expect(await repo.preview('--tag', 'v9.0.2')).toBe(repo.published());
  expect(await repo.preview('--tag', 'v9.0.2', '--page', 'breaking-changes')).toBe(
    repo.published('published-breaking-changes.md'),
  );

  repo.cwd.write({ 'docs/release-notes/changelog-bundles/9.0.2.yml': repo.published('draft-bundle.yml') });
  const left = () => readdirSync(`${repo.cwd.path}/docs/changelog`).map((name) => Number.parseInt(name, 10));
  await succeeds(repo.run('prune'));
  expect(left()).toHaveLength(29);
  repo.cwd.git('tag', 'v9.0.2');
  await succeeds(repo.run('prune'));
  expect(left()).toEqual([127564, 128259, 128260, 128320, 128327, 128338]);
});

test('logstash: its one fragment', async ({ bare: world }) => {
  expect(await countsOf(open(world, 'elastic-logstash-pr19027', 'logstash'))).toEqual({ files: 1, feature: 1 });
});

test('ansible: community.docker 5.0.0-a1', async ({ bare: world }) => {
  const repo = open(world, 'ansible-community-docker-5.0.0-a1', 'ansible');
  expect(await countsOf(repo)).toEqual({
    files: 10,
    minor_changes: 2,
    breaking_changes: 1,
    removed_features: 3,
    bugfixes: 8,
  });
  expect(await repo.preview('--tag', '5.0.0-a1', '--format', 'rst')).toBe(repo.published('published.rst'));
});

test('otel: operator 0.154.0', async ({ bare: world }) => {
  // That release was made with an older version of the tool, which kept the order of the files.
  const repo = open(world, 'otel-operator-0.154.0', 'otel', { files: { [CONFIG]: 'sort: file' } });
  expect(await countsOf(repo)).toEqual({ files: 12, breaking: 1, enhancement: 8, bug_fix: 3 });
  const expected = allowing(
    'listed defect: a subtext leaves a line of two spaces',
    repo.published(),
    /^ {2}\n(?! )/gm,
    '',
  );
  expect(await repo.preview('--tag', '0.154.0')).toBe(`\n${expected}`);
});

test('towncrier: 24.7.0rc1', async ({ bare: world }) => {
  const settings =
    '[tool.towncrier]\npackage = "towncrier"\npackage_dir = "src"\nissue_format = "`#{issue} <https://github.com/twisted/towncrier/issues/{issue}>`_"';
  const repo = open(world, 'towncrier-24.7.0rc1', 'towncrier', { files: { 'pyproject.toml': settings } });
  expect(await countsOf(repo)).toEqual({ files: 31, feature: 10, bugfix: 4, doc: 4, misc: 13 });
  const expected = allowing(
    'the published text has a blank line that the fragment lacks',
    repo.published('published.rst'),
    '\n\n  For example::',
    '\n  For example::',
  );
  expect(await repo.preview('--tag', '24.7.0rc1', '--date', '2024-07-30', '--format', 'rst')).toBe(expected);
});
