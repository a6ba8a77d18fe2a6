import { describe, expect } from 'vitest';
import { READ_TOKEN } from '../test-fixtures/github/hub.js';
import { CONFIG, notes, seed, succeeds, test } from './support.js';

test('it shows the entry exactly as the release prints it, with its section and bump', async ({ world }) => {
  const pull = world.open({
    title: 'x',
    labels: ['enhancement'],
    body: notes('Export `<csv>` for @Override\n  and <b>more', 'fix: Second'),
  });
  const { outputs, summary } = await succeeds(world.check(pull));
  expect(outputs).toMatchObject({ status: 'passed', bump: 'minor', 'next-version': '1.1.0' });
  expect(world.comments).toEqual([]);

  world.merge(pull);
  const drafted = (await succeeds(world.action('draft'))).outputs.notes;
  const [feature, fix] = outputs.notes.split('\n');
  for (const text of [summary, drafted]) {
    expect(text).toContain(`# Features\n\n${feature}\n`);
    expect(text).toContain(`# Fixes\n\n${fix}\n`);
  }
  expect(summary).toContain('**minor**');
});

test.for([
  ['a fragment', { files: { '.release-notes/a.md': 'Filed' } }, 'passed'],
  ["a bot's title", { author: 'dependabot[bot]' }, 'passed'],
  ['"see title"', { body: notes('see title') }, 'passed'],
  ['a label', { labels: ['skip-changelog'] }, 'skipped'],
  ["an outside contributor's own word", { body: notes('none'), fork: true }, 'skipped'],
  ['a title alone', {}, 'failed'],
  ['an empty section', { body: '## Release notes\n\n<!-- hint -->' }, 'failed'],
  ['a placeholder beside a note', { body: notes('Real', 'TODO') }, 'failed'],
  ['our title from a fork', { title: 'chore(release-notes): prune the fragments of v1.0.0', fork: true }, 'failed'],
])('with %s it has %s', async ([, fields, status], { world }) => {
  const { code, outputs } = await world.check(world.open({ title: 'A change', ...fields }));
  expect([code, outputs.status]).toEqual([status === 'failed' ? 1 : 0, status]);
});

test('an untouched template fails', async ({ world }) => {
  const template = 'Why?\n\n## Release notes\n\n- What users will notice\n';
  seed(world, { '.github/pull_request_template.md': template });
  const { code, errors } = await world.check(world.open({ title: 'A', body: template }));
  expect([code, errors]).toEqual([1, [expect.stringMatching(/line 3: .*template/)]]);
});

test('the text that a failure offers makes it pass', async ({ world }) => {
  const pull = world.open({ title: 'fix: Keep `order`', body: 'Why.' });
  const [message] = (await world.check(pull)).errors;
  world.edit(pull, { body: `Why.\n\n${message.slice(message.indexOf('##'))}` });
  expect((await succeeds(world.check(pull))).outputs.notes).toContain('- Keep `order`');
});

test('a failure lists every fault at once, and annotates the fragments', async ({ world }) => {
  const config =
    'check:\n  require:\n    - labels: [bug, enhancement]\n    - {title: "/^[A-Z]/", message: Start with a capital., example: Add export}\n';
  seed(world, { [CONFIG]: config });
  const files = {
    '.release-notes/a.md': '---\ntype: feture\nissue: 4\n---\nText',
    '.release-notes/b.md': '\nTBD',
    '.release-notes/c.md.txt': 'Text',
  };
  const { code, annotations, summary } = await world.check(world.open({ title: 'lower', files }));
  expect(code).toBe(1);
  expect(annotations).toMatchObject([
    {
      file: '.release-notes/a.md',
      line: '2',
      message: expect.stringMatching(/did you mean "feature".*\n\ntype: feature$/),
    },
    { file: '.release-notes/a.md', line: '3', message: expect.stringContaining('did you mean "issues"') },
    { file: '.release-notes/b.md', line: '2', message: expect.stringContaining('placeholder') },
    { file: '.release-notes/c.md.txt', message: expect.stringContaining('.md') },
    { message: expect.stringContaining('one of the labels bug, enhancement') },
    { message: expect.stringContaining('Start with a capital.\n\nAdd export') },
  ]);
  expect(summary).toContain('6 things to fix');
});

