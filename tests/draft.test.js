import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { READ_TOKEN } from '../test-fixtures/github/hub.js';
import { ledgerOf, notes, previewOf, REPOSITORY_URL, seed, succeeds, test, withoutLinks } from './support.js';

const draft = (world, inputs, options) => succeeds(world.action('draft', inputs, options));

test('it creates one draft, and updates that one as the version changes', async ({ world }) => {
  world.land({ title: 'fix: A' });
  const first = await draft(world);
  expect(world.drafts).toMatchObject([
    { tag_name: 'v1.0.1', name: 'v1.0.1', target_commitish: world.head(), prerelease: false },
  ]);
  expect(first.outputs).toMatchObject({
    version: '1.0.1',
    tag: 'v1.0.1',
    'previous-tag': 'v1.0.0',
    bump: 'patch',
    empty: 'false',
    held: 'false',
  });
  expect(readFileSync(first.outputs['notes-file'], 'utf8').trim()).toBe(first.outputs.notes);

  await draft(world);
  expect(world.server.writes).toHaveLength(1);

  world.land({ title: 'feat: B' });
  const { outputs } = await draft(world);
  expect(world.releases).toMatchObject([
    { id: Number(first.outputs['release-id']), tag_name: 'v1.1.0', name: 'v1.1.0', target_commitish: world.head() },
  ]);
  expect(world.drafts[0].body).toContain(outputs.notes);
  expect(world.git.refs.has('refs/tags/v1.1.0')).toBe(false);
});

test('it finds its draft behind many releases, and when the list lags', async ({ world }) => {
  world.land({ title: 'A' });
  world.listLag = 1;
  await draft(world);
  await draft(world);
  for (let index = 0; index < 150; index++) world.addRelease({ tag_name: `nightly-${index}` });
  world.land({ title: 'feat: B' });
  await draft(world);
  expect(world.drafts).toMatchObject([{ tag_name: 'v1.1.0' }]);
});

test('each branch has its own draft', async ({ world }) => {
  world.branch('release-1.0');
  world.land({ title: 'feat: Main' });
  world.land({ title: 'fix: Branch', base: 'release-1.0' });
  for (const branch of ['main', 'release-1.0', 'main']) await draft(world, {}, { branch });
  expect(world.drafts.map(({ tag_name, target_commitish }) => [tag_name, target_commitish])).toEqual([
    ['v1.0.1', world.head('release-1.0')],
    ['v1.1.0', world.head()],
  ]);
});

test('with no changes it makes no draft and writes nothing', async ({ world }) => {
  world.land({ title: 'A', labels: ['skip-changelog'] });
  const { outputs, summary } = await draft(world, { write: 'commit', 'create-tag': true });
  expect(outputs).toMatchObject({ empty: 'true', notes: '', 'release-id': '' });
  expect(summary).toContain('Nothing to release');
  expect(world.server.writes).toEqual([]);
});

test('a draft whose changes were all reverted no longer announces them', async ({ world }) => {
  const pull = world.land({ title: 'feat: Gone' });
  await draft(world);
  world.merge(world.openRevert(pull));
  expect((await draft(world)).outputs.empty).toBe('true');
  expect(world.drafts).toMatchObject([{ tag_name: 'v1.1.0', body: expect.not.stringContaining('Gone') }]);
});

test.for([
  [{ tag: '1.2' }, 'like v1.4.0'],
  [{ tag: 'v1.0.0' }, 'exists already'],
  [{ tag: 'v0.5.0' }, 'released already'],
  [{ tag: 'v0.9.0' }, 'not higher than v1.0.0'],
  [{ from: 'nowhere' }, '"nowhere" is no tag, branch or commit'],
  [{ prerelease: 'true' }, 'such as rc'],
  [{ component: 'api' }, 'no component "api"'],
  [{ write: 'yes' }, 'one of none, files, commit, pull-request'],
  [{ strict: 'maybe' }, 'one of true, false'],
  [{ preset: 'defualt' }, 'did you mean "default"'],
  [{ config: 'missing.yml' }, 'missing.yml: there is no such file'],
  [{ token: 'expired' }, 'the token is wrong or has expired'],
  [{ token: '' }, '"token" is empty'],
])('%j is refused before anything is written', async ([inputs, message], { world }) => {
  world.addRelease({ tag_name: 'v0.5.0' });
  world.land({ title: 'A' });
  const result = await world.action('draft', { write: 'commit', 'create-tag': true, ...inputs });
  expect(result).toMatchObject({ code: 1, stderr: '', errors: [expect.stringContaining(message)] });
  expect(result.stdout).not.toMatch(/\bat .*index\.js/);
  expect(world.server.writes).toEqual([]);
});

