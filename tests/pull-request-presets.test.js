import { configFrom } from '@rn/commands';
import { importAbsaInputs } from '@rn/parse';
import { describe, expect } from 'vitest';
import { stringify } from 'yaml';
import { CONFIG, ledgerOf, outline, PRESETS, previewOf, seed, succeeds, test, textsOf } from './support.js';

const fenced = (text) => `\`\`\`release-note\n${text}\n\`\`\``;

async function verdictOf(world, preset, { title = 'A change', body = '', labels = [] }) {
  const args = [
    'check',
    '--preset',
    preset,
    '--body-file',
    '-',
    '--title',
    title,
    ...labels.flatMap((label) => ['--label', label]),
    '--format',
    'json',
  ];
  const { status, diagnostics } = JSON.parse(
    (await world.cli(args, { cwd: world.folder(), token: null, input: body })).stdout,
  );
  return [status, ...diagnostics.map(({ message }) => message)].join(' | ');
}

test.for(PRESETS)('%s is a config that a user could have written', (preset) => {
  expect(configFrom(null, preset).templates.notes).toBeTruthy();
});

const LISTED = ['add-to-changelog', 'area/mimir', 'scope/bugfix'];

test.for([
  ['gap', {}, /^failed .*labelled "release notes: use title" or "release notes: use body"/],
  ['gap', { labels: ['release notes: use title'], body: '## Text for release notes\nnone' }, /^passed$/],
  ['gap', { body: '## Text for release notes\nnone' }, /^skipped$/],
  ['gap', { labels: ['release notes: to be added'] }, /^skipped$/],
  ['gap', { labels: ['release notes: use body'], body: '## Release Notes\nProse' }, /^failed .*empty/],
  [
    'gap',
    { labels: ['release notes: use body'], body: '## Release Notes\n- A {kind: bgu}' },
    /^passed .*did you mean "kind: bug"/,
  ],
  ['oscar', { labels: ['release notes: added'] }, /^skipped$/],
  ['oscar', { labels: ['release notes: use title', 'bug', 'WIP'] }, /^failed .*"WIP"/],
  [
    'oscar',
    { labels: ['release notes: use body', 'bug'], body: '## Release Notes\n- A' },
    /^passed .*no labels of its own/,
  ],
  ['changelist', { body: fenced('...') }, /^failed .*starts with "type:"/],
  ['changelist', { labels: ['type: Bug fix'], body: fenced('...') }, /^passed$/],
  ['changelist', { labels: ['type: rapid'] }, /^passed .*Other/],
  ['absa', {}, /^failed .*no release note/],
  ['absa', { body: 'Release Notes:\n---' }, /^failed .*empty/],
  ['absa', { body: '```\nRelease Notes:\n- A\n```' }, /^failed/],
  ['absa', { body: 'Release Notes:\n- Real\n- TBD: second' }, /^failed .*placeholder/],
  ['absa', { body: '## Release Notes\n+ Real', labels: ['bug'] }, /^passed$/],
  ['absa', { labels: ['skip-release-notes'] }, /^skipped$/],
  ['mimir', {}, /^failed .*add "add-to-changelog"/],
  ['mimir', { labels: ['dependency-update'] }, /^skipped$/],
  ['mimir', { title: 'Ruler: Stop', labels: ['add-to-changelog'] }, /^failed .*area\/mimir.*scope\/change/],
  ['mimir', { title: '[r300] Query-frontend: Stop: now', labels: LISTED }, /^passed$/],
  ['mimir', { title: 'Stop leaking', labels: LISTED }, /^failed \| [^|]*a colon and a summary$/],
  ['mimir', { title: 'ruler: Stop', labels: LISTED }, /^failed \| [^|]*area with a capital letter$/],
  ['mimir', { title: 'Ruler (HA): Stop', labels: LISTED }, /^failed \| [^|]*use only letters[^|]*$/],
  ['mimir', { title: 'Ruler:Stop', labels: LISTED }, /^failed \| [^|]*space after the colon$/],
  ['mimir', { title: 'Ruler: stop', labels: LISTED }, /^failed \| [^|]*summary with a capital letter$/],
  [
    'mimir',
    { title: 'Ruler: Stop', labels: ['area/tools', ...LISTED] },
    /^passed .*more than one area label.*area\/mimir counts/,
  ],
  ['grafana', {}, /^failed .*no-changelog/],
  ['grafana', { title: 'Auth: Drop v1', labels: ['add to changelog', 'breaking change'] }, /^failed .*needs a notice/],
  [
    'grafana',
    {
      title: 'Auth: Drop v1',
      labels: ['add to changelog', 'breaking change'],
      body: '# Release notice breaking change\nMove.',
    },
    /^passed$/,
  ],
  ['kubernetes', { body: fenced('NONE'), labels: ['kind/deprecation'] }, /^failed .*real note/],
  ['kubernetes', { body: fenced('"no"') }, /^skipped$/],
  ['zed', {}, /^passed .*no release note/],
  ['zed', { body: 'Release Notes:\n- Added/Fixed/Improved ...' }, /^failed .*placeholder/],
  ['zed', { body: 'Release Notes:\n- Added tabs' }, /^passed$/],
])('the %s check on %j', async ([preset, pull, expected], { bare: world }) => {
  expect(await verdictOf(world, preset, pull)).toMatch(expected);
});

