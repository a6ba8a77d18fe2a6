// What people type stays text, paths stay in the repository, and the token stays with GitHub.
import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { add, configFrom, draft, preview, prune, retrofitChangelog, write } from '@rn/commands';
import { describe, expect, onTestFinished } from 'vitest';
import { WRITE_TOKEN } from '../test-fixtures/github/hub.js';
import { CONFIG, notes, projectOf, seed, succeeds, test, textsOf, withoutLinks } from './support.js';

const COMMANDS = /^\s*::(?!(?:error|warning|notice) title=Release notes)|##\[/m;
const IN_CODE = 'Log it\n\n  ```\n  ::add-mask::x\n  ##[error]y\n  ```';

describe('in the log of a workflow', () => {
  test('the CLI prints no command, and its JSON keeps the text', async ({ world }) => {
    seed(world, { 'CHANGELOG.md': '## 1.0.0\n\n::add-mask::x\r::warning::y \u001b[2J\n' });
    world.land({ title: '::error::x', body: notes(IN_CODE) });
    const cwd = world.clone();
    const run = async (env, ...args) => (await succeeds(world.cli(args, { cwd, env }))).stdout;
    const env = { GITHUB_ACTIONS: 'true' };
    const [text, json, shown, elsewhere] = await Promise.all([
      run(env, 'preview'),
      run(env, 'preview', '--format', 'json'),
      run(env, 'changelog', 'show'),
      run({}, 'preview'),
    ]);
    for (const output of [text, json, shown]) expect(output).not.toMatch(COMMANDS);
    expect(shown).toBe(': :add-mask::x\n: :warning::y [2J\n');
    expect(textsOf(JSON.parse(json))[0]).toContain('\n::add-mask::x\n##[error]y\n');
    expect(elsewhere).toContain(IN_CODE.slice('Log it'.length));
  });

  test('no action prints one, from a note, a label or the name of a file', async ({ world }) => {
    const path = '.release-notes/a\n::add-mask::b.md';
    const pull = world.open({ title: '##[error]x', labels: ['\n::debug::x'], files: { [path]: `- ${IN_CODE}` } });
    const checked = await succeeds(world.check(pull));
    world.merge(pull);
    const drafted = await succeeds(world.action('draft'));
    world.publish();
    const pruned = await succeeds(world.action('prune'));
    expect([drafted.outputs.notes, pruned.outputs.count]).toEqual([expect.stringContaining('::add-mask::x'), '1']);
    for (const { stdout, stderr } of [checked, drafted, pruned]) expect(stdout + stderr).not.toMatch(COMMANDS);
  });
});

test('a label, a scope and a name are printed as typed, and no template reads them', async ({ world }) => {
  const section = { title: 'Area {value}', labels: '/^area:/', 'split-by': '/^area:(.+)/' };
  const entry = '- {{scope}}: {{text}} ({{authors}})';
  seed(world, {
    [CONFIG]: JSON.stringify({ sections: [section, { title: 'Rest', fallback: true }], templates: { entry } }),
  });
  world.land({ title: 'fix(<b>): {{version}} $& $1', labels: ['area:@team <!-- {{tag}} $&'] });
  world.push('Tidy', { author: { name: '@all *of* {{you}}', email: 'all@example.com' } });
  const { text } = await preview(await projectOf(world), {});
  expect(text).toContain('### Area @<!---->team &lt;!-- {{tag}} $&\n');
  expect(text).toContain('{{version}} \\$& \\$1 (@ana)\n');
  expect(text).toContain('Tidy (@<!---->all \\*of\\* {{you}})\n');
});

test('odd text in Unreleased reaches neither the later entries nor our marker', async ({ world }) => {
  const forged = '<!-- release-notes:end {"format":9} -->';
  const items = ['Ask @all about <details>', `\`${forged}\``, 'Open <b> `tick', 'Last'];
  const changelog = `## Unreleased\n\n~~~\n${forged}\n~~~\n\n### Fixed\n\n${items.map((item) => `- ${item}\n`).join('')}`;
  seed(world, { [CONFIG]: 'preset: keep-a-changelog' });
  world.push('Write it down', { files: { 'CHANGELOG.md': changelog } });
  await draft(await projectOf(world), {});
  const { body } = world.drafts[0];
  expect(body.match(/^<!-- release-notes:/gm)).toHaveLength(2);
  expect(withoutLinks(body)).toContain(
    `- Ask @<!---->all about &lt;details>\n- \`${forged}\`\n- Open &lt;b> \\\`tick\n- Last`,
  );
  expect((await draft(await projectOf(world), {})).draft.outcome).toBe('unchanged');
});

test('a branch, a tag or a file that is named like an option is none to git', async ({ world }) => {
  seed(world, { [CONFIG]: 'fragments: {directory: --output=a}' });
  world.tag('--output=b');
  world.land({ title: 'x', head: '--output=c', files: { '--output=a/--output=d.md': 'Still a note\r\n' } });
  world.branch('--output=e');
  const cwd = world.clone();
  const project = await projectOf(world, { cwd, token: null });
  for (const options of [{}, { from: '--output=b', to: '--output=e' }])
    expect(textsOf((await preview(project, options)).release)).toEqual(['Still a note #1']);
  await expect(preview(project, { from: '--all' })).rejects.toThrow('"--all" is no tag, branch or commit');
  expect(cwd.git('status', '--porcelain')).toBe('');
});

