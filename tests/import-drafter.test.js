import { configFrom, init } from '@rn/commands';
import { importReleaseDrafter, parseYaml } from '@rn/parse';
import fc from 'fast-check';
import { expect } from 'vitest';
import { parse, stringify } from 'yaml';
import { byReleaseDrafter } from '../test-fixtures/original-sorting.js';
import { adopt, bumpsOf, expectSorted, initIn, landAll, projectIn, subsetsOf, warningsOf } from './import-support.js';
import { propertyRuns } from './properties.js';
import { CONFIG, previewOf, succeeds, test, withoutLinks } from './support.js';

const DRAFTER = '.github/release-drafter.yml';

const autolabeler = [
  { label: 'a', title: ['/^FEAT/gi'], branch: ['a.b/'] },
  { label: 'b', body: ['[x] b'], files: ['*.md'] },
  { label: 'c', title: ['/!:/'] },
];
const byMode = (key, values) =>
  ['any', 'all', 'only', 'exactly'].map((mode) => ({
    title: `${key} ${mode}`,
    when: { [key]: values, [`${key}-mode`]: mode },
  }));
const CONFIGS = {
  'classic keys': {
    categories: [{ title: 'A', label: 'a' }, { title: 'Rest' }, { title: 'B or C', labels: ['b', 'c'] }],
    'exclude-labels': 'd',
    'version-resolver': { major: { labels: 'c' }, minor: { labels: ['a', 'e'] }, patch: { labels: ['b'] } },
    autolabeler,
  },
  'included labels and a default bump': {
    'include-labels': ['a', 'b'],
    'version-resolver': { patch: { labels: ['b'] }, default: 'minor' },
    autolabeler,
  },
  'every mode': { categories: [...byMode('labels', ['a', 'b']), ...byMode('paths', ['*.md', 'src/'])] },
  'every mode, with an autolabeler': { categories: byMode('labels', ['a', 'c']), autolabeler },
  'some exclusive categories': {
    categories: [
      { title: 'A', label: 'a' },
      { title: 'B', exclusive: true, when: [{ label: 'b' }, { conventional: { scope: 'io', breaking: false } }] },
      { title: 'Both', label: 'c', 'semver-increment': 'major', when: { conventional: true, path: '/src' } },
      { type: 'version-resolver', 'semver-increment': 'minor', when: { conventional: { types: ['feat', 'perf'] } } },
      { type: 'pre-exclude', when: { label: 'd', path: '*.md' } },
    ],
    autolabeler,
  },
  'only exclusive categories': {
    categories: [
      { title: 'B', exclusive: true, label: 'b' },
      { title: 'A', exclusive: true, label: 'a', 'semver-increment': 'minor' },
      { type: 'pre-include', when: [{ labels: ['a', 'b'] }, { conventional: true }] },
    ],
  },
  'a tag that is always minor': {
    'tag-template': 'v$NEXT_MINOR_VERSION',
    'version-resolver': { major: { labels: 'a' } },
  },
};
const PULLS = [
  ...subsetsOf(['a', 'b', 'c', 'd', 'e'], 3).map((labels) => ({ labels })),
  ...['feat: x', 'fix(io): x', 'fix(io)!: x', 'Feat(io) x'].flatMap((title) =>
    [[], ['b'], ['c']].map((labels) => ({ title, labels })),
  ),
  ...subsetsOf(['docs/a.md', 'src/a.c', 'Makefile'], 3)
    .slice(1)
    .flatMap((paths) => [{ paths }, { paths, labels: ['d'] }]),
  ...[{ head: 'a.b/' }, { head: 'axb/' }, { body: '- [x] b' }, { body: 'x b' }],
];

test.for(Object.keys(CONFIGS))('with %s sorts and raises as the original does', async (name, { bare: world }) => {
  const config = { template: '$CHANGES', ...CONFIGS[name] };
  await adopt(world, { [DRAFTER]: stringify(config) });
  const pulls = landAll(world, PULLS);
  expectSorted(await previewOf(world), pulls, (pull) => byReleaseDrafter(config, pull).titles, 'Other changes');
  const bumps = pulls.map((pull) => `${pull.title} [${pull.labels}]: ${byReleaseDrafter(config, pull).bump}`);
  expect(await bumpsOf(world, pulls)).toEqual(bumps);
});

