import { describe, expect } from 'vitest';
import { everyWay, ledgerOf, notes, previewOf, succeeds, test, textsOf } from './support.js';

const threeCommits = (name) => ['one', 'two', 'three'].map((step) => ({ message: `${name}, step ${step}` }));

test('1,500 commits of mixed merge methods list every pull request exactly once, whatever the checkout', async ({
  world,
}) => {
  const methods = ['squash', 'merge', 'rebase', 'squash'];
  const pulls = Array.from({ length: 668 }, (_, index) =>
    world.land({
      title: `Title ${index}`,
      body: notes(`Note ${index}`),
      method: methods[index % 4],
      commits: threeCommits(index),
    }),
  );
  expect(world.git.log(world.head(), world.git.commitAt('v1.0.0').oid).length).toBeGreaterThanOrEqual(1500);

  const results = [];
  for (const workspace of [world.clone(), world.clone({ shallow: true }), world.folder()]) {
    results.push(await succeeds(world.action('draft', { draft: false }, { workspace })));
  }
  const [{ release, outputs }] = results;
  expect(textsOf(release)).toEqual(pulls.map(({ number }, index) => `Note ${index} #${number}`));
  expect(release.ledger.map(({ pr }) => pr)).toEqual(pulls.map(({ number }) => number));
  for (const result of results) expect(result.outputs.notes).toBe(outputs.notes);
  expect(world.server.mostInFlight).toBeLessThanOrEqual(4);
});

test('ancestry decides, not dates', async ({ world }) => {
  const early = world.open({ title: 'Written before the tag', commits: [{ message: 'Old work', at: 1_000_000 }] });
  world.land({ title: 'Released', commits: [{ message: 'From the future', at: 4_000_000_000 }], method: 'merge' });
  world.tag('v1.1.0');
  world.merge(early, { method: 'merge' });
  for (const release of (await everyWay(world)).both) expect(textsOf(release)).toEqual(['Written before the tag #1']);
});

test('a pull request merged into a feature branch ships with it', async ({ world }) => {
  world.branch('feature');
  world.land({ title: 'Squashed inside', base: 'feature' });
  world.land({ title: 'Rebased inside', base: 'feature', method: 'rebase', commits: threeCommits('inner') });
  world.push('Direct on the feature', { branch: 'feature' });
  world.land({ title: 'The feature', head: 'feature', method: 'merge' });
  const { online } = await everyWay(world);
  expect(textsOf(online)).toEqual(['Squashed inside #1', 'Rebased inside #2', 'The feature #3']);
  expect(online.ledger).toHaveLength(3);
});

test('a merge without a pull request lists its commits, and not itself', async ({ world }) => {
  world.branch('local');
  world.push('On the side', { branch: 'local' });
  const merge = world.mergeBranch('local');
  for (const release of (await everyWay(world)).both) {
    expect(textsOf(release)).toEqual(['On the side']);
    expect(ledgerOf(release, merge).status).toBe('skipped');
  }
});

test.for(['squash', 'merge', 'rebase'])('a %s that GitHub has not linked yet is found', async (method, { world }) => {
  world.push('Direct');
  world.land({
    title: 'Just merged',
    method,
    message: 'No number here',
    lagging: true,
    commits: threeCommits('fresh'),
  });
  expect(textsOf((await everyWay(world)).online)).toEqual(['Direct', 'Just merged #1']);
});

test('open pull requests and those of other repositories are passed over, on every page', async ({ world }) => {
  const others = Array.from({ length: 12 }, (_, index) => world.open({ title: `Open ${index}` }).number);
  const real = world.land({ title: 'Real', method: 'rebase' });
  const direct = world.push('Direct');
  const foreign = Object.assign(world.open({ title: 'Foreign' }), {
    state: 'MERGED',
    mergeCommit: direct,
    inAnotherRepository: true,
  });
  world.associations.set(real.mergeCommit, [...others, real.number]).set(direct, [others[0], foreign.number]);
  expect(textsOf(await previewOf(world))).toEqual(['Real #13', 'Direct']);
});

test('a number in a subject may be an issue, an old pull request or a lie', async ({ world }) => {
  const old = world.land({ title: 'Old' });
  world.tag('v1.1.0');
  world.push(`Close the bug (#${world.issue().number})`);
  world.push(`Follow up (#${old.number})`);
  world.land({ title: 'Mine', message: 'Mine (#999)' });
  expect(textsOf(await previewOf(world))).toEqual(['Close the bug (#2)', 'Follow up (#1)', 'Mine #3']);
});

test('a pull request that was merged indirectly, with no merge commit, is listed once', async ({ world }) => {
  world.land({ title: 'Indirect', method: 'rebase', commits: threeCommits('pushed') }).mergeCommit = null;
  expect(textsOf(await previewOf(world))).toEqual(['Indirect #1']);
});

test('a first release reads all pages of the history', async ({ bare: world }) => {
  for (let index = 0; index < 130; index++) world.push(`Commit ${index}`);
  const { online } = await everyWay(world);
  expect(online).toMatchObject({ version: '0.1.0', previousTag: null });
  expect(textsOf(online)).toHaveLength(130);
});

test('a comparison that comes back short fails the run', async ({ world }) => {
  world.land({ title: 'A' });
  world.land({ title: 'B' });
  const dropOne = ({ apply, reply }) => {
    const [status, body] = apply();
    reply(status, { ...body, commits: body.commits.slice(1) });
  };
  world.server.intercept = ({ path }) => path.includes('/compare/') && dropOne;
  expect(await world.action('draft')).toMatchObject({
    code: 1,
    errors: [expect.stringContaining('gave 1 of 2 commits')],
  });
});

describe('from git alone', () => {
  test('no connection is opened, and what is lacking is said once', async ({ world }) => {
    world.land({ title: 'feat: Squashed', commits: [{ message: `x\n\n${notes('From the message')}` }] });
    world.land({ title: 'fix: Merged', method: 'merge', commits: threeCommits('inner') });
    for (const [args, token] of [
      [[], null],
      [['--offline'], 'unused'],
    ]) {
      const { stdout, stderr } = await succeeds(world.cli(['preview', '--format', 'json', ...args], { token }));
      expect(textsOf(JSON.parse(stdout))).toEqual(['From the message #1', 'Merged #2']);
      expect(stderr.match(/git alone/g)).toHaveLength(1);
    }
    expect(world.server.requests).toEqual([]);
  });

  test('references are linked by the origin remote, or else not at all', async ({ world }) => {
    world.land({ title: 'A' });
    const options = { cwd: world.clone(), token: null, env: { GITHUB_REPOSITORY: '', GITHUB_SERVER_URL: '' } };
    expect((await world.cli(['preview'], options)).stdout).toContain('- A (#1) by ana\n');
    options.cwd.git('remote', 'set-url', 'origin', 'git@github.com:acme/gadget.git');
    expect((await world.cli(['preview'], options)).stdout).toContain('[#1](https://github.com/acme/gadget/pull/1)');
  });

  test('a shallow clone is refused, with the way out', async ({ world }) => {
    world.land({ title: 'A' });
    world.land({ title: 'B' });
    const cwd = world.clone({ shallow: true });
    expect(await world.cli(['preview'], { cwd, token: null })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('git fetch --unshallow'),
    });
    expect(textsOf(await previewOf(world, [], { cwd }))).toEqual(['A #1', 'B #2']);
  });
});
