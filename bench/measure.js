import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function succeeding(running) {
  const result = await running;
  if (result.code !== 0) throw new Error(`A run failed:\n${result.stdout}${result.stderr}`);
  return result;
}

/** Median seconds of each contender. They take turns, so that a busy moment hits all alike; the first round warms up. */
export async function race(...contenders) {
  const times = contenders.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, run] of contenders.entries()) {
      const start = performance.now();
      await succeeding(run());
      if (round > 0) times[index].push((performance.now() - start) / 1000);
    }
  }
  return times.map(median);
}

/** What one run asks of GitHub. A REST request counts as one point. */
export async function costOf({ server }, run) {
  server.requests.length = 0;
  const result = await succeeding(run());
  const points = server.requests.reduce((sum, request) => sum + (request.points ?? 1), 0);
  return { result, requests: server.requests.length, points };
}

/** What the Node process used. `run` is given the environment that makes it say so. */
export async function usageOf({ scratch }, run, flags = '') {
  const file = join(scratch, 'usage');
  const hook = new URL('resource-usage.js', import.meta.url);
  const result = await succeeding(run({ NODE_OPTIONS: `--import=${hook} ${flags}`, USAGE_FILE: file }));
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(readFileSync(file, 'utf8'));
  return { result, megabytes: maxRSS / 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 };
}

export async function peakMemory(world, run) {
  return (await usageOf(world, run)).megabytes;
}

/**
 * The fake executes GraphQL on one thread of this machine, which GitHub does not. So that this is not counted as ours, a
 * query about the history, which no run changes, is executed once and answered from memory after that.
 */
export function rememberAnswers({ server }) {
  const answers = new Map();
  server.intercept = (record) => {
    if (record.isWrite || record.path !== '/graphql' || record.text.includes('release(')) return undefined;
    return ({ reply, apply }) => {
      if (!answers.has(record.text)) answers.set(record.text, { answer: apply(), points: record.points });
      const { answer, points } = answers.get(record.text);
      record.points = points;
      reply(...answer);
    };
  };
}
