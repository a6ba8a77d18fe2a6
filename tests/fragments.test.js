import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { everyWay, ledgerOf, previewOf, succeeds, test, textsOf } from './support.js';

const at = (name) => `.release-notes/${name}.md`;
const landFragment = (world, name, text = `Note ${name}`, fields = {}) =>
  world.land({ title: `Title ${name}`, files: { [at(name)]: text }, ...fields });
const prune = (world, inputs, options) => succeeds(world.action('prune', inputs, options));

describe('a fragment is credited to', () => {
  test('the pull request that added it, however that was merged and whoever edited or renamed it later', async ({
    world,
  }) => {
    for (const method of ['squash', 'merge', 'rebase'])
      landFragment(world, method, `Came by ${method}`, { method, author: 'ben' });
    world.land({ title: 'Fix a typo', files: { [at('squash')]: 'Came by a squash' } });
    world.land({ title: 'Rename', files: { [at('merge')]: null, [at('renamed')]: 'Came by merge' } });
    world.push('Rename again', { files: { [at('renamed')]: null, [at('final')]: 'Came by merge' } });
    const { online, offline } = await everyWay(world);
    expect(textsOf(online)).toEqual(['Came by a squash #1', 'Came by merge #2', 'Came by rebase #3']);
    expect(textsOf(offline)).toEqual(['Came by a squash #1', 'Came by merge #2', 'Came by rebase']);
    expect(online.contributors).toMatchObject([{ handle: 'ben' }]);
    expect(ledgerOf(online, 4)).toMatchObject({ status: 'skipped', reason: 'changes nothing but fragments' });
  });

  test('the one that added it last, where a name is used again', async ({ world }) => {
    landFragment(world, 'a', 'First');
    world.land({ title: 'Withdraw', files: { [at('a')]: null } });
    landFragment(world, 'a', 'Second');
    expect(textsOf((await everyWay(world)).online)).toEqual(['Second #3']);
  });

  test('the inner one of a feature branch', async ({ world }) => {
    world.branch('feature');
    landFragment(world, 'a', 'Inner', { base: 'feature' });
    world.land({ title: 'Outer', head: 'feature', method: 'merge' });
    expect(textsOf((await everyWay(world)).online)).toEqual(['Inner #1']);
  });

  test('the one that it names, whose title is then not listed', async ({ world }) => {
    world.land({ title: 'Forgot the note', author: 'ben', labels: ['bug'] });
    landFragment(world, 'a', '---\npr: "#1"\nissues: [7, 8]\n---\nBelated');
    expect((await previewOf(world)).sections).toMatchObject([
      { title: 'Fixes', entries: [{ text: 'Belated', prs: [1], issues: [7, 8], authors: ['ben'] }] },
    ]);
  });
});

test('faulty fragments stop the release, all reported together', async ({ world }) => {
  world.push('x', {
    files: {
      [at('a')]: '---\ntype: [\n---\nx',
      [at('b')]: '---\ntype: fix\n',
      [at('c')]: '',
      [at('d')]: { link: '/etc/hostname' },
      '.release-notes/README.md': '',
      '.release-notes/.gitkeep': '',
    },
  });
  const { code, stdout, stderr } = await world.cli(['preview']);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr.match(/^\.release-notes\/\S+(?= error)/gm)).toEqual([
    `${at('a')}:2:`,
    `${at('b')}:1:`,
    `${at('c')}:1:`,
    `${at('d')}:`,
  ]);
  expect((await world.action('draft')).errors).toHaveLength(4);
  expect(world.server.writes).toEqual([]);
});

