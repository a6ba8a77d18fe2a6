// Releases that change after they were first drafted or written.
import { expect } from 'vitest';
import { everyWay, ledgerOf, notes, previewOf, seed, succeeds, test, textsOf } from './support.js';

const draft = (world, inputs, options) => succeeds(world.action('draft', inputs, options));
const headings = (world) => world.read('CHANGELOG.md').match(/^## \S+/gm);
const fragment = (name, text) => ({ [`.release-notes/${name}.md`]: text });

test('a draft that was empty for a while follows the version again', async ({ world }) => {
  const pull = world.land({ title: 'feat: A' });
  await draft(world);
  world.merge(world.openRevert(pull));
  await draft(world);
  world.land({ title: 'feat!: B' });
  await draft(world);
  expect(world.drafts).toMatchObject([{ tag_name: 'v2.0.0' }]);
});

test('a written section shrinks with each revert, and at last goes', async ({ world }) => {
  seed(world, { 'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n' });
  const pulls = [world.land({ title: 'feat: A', files: fragment('a', 'Filed') }), world.land({ title: 'fix: B' })];
  await draft(world, { write: 'commit' });
  world.merge(world.openRevert(pulls[0]));
  await draft(world, { write: 'commit' });
  expect(headings(world)).toEqual(['## 1.0.1', '## 1.0.0']);
  world.merge(world.openRevert(pulls[1]));
  await draft(world, { write: 'commit' });
  expect([world.read('CHANGELOG.md'), world.git.lookUp('main:.release-notes')]).toEqual([
    '# Changelog\n\n## 1.0.0\n',
    undefined,
  ]);
});

test('a changelog pull request closes when all its changes are reverted', async ({ world }) => {
  const pull = world.land({ title: 'feat: A' });
  await draft(world, { snapshot: true, write: 'pull-request' });
  world.merge(world.openRevert(pull));
  await draft(world, { snapshot: true, write: 'pull-request' });
  expect(world.pulls.get(2).state).toBe('CLOSED');
});

test('text under other headings is no part of a section, and a remark that starts with a number is', async ({
  world,
}) => {
  seed(world, {
    'CHANGELOG.md': '## 1.0.1\n\n### 1.0 users: read this\n\n- stale\n\n## Older releases\n\nElsewhere.\n',
  });
  world.land({ title: 'A' });
  await draft(world, { write: 'commit' });
  expect(world.read('CHANGELOG.md')).toMatch(
    /^## 1\.0\.1 - .*\n\n### Other changes[\s\S]*v1\.0\.1\n\n## Older releases\n\nElsewhere\.\n$/,
  );
});

test('a change that merges between writing and tagging is reported', async ({ world }) => {
  world.land({ title: 'A' });
  await draft(world, { write: 'commit', draft: false });
  world.land({ title: 'feat: Late' });
  world.land({ title: 'Silent', body: '[rn:skip]', commits: [{ message: 'Silent\n\n[rn:skip]' }] });
  world.tag('v1.0.1');
  for (const release of (await everyWay(world)).both)
    expect(release.diagnostics).toMatchObject([{ code: 'missed-by-previous-release', pr: 2 }]);
});

test("correcting a shipped fragment neither takes its pull request's note nor passes for one", async ({ world }) => {
  world.land({ title: 'x', files: fragment('a', 'Featur A') });
  world.tag('v1.1.0');
  const pull = world.open({ title: 'fix: Crash', files: { ...fragment('a', 'Feature A'), 'src/a': '' } });
  expect((await world.check(pull)).outputs.status).toBe('failed');
  world.edit(pull, { body: notes('No more crash') });
  world.merge(pull);
  const release = await previewOf(world);
  expect(textsOf(release)).toEqual(['No more crash #2', 'Feature A']);
  expect(ledgerOf(release, '.release-notes/a.md')).toMatchObject({
    status: 'attention',
    reason: expect.stringContaining('v1.1.0 announced it'),
  });
});

test('a fragment that is added again after its pruning is news, and is not pruned again', async ({ world }) => {
  world.land({ title: 'x', files: fragment('deps', 'Newer dependencies') });
  await draft(world);
  world.publish();
  await succeeds(world.action('prune'));
  world.land({ title: 'x', files: fragment('deps', 'Newer dependencies') });
  expect((await succeeds(world.action('prune'))).outputs.count).toBe('0');
  expect(textsOf(await previewOf(world))).toEqual(['Newer dependencies #2']);
});

test('a fragment that the tag lacks is neither pruned nor forgotten', async ({ world }) => {
  const { mergeCommit } = world.land({ title: 'x', files: fragment('a', 'A') });
  world.land({ title: 'x', files: fragment('b', 'B') });
  await draft(world);
  world.tag('v1.0.1', { at: mergeCommit });
  world.publish();
  expect((await succeeds(world.action('prune'))).outputs.pruned).toBe('[".release-notes/a.md"]');
  expect(textsOf(await previewOf(world))).toEqual(['B #2']);
});

test('a fragment that shipped from a branch stays told two releases later', async ({ world }) => {
  world.branch('release-1.0');
  world.pushCommit(world.pickOf(world.land({ title: 'x', files: fragment('a', 'A') }).mergeCommit), 'release-1.0');
  world.tag('v1.0.1', { at: 'release-1.0' });
  world.land({ title: 'feat: B' });
  await draft(world, { write: 'commit', draft: false, 'create-tag': true });
  world.land({ title: 'C' });
  expect(textsOf(await previewOf(world))).toEqual(['C #3']);
});

test('pruning goes to the default branch once the release branch is gone', async ({ world }) => {
  world.land({ title: 'x', files: fragment('a', 'A') });
  world.branch('next');
  await draft(world, {}, { branch: 'next' });
  world.publish();
  world.git.deleteRef('refs/heads/next');
  expect((await succeeds(world.action('prune'))).outputs.count).toBe('1');
});

test('a tag typed into the draft stays even if it is no version, but yields to a prerelease', async ({ world }) => {
  world.land({ title: 'A' });
  await draft(world);
  world.drafts[0].tag_name = 'v2.0';
  expect((await draft(world)).release.diagnostics).toMatchObject([{ code: 'malformed-tag' }]);
  expect(world.drafts).toMatchObject([{ tag_name: 'v2.0' }]);
  await draft(world, { prerelease: 'rc' });
  expect(world.drafts).toMatchObject([{ tag_name: 'v1.0.1-rc.1', prerelease: true }]);
});
