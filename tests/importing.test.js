import { init } from '@rn/commands';
import { describe, expect } from 'vitest';
import { parse, stringify } from 'yaml';
import { byGitHub, byReleaseDrafter } from '../test-fixtures/original-sorting.js';
import { adopt, bumpsOf, expectSorted, initIn, landAll, projectIn, subsetsOf } from './import-support.js';
import { CONFIG, ledgerOf, previewOf, succeeds, test, withoutLinks } from './support.js';

const GITHUB = '.github/release.yml';
const DRAFTER = '.github/release-drafter.yml';
const warningsOf = ({ diagnostics }) => diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`);

describe("GitHub's release.yml", () => {
  const exclude = { labels: ['quiet'], authors: ['tidy'] };
  const features = { title: 'Features', labels: ['new', '/odd/'], exclude: { labels: ['risky'], authors: ['eve'] } };

  test.for([
    ['no categories', undefined],
    ['no catch-all', [features, { title: 'Risks', labels: ['risky'] }]],
    ['a catch-all last', [features, { title: 'Rest', labels: ['*'], exclude: { labels: ['odd'] } }]],
    [
      'a catch-all first',
      [
        { title: 'Rest', labels: ['*'], exclude: { labels: ['risky'] } },
        { title: 'New', labels: ['new'] },
      ],
    ],
  ])('with %s sorts as GitHub does', async ([, categories], { bare: world }) => {
    const config = { changelog: { exclude, categories } };
    await adopt(world, { [GITHUB]: stringify(config) });
    const labelled = subsetsOf(['new', 'risky', 'quiet', 'odd', '/odd/'], 2);
    const pulls = landAll(
      world,
      ['ana', 'eve', 'tidy[bot]'].flatMap((author) => labelled.map((labels) => ({ author, labels }))),
    );
    expectSorted(await previewOf(world), pulls, (pull) => byGitHub(config, pull), "What's Changed");
  });

  test('lets a title pass, tells the version by the categories, and reports what GitHub would drop', async ({
    bare: world,
  }) => {
    const categories = [
      { title: 'Non-breaking', labels: ['tweak'] },
      features,
      { title: 'Beware', labels: ['breaking'] },
    ];
    await adopt(world, { [GITHUB]: stringify({ changelog: { categories } }) });
    const pulls = landAll(
      world,
      [['tweak'], ['new'], ['breaking'], []].map((labels) => ({ labels })),
    );
    expect((await bumpsOf(world, pulls)).map((line) => line.split(' ').at(-1))).toEqual([
      'patch',
      'minor',
      'major',
      'none',
    ]);
    expect(ledgerOf(await previewOf(world), pulls[3]).status).toBe('attention');
  });

  test('has each unknown key named, with its line', async ({ world }) => {
    const text =
      'changelog:\n  categories:\n    - title: Bots\n      labels: 2.5\n      authors: [tidy]\n  sort: asc\n';
    const cwd = world.clone().write({ '.github/release.yaml': text });
    const { stdout, stderr } = await succeeds(world.cli(['init'], { cwd }));
    expect(stdout).toContain('Imported .github/release.yaml, except for 2 keys.');
    expect(stderr.trim().split('\n')).toEqual([
      '.github/release.yaml:5: warning: "changelog.categories[0].authors" is not carried over: it is no documented key',
      '.github/release.yaml:6: warning: "changelog.sort" is not carried over: it is no documented key',
    ]);
    expect(parse(cwd.read(CONFIG)).sections).toEqual([{ title: 'Bots', labels: ['2.5'] }]);
  });
});

describe('Release Drafter', () => {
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
      template:
        'Since $PREVIOUS_TAG of $OWNER/$REPOSITORY:\n\n$CHANGES\n\nThanks:\n$CONTRIBUTORS\n\n$NEW_CONTRIBUTORS\n',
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
    expect(warningsOf(await initIn(world, cwd, ['--offline']))).toEqual([
      expect.stringContaining('needs GITHUB_TOKEN'),
    ]);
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
    const steps = [
      { uses: 'release-drafter/release-drafter@v6', with: { 'config-name': 'drafts.yml', publish: true } },
    ];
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
      .write({ 'other.json': '{ "categories": [{ "title": "A", "label": "a" }] }', [GITHUB]: 'changelog:' });
    for (const action of ['created', 'unchanged']) {
      const { convention, files } = await initIn(world, cwd, ['--import', 'other.json']);
      expect([convention, files[0].action]).toEqual(['Release Drafter', action]);
    }
  });
});

test.for([[[]], [['--preset', 'absa']]])(
  "AbsaOSS's inputs are imported from all workflows, with %j",
  async ([args], { world }) => {
    const workflow = (action, inputs) =>
      stringify({ jobs: { a: { steps: [{ uses: `AbsaOSS/${action}@v1`, with: inputs }] } } });
    const expression = (name) => `\${{ inputs.${name} }}`;
    const cwd = world.clone().write({
      '.github/workflows/check.yml': workflow('release-notes-presence-check', {
        'skip-labels': 'quiet',
        colour: 'red',
      }),
      '.github/workflows/draft.yml': workflow('generate-release-notes', {
        'tag-name': expression('tag'),
        chapters: '- { title: Mended, label: bug }\n- label: untitled\n',
        'print-empty-chapters': false,
        hierarchy: expression('deep'),
      }),
      '.github/workflows/nightly.yml': workflow('generate-release-notes', { 'print-empty-chapters': true }),
    });
    const result = await initIn(world, cwd, args);
    expect(parse(cwd.read(CONFIG))).toMatchObject({
      preset: 'absa',
      sections: [{ title: 'Mended', labels: ['bug'] }],
      check: { exempt: [{ labels: ['quiet'] }] },
      'empty-sections': 'omit',
    });
    expect(warningsOf(result).slice(0, 4)).toEqual([
      '.github/workflows/check.yml:7 "colour" is not carried over: it is no known input',
      '.github/workflows/draft.yml:7 "chapters[1]" is not carried over: that part of it has no counterpart',
      '.github/workflows/draft.yml:11 "hierarchy" is not carried over: an expression has a value only while the workflow runs',
      '.github/workflows/nightly.yml:6 "print-empty-chapters" is not carried over: an earlier step gives it another value',
    ]);
  },
);
