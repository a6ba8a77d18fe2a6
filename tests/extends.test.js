import { expect } from 'vitest';
import { CONFIG, notes, outline, previewOf, seed, succeeds, test } from './support.js';

const SECTIONS = 'sections:\n  - { title: News, labels: news }\n  - { title: Rest, fallback: true }\n';
const configOf = async (world, ...flags) =>
  JSON.parse((await succeeds(world.cli(['config', '--format', 'json', ...flags]))).stdout);

test('the check, the draft and the CLI all follow a config in another repository', async ({ bare }) => {
  bare.neighbour('acme/.github', { [CONFIG]: SECTIONS });
  seed(bare, { [CONFIG]: 'extends: acme/.github\n' });
  const pull = bare.open({ title: 'Export', body: notes('Export rows'), labels: ['news'] });
  expect((await succeeds(bare.check(pull))).summary).toContain('News');
  bare.merge(pull);
  const expected = { News: ['Export rows #1'] };
  expect(outline((await succeeds(bare.action('draft'))).release)).toEqual(expected);
  expect(outline(await previewOf(bare))).toEqual(expected);
});

test('each file overrides its parent, at its path and ref, and the preset comes last', async ({ bare }) => {
  const shared = bare.neighbour('acme/shared', {
    'root.yml': 'preset: zed\nmatch: all\nversioning: { tag-prefix: root-, first: 2.0.0 }\n',
    'teams/web.yaml': 'extends: acme/shared:root.yml@v1\nversioning: { tag-prefix: web- }\n',
  });
  shared.tag('v1');
  shared.push('Change the root', { files: { 'root.yml': 'match: first\n' } });
  seed(bare, { [CONFIG]: 'extends: acme/shared:teams/web.yaml\nmerge-equal: false\n' });
  const config = await configOf(bare);
  expect(config).toMatchObject({ preset: 'zed', match: 'all', 'merge-equal': false });
  expect(config.versioning).toMatchObject({ 'tag-prefix': 'web-', first: '2.0.0' });
  expect(await configOf(bare, '--preset', 'default')).toMatchObject({ preset: 'default', match: 'all' });
});

test('what "config" prints stands alone, with no token', async ({ bare }) => {
  bare.neighbour('acme/shared', { '.github/release-notes.yaml': SECTIONS });
  seed(bare, { [CONFIG]: 'extends: acme/shared\n' });
  bare.push('Tidy up');
  const cwd = bare.clone().write({ 'saved.yml': (await succeeds(bare.cli(['config']))).stdout });
  const refused = await bare.cli(['preview', '--offline'], { cwd });
  expect(refused.code).toBe(2);
  expect(refused.stderr).toContain(`${CONFIG}:1: error: cannot extend acme/shared: it is read from GitHub`);
  expect(outline(await previewOf(bare, ['--offline', '--config', 'saved.yml'], { cwd }))).toEqual({
    Rest: ['Tidy up'],
  });
});

test.for([
  ['acme/nowhere', `${CONFIG}:2: error: cannot extend acme/nowhere: there is no such repository, or the token may not`],
  ['acme/shared', `acme/shared has no file ${CONFIG}`],
  ['acme/shared:a.yml@v9', 'acme/shared has no branch, tag or commit v9'],
  ['acme/shared:a.yml', 'acme/shared:a.yml extends acme/shared:b.yml extends acme/shared:a.yml'],
  ['acme/widget', `cycle, since acme/widget:${CONFIG} extends acme/widget:${CONFIG}`],
  ['acme/shared:typo.yml', 'acme/shared:typo.yml:2: error: unknown key "sectoins"'],
  ['acme/shared:../a.yml', '"extends" must be owner/repo[:path][@ref]'],
  ['zed', `${CONFIG}:2: error: "extends" must be owner/repo[:path][@ref]`],
])('extending %s is refused with the cause', async ([parent, message], { bare }) => {
  bare.neighbour('acme/shared', {
    'a.yml': 'extends: acme/shared:b.yml\n',
    'b.yml': 'extends: Acme/Shared:./a.yml\n',
    'typo.yml': 'match: all\nsectoins: []\n',
  });
  seed(bare, { [CONFIG]: `match: all\nextends: ${parent}\n` });
  const { code, stderr } = await bare.cli(['preview']);
  expect(stderr).toContain(message);
  expect(code).toBe(2);
});

test('a pull request can mend a config whose parent is gone', async ({ bare }) => {
  seed(bare, { [CONFIG]: 'extends: acme/gone\n' });
  await succeeds(bare.check(bare.open({ title: 'Mend', body: notes('none'), files: { [CONFIG]: SECTIONS } })));
});