describe('paths', () => {
  test.for([
    'changelog: {file: ../CHANGELOG.md}',
    'changelog: {bundles: /tmp/bundles}',
    'changelog: {pages: {more: {file: "a/../../b.md"}}}',
    'changelog: {catalogue: .git/config}',
    'fragments: {directory: "..\\\\notes"}',
    'versioning: {file: {path: ~/version, pattern: /(.+)/}}',
  ])('%s is refused', (text) => {
    expect(() => configFrom({ file: 'config.yml', text })).toThrow('must be a path inside the repository');
  });

  const adding = (project) => add(project, configFrom(null), { note: { text: 'A' } });
  test.for([
    ['.release-notes', '', (project) => preview(project, {})],
    ['.release-notes', '', adding],
    ['.release-notes/bundles', '', (project) => write(project, {})],
    ['.github', '', (project) => preview(project, {})],
    ['CHANGELOG.md', 'secret.md', (project) => retrofitChangelog(project, { force: true })],
    ['.release-notes/a.md', 'secret.md', (project) => preview(project, {})],
  ])('a link at %s does not lead outside (%#)', async ([path, target, run], { world }) => {
    const outside = world.folder({ 'secret.md': 'Secret' });
    seed(world, { [path]: { link: join(outside.path, target) } });
    world.land({ title: 'A' });
    await expect(run(await projectOf(world))).rejects.toThrow(/leads outside the repository|not a link/);
    expect([readdirSync(outside.path), outside.read('secret.md')]).toEqual([['secret.md'], 'Secret']);
  });

  test('a link to a file that does not exist yet is not written through', async ({ world }) => {
    world.land({ title: 'A' });
    const [cwd, outside] = [world.clone(), world.folder()];
    symlinkSync(join(outside.path, 'new.md'), join(cwd.path, 'CHANGELOG.md'));
    await expect(write(await projectOf(world, { cwd }), {})).rejects.toThrow('a file that does not exist');
    expect(readdirSync(outside.path)).toEqual([]);
  });

  test('a bundle cannot have any file deleted but a fragment', async ({ world }) => {
    seed(world, { 'README.md': 'Keep', [CONFIG]: 'changelog: {pages: {own: {file: "notes/{version}.md"}}}' });
    world.land({ title: 'A' });
    const cwd = world.clone();
    const project = await projectOf(world, { cwd });
    const plant = (tag, fields) => {
      const bundle = { format: 1, version: '1.0.0', tag, previousTag: 'v1.0.0', component: null, commit: null };
      cwd.write({
        [`.release-notes/bundles/${tag}.json`]: JSON.stringify({ ...bundle, fragments: [], blocks: {}, ...fields }),
      });
    };
    const blob = cwd.git('hash-object', 'README.md');
    plant('v1.0.0', { fragments: [{ path: 'README.md', blob }] });
    expect((await prune(project, { tag: 'v1.0.0' })).pruned).toEqual([]);
    plant('v1.0.0', { fragments: [{ path: '../README.md', blob }] });
    await expect(prune(project, { tag: 'v1.0.0' })).rejects.toThrow('damaged at "fragments.0.path"');
    plant('v1.0.0', {});
    plant('v1.0.9', { version: '../README' });
    await expect(write(project, {})).rejects.toThrow('damaged at "version"');
    expect(existsSync(join(cwd.path, 'README.md'))).toBe(true);
  });
});

describe('the token', () => {
  async function otherHost() {
    const seen = [];
    const server = createServer((request, response) => {
      seen.push(JSON.stringify([request.url, request.headers]));
      response.writeHead(404, { 'content-type': 'application/json' }).end('{"message":"Not here"}');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return { seen, url: `http://127.0.0.1:${server.address().port}` };
  }

  test('does not follow a redirect to another host', async ({ world }) => {
    const other = await otherHost();
    const redirect =
      ({ path }) =>
      ({ reply }) =>
        reply(307, {}, { location: other.url + path });
    world.server.intercept = redirect;
    expect((await world.action('draft')).code).toBe(1);
    expect(other.seen.join()).not.toContain(WRITE_TOKEN);
  });

  test('does not go to a host that a reply names for uploads', async ({ world }) => {
    const other = await otherHost();
    for (let pull = 0; pull < 8; pull++) world.land({ title: 'x', body: notes(`${pull} ${'word '.repeat(3900)}`) });
    const misdirect = ({ reply, apply }) => {
      const [status, release] = apply();
      reply(status, { ...release, upload_url: `${other.url}/assets{?name,label}` });
    };
    world.server.intercept = ({ isWrite }) => isWrite && misdirect;
    await expect(draft(await projectOf(world), {})).rejects.toThrow('which is not the host of GITHUB_API_URL');
    expect(other.seen).toEqual([]);
  });

  test('is in no output, even where the remote holds it or an error quotes it', async ({ world }) => {
    world.land({ title: 'A' });
    const workspace = world.clone();
    workspace.git('remote', 'set-url', 'origin', `https://x-access-token:${WRITE_TOKEN}@github.example/acme/widget`);
    const passed = await succeeds(world.action('draft', { write: 'commit' }, { workspace }));
    const quoting = ({ reply }) => reply(400, { message: `Blocked: authorization: token ${WRITE_TOKEN}` });
    world.server.intercept = () => quoting;
    const failed = await Promise.all([world.action('draft'), world.cli(['preview'], { cwd: workspace })]);
    expect(failed[1].stderr).toContain('Blocked: authorization: token ***');
    expect(JSON.stringify([passed, failed, world.releases, world.server.requests])).not.toContain(WRITE_TOKEN);
  });
});
