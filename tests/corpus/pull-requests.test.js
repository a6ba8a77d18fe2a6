import { importAbsaInputs } from '@rn/parse';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { stage } from '../../test-fixtures/scenario.js';
import { CONFIG, succeeds, test } from '../support.js';
import { allowing, read, readJson } from './corpus.js';

const at = (name) => ({
  text: (file) => read('pull-requests', name, file),
  json: (file) => readJson('pull-requests', name, file),
});
const preview = async (cli, ...args) => (await succeeds(cli(['preview', ...args]))).stdout;

test('gap: 4.16.1-beta1, as notes and in CHANGES.md', async ({ bare: world }) => {
  const { text, json } = at('gap-4.16.1-beta1');
  const released = { 'CHANGES.md': text('published.md') };
  const cli = stage(world, { repository: 'gap-system/gap', previous: 'v4.16.0', released, pulls: json('prs.json') });
  const args = ['--preset', 'gap', '--tag', 'v4.16.1-beta1', '--date', '2026-08-15'];
  expect(await preview(cli, ...args)).toBe(text('expected.md'));
  await succeeds(cli(['write', ...args]));
  expect(cli.cwd.read('CHANGES.md')).toBe(text('published.md'));
});

test('oscar: AbstractAlgebra 0.50.0, from its own config file', async ({ bare: world }) => {
  const { text, json } = at('oscar-abstractalgebra-0.50.0');
  const { reponame, version, date, enabletwolevel, topics } = json('inputs.json');
  const toml = [
    `enabletwolevel = ${enabletwolevel}`,
    '[topics]',
    ...topics.map((row) => row.map((cell) => JSON.stringify(cell)).join(' = ')),
  ];
  const cli = stage(world, {
    repository: reponame,
    previous: 'v0.49.0',
    released: { 'dev/releases/config.toml': toml.join('\n') },
    pulls: json('prs.json'),
  });
  expect(await preview(cli, '--preset', 'oscar', '--tag', `v${version}`, '--date', date)).toBe(text('expected.md'));
});

test('changelist: its golden files', async ({ bare: world }) => {
  const { text, json } = at('changelist-golden');
  const { repository, version, config, authors, reviewers } = json('inputs.json');
  const toml = [
    '[tool.changelist]',
    ...Object.entries(config).map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
  ];
  const cli = stage(world, {
    repository,
    previous: 'v0.9',
    released: { 'pyproject.toml': toml.join('\n') },
    users: Object.fromEntries(authors.map(({ login, name }) => [login, name])),
    pulls: json('prs.json').map((pull) => ({ ...pull, reviewers: reviewers.map(({ login }) => login) })),
  });
  const args = ['--preset', 'changelist', '--tag', version];
  expect(await preview(cli, ...args)).toBe(text('expected.md'));
  expect(await preview(cli, ...args, '--format', 'rst')).toBe(text('expected.rst'));
});

test("changelist: scikit-image's published lines", async ({ bare: world }) => {
  const { json } = at('changelist-scikit-image');
  const cli = stage(world, { repository: 'scikit-image/scikit-image', previous: 'v0.25.2', pulls: json('prs.json') });
  const lines = (await preview(cli, '--preset', 'changelist', '--format', 'rst')).split('\n');
  for (const [number, expected] of Object.entries(json('expected-lines.json'))) {
    expect([...new Set(lines.filter((line) => line.includes(`/pull/${number}>`)))].sort()).toEqual(expected);
  }
});

test('absa: its golden file', async ({ bare: world }) => {
  const { text, json } = at('absa-snapshot');
  const { repository, previousTag, inputs } = json('inputs.json');
  const files = { [CONFIG]: stringify(importAbsaInputs(inputs).config) };
  const commits = json('commits.json').map(({ message }) => ({ message }));
  const cli = stage(world, {
    repository,
    previous: previousTag,
    files,
    issues: json('issues.json'),
    pulls: json('prs.json'),
    commits,
  });
  let expected = allowing('the file lacks the final newline of the real output', text('expected.md'), /$/, '\n');
  expected = allowing("listed defect: a PR's row omits its author", expected, /developed by$/m, 'developed by @dev4');
  expected = allowing('a real commit cannot be given the invented id', expected, 'deadbee', world.head().slice(0, 7));
  expect(await preview(cli, '--tag', inputs['tag-name'])).toBe(expected);
});

test.for(['expected.md', 'expected-super-chapters.md'])('absa: hierarchy, %s', async (file, { bare: world }) => {
  const { text, json } = at('absa-hierarchy');
  const { repository, previousTag, cases } = json('inputs.json');
  const { config, lost } = importAbsaInputs(cases[file]);
  const cli = stage(world, {
    repository,
    previous: previousTag,
    files: { [CONFIG]: stringify(config) },
    issues: json('issues.json'),
    pulls: json('prs.json'),
  });
  expect([await preview(cli, '--tag', cases[file]['tag-name']), lost]).toEqual([text(file), []]);
});

test.for(['kubernetes-v1.18.0-alpha.3', 'kubernetes-v1.25.3'])('%s', async (name, { bare: world }) => {
  const { text, json } = at(name);
  const pulls = json('prs.json').map((pull) => ({ ...pull, method: 'merge' }));
  const cli = stage(world, { repository: 'kubernetes/kubernetes', previous: 'v1.17.0', pulls });
  expect(await preview(cli, '--preset', 'kubernetes')).toBe(text('expected.md'));
});

test("mimir: the hand-written file's lines and empty areas", async ({ bare: world }) => {
  const published = at('mimir-layout').text('published.md');
  const areas = { Jsonnet: 'jsonnet', Mimirtool: 'mimirtool', Tools: 'tools' };
  const rows = published.split(/^### /m).flatMap((section) =>
    [...section.matchAll(/^\* \[(\w+)\] (.*)\. #(\d+)$/gm)].map(([line, scope, title, number]) => ({
      line,
      pull: {
        number: Number(number),
        title,
        labels: ['add-to-changelog', `area/${areas[section.split('\n')[0]]}`, `scope/${scope.toLowerCase()}`],
      },
    })),
  );
  const notes = await preview(
    stage(world, { previous: 'mimir-2.16.0', pulls: rows.map(({ pull }) => pull) }),
    '--preset',
    'mimir',
  );
  expect(rows.length).toBeGreaterThan(5);
  expect(notes.split('\n')).toEqual(expect.arrayContaining(rows.map(({ line }) => line)));
  expect(notes).toContain(/### Mimir Continuous Test[\s\S]*### Tools\n\n/.exec(published)[0]);
});

test.for(
  ['gap', 'absa', 'kubernetes', 'changelist', 'zed'].flatMap((preset) => [
    [preset, true],
    [preset, false],
  ]),
)(
  "%s: the untouched template fails the check (the repository's template is known: %s)",
  async ([preset, isKnown], { bare: world }) => {
    const body = read('pull-requests', 'templates', `${preset}.md`);
    stage(world, { previous: 'v1.0.0', released: isKnown ? { '.github/pull_request_template.md': body } : {} });
    expect(await world.check(world.open({ title: 'A change', body }), { preset })).toMatchObject({
      code: 1,
      outputs: { status: 'failed', notes: '' },
    });
  },
);
