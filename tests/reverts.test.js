import { describe, expect } from 'vitest';
import { everyWay, ledgerOf, notes, outline, test, textsOf } from './support.js';

const METHODS = ['squash', 'merge', 'rebase'];
const feature = (method) => ({
  title: 'feat!: Themes',
  method,
  commits: [
    { message: 'feat!: Themes', files: { 'theme/a': 'a' } },
    { message: 'Add the second theme', files: { 'theme/b': 'b' } },
  ],
});

async function expectNetEffect(world, texts, version) {
  const { both } = await everyWay(world);
  for (const release of both)
    expect([textsOf(release).map((text) => text.replace(/ #\d+$/, '')), release.version]).toEqual([texts, version]);
  return both[0];
}

describe('a change and its revert in one release leave no trace', () => {
  test.for(METHODS.flatMap((made) => METHODS.map((undone) => [made, undone])))(
    '%s, reverted by a %s',
    async ([made, undone], { world }) => {
      const pull = world.land(feature(made));
      world.land({ title: 'fix: Stays' });
      const revert = world.merge(world.openRevert(pull), { method: undone });
      const release = await expectNetEffect(world, ['Stays'], '1.0.1');
      expect(ledgerOf(release, pull)).toMatchObject({ status: 'skipped', reason: 'reverted by #3' });
      expect(ledgerOf(release, revert)).toMatchObject({
        status: 'skipped',
        reason: expect.stringContaining('reverts #1'),
      });
    },
  );

  test.for(METHODS)('%s, reverted by git itself and pushed', async (method, { world }) => {
    const { landed, mergeCommit } = world.land(feature(method));
    const cwd = world.clone();
    cwd.git('revert', '--no-edit', ...(method === 'merge' ? ['-m', '1', mergeCommit] : landed.toReversed()));
    const { stdout } = await world.cli(['preview', '--format', 'json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject({ sections: [], bump: 'none' });
  });

  test.for([
    ['a title alone', () => 'Revert "feat: Pushed"'],
    ['a Conventional Commits revert', (sha) => `revert: not ready\n\nRefs: ${sha.slice(0, 8)}`],
    ['a reworded subject', (sha) => `Back out the push\n\nThis reverts commit ${sha}.`],
  ])('with %s', async ([, message], { world }) => {
    world.push(message(world.push('feat: Pushed')));
    await expectNetEffect(world, [], '1.0.0');
  });

  test('where one pull request reverts two', async ({ world }) => {
    const pulls = ['feat: A', 'feat: B'].map((title) => world.land({ title }));
    world.land({
      title: 'Revert the experiments',
      commits: pulls.map(({ mergeCommit }) => world.revertOf(mergeCommit)),
    });
    await expectNetEffect(world, [], '1.0.0');
  });

  test('where a merge that had no pull request is reverted', async ({ world }) => {
    world.branch('local');
    world.push('feat: Inside', { branch: 'local' });
    world.pushCommit(world.revertOf(world.mergeBranch('local')));
    await expectNetEffect(world, [], '1.0.0');
  });

  test('even if its fragment is left behind', async ({ world }) => {
    const pull = world.land({ title: 'feat: A', files: { '.release-notes/a.md': 'Filed', a: '' } });
    world.push(`Revert "feat: A (#1)"\n\nThis reverts commit ${pull.mergeCommit}.`, { files: { a: null } });
    expect(ledgerOf(await expectNetEffect(world, [], '1.0.0'), '.release-notes/a.md').status).toBe('skipped');
  });
});

test('a reverted revert brings the change back, once, and a third takes it out again', async ({ world }) => {
  const again = world.merge(world.openRevert(world.merge(world.openRevert(world.land({ title: 'feat: A' })))));
  expect(textsOf(await expectNetEffect(world, ['A'], '1.1.0'))).toEqual(['A #1']);
  world.merge(world.openRevert(again));
  await expectNetEffect(world, [], '1.0.0');
});

test('a change that is picked again after its revert is listed once', async ({ world }) => {
  const { mergeCommit } = world.land({ title: 'feat: A' });
  world.pushCommit(world.revertOf(mergeCommit));
  world.pushCommit(world.pickOf(mergeCommit));
  expect(textsOf(await expectNetEffect(world, ['A'], '1.1.0'))).toEqual(['A #1']);
});

test('a revert of something released is listed as a revert, and is no feature', async ({ world }) => {
  const pull = world.land({ title: 'feat: Themes' });
  world.tag('v1.1.0');
  world.merge(world.openRevert(pull));
  expect(outline(await expectNetEffect(world, ['Revert "Themes"'], '1.1.1'))).toHaveProperty('Other changes');
});

test('a revert of a released change does not cancel a newer one of the same title', async ({ world }) => {
  const released = world.push('Update the parser');
  world.tag('v1.0.1');
  world.push('Update the parser');
  world.pushCommit(world.revertOf(released));
  await expectNetEffect(world, ['Update the parser', 'Revert "Update the parser"'], '1.0.2');
});

test('a partial revert keeps both, and asks for a look', async ({ world }) => {
  const pull = world.land(feature('merge'));
  world.pushCommit(world.revertOf(pull.landed[1]));
  const release = await expectNetEffect(world, ['Themes', 'Revert "Add the second theme"'], '2.0.0');
  expect(ledgerOf(release, pull).status).toBe('attention');
});

test('a pull request that reverts and also does more stays', async ({ world }) => {
  const { mergeCommit } = world.land({ title: 'feat: First try' });
  world.land({
    title: 'feat: Second try',
    method: 'merge',
    commits: [world.revertOf(mergeCommit), { message: 'Do it properly' }],
  });
  await expectNetEffect(world, ['Second try'], '1.1.0');
});

test('talk of a revert cancels nothing', async ({ world }) => {
  const { mergeCommit } = world.land({ title: 'feat: A' });
  world.land({ title: 'fix: B', body: `Reverts #1\n\n> This reverts commit ${mergeCommit}.` });
  await expectNetEffect(world, ['A', 'B'], '1.1.0');
});

test('a revert with a note of its own keeps that note', async ({ world }) => {
  const { mergeCommit } = world.land({ title: 'feat: Cache' });
  const commits = [world.revertOf(mergeCommit), { message: 'Add an index' }];
  world.land({ title: 'Revert the cache and add an index', body: notes('feat: Queries use an index'), commits });
  expect(textsOf((await everyWay(world)).online)).toEqual(['Queries use an index #2']);
});

test("the Revert button's pull request counts under any title", async ({ world }) => {
  world.merge(world.openRevert(world.land({ title: 'feat: A' }), { title: 'fix: Remove A' }), {
    message: 'fix: Remove A (#2)',
  });
  expect(textsOf((await everyWay(world)).online)).toEqual([]);
});

test('a picked fix and its picked revert cancel', async ({ world }) => {
  world.branch('1.0.x');
  const pull = world.land({ title: 'fix: A' });
  for (const { mergeCommit } of [pull, world.merge(world.openRevert(pull))])
    world.pushCommit(world.pickOf(mergeCommit, { x: true }), '1.0.x');
  for (const release of (await everyWay(world, { branch: '1.0.x' })).both) expect(textsOf(release)).toEqual([]);
});
