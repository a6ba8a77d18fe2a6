// The fake must be as awkward as GitHub, or the other tests prove little.
import { expect } from 'vitest';
import { READ_TOKEN, WRITE_TOKEN } from '../test-fixtures/github/hub.js';
import { test } from './support.js';

async function call(world, method, path, body, token = WRITE_TOKEN) {
  const headers = { authorization: `token ${token}`, 'content-type': 'application/json' };
  const url = world.server.url + (path === '/graphql' ? path : `/repos/${world.name}${path}`);
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

const query = async (world, fields) =>
  (await call(world, 'POST', '/graphql', { query: `{ repository(owner: "acme", name: "widget") { ${fields} } }` }))
    .body;

test('its repository is one that git finds sound', ({ world }) => {
  for (const method of ['squash', 'merge', 'rebase']) world.land({ title: method, method });
  world.tag('v1.1.0', { annotated: true });
  expect(world.clone().git('fsck', '--strict', '--no-dangling')).toBe('');
});

test('queries are held to the schema and to the page limits', async ({ world }) => {
  expect((await query(world, 'nonsense')).errors[0].message).toContain('nonsense');
  expect((await query(world, 'issues(first: 101) { totalCount }')).errors[0].type).toBe('EXCESSIVE_PAGINATION');
  const deep = 'issues(first: 100) { nodes { labels(first: 100) { nodes { issues(first: 100) { totalCount } } } } }';
  expect((await query(world, deep)).errors[0].type).toBe('MAX_NODE_LIMIT_EXCEEDED');
  expect(await query(world, 'pullRequest(number: 9) { title }')).toMatchObject({
    data: { repository: { pullRequest: null } },
    errors: [{ type: 'NOT_FOUND' }],
  });
});

test('comparisons are cut without a word', async ({ world }) => {
  for (let index = 0; index < 1010; index++) world.push(`Commit ${index}`);
  expect((await call(world, 'GET', '/compare/v1.0.0...main')).body.commits).toHaveLength(250);
  const { data } = await query(
    world,
    'ref(qualifiedName: "refs/tags/v1.0.0") { compare(headRef: "main") { commits(first: 100, after: "900") { pageInfo { hasNextPage } } } }',
  );
  expect(data.repository.ref.compare.commits.pageInfo.hasNextPage).toBe(false);
});

test('drafts hide, double and lose their tag', async ({ world }) => {
  const create = (fields) => call(world, 'POST', '/releases', { tag_name: 'v2.0.0', draft: true, ...fields });
  const [{ body: first }] = [await create(), await create()];
  expect(world.drafts).toHaveLength(2);
  expect((await call(world, 'GET', '/releases/tags/v2.0.0')).status).toBe(404);
  expect((await call(world, 'GET', '/releases', undefined, READ_TOKEN)).body).toEqual([]);
  expect((await call(world, 'PATCH', `/releases/${first.id}`, { body: 'x' })).body.tag_name).toMatch(/^untagged-/);
  expect((await create({ body: 'x'.repeat(125_001) })).status).toBe(422);
});
