import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { byGitHub, byReleaseDrafter } from '../../test-fixtures/original-sorting.js';
import { adopt, bumpsOf, expectSorted, initIn, landAll, subsetsOf } from '../import-support.js';
import { previewOf, test } from '../support.js';
import { filesBelow, pathOf, read } from './corpus.js';

const namesIn = (folder) => Object.keys(filesBelow('configs', folder));

/** Every value under a key that is one of these, at any depth. */
function valuesOf(node, ...keys) {
  if (typeof node !== 'object' || node === null) return [];
  const values = Object.entries(node).flatMap(([key, value]) =>
    keys.includes(key) ? value : valuesOf(value, ...keys),
  );
  return [...new Set(values)].filter((value) => value !== '*');
}

test('the corpus has its sixteen files', () => {
  expect([namesIn('github-release').length, namesIn('release-drafter').length]).toEqual([8, 8]);
});

test.for(namesIn('github-release'))('%s sorts as GitHub does', async (name, { bare: world }) => {
  const text = read('configs', 'github-release', name);
  const config = parse(text);
  expect(await adopt(world, { '.github/release.yml': text })).toMatchObject({
    imported: ['.github/release.yml'],
    notImported: [],
  });
  const authors = valuesOf(config, 'authors').map((login) => `${login.replace('[bot]', '')}[bot]`);
  const pulls = landAll(world, [
    ...subsetsOf([...valuesOf(config, 'labels'), 'skip-changelog'], 3).map((labels) => ({ labels })),
    ...[...authors, 'other[bot]'].flatMap((author) => [{ author }, { author, labels: ['bug'] }]),
    ...['feat: add', 'fix!: break'].flatMap((title) => [{ title }, { title, labels: ['documentation'] }]),
  ]);
  expectSorted(await previewOf(world), pulls, (pull) => byGitHub(config, pull), "What's Changed");
});

const TYPES = 'feat fix Fix perf docs doc chore ci test build refactor revert style sec infra wip'.split(' ');
const TITLES = TYPES.flatMap((type) => ['', '!', '(cli)', '(deps)', '(deps-dev)!'].map((mark) => `${type}${mark}: do`));
const NOT_IMPORTED = {
  'apache--maven-clean-plugin.yml': ['include-pre-releases', 'prerelease', 'filter-by-commitish'],
  'apache--maven-gh-actions-shared.yml': ['filter-by-commitish'],
  'jazzband--prettytable.yml': ['version-resolver.default'],
  'nobl9--govy.yml': [
    'categories[4].collapse-after',
    ...[5, 10, 11, 12].map((index) => `autolabeler[${index}]`),
    'replacers[0]',
  ],
  'release-drafter--release-drafter.yml': ['categories[2].collapse-after'],
};

test.for(namesIn('release-drafter'))('%s sorts and raises as Release Drafter does', async (name, { bare: world }) => {
  const text = read('configs', 'release-drafter', name);
  const shared = read('configs', 'release-drafter', 'apache--maven-gh-actions-shared.yml');
  world.neighbour('acme/maven-gh-actions-shared', { '.github/release-drafter.yml': shared });
  const config = { ...(parse(text)._extends && parse(shared)), ...parse(text) };
  const { notImported } = await adopt(world, { '.github/release-drafter.yml': text });
  expect(notImported).toEqual(NOT_IMPORTED[name] ?? []);

  const labels = [...valuesOf(config, 'label', 'labels'), 'unheard-of'];
  const pulls = landAll(world, [
    ...subsetsOf(labels, 2).map((set) => ({ labels: set })),
    ...TITLES.map((title, index) => ({ title, labels: index % 3 === 0 ? [labels[index % labels.length]] : [] })),
    ...['dependabot/npm/', 'renovate_', 'pre-commit-ci-update-config', 'my-dependabot/'].map((head) => ({ head })),
    { body: 'Why.\n\n## Breaking changes\n\nAll of it.' },
    { paths: ['cmd/main.go'] },
    { title: 'Revert "feat: something"' },
    { title: 'feat:no space' },
  ]);
  expectSorted(await previewOf(world), pulls, (pull) => byReleaseDrafter(config, pull).titles, 'Other changes');
  const bumps = pulls.map((pull) => `${pull.title} [${pull.labels}]: ${byReleaseDrafter(config, pull).bump}`);
  expect(await bumpsOf(world, pulls)).toEqual(bumps);
});

test.for([
  ['iMicknl--python-overkiz-api.yml', 'feat(api): Add scenes', '## :rocket: New Features\n\n* Add scenes ('],
  [
    'apache--maven-gh-actions-shared.yml',
    '[maven-3.x] [MNG-12] Be quiet',
    '- [[MNG-12]](https://issues.apache.org/jira/browse/MNG-12) - Be quiet (',
  ],
])('the replacers of %s work', async ([name, title, printed], { bare: world }) => {
  await adopt(world, { '.github/release-drafter.yml': read('configs', 'release-drafter', name) });
  world.land({ title });
  expect((await world.cli(['preview'])).stdout).toContain(printed);
});

const RECOGNISED = {
  ansible: 'ansible',
  changesets: 'default',
  'elastic-elasticsearch': 'elasticsearch',
  'elastic-logstash': 'logstash',
  opensearch: 'opensearch',
  otel: 'otel',
  solo: 'solo',
  // Its pyproject.toml, which says where the fragments are, is not in the corpus.
  towncrier: 'default',
};

test.for(readdirSync(pathOf('fragments')))('the convention of %s is recognised', async (name, { bare: world }) => {
  const { preset } = await initIn(world, world.folder(filesBelow('fragments', name, 'repo')), ['--offline']);
  expect(preset).toBe(Object.entries(RECOGNISED).find(([start]) => name.startsWith(start))[1]);
});

test.for(['gap', 'kubernetes', 'zed'])("%s's template is recognised, and left alone", async (name, { bare: world }) => {
  const cwd = world.folder({ '.github/PULL_REQUEST_TEMPLATE.md': read('pull-requests', 'templates', `${name}.md`) });
  const { preset, files } = await initIn(world, cwd, ['--offline']);
  expect([preset, files.at(-1).action]).toEqual([name, 'kept']);
});
