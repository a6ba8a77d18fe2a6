import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect } from 'vitest';
import { parse, stringify } from 'yaml';
import { GIT_ENVIRONMENT, git } from '../test-fixtures/git-repository.js';
import { ROOT } from '../test-fixtures/processes.js';
import { actionFaults, workflowFaults } from '../test-fixtures/workflow-faults.js';
import { runWorkflow } from '../test-fixtures/workflow-runner.js';
import { notes, succeeds, test } from './support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const below = (folder, options) => readdirSync(join(ROOT, folder), options).map((name) => `${folder}/${name}`);
const ACTIONS = [
  'check',
  'draft',
  'prune',
  'actions/check-pr-notes',
  'actions/generate-draft',
  'actions/prune-fragments',
];

/** An example that shows only jobs or steps is checked inside a workflow that has nothing wrong with it. */
function asWorkflow(text) {
  const value = parse(text);
  if (value?.jobs && value.on) return text;
  const steps = [value?.steps ?? value].flat();
  const jobs = value?.jobs ?? (steps.some((step) => step?.uses) && { job: { 'runs-on': 'ubuntu-latest', steps } });
  return jobs && stringify({ on: 'push', permissions: {}, concurrency: 'example', ...(value.jobs && value), jobs });
}

const EXAMPLES = ['README.md', ...below('docs', { recursive: true }).filter((path) => path.endsWith('.md'))].flatMap(
  (path) =>
    [...read(path).matchAll(/^( *)```ya?ml\n([\s\S]*?)^\1```/gm)].flatMap(({ 2: text, index, input }) => {
      const workflow = asWorkflow(text);
      return workflow ? [[`${path}:${input.slice(0, index).split('\n').length}`, workflow]] : [];
    }),
);

test.for(ACTIONS)('%s/action.yml is valid', (folder) => {
  expect(actionFaults(folder, read(`${folder}/action.yml`))).toEqual([]);
});

test.for(below('.github/workflows'))('%s is valid', async (path) => {
  expect(await workflowFaults(read(path))).toEqual([]);
});

test.for(EXAMPLES)('the workflow at %s is valid', async ([, text]) => {
  expect(await workflowFaults(text)).toEqual([]);
});

test('the workflows in the documentation are found', () => {
  const pages = EXAMPLES.map(([place]) => place.replace(/:.*/, ''));
  expect(pages).toEqual(expect.arrayContaining(['README.md', 'docs/organisations.md']));
});

describe('a fault is noticed', () => {
  const spoilt = (path, from, to) => {
    expect(read(path)).toContain(from);
    return read(path).replace(from, () => to);
  };
  const expression = (text) => `\${{ ${text} }}`;

  test.for([
    ['check', 'runs-on: $', 'runs-in: $', /^parser: .*runs-in/],
    ['check', 'issues: read', 'issue: read', /^actionlint: unknown permission scope/],
    ['check', 'steps.check.outputs.bump', 'steps.chek.outputs.bump', /^actionlint: property "chek"/],
    ['check', 'steps.check.outputs.bump', 'steps.check.outputs.level', /check@v1 has no output level/],
    ['check', '          comment:', '          comments:', /check@v1 has no input comments/],
    ['check', 'check@v1', 'cheque@v1', /cheque@v1 does not exist/],
    ['prune', '    concurrency:', '    name:', /prune writes, but has no concurrency group/],
    ['ci', 'permissions:\n  contents: read', '', /ci does not list its permissions/],
    ['ci', 'pull_request:', 'pull_request_target:', /pull_request_target/],
    ['ci', '.ci/run', expression('github.event.pull_request.title'), /^actionlint: .*untrusted/],
    ['ci', '.ci/run', expression('github.ref_name'), /an expression stands inside run/],
    ['release', 'strict: true', 'strikt: true', /\.\/draft has no input strikt/],
  ])('%s.yml with %j as %j', async ([name, from, to, fault]) => {
    const faults = await workflowFaults(spoilt(`.github/workflows/${name}.yml`, from, to));
    expect(faults).toContainEqual(expect.stringMatching(fault));
  });

  test.for([
    [{ with: { tags: 'v1.0.0' } }, 'has no input tags'],
    [{ with: { 'dry-run': 'yes' } }, 'takes a boolean for dry-run'],
    [{ secrets: { key: expression('secrets.KEY') } }, 'has no secret key'],
    [{ permissions: { contents: 'write', 'pull-requests': 'read' } }, 'needs pull-requests: write'],
    [{ uses: 'org/release-notes/.github/workflows/release.yml@v1' }, 'cannot be called'],
  ])('a caller with %j', async ([change, fault]) => {
    const permissions = { contents: 'write', 'pull-requests': 'write' };
    const job = { uses: 'org/release-notes/.github/workflows/prune.yml@v1', permissions, ...change };
    expect(await workflowFaults(stringify({ on: 'push', jobs: { job } }))).toEqual([`${job.uses} ${fault}`]);
  });

  test.for([
    ['node24', 'node7', /^parser: /],
    ['outputs:', 'output:', /^parser: .*output/],
    ['dist/index.js', 'dist/main.js', /main.js is missing/],
  ])('an action.yml with %j as %j', ([from, to, fault]) => {
    const path = 'check/action.yml';
    expect(actionFaults(dirname(path), spoilt(path, from, to))).toContainEqual(expect.stringMatching(fault));
  });
});

test('the reusable workflows carry a release through with their own permissions', async ({ world }) => {
  const run = (name, options) => runWorkflow(world, read(`.github/workflows/${name}.yml`), options);
  const pull = world.open({
    title: 'Export',
    files: { '.release-notes/export.md': '---\ntype: feat\n---\nExport tables' },
  });
  expect((await succeeds(run('check', { pull }))).outputs.bump).toBe('minor');
  expect((await run('check', { pull: world.open({ title: 'No note' }) })).outputs.status).toBe('failed');
  expect(world.comments).toHaveLength(1);
  world.merge(pull);
  world.land({ title: 'Fix', body: notes('Empty files open again') });

  await succeeds(run('snapshot', { inputs: { preset: 'absa' } }));
  const { outputs } = await succeeds(run('draft', { inputs: { write: 'pull-request' } }));
  expect([world.drafts.map(({ tag_name }) => tag_name), outputs['pull-request-url']]).toEqual([
    ['v1.1.0', 'unreleased'],
    expect.stringContaining('/pull/'),
  ]);
  world.protectedBranches.add('main');
  const pruned = await succeeds(run('prune', { event: { release: world.publish() } }));
  expect(pruned.outputs).toMatchObject({ count: '1', 'pull-request-url': expect.stringContaining('/pull/') });
});

test('our release moves the tag of its major version, and no other', ({ world }) => {
  const { run } = parse(read('.github/workflows/release.yml')).jobs['major-tag'].steps.at(-1);
  const move = (TAG) =>
    execFileSync('bash', ['-c', run], { cwd: world.clone().path, env: { ...GIT_ENVIRONMENT, TAG }, stdio: 'pipe' });
  const commitOf = (tag) => git(world.git.path, 'rev-parse', tag);
  const first = world.head();
  move('v1.0.0');
  const second = world.push('More');
  move('v1.10.2');
  const third = world.push('Break');
  move('v2.0.0');
  expect(['v1.0.0', 'v1', 'v2'].map(commitOf)).toEqual([first, second, third]);
});
