import { describe, expect } from 'vitest';
import { CONFIG, everyWay, ledgerOf, outline, previewOf, seed, succeeds, test, textsOf } from './support.js';

async function expectEveryWay(world, inputs, expected, texts) {
  for (const release of (await everyWay(world, inputs)).both) {
    expect(release).toMatchObject(expected);
    if (texts) expect(textsOf(release)).toEqual(texts);
  }
}

test.for([
  ['v1.2.3', 'fix: x', '1.2.4', 'patch'],
  ['v1.2.3', 'Untyped', '1.2.4', 'patch'],
  ['v1.2.3', 'feat: x', '1.3.0', 'minor'],
  ['v1.2.3', 'fix!: x', '2.0.0', 'major'],
  ['v0.9.3', 'fix!: x', '0.10.0', 'minor'],
])('after %s, "%s" gives %s', async ([tag, title, version, bump], { bare: world }) => {
  world.push('Start');
  world.tag(tag);
  world.push(title);
  expect(await previewOf(world)).toMatchObject({ version, bump });
});

test('the first version and the tag prefix can be set', async ({ bare: world }) => {
  world.push('feat!: Start', { files: { [CONFIG]: 'versioning: {first: 1.0.0, tag-prefix: ""}' } });
  await expectEveryWay(world, {}, { tag: '1.0.0', previousTag: null }, ['Start']);
});

describe('the previous release', () => {
  test('is the highest version among hundreds of tags, bare or annotated, released or not, strays aside', async ({
    world,
  }) => {
    world.addRelease({ tag_name: 'v1.0.0' });
    for (let patch = 0; patch < 230; patch++) {
      world.push(`Patch ${patch}`);
      world.tag(`v1.8.${patch}`, { annotated: patch % 2 === 1 });
    }
    world.branch('experiment');
    world.push('Experiment', { branch: 'experiment' });
    world.tag('v9.9.9', { at: 'experiment' });
    world.land({ title: 'New' });
    for (const stray of ['v1.84', 'v2', 'nightly', 'very-old', 'tool/v3.0.0']) world.tag(stray);
    await expectEveryWay(world, {}, { previousTag: 'v1.8.229', version: '1.8.230' }, ['New #1']);
    expect((await world.cli(['preview'])).stderr).toContain('since v1.8.229');
  });

  test('can be overridden', async ({ world }) => {
    world.land({ title: 'A' });
    world.tag('v7.0.0');
    world.land({ title: 'B' });
    await expectEveryWay(world, { from: 'v1.0.0' }, { previousTag: 'v1.0.0', version: '1.0.1' }, ['A #1', 'B #2']);
  });

  test("is the maintenance branch's own, after higher ones came out", async ({ world }) => {
    world.push('Patch');
    world.tag('v1.4.2');
    world.branch('release-1.4');
    for (let minor = 0; minor < 30; minor++) {
      world.push(`Only on main ${minor}`);
      world.tag(`v2.${minor}.0`);
    }
    world.land({ title: 'fix: Old bug', base: 'release-1.4' });
    await expectEveryWay(world, { branch: 'release-1.4' }, { previousTag: 'v1.4.2', version: '1.4.3' }, ['Old bug #1']);
  });

  test('does not lead a maintenance branch to a version that is taken', async ({ world }) => {
    world.branch('release-1.0');
    world.push('feat: On main');
    world.tag('v1.1.0');
    world.push('feat: On the branch', { branch: 'release-1.0' });
    await expectEveryWay(
      world,
      { branch: 'release-1.0' },
      { version: '1.0.1', diagnostics: [{ code: 'version-taken' }] },
    );
  });

  test('of the default branch may have been tagged on a release branch', async ({ world }) => {
    world.land({ title: 'feat: In 1.1' });
    world.branch('release-1.1');
    const fix = world.land({ title: 'fix: Picked before the tag' });
    world.pushCommit(world.pickOf(fix.mergeCommit), 'release-1.1');
    world.tag('v1.1.0', { at: 'release-1.1' });
    world.land({ title: 'feat: For 1.2' });
    await expectEveryWay(world, {}, { previousTag: 'v1.1.0', version: '1.2.0' }, ['For 1.2 #3']);
  });

  test('of an old tag or commit is the one before it', async ({ world }) => {
    const { mergeCommit } = world.land({ title: 'A' });
    world.land({ title: 'feat: B' });
    world.tag('v1.1.0');
    world.land({ title: 'C' });
    world.tag('v1.1.1');
    for (const flag of ['--tag', '--to']) {
      const release = await previewOf(world, [flag, 'v1.1.0']);
      expect([release.tag, release.previousTag, textsOf(release)]).toEqual(['v1.1.0', 'v1.0.0', ['B #2', 'A #1']]);
    }
    await expectEveryWay(world, { to: mergeCommit }, { previousTag: 'v1.0.0' }, ['A #1']);
  });
});