test.for([
  [{ contents: 'read', 'pull-requests': 'read' }, '"contents: write" under "permissions:"'],
  [{ contents: 'write' }, '"pull-requests: read" under "permissions:"'],
])('a missing permission is named', async ([grants, message], { world }) => {
  world.land({ title: 'A' });
  world.tokens.set('narrow', grants);
  expect(await world.action('draft', { token: 'narrow' })).toMatchObject({
    code: 1,
    errors: [expect.stringContaining(message)],
  });
});

test('a dry run tells the plan and writes nothing', async ({ world }) => {
  world.land({ title: 'A' });
  const { stdout } = await draft(world, { 'dry-run': true, write: 'commit', 'create-tag': true, token: READ_TOKEN });
  expect(stdout).toMatch(/Would write CHANGELOG.md\n.*\nWould create the draft for v1.0.1\nWould tag/);
  expect(world.server.writes).toEqual([]);
});

describe('create-tag', () => {
  test('tags the commit that the notes describe, and can be repeated', async ({ world }) => {
    const { mergeCommit } = world.land({ title: 'A' });
    world.land({ title: 'Merged while the run waited' });
    const run = () => draft(world, { 'create-tag': true }, { env: { GITHUB_SHA: mergeCommit } });
    const [first, second] = [await run(), await run()];
    expect(world.git.commitAt('v1.0.1').oid).toBe(mergeCommit);
    expect(second.outputs).toMatchObject({ tag: 'v1.0.1', empty: 'false', notes: first.outputs.notes });
    expect(world.server.writes).toHaveLength(2);
  });

  test('finishes the draft, so that later changes get another', async ({ world }) => {
    world.land({ title: 'A' });
    await draft(world, { 'create-tag': true });
    world.land({ title: 'B' });
    await draft(world);
    expect(world.drafts.map(({ tag_name, body }) => [tag_name, body.includes('- A')])).toEqual([
      ['v1.0.2', false],
      ['v1.0.1', true],
    ]);
  });
});