describe('gap', () => {
  test('lists what still needs a person, and can sort the other way', async ({ world }) => {
    seed(world, { [CONFIG]: 'preset: gap\nsort: number' });
    for (const label of ['use title', 'to be added', 'use body', 'added', 'use title'])
      world.land({ title: `${label} ${world.pulls.size}`, labels: [`release notes: ${label}`] });
    const release = await previewOf(world);
    expect([release.version, textsOf(release)]).toEqual(['1.1.0', ['use title 0 #1', 'use title 4 #5']]);
    expect(release.ledger.filter(({ status }) => status === 'attention').map(({ reason }) => reason)).toEqual(
      [/To be added/, /lists no note/, /label it "release notes: use title"/].map((reason) =>
        expect.stringMatching(reason),
      ),
    );
  });

  test("takes a patch release's notes from the originals of its picks", async ({ world }) => {
    seed(world, { [CONFIG]: 'preset: gap' });
    world.branch('stable-1.0');
    const fix = world.land({ title: 'Fix', labels: ['release notes: use title', 'backport-to-1.0-DONE'] });
    world.pushCommit(world.pickOf(fix.mergeCommit), 'stable-1.0');
    const release = await previewOf(world, ['--to', 'stable-1.0']);
    expect([release.version, textsOf(release)]).toEqual(['1.0.1', ['Fix #1']]);
    expect(ledgerOf(await previewOf(world), fix).reason).toContain('backport-to-1.0-DONE');
  });
});

test('the kubernetes check keeps its labels in step with the block', async ({ world }) => {
  const pull = world.open({ title: 'A', labels: ['kind/bug'] });
  const labelsAfter = async (body) => {
    world.edit(pull, { body });
    await world.check(pull, { preset: 'kubernetes', comment: 'never' });
    return pull.labels.slice(1);
  };
  expect(await labelsAfter('')).toEqual(['do-not-merge/release-note-label-needed']);
  expect(await labelsAfter(fenced('NONE'))).toEqual(['release-note-none']);
  expect(await labelsAfter('')).toEqual(['release-note-none']);
  expect(await labelsAfter(fenced('Action required: move'))).toEqual(['release-note-action-required']);
  expect(await labelsAfter(fenced('Plain'))).toEqual(['release-note']);
});

test('the check attaches the next milestone to a merged pull request, and to no other', async ({ world }) => {
  seed(world, { [CONFIG]: 'preset: changelist\ncheck: {attach-milestone: true}' });
  world.milestones.push(
    { number: 1, title: '0.8', state: 'CLOSED' },
    { number: 2, title: '0.10' },
    { number: 3, title: '0.9' },
    { number: 4, title: 'Someday' },
  );
  const fields = { title: 'A', labels: ['type: Bug fix'] };
  const pulls = [world.open(fields), world.land(fields), world.land({ ...fields, milestone: 2 })];
  for (const pull of pulls) await succeeds(world.check(pull));
  expect(pulls.map(({ milestone }) => milestone)).toEqual([undefined, 3, 2]);
});

