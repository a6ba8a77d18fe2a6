// Files as other editors and systems save them.
import { configFrom, preview, showChangelog, write } from '@rn/commands';
import { vocabularyOf } from '@rn/core';
import { parseFragment } from '@rn/parse';
import { describe, expect } from 'vitest';
import { CONFIG, notes, outline, projectOf, seed, succeeds, test, textsOf } from './support.js';

const windows1252 = (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1');
const ENCODINGS = Object.entries({
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': windows1252,
  'lone carriage returns': (text) => Buffer.from(text.replaceAll('\n', '\r')),
});

async function fromDiskGitAndApi(world) {
  const [local, remote] = [await projectOf(world, { token: null }), await projectOf(world, { cwd: world.folder() })];
  return [() => preview(local, {}), () => preview(local, { to: 'main' }), () => preview(remote, {})];
}

describe.for(ENCODINGS)('in %s', ([, save]) => {
  test('a config and a fragment read alike from the disk, from git and through the API', async ({ world }) => {
    seed(world, { [CONFIG]: save('# Réglages\nsections:\n  - title: Réparé\n    types: fix\n') });
    world.land({ title: 'x', files: { '.release-notes/a.md': save('---\ntype: fix\n---\n\nThe café’s order\n') } });
    for (const read of await fromDiskGitAndApi(world))
      expect(outline((await read()).release)).toEqual({ Réparé: ['The café’s order #1'] });
  });

  test('a changelog is saved as it came', async ({ bare }) => {
    const [above, below] = [
      '# Café\n\n## Unreleased\n\n',
      '### Fixed\n\n- It’s done\n\n## 1.0.0 - 2025-01-01\n\n- Olé\n',
    ];
    const cwd = bare.folder({ 'CHANGELOG.md': save(above + below), [CONFIG]: 'unreleased: {links: none}' });
    await write(await projectOf(bare, { cwd, token: null }), { preset: 'keep-a-changelog', date: '2030-01-02' });
    expect(cwd.read('CHANGELOG.md', 'hex')).toBe(save(`${above}## [1.0.1] - 2030-01-02\n\n${below}`).toString('hex'));
  });
});

test('a description is decoded from a file and from standard input', async ({ bare }) => {
  const body = windows1252(notes('The café’s order'));
  const cwd = bare.folder({ 'body.md': body });
  for (const file of ['body.md', '-']) {
    const { stdout } = await succeeds(bare.cli(['check', '--body-file', file], { cwd, token: null, input: body }));
    expect(stdout).toContain('- The café’s order\n');
  }
});

test.for([
  ['Windows-1251', Buffer.from('Fix\n\xcf\xee\xf0\xff\xe4\xee\xea', 'latin1'), '2: this line is not UTF-8'],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('Café\n\n'), windows1252('Zoë')]),
    '3: this line is not UTF-8',
  ],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), '1: this is UTF-32'],
])('%s is refused by name and line, not garbled', async ([, bytes, message], { world }) => {
  world.land({ title: 'x', files: { '.release-notes/a.md': bytes } });
  for (const read of await fromDiskGitAndApi(world))
    await expect(read()).rejects.toThrow(`.release-notes/a.md:${message}`);
});

function fragment(preset, name, text) {
  const config = configFrom(null, preset);
  return parseFragment(name, text, config, vocabularyOf(config));
}

test.for([
  ['logstash', '7.yml', 'pr:\u00A07\nsummary: Trim\u00A0\narea: core\ntype: bug\nissues:\n\u00A0\u00A0-\u00A03\n'],
  ['otel', 'a.YAML', 'change_type: bug_fix  \r\ncomponent: ui\r\nnote: Trim\r\nissues: 7\r\n'],
  ['opensearch', '7.yaml', '---\nFix: \n- Trim  \n'],
  ['default', 'a.MD', '--- \ntype:\u00A0FIX\nlabels: bug\n---\nTrim  \n'],
])('a %s fragment %s may be typed as %j', ([preset, name, text]) => {
  expect(fragment(preset, name, text)).toMatchObject({ notes: [{ text: 'Trim' }], diagnostics: [] });
});

test('YAML that was pasted with its code fence is told so', () => {
  expect(fragment('ansible', 'a.yml', '```yaml\nbugfixes:\n  - Trim\n```\n').diagnostics).toMatchObject([
    { line: 1, message: expect.stringContaining('Markdown code fence') },
  ]);
});

test('no-break spaces hide no heading or item of a changelog', async ({ bare }) => {
  const cwd = bare.folder({ 'CHANGELOG.md': '##\u00A0Unreleased\n###\u00A0Fixed\n-\u00A0A 5\u00A0km limit\n- B\n' });
  const { release } = await preview(await projectOf(bare, { cwd, token: null }), { preset: 'keep-a-changelog' });
  expect(outline(release)).toEqual({ Fixed: ['A 5\u00A0km limit', 'B'] });
});

test('a changelog in another letter case can be shown, and is never taken for missing', async ({ world }) => {
  seed(world, { 'Changelog.MD': '## 1.0.0\n\n- Old\n' });
  world.land({ title: 'A' });
  const project = await projectOf(world);
  expect((await showChangelog(project, { version: 'latest' })).releases).toMatchObject([{ body: '- Old' }]);
  const refusal = 'CHANGELOG.md: there is no such file, but there is Changelog.MD';
  await expect(preview(project, { preset: 'keep-a-changelog', to: 'main' })).rejects.toThrow(refusal);
  expect(textsOf((await preview(project, {})).release)).toEqual(['A #1']);
  const commit = await world.action('draft', { write: 'commit' });
  expect([commit.errors[0], world.read('CHANGELOG.md')]).toEqual([expect.stringContaining(refusal), undefined]);
});

test('a commit does not write over a changelog that is a link', async ({ world }) => {
  seed(world, { 'CHANGELOG.md': { link: 'docs/news.md' }, 'docs/news.md': '# News\n' });
  world.land({ title: 'A' });
  const { errors } = await world.action('draft', { write: 'commit' });
  expect([errors[0], world.server.writes]).toEqual([expect.stringContaining('symbolic link to "docs/news.md"'), []]);
});

test('a folder of fragments that is a link in the commit is refused, not taken for empty', async ({ world }) => {
  seed(world, { '.release-notes': { link: 'news' } });
  world.land({ title: 'A', files: { 'news/a.md': 'Behind the link' } });
  for (const workspace of [world.clone(), undefined]) {
    const { errors } = await world.action('draft', {}, { workspace });
    expect(errors).toEqual([expect.stringContaining('.release-notes: this is a symbolic link or a file')]);
  }
  world.push('Name the folder', { files: { [CONFIG]: 'fragments: { directory: news }' } });
  expect((await succeeds(world.action('draft'))).outputs.notes).toContain('Behind the link');
});