test('prereleases count up, each with what is new, and the stable release covers them all', async ({ world }) => {
  world.land({ title: 'feat!: Big' });
  await expectEveryWay(world, { prerelease: 'rc' }, { tag: 'v2.0.0-rc.1', previousTag: 'v1.0.0' }, ['Big #1']);
  world.tag('v2.0.0-rc.1');
  world.land({ title: 'fix!: Still breaking' });
  await expectEveryWay(world, { prerelease: 'rc' }, { tag: 'v2.0.0-rc.2', previousTag: 'v2.0.0-rc.1' }, [
    'Still breaking #2',
  ]);
  world.tag('v2.0.0-rc.9');
  world.land({ title: 'fix: Small' });
  await expectEveryWay(world, { prerelease: 'rc' }, { tag: 'v2.0.0-rc.10' }, ['Small #3']);
  world.tag('v2.0.0-rc.10');
  await expectEveryWay(world, {}, { tag: 'v2.0.0', previousTag: 'v1.0.0' }, [
    'Big #1',
    'Still breaking #2',
    'Small #3',
  ]);
  await succeeds(world.action('draft', { tag: 'v2.0.0-rc.10' }));
  expect(world.drafts).toMatchObject([{ prerelease: true }]);
});

describe('components', () => {
  const config =
    'components:\n  api: {paths: services/api}\n  cli: {paths: ["cli/**", "!cli/tests"], tag-prefix: cli-}\n';
  function setUp(world) {
    seed(world, { [CONFIG]: config });
    world.tag('api/v2.1.0');
    world.tag('cli-0.4.0');
  }

  test('each have their own range, version, contributors, draft and changelog', async ({ world }) => {
    setUp(world);
    world.land({ title: 'feat: API', author: 'ana', files: { 'services/api/a': '' }, method: 'rebase' });
    world.land({ title: 'fix: CLI', author: 'ben', files: { 'cli/a': '' }, method: 'merge' });
    world.land({ title: 'feat: CLI tests', author: 'cy', files: { 'cli/tests/a': '' } });
    world.push('fix: Both', { files: { 'cli/b': '1', 'services/api/b': '2' } });
    const api = await everyWay(world, { component: 'api' });
    expect(api.online).toMatchObject({
      tag: 'api/v2.2.0',
      previousTag: 'api/v2.1.0',
      contributors: [{ handle: 'ana' }, { handle: 'maria' }],
    });
    expect(ledgerOf(api.online, 2).reason).toContain('no file of the component api');
    await expectEveryWay(world, { component: 'cli' }, { tag: 'cli-0.4.1' }, ['CLI #2', 'Both']);

    for (const component of ['api', 'cli', 'api'])
      await succeeds(world.action('draft', { component, write: 'commit' }));
    expect(world.drafts.map(({ tag_name }) => tag_name).sort()).toEqual(['api/v2.2.0', 'cli-0.4.1']);
    expect(world.read('services/api/CHANGELOG.md')).toContain('## 2.2.0');
    expect(world.read('cli/CHANGELOG.md')).toContain('## 0.4.1');
  });

  test('prune only their own fragments, and a shared one after the last of them', async ({ world }) => {
    setUp(world);
    const land = (name, files) =>
      world.land({ title: name, files: { ...files, [`.release-notes/${name}.md`]: `Note ${name}` } });
    land('api', { 'services/api/a': '' });
    land('cli', { 'cli/a': '' });
    land('both', { 'cli/b': '1', 'services/api/b': '2' });
    const release = async (component) => {
      const drafted = await succeeds(world.action('draft', { component }));
      const { outputs } = await succeeds(world.action('prune', { tag: world.publish().tag_name }));
      return [outline(drafted.release)['Other changes'], JSON.parse(outputs.pruned)];
    };
    expect(await release('api')).toEqual([['Note api #1', 'Note both #3'], ['.release-notes/api.md']]);
    expect(await release('cli')).toEqual([
      ['Note cli #2', 'Note both #3'],
      ['.release-notes/both.md', '.release-notes/cli.md'],
    ]);
  });

  test('ask about a fragment that belongs to none', async ({ world }) => {
    setUp(world);
    world.land({
      title: 'x',
      files: { '.release-notes/lost.md': 'Lost', '.release-notes/named.md': '---\ncomponents: api\n---\nNamed' },
    });
    const release = await previewOf(world, ['--component', 'api']);
    expect(textsOf(release)).toEqual(['Named #1']);
    expect(ledgerOf(release, '.release-notes/lost.md').status).toBe('attention');
  });
});

test('a new release branch follows the series before it, and opens its own', async ({ world }) => {
  world.land({ title: 'feat: In 1.1' });
  world.branch('release/1.1');
  world.push('Bump', { branch: 'release/1.1' });
  world.tag('v1.1.0', { at: 'release/1.1' });
  world.land({ title: 'fix: For 1.2' });
  world.branch('release/1.2');
  await expectEveryWay(world, { branch: 'release/1.2' }, { previousTag: 'v1.1.0', version: '1.2.0' }, ['For 1.2 #2']);
});

test.for([
  ['v1.2.0', 'v1.0.0', 'v1.2.0 is not taken as the previous release'],
  ['3.2.0', null, 'set "versioning.tag-prefix"'],
])('the tag %s is not passed over in silence', async ([tag, previous, message], { bare: world }) => {
  world.push('Start');
  if (previous) world.tag(previous);
  world.branch('side');
  world.push('Side', { branch: 'side' });
  world.tag(tag, { at: 'side' });
  expect((await previewOf(world)).diagnostics).toMatchObject([{ message: expect.stringContaining(message) }]);
});