describe('releases that are not ours to change', () => {
  test("someone's draft is refused, and adopted on request with its text", async ({ world }) => {
    world.land({ title: 'A' });
    const theirs = world.addRelease({ draft: true, tag_name: 'v1.0.1', name: 'Autumn', body: 'My plan' });
    expect(await world.action('draft', { write: 'commit' })).toMatchObject({
      code: 1,
      errors: [expect.stringContaining('"adopt"')],
    });
    expect(world.server.writes).toEqual([]);
    await draft(world, { adopt: true });
    await draft(world);
    expect(world.drafts).toEqual([theirs]);
    expect([theirs.name, withoutLinks(theirs.body)]).toEqual([
      'Autumn',
      expect.stringMatching(/^My plan\n\n### Other changes/),
    ]);
  });

  test('one that is published but still listed as a draft stays as it is', async ({ world }) => {
    world.land({ title: 'A' });
    await draft(world);
    world.listLag = 5;
    const { body, id } = world.publish();
    world.listLag = 0;
    expect((await draft(world)).outputs.empty).toBe('true');
    world.land({ title: 'B' });
    await draft(world);
    expect(world.releases).toMatchObject([
      { tag_name: 'v1.0.2', draft: true },
      { id, body, draft: false },
    ]);
  });

  test('one that is published during the run stays as it is', async ({ world }) => {
    world.land({ title: 'A' });
    await draft(world);
    const [release] = world.drafts;
    const { body } = release;
    world.land({ title: 'B' });
    world.server.intercept = ({ path }) => void (path.includes('/compare/') && world.publish(release));
    await draft(world);
    expect(world.releases).toMatchObject([
      { tag_name: 'v1.0.2', body: expect.not.stringContaining('- A') },
      { body, draft: false },
    ]);
  });

  test('a published one is rewritten only on request, and stays published', async ({ world }) => {
    const pull = world.land({ title: 'A' });
    await draft(world);
    const release = world.publish();
    world.land({ title: 'Later' });
    pull.body = notes('Better');
    await draft(world, { tag: 'v1.0.1', rewrite: true });
    expect(world.releases).toEqual([release]);
    expect([release.draft, withoutLinks(release.body)]).toEqual([
      false,
      expect.stringMatching(/^### Other changes\n\n- Better \(#1\) by @ana\n\n###/),
    ]);
  });
});

test('a second draft of ours goes, unless it has edits', async ({ world }) => {
  world.land({ title: 'A' });
  await draft(world);
  const { id, ...twin } = world.drafts[0];
  const edited = world.addRelease({ ...twin, body: `Hello\n\n${twin.body}` });
  await draft(world);
  expect(world.drafts).toEqual([edited]);
});

test('changes that a late tag took in without notes are reported, and their fragments still announced', async ({
  world,
}) => {
  world.land({ title: 'A' });
  await draft(world);
  world.land({ title: 'Slipped in' });
  world.land({ title: 'x', files: { '.release-notes/late.md': 'Late fragment' } });
  world.tag('v1.0.1');
  world.publish();
  const release = await previewOf(world);
  expect(release.diagnostics).toMatchObject([{ code: 'missed-by-previous-release', pr: 2 }]);
  expect(release.sections[0].entries).toMatchObject([{ text: 'Late fragment', prs: [3] }]);
});

test('past the limit it cuts between entries, says so, and attaches the full notes', async ({ world }) => {
  const pulls = Array.from({ length: 110 }, (_, index) =>
    world.land({ title: 'x', body: notes(`Entry ${index} ${'é word'.repeat(1700)} end`) }),
  );
  const { outputs, summary } = await draft(world);
  const [release] = world.drafts;
  const shown = release.body.match(/^- Entry .*/gm);
  expect(Buffer.byteLength(release.body)).toBeGreaterThan(110_000);
  expect(shown.every((line) => line.endsWith('by @ana'))).toBe(true);
  expect(release.body).toContain(`${110 - shown.length} more entries`);
  expect(release.assets).toMatchObject([
    { name: 'release-notes.md', content: readFileSync(outputs['notes-file'], 'utf8') },
  ]);
  expect(release.assets[0].content.match(/^- Entry/gm)).toHaveLength(110);
  expect(Buffer.byteLength(outputs.notes)).toBeLessThan(128 * 1024);
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  for (const text of [outputs.notes, summary]) expect(text).toMatch(/by @ana\n\n_Cut here/);

  await draft(world);
  expect(world.server.writes).toHaveLength(2);
  for (const pull of pulls.slice(0, -1)) pull.labels.push('skip-changelog');
  await draft(world);
  expect(release).toMatchObject({ assets: [], body: expect.stringContaining('- Entry 109') });
  expect(release.body).not.toContain('more entries');
});

describe('a snapshot', () => {
  test('is one rolling draft beside the real one, with what needs attention', async ({ world }) => {
    world.land({ title: 'feat: Fine' });
    world.land({ title: 'Unfinished', body: notes('TBD') });
    await draft(world);
    const real = { ...world.drafts[0] };
    await draft(world, { snapshot: true });
    const [snapshot] = world.drafts;
    expect(snapshot).toMatchObject({ tag_name: 'unreleased', prerelease: true });
    expect(snapshot.body).toContain(
      `### Needs attention\n\n- [#2](${REPOSITORY_URL}/pull/2) Unfinished: "TBD" is a placeholder`,
    );

    world.land({ title: 'Silent', labels: ['skip-changelog'] });
    await draft(world, { snapshot: true });
    expect(world.server.writes).toHaveLength(2);

    world.land({ title: 'fix: Newer' });
    await draft(world, { snapshot: true });
    expect(world.drafts).toEqual([snapshot, real]);
    expect(snapshot.body).toContain('- Newer');

    await draft(world);
    world.publish(world.drafts[1]);
    await draft(world, { snapshot: true });
    expect(withoutLinks(snapshot.body)).toBe('> A snapshot, not for publishing: `main` has nothing to announce.');
  });

  test('with a pull request keeps that current instead', async ({ world }) => {
    seed(world, { 'CHANGELOG.md': '# Changelog\n' });
    const inputs = { snapshot: true, write: 'pull-request' };
    world.land({ title: 'A' });
    await draft(world, inputs);
    const writes = world.server.writes.length;
    world.land({ title: 'Silent', labels: ['skip-changelog'] });
    await draft(world, inputs);
    expect(world.server.writes).toHaveLength(writes);
    world.land({ title: 'B' });
    const { release } = await draft(world, inputs);
    expect(world.read('CHANGELOG.md', world.pulls.get(2).head)).toMatch(/## 1.0.1 - 2026-01-01\n[\s\S]*- A .*\n- B /);
    expect([world.releases, world.pulls.size, ledgerOf(release, 4).status]).toEqual([[], 4, 'listed']);
  });
});
