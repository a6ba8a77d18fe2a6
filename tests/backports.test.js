import { describe, expect } from 'vitest';
import { CONFIG, everyWay, ledgerOf, notes, previewOf, seed, succeeds, test, textsOf } from './support.js';

const branch = 'release-1.0';
const bot = { author: 'backporter[bot]', base: branch };

function setUp(world, method = 'squash') {
  world.branch(branch);
  world.land({ title: 'feat: Only on main' });
  const commits = [
    { message: 'fix: Crash', files: { 'a.txt': 'a' } },
    { message: 'Test the crash', files: { 'b.txt': 'b' } },
  ];
  return world.land({ title: 'fix: Crash', body: notes('No crash on load'), author: 'ben', method, commits });
}

const picksOf = (world, fix, options) =>
  (fix.landed.length === 3 ? fix.landed.slice(0, 2) : fix.landed).map((sha) => world.pickOf(sha, options));
const push = (options) => (world, fix) => picksOf(world, fix, options).map((pick) => world.pushCommit(pick, branch));
const propose = (fields, options) => (world, fix) =>
  world.land({ ...bot, commits: picksOf(world, fix, options), ...fields });

// The last column: whether git alone has enough to know the original.
const WAYS = [
  ['pushed with -x', 'squash', push({ x: true }), true],
  ['pushed without -x', 'squash', push(), true],
  ['pushed commit by commit with -x', 'merge', push({ x: true }), true],
  ['pushed commit by commit without -x', 'merge', push(), true],
  ['pushed after a rebase merge', 'rebase', push(), false],
  [
    'pushed as the merge commit',
    'merge',
    (world, fix) => world.pushCommit(world.pickOf(fix.mergeCommit), branch),
    true,
  ],
  ['proposed under a title that names it', 'squash', propose({ title: '[Backport 1.0] fix: Crash (#2)' }), true],
  ['proposed under its old subject', 'squash', propose({ title: 'fix: Crash (#2)' }), true],
  [
    'proposed with a description that names it',
    'squash',
    propose({ title: 'For 1.0', body: 'Backport of #2', commits: undefined }),
    false,
  ],
  ['proposed with -x and merged', 'squash', propose({ title: 'For 1.0', method: 'merge' }, { x: true }), true],
  ['proposed without -x and rebased', 'squash', propose({ title: 'For 1.0', method: 'rebase' }), true],
  ['proposed without -x and squashed', 'merge', propose({ title: 'For 1.0' }), false],
];

describe.for(WAYS)('a fix %s', ([, method, backport, gitKnows]) => {
  test('is listed once as the original, and main then leaves it out', async ({ world }) => {
    backport(world, setUp(world, method));
    const patch = await everyWay(world, { branch });
    expect(patch.online).toMatchObject({
      version: '1.0.1',
      sections: [{ title: 'Fixes', entries: [{ text: 'No crash on load', prs: [2], authors: ['ben'] }] }],
      contributors: [{ handle: 'ben' }],
    });
    if (gitKnows) expect(textsOf(patch.offline)).toEqual(['Crash #2']);

    world.tag('v1.0.1', { at: branch });
    const next = await everyWay(world);
    for (const release of gitKnows ? next.both : [next.online]) {
      expect([release.version, textsOf(release)]).toEqual(['1.1.0', ['Only on main #1']]);
      expect(ledgerOf(release, 2)).toMatchObject({ status: 'skipped', reason: 'already shipped in v1.0.1' });
    }
  });
});

test('a setting keeps what has shipped', async ({ world }) => {
  seed(world, { [CONFIG]: 'history: {already-shipped: list}' });
  push()(world, setUp(world));
  world.tag('v1.0.1', { at: branch });
  expect(textsOf(await previewOf(world))).toEqual(['Only on main #1', 'No crash on load #2']);
});

test('the ledger names the release that first had it, and main goes past the patch releases', async ({ world }) => {
  world.branch(branch);
  for (const patch of [1, 2]) {
    push()(world, world.land({ title: `fix: Bug ${patch}` }));
    world.tag(`v1.0.${patch}`, { at: branch });
  }
  world.land({ title: 'fix: New' });
  for (const release of (await everyWay(world)).both) {
    expect(release.version).toBe('1.0.3');
    expect(release.ledger.map(({ reason }) => reason).slice(0, 2)).toEqual([
      'already shipped in v1.0.1',
      'already shipped in v1.0.2',
    ]);
  }
});