test('keeps the layout, in which braces and unknown variables are text', async ({ bare: world }) => {
  const config = {
    'name-template': 'Widget {$RESOLVED_VERSION}',
    'tag-template': 'widget-$RESOLVED_VERSION',
    'category-template': '### $TITLE',
    'change-template': '- {#$NUMBER} $TITLE, by @$AUTHOR in $CATEGORY',
    'exclude-contributors': ['bo'],
    categories: [{ title: 'Fixes {{x}}', label: 'bug' }],
    replacers: [{ search: '/JOB-(\\d+)/g', replace: '[job $1](https://jobs.example/$1)' }],
    header: '{{date}} costs $PRICE. ',
    template: 'Since $PREVIOUS_TAG of $OWNER/$REPOSITORY:\n\n$CHANGES\n\nThanks:\n$CONTRIBUTORS\n\n$NEW_CONTRIBUTORS\n',
    footer: '\nBye',
  };
  await adopt(world, { [DRAFTER]: stringify(config) });
  world.land({ title: 'Mend JOB-4', labels: ['bug'] });
  world.land({ title: 'Tidy', author: 'maria' });
  world.land({ title: 'Mend *more*', labels: ['bug'], author: 'maria' });
  await succeeds(world.action('draft'));
  expect(world.drafts[0]).toMatchObject({ name: 'Widget {1.0.1}', tag_name: 'widget-1.0.1' });
  expect(withoutLinks(world.drafts[0].body).split('\n\n')).toEqual([
    '{{date}} costs $PRICE. Since widget-1.0.0 of acme/widget:',
    '- {#2} Tidy, by @maria in Other changes',
    '### Fixes {{x}}',
    '- {#3} Mend *more*, by @maria in Fixes {{x}}\n- {#1} Mend [job 4](https://jobs.example/4), by @ana in Fixes {{x}}',
    'Thanks:\n@ana, @maria',
    '* @ana made their first contribution in #1',
    'Bye',
  ]);
});

test.for([
  ['latest: legacy', 'latest', 'you choose that when you publish'],
  ['"a\\nskip: b": 1', 'a\nskip: b', 'no documented key'],
  ['constructor: 1', 'constructor', 'no documented key'],
  ['tag-template: v$RESOLVED_VERSION-x', 'tag-template', 'a plain prefix and a whole version'],
  ['tag-prefix: "a b"', 'tag-prefix', 'one plain prefix'],
  ['change-template: "- $TITLE $BODY"', 'change-template', 'no value for its $BODY'],
  ['change-template: "- $URL"', 'change-template', 'no $TITLE'],
  ['template: Nothing', 'template', 'no $CHANGES'],
  ['categories: [{ title: A, label: a, collapse-after: 3 }]', 'categories[0].collapse-after', 'never folded'],
  ['categories: [{ title: A, when: { label: a, author: b } }]', 'categories[0].when.author', 'no documented key'],
  ['autolabeler: [{ label: go, files: "*.go" }]', 'autolabeler[0]', 'decides nothing'],
  ['autolabeler: [{ label: a, title: "/(/" }]\nexclude-labels: a', 'autolabeler[0].title[0]', 'no valid regular'],
  ['replacers: [{ search: "/## A\\n/", replace: "" }]', 'replacers[0]', 'beyond the text'],
  ['replacers: [{ search: "/(a)/", replace: "\\\\u$1" }]', 'replacers[0]', 'case of letters'],
  ['_extends: elsewhere', '_extends', 'no acme/elsewhere:.github/release-drafter.yml'],
  ['_extends: ../../up.yml', '_extends', 'outside the repository'],
  ['_extends: release-drafter.yml', '_extends', 'a cycle'],
])('names what is lost of %j', async ([text, key, why], { world }) => {
  const result = await init(await projectIn(world, world.folder({ [DRAFTER]: `# Ours\n${text}\n` })), {});
  expect([result.notImported, result.diagnostics]).toMatchObject([
    [key],
    [{ file: DRAFTER, line: 2, message: expect.stringContaining(why) }],
  ]);
});

