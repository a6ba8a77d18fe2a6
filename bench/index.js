// Runs the committed bundles as whole processes, and prints each figure beside its target. Arguments select cases.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT, RUNNER_NODE, runProcess } from '../test-fixtures/processes.js';
import { costOf, peakMemory, race, rememberAnswers } from './measure.js';
import { slowMarkdown } from './slow-markdown.js';
import { changelogOf, fragments, pullRequests } from './workloads.js';

const LATENCY_MS = 100;
const CLIFF = join(ROOT, `tools/git-cliff/node_modules/git-cliff-${process.platform}-${process.arch}/bin/git-cliff`);
const BARE_CLIENT = 'for (let i = 0; i < 22; i++) await (await fetch(process.argv[1])).text()';

const built = new Map();
function repository(build, ...sizes) {
  const key = [build.name, ...sizes].join();
  if (!built.has(key)) built.set(key, build(...sizes));
  return built.get(key);
}

const seconds = (value) => `${value.toFixed(2)} s`;
function report(name, value, most, detail = '') {
  const figure = Number.isInteger(value) ? value : value.toFixed(2);
  console.log(`| ${name} | ${figure}${detail && ` (${detail})`} | ${most} | ${value <= most ? 'met' : 'MISSED'} |`);
}

function reportRatio(name, [ours, theirs], most) {
  report(name, ours / theirs, most, `${seconds(ours)} against ${seconds(theirs)}`);
}

function drafting(world, workspace) {
  return (env) => {
    world.releases.length = 0;
    return world.action('draft', {}, { workspace, env });
  };
}

const previewing =
  ({ world, clone }) =>
  (env) =>
    world.cli(['preview', '--offline'], { cwd: clone, env });

/** A run that is quick because it left changes out proves nothing. */
function requireListed({ result }, amount) {
  const listed = result.release.ledger.filter(({ reason }) => reason.startsWith('its description is listed')).length;
  if (listed !== amount) throw new Error(`${listed} of ${amount} descriptions were listed.`);
}

async function reportScaling(name, small, large, run) {
  reportRatio(`${name}: time of 10,000 to 1,000`, await race(run(large), run(small)), 11);
  report(`${name}: MB for 10,000`, Math.round(await peakMemory(large.world, run(large))), 300);
}

const CASES = {
  async draft() {
    const { world, clone } = await repository(pullRequests, 1000);
    const [full, none] = [await costOf(world, drafting(world, clone)), await costOf(world, drafting(world))];
    for (const cost of [full, none]) requireListed(cost, 1000);
    report('draft, full clone: requests', full.requests, 30);
    report('draft, full clone: points', full.points, 60);
    report('draft, no checkout: requests', none.requests, 60, `${none.points} points`);
    const bare = () => runProcess([RUNNER_NODE, '--input-type=module', '-e', BARE_CLIENT, world.server.url], {});
    rememberAnswers(world);
    world.server.latency = LATENCY_MS;
    reportRatio('draft, full clone: time to 22 bare requests', await race(drafting(world, clone), bare), 1);
    world.server.latency = 0;
  },
  async age() {
    const { world, clone } = await repository(pullRequests, 100, 5000);
    const [full, none] = [await costOf(world, drafting(world, clone)), await costOf(world, drafting(world))];
    for (const cost of [full, none]) requireListed(cost, 100);
    report('100 after 5,000: requests', full.requests, 10, `${none.requests} with no checkout`);
  },
  async check() {
    const { world, open } = await repository(pullRequests, 1000);
    const pull = open();
    report('check: requests', (await costOf(world, () => world.check(pull))).requests, 3);
    rememberAnswers(world);
    const times = await race(
      () => world.check(pull),
      () => runProcess([RUNNER_NODE, '-e', '0'], {}),
    );
    reportRatio('check: time to node -e 0', times, 5);
  },
  async offline() {
    if (!existsSync(CLIFF)) throw new Error(`There is no git-cliff for this platform at ${CLIFF}.`);
    for (const amount of [1000, 10_000]) {
      const subject = await repository(pullRequests, amount);
      const cliff = () => runProcess([CLIFF, '--unreleased', '--offline'], { cwd: subject.clone.path });
      reportRatio(
        `preview --offline, ${amount.toLocaleString('en')}: time to git-cliff`,
        await race(previewing(subject), cliff),
        1,
      );
    }
  },
  async scale() {
    const pulls = [await repository(pullRequests, 1000), await repository(pullRequests, 10_000)];
    await reportScaling('preview --offline', ...pulls, previewing);
    for (const { world } of pulls) rememberAnswers(world);
    await reportScaling(
      'preview with a token',
      ...pulls,
      ({ world, clone }) =>
        (env) =>
          world.cli(['preview'], { cwd: clone, env }),
    );
    await reportScaling('draft', ...pulls, ({ world, clone }) => drafting(world, clone));
    await reportScaling(
      'fragments',
      await repository(fragments, 1000),
      await repository(fragments, 10_000),
      previewing,
    );
  },
  async changelog() {
    const { world } = await repository(fragments, 1000);
    const cwd = world.folder({ 'CHANGELOG.md': changelogOf(5) });
    const [time] = await race(() => world.cli(['changelog', 'show', '--format', 'json'], { cwd }));
    report('changelog show, 5 MB: seconds', time, 2);
  },
  'slow-markdown': () => slowMarkdown(report),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));
if (unknown) throw new Error(`There is no case "${unknown}"; accepted: ${Object.keys(CASES).join(', ')}.`);
const runner = (await runProcess([RUNNER_NODE, '--version'], {})).stdout.trim();
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}; the CLI on Node ${process.version}, the actions on ${runner}\n`,
);
console.log('| Case | Measured | At most | Target |\n| --- | --- | --- | --- |');
try {
  for (const name of chosen) await CASES[name]();
} finally {
  for (const { world } of await Promise.all(built.values())) world.stop();
}