describe('the comment', () => {
  test('is one, updated in place, and marked resolved', async ({ world }) => {
    const pull = world.open({ title: 'A' });
    const chatter = Array.from({ length: 120 }, () => ({
      id: world.nextId(),
      number: 1,
      author: 'ben',
      body: '<!-- release-notes:check --> quoted',
    }));
    world.comments.push(...chatter.map((comment) => ({ ...comment })));
    await world.check(pull);
    await world.check(pull);
    expect(world.server.writes).toHaveLength(1);
    world.edit(pull, { body: notes('TBD') });
    await world.check(pull);
    expect(world.comments.at(-1).body).toContain('Line 5 of the description');
    world.edit(pull, { body: notes('Done') });
    await succeeds(world.check(pull));
    expect(world.comments).toEqual([
      ...chatter,
      expect.objectContaining({ body: expect.stringContaining('resolved') }),
    ]);
  });

  test('notifies nobody', async ({ world }) => {
    await succeeds(
      world.check(world.open({ title: 'A', body: notes('Thanks @ben for `@code`') }), { comment: 'always' }),
    );
    expect(world.comments[0].body.match(/`?@\w+/g)).toEqual(['`@code']);
  });

  test('can be turned off', async ({ world }) => {
    expect((await world.check(world.open({ title: 'A' }), { comment: 'never' })).code).toBe(1);
    expect(world.server.writes).toEqual([]);
  });

  test.for([
    [notes('Fine'), 0, '✅'],
    ['', 1, '❌'],
  ])("is not needed for a fork's verdict", async ([body, code, sign], { world }) => {
    const result = await world.check(world.open({ title: 'A', body, fork: true }), {
      token: READ_TOKEN,
      comment: 'always',
    });
    expect(result).toMatchObject({
      code,
      summary: expect.stringContaining(sign),
      stdout: expect.stringContaining('pull-requests: write'),
    });
    expect(result.errors).toHaveLength(code);
  });
});

test.for([
  [notes('Fine'), 0],
  ['', 1],
])('it gives its verdict in a merge queue', async ([body, code], { world }) => {
  world.open({ title: 'A', body, number: 12 });
  const event = { merge_group: { head_ref: `refs/heads/gh-readonly-queue/main/pr-12-${world.head()}` } };
  expect(await world.action('check', {}, { event, env: { GITHUB_EVENT_NAME: 'merge_group' } })).toMatchObject({
    code,
    outputs: { status: code ? 'failed' : 'passed' },
  });
  expect(world.comments).toEqual([]);
});

test('config can exempt paths, authors and labels', async ({ world }) => {
  seed(world, {
    [CONFIG]: 'check:\n  exempt:\n    - only-paths: [docs, "**/*.md"]\n    - authors: ben\n    - labels: trivial\n',
  });
  const statusOf = async (fields) => (await world.check(world.open({ title: 'A', ...fields }))).outputs.status;
  expect(await statusOf({ files: { 'docs/a.png': '', '.hidden/b.md': '' } })).toBe('skipped');
  expect(await statusOf({ files: { 'docs/a.png': '', 'src/a.ts': '' } })).toBe('failed');
  expect(await statusOf({ author: 'ben' })).toBe('skipped');
  expect(await statusOf({ labels: ['Trivial'] })).toBe('skipped');
});

describe("the config is the base's", () => {
  test('so a pull request cannot exempt itself', async ({ world }) => {
    const files = { [CONFIG]: 'check: {exempt: {authors: ana}}' };
    const pull = world.open({ title: 'A', files });
    expect((await world.check(pull, {}, { workspace: world.clone({ branch: pull.head }) })).code).toBe(1);
  });

  test('but one that breaks it fails, and one that mends it passes', async ({ world }) => {
    const breaking = world.open({ title: 'A', body: notes('none'), files: { [CONFIG]: '\nsectons: []' } });
    expect((await world.check(breaking)).annotations).toMatchObject([{ level: 'error', file: CONFIG, line: '2' }]);
    world.merge(breaking);
    await succeeds(world.check(world.open({ title: 'B', body: notes('none'), files: { [CONFIG]: '' } })));
  });
});

test('a fragment past the first page of files is seen', async ({ world }) => {
  const files = Object.fromEntries(Array.from({ length: 250 }, (_, index) => [`.a/${index}`, `${index}`]));
  await succeeds(world.check(world.open({ title: 'A', files: { ...files, '.release-notes/z.md': 'Filed' } })));
});

test('release and prune pull requests pass, ours and hand-made ones', async ({ world }) => {
  world.land({ title: 'A', files: { '.release-notes/a.md': 'Filed' } });
  await succeeds(world.action('draft', { write: 'pull-request' }));
  await succeeds(world.action('prune', { tag: world.publish().tag_name, write: 'pull-request' }));
  world.open({
    title: 'Release 1.0.1',
    files: { '.release-notes/a.md': null, 'CHANGELOG.md': '# Changelog', 'package.json': '{}' },
  });
  for (const number of [2, 3, 4]) expect((await succeeds(world.check({ number }))).outputs.status).toBe('skipped');
});

test('a passing pull request takes three requests, with a config, a template and a fragment', async ({ bare }) => {
  seed(bare, { [CONFIG]: 'match: all\n', '.github/pull_request_template.md': '## Release notes\n' });
  bare.push('Move on');
  const pull = bare.open({ title: 'fix: order', files: { '.release-notes/order.md': 'Keep the order\n' } });
  await succeeds(bare.check(pull));
  expect(bare.server.requests).toHaveLength(3);
});
