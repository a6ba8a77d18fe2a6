// Each run builds a real repository on the fake GitHub.
import { add, checkPullRequest, configFrom, draft, labels, preview, prune, write } from '@rn/commands';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { World } from '../test-fixtures/world.js';
import { hostileText } from './hostile-text.js';
import { propertyRuns } from './properties.js';
import { projectOf } from './support.js';

const method = fc.constantFrom('squash', 'merge', 'rebase');
const text = fc
  .tuple(fc.constantFrom('Keep ', 'feat: Add ', 'fix!: Drop '), hostileText())
  .map((parts) => parts.join(''));
const pull = fc.record({
  title: text.map((title) => title.replace(/\s+/g, ' ').trim()),
  note: text,
  place: fc.constantFrom('section', 'section', 'fence', 'fragment', 'title', 'none'),
  labels: fc.subarray(['bug', 'enhancement', 'skip-changelog', 'documentation'], { maxLength: 1 }),
  author: fc.constantFrom('ana', 'ben', 'renovate[bot]'),
  size: fc.integer({ min: 1, max: 2 }),
  method,
});
const step = fc.oneof(
  { arbitrary: fc.record({ pull }), weight: 4 },
  fc.record({ commit: text }),
  fc.record({ sideBranch: text }),
  fc.record({ revert: fc.nat(), method }),
);
const history = fc.array(step, { minLength: 1, maxLength: 7, size: 'max' });

function open(world, { title, note, place, labels, author, size }) {
  const name = world.pulls.size + 1;
  const fragment = place === 'fragment' ? { [`.release-notes/${name}.md`]: note } : {};
  const commits = Array.from({ length: size }, (_, part) => ({
    message: `Part ${part} of ${name}`,
    files: { [`src/${name}-${part}.txt`]: 'code', ...(part === 0 && fragment) },
  }));
  const bodies = {
    section: `## Release notes\n\n- ${note.replaceAll('\n', '\n  ')}`,
    fence: `~~~~release-note\n${note}\n~~~~`,
    none: '## Release notes\nnone',
  };
  return world.open({ title, body: bodies[place], labels, author, commits });
}

/** Returns the commits that belong to no pull request. */
function play(world, steps) {
  const reverted = new Set();
  return steps.flatMap(({ pull, commit, sideBranch, revert, method }, index) => {
    const files = { [`src/direct-${index}.txt`]: 'code' };
    if (commit) return world.push(commit, { files });
    if (sideBranch) {
      world.branch(`side-${index}`);
      return [world.push(sideBranch, { branch: `side-${index}`, files }), world.mergeBranch(`side-${index}`)];
    }
    const target = [...world.pulls.values()].filter((each) => !reverted.has(each)).at(revert % world.pulls.size);
    if (pull) world.merge(open(world, pull), pull);
    else if (target) world.merge(world.openRevert(target), { method });
    if (!pull) reverted.add(target);
    return [];
  });
}

function holds(runs, arbitrary, check) {
  const property = fc.asyncProperty(arbitrary, async (value) => {
    const world = await World.start();
    try {
      world.push('Start');
      world.tag('v1.0.0');
      await check(world, value);
    } finally {
      world.stop();
    }
  });
  // Left to itself, fast-check would spend these few runs on the smallest histories.
  return fc.assert(property, { ...propertyRuns(runs), unbiased: true });
}

test('every change of a history is in the ledger exactly once, with a clone and without', () =>
  holds(5, history, async (world, steps) => {
    const direct = play(world, steps);
    const fragments = [...(world.git.lookUp('main:.release-notes')?.entries.keys() ?? [])];
    const expected = [...world.pulls.keys(), ...direct, ...fragments.map((name) => `.release-notes/${name}`)];
    for (const cwd of [world.clone(), world.folder()]) {
      const { ledger, sections } = (await preview(await projectOf(world, { cwd }), {})).release;
      expect(ledger.map(({ pr, commit, fragment }) => fragment ?? pr ?? commit).sort()).toEqual(expected.sort());
      const printed = sections.flatMap(({ entries }) =>
        entries.flatMap((each) => [each.prs, each.commits, each.fragments]),
      );
      const listed = ledger.filter(({ status }) => status === 'listed');
      expect(printed.flat()).toEqual(
        expect.arrayContaining(listed.map((item) => item.fragment ?? item.pr ?? item.commit)),
      );
    }
  }));

test('what the check previews is what the draft prints', () =>
  holds(8, pull, async (world, written) => {
    const opened = open(world, written);
    const { verdict } = await checkPullRequest(await projectOf(world, { cwd: world.folder() }), opened.number, {});
    fc.pre(verdict.status !== 'failed');
    world.merge(opened, written);
    const { notes, release } = await draft(await projectOf(world, { cwd: world.folder() }), {});
    const previewed = verdict.entries.map(({ section, markdown }, index, all) =>
      all[index - 1]?.section === section ? `${markdown}\n` : `\n### ${section}\n\n${markdown}\n`,
    );
    expect(notes.replace(/\n### (?:Contributors|New contributors)\n.*|\n\*\*Full changelog.*/is, '')).toBe(
      previewed.join('').slice(1),
    );
    expect(release.bump).toBe(verdict.bump);
  }));

const COMMANDS = {
  draft: (project) => draft(project, {}),
  'draft --snapshot': (project) => draft(project, { snapshot: true }),
  'draft --write commit': (project) => draft(project, { write: 'commit', date: '2030-01-02' }),
  'draft --write pull-request': (project) => draft(project, { write: 'pull-request', date: '2030-01-02' }),
  write: (project) => write(project, { date: '2030-01-02' }),
  add: (project, note) => add(project, configFrom(null), { note: { text: note } }),
  'labels --create': (project) => labels(project, { create: true }),
  prune: (project) => prune(project, {}),
  'prune --write commit': (project) => prune(project, { write: 'commit' }),
};

test.for(Object.keys(COMMANDS))('%s changes nothing when it is run again', (name) =>
  holds(1, fc.tuple(history, text), async (world, [steps, note]) => {
    play(world, [...steps, { pull: { title: 'Last', note, place: 'fragment', size: 1 } }]);
    if (name.startsWith('prune')) {
      await draft(await projectOf(world), {});
      world.publish();
    }
    const cwd = world.clone();
    const stateOf = () => {
      cwd.git('add', '--all');
      return { files: cwd.git('write-tree'), writes: world.server.writes.length };
    };
    const states = [stateOf()];
    for (let run = 0; run < 2; run++) {
      await COMMANDS[name](await projectOf(world, { cwd }), note);
      states.push(stateOf());
    }
    expect(states[1]).not.toEqual(states[0]);
    expect(states[2]).toEqual(states[1]);
  }),
);
