import { expect } from 'vitest';
import { FAULTS } from '../../test-fixtures/github/faults.js';
import { World } from '../../test-fixtures/world.js';

const once = (fault) => (position) => (_, at) => at === position && fault;
const thenOutage = (fault) => (position) => (_, at) => at >= position && (at === position ? fault : 'server error');

/** A passing fault must be survived. An outage may fail the run, with its cause. */
const KINDS = [
  ...Object.keys(FAULTS).map((name) => ({ name, intercept: once(name), passes: true })),
  { name: 'outage', intercept: thenOutage('server error') },
  { name: 'applied, then an outage', intercept: thenOutage('applied, reply lost') },
];

// A repeated request moves the fake's clock, and with it the ids of later commits.
const withoutIds = (value) => JSON.parse(JSON.stringify(value).replace(/\b[0-9a-f]{40}\b/g, 'commit'));

function stateOf(world) {
  const describeCommit = (revision) => {
    const { oid, tree } = world.git.commitAt(revision);
    return { tree: tree.slice(0, 12), subjects: world.git.log(oid).map(({ message }) => message) };
  };
  return withoutIds({
    refs: [...world.git.refs.keys()].sort().map((ref) => [ref, describeCommit(ref)]),
    releases: world.releases.map(({ tag_name, name, body, draft, target_commitish, assets }) => ({
      fields: [tag_name, name, body, draft, describeCommit(target_commitish)],
      assets: assets.map(({ id, ...asset }) => asset),
    })),
    pulls: [...world.pulls.values()].map(({ number, title, state, labels }) => [number, title, state, labels]),
    comments: world.comments.map(({ number, body }) => [number, body]),
  });
}

function resultOf({ code, outputs }) {
  return withoutIds([code, Object.entries(outputs).filter(([name]) => !/-file$|^release-/.test(name))]);
}

async function inWorld(setUp, work) {
  const world = await World.start();
  try {
    const run = await setUp(world);
    world.server.requests.length = 0;
    return await work(world, run);
  } finally {
    world.stop();
  }
}

/** `setUp` builds a world and returns the run to disturb, which takes extra environment variables. */
export async function sweep(title, setUp) {
  const clean = await inWorld(setUp, async (world, run) => {
    const result = await run({});
    expect(world.server.writes.length, result.stdout).toBeGreaterThan(0);
    return { result: resultOf(result), state: stateOf(world), requests: world.server.requests.length };
  });
  const tally = { survived: 0, failedCleanly: 0 };
  for (let position = 0; position < clean.requests; position++) {
    for (const { name, intercept, passes } of KINDS) {
      await inWorld(setUp, async (world, run) => {
        world.server.intercept = intercept(position);
        const faulty = await run(name === 'no answer' ? { RELEASE_NOTES_TIMEOUT: '1.5' } : {});
        const where = `${name} at request ${position}: ${faulty.stdout}${faulty.stderr}`;
        const stopped = faulty.errors.some((message) => /could not .*GitHub answered 500/.test(message));
        if (stopped && !passes) expect(faulty.code, where).toBe(1);
        else expect([resultOf(faulty), stateOf(world)], where).toEqual([clean.result, clean.state]);
        tally[stopped ? 'failedCleanly' : 'survived']++;

        world.server.intercept = () => undefined;
        const next = await run({});
        expect([next.code, stateOf(world)], `after ${where}\n${next.stdout}`).toEqual([clean.result[0], clean.state]);
      });
    }
  }
  console.log(
    `${title}: ${clean.requests} requests, ${tally.survived} faults survived, ${tally.failedCleanly} failed with the cause`,
  );
}