describe('pruning', () => {
  test('deletes in one commit exactly what shipped', async ({ world }) => {
    for (const name of ['a', 'b', 'changed']) landFragment(world, name);
    await succeeds(world.action('draft'));
    landFragment(world, 'after-the-draft');
    world.publish();
    world.push('More to say', { files: { [at('changed')]: 'Something new' } });
    const before = world.head();

    const { outputs, summary } = await prune(world, {}, { event: { release: { tag_name: 'v1.0.1' } } });
    expect(outputs).toMatchObject({
      pruned: JSON.stringify([at('a'), at('b')]),
      count: '2',
      'commit-sha': world.head(),
      'pull-request-url': '',
    });
    expect(world.git.objects.get(world.head()).parents).toEqual([before]);
    expect(world.git.changedFiles(before, world.head())).toEqual(
      ['a', 'b'].map((name) => ({ filename: at(name), status: 'removed' })),
    );
    expect(summary).toContain('changed.md: it has changed since the release');

    expect((await prune(world)).outputs).toMatchObject({ count: '0', 'commit-sha': '' });
    const next = await previewOf(world);
    expect(textsOf(next)).toEqual(['Note after-the-draft #4', 'Something new']);
    expect(ledgerOf(next, at('changed')).status).toBe('attention');
  });

  test.for([{ tag: 'v1.0.1' }, {}])(
    'deletes nothing while the release is a draft, and says why',
    async (inputs, { world }) => {
      landFragment(world, 'a');
      await succeeds(world.action('draft', { 'create-tag': true, write: 'commit' }));
      expect(await prune(world, inputs)).toMatchObject({
        outputs: { count: '0' },
        summary: expect.stringContaining('v1.0.1 is still a draft'),
      });
      expect(world.read(at('a'))).toBeDefined();
    },
  );

  test('keeps the fragments of a prerelease for the stable release', async ({ world }) => {
    landFragment(world, 'a');
    await succeeds(world.action('draft', { prerelease: 'rc' }));
    expect((await prune(world, { tag: world.publish().tag_name })).stdout).toContain('prerelease');
    landFragment(world, 'b');
    expect(textsOf(await previewOf(world, ['--prerelease', 'rc']))).toEqual(['Note b #2']);
    expect(textsOf(await previewOf(world))).toEqual(['Note a #1', 'Note b #2']);
  });

  test('trusts no release that has no record', async ({ world }) => {
    landFragment(world, 'a');
    world.publish(world.addRelease({ tag_name: 'v1.0.1', body: 'By hand' }));
    expect(await prune(world)).toMatchObject({
      outputs: { count: '0' },
      stdout: expect.stringContaining('nothing records'),
    });
    expect(await world.action('prune', { tag: 'v7.0.0' })).toMatchObject({
      code: 1,
      errors: ['there is no release or tag v7.0.0'],
    });
  });

  test('opens one pull request where the branch is protected', async ({ world }) => {
    landFragment(world, 'a');
    await succeeds(world.action('draft'));
    world.publish();
    world.protectedBranches.add('main');
    const [first, second] = [await prune(world), await prune(world)];
    expect(first.outputs).toMatchObject({ count: '1', 'pull-request-url': expect.stringMatching(/pull\/2$/) });
    expect(second.outputs['commit-sha']).toBe(first.outputs['commit-sha']);
    world.merge(world.pulls.get(2));
    expect([world.pulls.size, world.read(at('a')), textsOf(await previewOf(world))]).toEqual([2, undefined, []]);
  });

  test('looks again when the branch moves', async ({ world }) => {
    for (const name of ['a', 'b']) landFragment(world, name);
    await succeeds(world.action('draft'));
    world.publish();
    world.server.intercept = ({ isWrite }) =>
      void (isWrite && world.read(at('b')) !== 'Raced' && world.push('Race', { files: { [at('b')]: 'Raced' } }));
    expect((await prune(world)).outputs.pruned).toBe(JSON.stringify([at('a')]));
  });

  test('in a dry run only lists', async ({ world }) => {
    landFragment(world, 'a');
    await succeeds(world.action('draft'));
    world.publish();
    expect((await prune(world, { 'dry-run': true })).stdout).toContain(`Would delete ${at('a')}`);
    expect(world.server.writes).toHaveLength(1);
  });

  test('works from git alone, by the bundle, once the tag exists', async ({ world }) => {
    landFragment(world, 'a');
    const cwd = world.clone();
    const cli = (...args) => succeeds(world.cli(args, { cwd, token: null }));
    await cli('write');
    expect((await cli('prune', '--tag', 'v1.0.1')).stdout).toContain('not released yet');
    cwd.write({ [at('slipped-in')]: 'Not in the changelog' }).git('add', '.');
    cwd.git('commit', '-m', 'Release');
    cwd.git('tag', 'v1.0.1');
    expect((await cli('prune')).stdout).toBe(`Deleted ${at('a')}\n`);
    expect(existsSync(join(cwd.path, at('a')))).toBe(false);
    expect((await cli('preview')).stdout).toContain('Not in the changelog');
  });
});

test('a fragment that shipped but was never pruned is not announced again, even renamed or checked out with CRLF', async ({
  world,
}) => {
  for (const name of ['a', 'b']) landFragment(world, name, `Note ${name}\n`);
  await succeeds(world.action('draft'));
  world.publish();
  world.land({ title: 'Move', files: { [at('b')]: null, [at('moved')]: 'Note b\n' } });
  landFragment(world, 'c');
  for (const release of (await everyWay(world)).both) {
    expect(textsOf(release)).toEqual(['Note c #4']);
    expect(ledgerOf(release, at('a'))).toMatchObject({ status: 'skipped', reason: 'already shipped in v1.0.1' });
  }
  const cwd = world.clone().write({ [at('a')]: 'Note a\r\n' });
  cwd.git('config', 'core.autocrlf', 'true');
  expect(textsOf(await previewOf(world, [], { cwd }))).toEqual(['Note c #4']);

  await succeeds(world.action('draft'));
  expect((await prune(world, { tag: world.publish().tag_name })).outputs.pruned).toBe(JSON.stringify([at('c')]));
});