test('reviewers, issues and files are fetched only for a config that needs them', async ({ world }) => {
  world.land({ title: 'A', body: 'Closes #9' });
  const asked = async (preset) => {
    world.server.requests.length = 0;
    await succeeds(world.action('draft', { preset, draft: false }));
    const text = world.server.requests.map((request) => request.text).join();
    return ['reviews(', 'issue(', 'files(', 'search('].filter((field) => text.includes(field));
  };
  expect([await asked('default'), await asked('gap'), await asked('changelist'), await asked('absa')]).toEqual([
    ['search('],
    [],
    ['reviews('],
    ['issue('],
  ]);
});

describe('absa', () => {
  const chapters =
    '- {title: Fixes, label: bug}\n- {title: Core, labels: "core, engine"}\n- {title: Quiet, label: quiet, hidden: true}';
  const setUp = (world, inputs = {}) =>
    seed(world, {
      [CONFIG]: stringify(importAbsaInputs({ chapters, 'print-empty-chapters': 'false', ...inputs }).config),
    });
  const notesOf = async (world, ...args) =>
    (await succeeds(world.cli(['preview', ...args]))).stdout.replace(/#### Full[\s\S]*/, '').trim();

  test('has none of the defects of the original', async ({ world }) => {
    setUp(world);
    world.issue({ number: 10, title: 'Match \\d', labels: ['bug'], assignees: ['zoe'] });
    world.issue({ number: 9, title: 'Earlier', labels: ['bug'] });
    world.issue({ title: 'Only a skipped fix', labels: ['bug'] });
    world.land({ title: 'A', closes: [10, 9], body: 'Release Notes:\n- Wrapped\n  line\n- TBD' });
    world.land({ title: 'B', labels: ['skip-release-notes'], body: 'Fixes #11' });
    world.close(world.open({ title: 'Abandoned', labels: ['bug'] }));
    expect(await notesOf(world)).toBe(
      [
        '### Fixes\n- #9 _Earlier_ developed by @ana in #12\n  - Wrapped line\n- #10 _Match \\\\d_ developed by @ana, @zoe in #12\n  - Wrapped line',
        '### Others - No Topic ⚠️\n- PR: #14 _Abandoned_ developed by @ana',
      ].join('\n\n'),
    );
  });

  test('reports open and missing issues, and leaves time out of it when the start is given', async ({ world }) => {
    world.issue({ title: 'Closed long ago' });
    setUp(world);
    world.issue({ title: 'Open', labels: ['bug'], state: 'open' });
    world.issue({ title: 'Closed by hand', labels: ['bug'] });
    world.land({ title: 'A', body: 'Resolves #2' });
    world.land({ title: 'B', body: 'Closes #99' });
    const notClosed = "Merged PRs Linked to 'Not Closed' Issue ⚠️";
    const compared = { Fixes: ['Open #4'], [notClosed]: ['Open #4', 'B #5'] };
    expect(outline(await previewOf(world, ['--from', 'v1.0.0']))).toEqual(compared);
    const release = await previewOf(world);
    expect(outline(release)).toEqual({ ...compared, 'Closed Issues without Pull Request ⚠️': ['Closed by hand'] });
    expect(ledgerOf(release, 4)).toMatchObject({
      status: 'attention',
      reason: expect.stringContaining('folded into the issue #2'),
    });
  });

  test.for([
    [{ 'duplicity-scope': 'None' }, '### Fixes\n- PR: #1 _Both_ developed by @ana\n\n### Merged'],
    [{ 'duplicity-icon': '♻', 'row-format-link-pr': 'false' }, '### Core\n- ♻ #1 _Both_'],
    [{ 'row-format-pr': '{Title} by {author} {nope}assigned to {assignees}' }, '- PR: Both by @ana\n'],
    [
      { 'service-chapter-order': 'Direct commits ⚠️' },
      /Direct commits ⚠️\n- Commit: \w{7}\.\.\. - Pushed With more\n\n### Merged/,
    ],
    [{ 'hidden-service-chapters': 'Direct commits ⚠️' }, /_Unsorted_ developed by @ana$/],
    [{ 'service-chapter-exclude': '"*": [[a, b]]' }, /_Both_ developed by @ana\n\n### Direct/],
    [{ warnings: 'false' }, /### Core\n.*$/],
    [
      { 'print-empty-chapters': 'true', 'super-chapters': '- {title: Web, label: web}' },
      '## Web\nNo entries detected.\n\n## Uncategorized\n### Fixes',
    ],
  ])('follows the input %j', async ([inputs, expected], { world }) => {
    setUp(world, inputs);
    world.land({ title: 'Both', labels: ['bug', 'engine'] });
    world.land({ title: 'Unsorted', labels: ['a', 'b'] });
    world.land({ title: 'Hidden', labels: ['quiet'] });
    world.push('Pushed\n\nWith more');
    expect(await notesOf(world)).toMatch(expected);
  });

  test("shows a pull request as its issue's row in the check", async ({ world }) => {
    setUp(world);
    world.issue({ title: 'Crash', type: 'Bug', state: 'open' });
    const { outputs } = await succeeds(
      world.check(world.open({ title: 'A', body: 'Closes #1\n\nRelease Notes:\n- No crash' })),
    );
    expect(outputs.notes).toBe('- Bug: #1 _Crash_ developed by @ana in #2\n  - No crash');
  });

  test('verifies tags by their qualifiers and steps, also before drafting', async ({ world }) => {
    setUp(world);
    for (const tag of ['v1', 'v1.3.0-RC1', 'v1.4.2']) world.tag(tag);
    world.branch('support');
    world.push('Later');
    world.tag('v2.0.0');
    world.land({ title: 'A', labels: ['bug'] });
    const cwd = world.clone();
    const verdicts = {
      'v1.4.3': 0,
      'v2.1.0-RC1': 0,
      'v2.0.0-HF1': 0,
      'v3.0.0': 0,
      'v1.3.0': 0,
      'v1.3.0-RC10': 0,
      2.1: 0,
      'v1.5.0': 1,
      'v2.0.2': 1,
      'v2.0.0': 1,
      'v2.0.0-RC2': 1,
      'v2.1.0-RC100': 1,
      'v2.1.0-rc1': 1,
    };
    for (const [tag, code] of Object.entries(verdicts))
      expect([tag, (await world.cli(['version', '--verify', tag], { cwd })).code]).toEqual([tag, code]);
    for (const [tag, code] of [
      ['v2.0.0', 0],
      ['v2.0.1', 1],
    ])
      expect((await world.cli(['version', '--verify', tag, '--exists'], { cwd })).code).toBe(code);

    expect((await world.action('draft', { tag: 'v2.0.2' })).errors).toEqual([
      expect.stringContaining('the next can be v2.0.1, v2.1.0, v3.0.0'),
    ]);
    expect((await succeeds(world.action('draft', { tag: 'v2.0.0-HF1' }))).outputs['previous-tag']).toBe('v2.0.0');
    expect(world.drafts).toMatchObject([{ tag_name: 'v2.0.0-HF1', prerelease: false }]);
  });

  test('labels reports, and creates, the chapter labels that the repository lacks', async ({ world }) => {
    setUp(world);
    for (const label of ['Bug', 'quiet', 'skip-release-notes', 'release-notes-reviewed']) world.labels.add(label);
    expect((await succeeds(world.cli(['labels', '--create', '--dry-run']))).stdout).toBe('core\nengine\n');
    await succeeds(world.cli(['labels', '--create']));
    expect((await succeeds(world.cli(['labels']))).stdout).toBe('');
  });
});
