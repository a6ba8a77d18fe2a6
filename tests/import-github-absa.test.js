import { describe, expect } from 'vitest';
import { parse, stringify } from 'yaml';
import { byGitHub } from '../test-fixtures/original-sorting.js';
import { adopt, bumpsOf, expectSorted, initIn, landAll, subsetsOf, warningsOf } from './import-support.js';
import { CONFIG, ledgerOf, previewOf, succeeds, test } from './support.js';

const GITHUB = '.github/release.yml';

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
