// What happens past each limit. How long it takes is for the benchmark to say.
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { checkDescription, configFrom, draft, preview, prune } from '@rn/commands';
import { parseYaml } from '@rn/parse';
import { expect } from 'vitest';
import { CONFIG, ledgerOf, notes, projectOf, seed, test, textsOf } from './support.js';

const lines = (amount, line) => Array.from({ length: amount }, (_, index) => `${line(index)}\n`).join('');
const section = (text) => `## Release notes\n${text}\n`;

test.for([
  ['20,000 characters', section('word '.repeat(4001))],
  ['20,000 characters', section('word '.repeat(2001)).repeat(2)],
  ['500 lines', section(lines(501, (index) => `- Entry ${index}`))],
  ['500 lines', '```release-note\nEntry\n```\n'.repeat(501)],
  ['20 levels of nesting', section(`${'> - '.repeat(11)}x`)],
  ['20 levels of nesting', section(lines(45, (depth) => `${'  '.repeat(depth)}- x`))],
  ['1,000 list or quote markers', section('- - - - x\n'.repeat(251))],
  ['400 brackets', section('[a]('.repeat(201))],
  ['2,000 marks', section('x <'.repeat(2001))],
])('notes of more than %s fail the check (%#)', async ([limit, body], { bare }) => {
  const project = await projectOf(bare, { cwd: bare.folder(), token: null });
  expect(await checkDescription(project, { title: 'A', labels: [], body }, {})).toMatchObject({
    status: 'failed',
    diagnostics: [{ code: 'note-too-complex', message: expect.stringContaining(`more than ${limit}`) }],
  });
});

test('the limits are on the notes, and leave room for 499 of them in a long description', async ({ bare }) => {
  const project = await projectOf(bare, { cwd: bare.folder(), token: null });
  const body = `${'[a]('.repeat(10_000)}\n\n${section(lines(499, (index) => `- Entry ${index}`))}`;
  expect((await checkDescription(project, { title: 'A', labels: [], body }, {})).entries).toHaveLength(499);
});

test.for([
  ['500 entries', '- a\n'.repeat(16_384)],
  ['250,000 characters', 'word '.repeat(50_001)],
  ['400 brackets in one entry', '[a]('.repeat(201)],
])('a fragment of more than %s holds up no release, and is not pruned', async ([limit, text], { world }) => {
  const path = '.release-notes/big.md';
  const pull = world.open({ title: 'Big', files: { [path]: text, 'src/a.txt': '' } });
  expect((await world.check(pull)).errors).toEqual([expect.stringContaining(`more than ${limit}`)]);
  world.merge(pull);
  world.land({ title: 'x', files: { '.release-notes/small.md': 'Small' } });
  const { release } = await draft(await projectOf(world), {});
  expect(textsOf(release)).toEqual(['Big #1', 'Small #2']);
  expect(ledgerOf(release, path)).toMatchObject({ status: 'attention', reason: expect.stringContaining(limit) });
  world.publish();
  expect((await prune(await projectOf(world), {})).pruned).toEqual(['.release-notes/small.md']);
});

test('an entry of Unreleased that is past the limits is printed as plain text, with a warning', async ({ bare }) => {
  const cwd = bare.folder({ 'CHANGELOG.md': `## Unreleased\n### Fixed\n- ${'[a]('.repeat(201)}\n- Next\n` });
  const { text, release } = await preview(await projectOf(bare, { cwd, token: null }), { preset: 'keep-a-changelog' });
  expect(text).toContain(`- ${'[a\\]('.repeat(201)}\n- Next`);
  expect(release.diagnostics).toContainEqual(expect.objectContaining({ code: 'note-too-complex', line: 1 }));
});

const doubling = (first) => `a0: &a0 ${first}\n${lines(40, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`)}`;

test.for([
  ['more than 2,000,000 characters', '#'.repeat(2_000_001)],
  ['more than 50 levels of nesting', '['.repeat(65_536)],
  ['more than 50 levels of nesting', `${'- '.repeat(30_000)}a\nb`],
  ['more than 2,000 keys in one mapping', lines(2001, (index) => `k${index}: 1`)],
  ['more than 100 aliases', `- &a x\n${'- *a\n'.repeat(101)}`],
  ['aliases of the YAML contain themselves', 'a: &a [*a]'],
  ['multiply one another', doubling('[x]')],
  ['multiply one another', doubling('[]')],
])('YAML is refused for %s (%#)', ([words, text]) => {
  expect(() => configFrom({ file: 'config.yml', text })).toThrow(new RegExp(`^config.yml:\\d+: .*${words}`));
});

test('YAML within the limits is read, and a star in its text is no alias', () => {
  const text = `a: &a {x: 1}\nb: {<<: *a}\nc:\n${'- |\n *star\n'.repeat(101)}d: ${'['.repeat(49)}${']'.repeat(49)}`;
  expect(parseYaml('a.yml', text)).toMatchObject({ value: { b: { x: 1 } }, diagnostics: [] });
});

test('a file of more than 20 MB is refused without being held in memory', async ({ world }) => {
  const cwd = world.folder({ 'body.md': '' });
  truncateSync(join(cwd.path, 'body.md'), 3e9);
  const env = { NODE_OPTIONS: '--max-old-space-size=128' };
  expect(await world.cli(['check', '--body-file', 'body.md'], { cwd, env, token: null })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^body.md: error: the file has more than 20 MB/),
  });
  // It is far more than a pipe holds, so the reader has to wait for the writer again and again.
  const input = Buffer.alloc(21e6, 'a');
  expect((await world.cli(['check', '--body-file', '-'], { cwd, input, token: null })).stderr).toContain(
    'more than 20 MB',
  );
  seed(world, { 'CHANGELOG.md': Buffer.alloc(20_000_001, 'a') });
  for (const options of [{ token: null }, { cwd: world.folder() }]) {
    const reading = preview(await projectOf(world, options), { preset: 'keep-a-changelog', to: 'main' });
    await expect(reading).rejects.toThrow('CHANGELOG.md: the file has more than 20 MB');
  }
  expect(world.server.requests.filter(({ path }) => path.includes('/blobs/'))).toEqual([]);
});

test.for([
  ['title', String.raw`/^(\w+\s?)*$/`],
  ['description', '/.*a.*a.*a.*a.*b/'],
  ['paths', '*a*a*a*a*a*a*a*a*b'],
])('a slow pattern for the %s ends in an error that names it', async ([key, pattern], { world }) => {
  seed(world, { [CONFIG]: JSON.stringify({ skip: { [key]: pattern } }) });
  world.land({ title: `${'a'.repeat(60)}!`, body: notes('a'.repeat(5000)), files: { ['a'.repeat(200)]: '' } });
  await expect(preview(await projectOf(world), {})).rejects.toThrow(`the pattern ${pattern} of the config took more`);
});

test('a pattern that could be slow, and is not, matches as any other', async ({ world }) => {
  seed(world, { [CONFIG]: JSON.stringify({ skip: { title: String.raw`/^(\w+ )+only$/` } }) });
  for (const title of ['For the maintainers only', 'For everyone who reads it']) world.land({ title });
  expect(textsOf((await preview(await projectOf(world), {})).release)).toEqual(['For everyone who reads it #2']);
});