test.for([
  ['is not released yet', (world, fix) => push()(world, fix)],
  [
    'took only some of the commits',
    (world, fix) => [
      world.pushCommit(world.pickOf(fix.landed[0], { x: true }), branch),
      world.tag('v1.0.1', { at: branch }),
    ],
  ],
  [
    'was reverted before its release',
    (world, fix) => [
      push()(world, fix)
        .reverse()
        .map((sha) => world.pushCommit(world.revertOf(sha), branch)),
      world.tag('v1.0.1', { at: branch }),
    ],
  ],
])('main still lists a fix whose backport %s', async ([, backport], { world }) => {
  backport(world, setUp(world, 'merge'));
  for (const release of (await everyWay(world)).both) expect(ledgerOf(release, 2).status).toBe('listed');
});

test('a higher version takes nothing from a lower one', async ({ world }) => {
  const fix = setUp(world);
  world.tag('v1.1.0');
  push()(world, fix);
  expect(textsOf((await everyWay(world, { branch })).online)).toEqual(['No crash on load #2']);
});

test('a release branch that is merged back repeats nothing', async ({ world }) => {
  push({ x: true })(world, setUp(world));
  world.tag('v1.0.1', { at: branch });
  world.mergeBranch(branch);
  for (const release of (await everyWay(world)).both)
    expect([release.previousTag, textsOf(release)]).toEqual(['v1.0.1', ['Only on main #1']]);
});

test('an original and its copy in one range are listed once', async ({ world }) => {
  push({ x: true })(world, setUp(world));
  world.mergeBranch(branch);
  for (const release of (await everyWay(world)).both) expect(textsOf(release)).toHaveLength(2);
});

test('one backport of two fixes lists both', async ({ world }) => {
  const fixes = [setUp(world), world.land({ title: 'fix: Leak' })];
  world.land({
    ...bot,
    title: 'Fixes for 1.0',
    method: 'merge',
    commits: fixes.map(({ mergeCommit }) => world.pickOf(mergeCommit)),
  });
  expect(textsOf((await everyWay(world, { branch })).online)).toEqual(['No crash on load #2', 'Leak #3']);
});

test('the revert on main of a fix that a patch release shipped is announced', async ({ world }) => {
  const fix = setUp(world);
  push()(world, fix);
  world.tag('v1.0.1', { at: branch });
  world.merge(world.openRevert(fix));
  expect(textsOf(await previewOf(world))).toEqual(['Only on main #1', 'Revert "Crash" #3']);
});

test('a fragment that shipped from a branch is not announced again by main', async ({ world }) => {
  world.branch(branch);
  push()(world, world.land({ title: 'x', files: { '.release-notes/a.md': 'Filed' } }));
  expect(textsOf((await everyWay(world, { branch })).online)).toEqual(['Filed #1']);
  world.tag('v1.0.1', { at: branch });
  for (const release of (await everyWay(world)).both) {
    expect(textsOf(release)).toEqual([]);
    expect(ledgerOf(release, '.release-notes/a.md').reason).toBe('already shipped in v1.0.1');
  }
});

test("the check passes a backport on its original's note", async ({ world }) => {
  const pull = world.open({
    title: '[1.0] Crash',
    body: 'Backport of #2',
    base: branch,
    commits: picksOf(world, setUp(world)),
  });
  expect((await succeeds(world.check(pull))).outputs).toMatchObject({
    status: 'passed',
    notes: expect.stringMatching(/^- No crash on load .*#2.* by @ben$/),
  });
});

test('talk of a backport makes none', async ({ world }) => {
  setUp(world);
  world.land({ title: 'fix: Workaround', base: branch, body: 'Backport of #2 is not possible, so this is smaller.' });
  expect(textsOf(await previewOf(world, ['--to', branch]))).toEqual(['Workaround #3']);
});
