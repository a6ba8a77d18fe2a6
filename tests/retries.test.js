import { expect } from 'vitest';
import { succeeds, test, textsOf } from './support.js';

const pullsAskedFor = ({ text }) => text.match(/pullRequest\(number/g)?.length ?? 0;

test('a batch that times out is halved until it goes through, and stays small', async ({ world }) => {
  for (let index = 0; index < 70; index++) world.land({ title: `Change ${index}` });
  world.server.intercept = (request) => pullsAskedFor(request) > 10 && 'bad gateway';
  const { release } = await succeeds(world.action('draft'));
  expect(textsOf(release)).toHaveLength(70);
  expect(world.server.requests.filter((request) => pullsAskedFor(request) > 10).length).toBeLessThan(12);
});

test('a lasting 502 fails the run, and is never "no changes"', async ({ world }) => {
  world.land({ title: 'A' });
  world.server.intercept = (request) => pullsAskedFor(request) > 0 && 'bad gateway';
  const result = await world.action('draft');
  expect(result).toMatchObject({
    code: 1,
    errors: ['could not read pull requests: GitHub answered 502, 5 times in a row'],
  });
  expect([result.outputs, world.server.writes]).toEqual([{}, []]);
});

test('a rate limit is waited out for as long as GitHub asks', async ({ world }) => {
  world.land({ title: 'A' });
  let opensAt;
  const limit = ({ reply }) => reply(429, { message: 'Too many requests' }, { 'retry-after': '1' });
  world.server.intercept = () => {
    opensAt ??= Date.now() + 900;
    return Date.now() < opensAt && limit;
  };
  expect((await succeeds(world.action('draft'))).stdout).toContain('waiting 1 second');
});

test('a rate limit past the longest wait ends the run with the figure', async ({ world }) => {
  const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + 3000) };
  const limit = ({ reply }) => reply(200, { errors: [{ type: 'RATE_LIMIT', message: 'Slow down' }] }, headers);
  world.server.intercept = ({ path }) => path === '/graphql' && limit;
  expect(await world.action('draft')).toMatchObject({
    code: 1,
    errors: [expect.stringMatching(/rate limit is used up.*900 seconds at most/)],
  });
});

test('a reply that lacks what was asked for is not taken as whole', async ({ world }) => {
  world.land({ title: 'A' });
  const hollow = ({ reply }) => reply(200, { data: { repository: { id: 'R' } } });
  world.server.intercept = (request) => pullsAskedFor(request) > 0 && hollow;
  expect(await world.action('draft')).toMatchObject({ code: 1, errors: [expect.stringContaining('incomplete')] });
});