test.for([
  [
    'categories:\n  - title: A\n    type: hidden',
    /drafter\.yml:3: error: "categories\[0\]\.type" must be one of changelog, /,
  ],
  ['template: [', /drafter\.yml:1: error: not valid YAML/],
  ['- a', /drafter\.yml:1: error: the file must be a mapping/],
])('refuses %j', async ([text, message], { world }) => {
  const { code, stderr } = await world.cli(['init'], { cwd: world.clone().write({ [DRAFTER]: text }) });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('follows _extends through files and repositories, and blames the file that has the key', async ({ world }) => {
  world.neighbour('acme/shared', {
    '.github/team.yml': '_extends: /base.yml\ncategories: [{ title: Team, label: t }]',
    'base.yml': 'latest: true\ncategories: [{ title: Base, label: b }]\nexclude-labels: [quiet]',
  });
  const own =
    '_extends: { from: "shared:team.yml@main", strategy: { categories: prepend } }\ncategories: [{ title: Own, label: o }]';
  const cwd = world.clone().write({ [DRAFTER]: own });
  expect(warningsOf(await initIn(world, cwd, ['--offline']))).toEqual([expect.stringContaining('needs GITHUB_TOKEN')]);
  expect(warningsOf(await initIn(world, cwd, ['--force']))).toEqual([
    expect.stringMatching(/^acme\/shared:base\.yml:1 "latest"/),
  ]);
  const { sections, skip } = parse(cwd.read(CONFIG));
  expect([sections.map(({ title }) => title), skip]).toEqual([
    ['Other changes', 'Own', 'Team'],
    [{ labels: ['quiet'] }],
  ]);
});

test("takes the file that the workflow names from the owner's .github repository", async ({ world }) => {
  world.neighbour('acme/.github', { '.github/drafts.yml': 'template: $CHANGES' });
  const steps = [{ uses: 'release-drafter/release-drafter@v6', with: { 'config-name': 'drafts.yml', publish: true } }];
  const result = await initIn(
    world,
    world.clone().write({ '.github/workflows/a.yml': stringify({ jobs: { a: { steps } } }) }),
  );
  expect([result.imported, warningsOf(result)]).toEqual([
    ['acme/.github:.github/drafts.yml'],
    [
      '.github/workflows/a.yml:7 "publish" is not carried over: only the config file is imported',
      expect.stringMatching(/a\.yml:4 release-drafter\/release-drafter still runs here/),
    ],
  ]);
});

test('is imported from a file of any name, again and again', async ({ world }) => {
  const cwd = world
    .clone()
    .write({ 'other.json': '{ "categories": [{ "title": "A", "label": "a" }] }', '.github/release.yml': 'changelog:' });
  for (const action of ['created', 'unchanged']) {
    const { convention, files } = await initIn(world, cwd, ['--import', 'other.json']);
    expect([convention, files[0].action]).toEqual(['Release Drafter', action]);
  }
});

test('whatever its texts hold, the import is a valid config', () => {
  const pieces =
    '{ } {{ }} {{# {{> $ $TITLE $CHANGES $NUMBER $CONTRIBUTORS $NEW_CONTRIBUTORS $BODY # @ / /g ( [ \\ * ! | = a'.split(
      ' ',
    );
  const text = fc.array(fc.constantFrom(...pieces, ' ', '\n'), { maxLength: 6 }).map((parts) => parts.join(''));
  const keys = ['name', 'tag', 'category', 'change', 'no-contributors', 'new-contributor'].map(
    (name) => `${name}-template`,
  );
  const settings = fc.record({
    ...Object.fromEntries(
      [...keys, 'template', 'header', 'footer', 'tag-prefix', 'exclude-labels'].map((key) => [key, text]),
    ),
    categories: fc.array(
      fc.record({
        title: text,
        when: fc.record({
          label: text,
          path: text,
          'labels-mode': fc.constantFrom('any', 'only'),
          'paths-mode': fc.constantFrom('any', 'all'),
        }),
      }),
      { maxLength: 2 },
    ),
    autolabeler: fc.record({ label: text, title: text }),
    replacers: fc.record({ search: text, replace: text }),
  });
  fc.assert(
    fc.property(settings, (value) => {
      const { config } = importReleaseDrafter([parseYaml(DRAFTER, JSON.stringify(value))]);
      configFrom({ file: CONFIG, text: stringify(config) });
    }),
    propertyRuns(150),
  );
});
