// A repository on the fake GitHub, with ways to clone it and to run the product against it.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { git } from './git-repository.js';
import { Hub, WRITE_TOKEN } from './github/hub.js';
import { FakeGitHub } from './github/server.js';
import { CLI, runAction, runProcess } from './processes.js';

export const SERVER_URL = 'https://github.example';

export class Folder {
  constructor(path) {
    this.path = path;
  }

  write(files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, path)), { recursive: true });
      writeFileSync(join(this.path, path), content);
    }
    return this;
  }

  read(path, encoding = 'utf8') {
    return readFileSync(join(this.path, path), encoding);
  }

  git(...args) {
    return git(this.path, ...args);
  }
}

export class World extends Hub {
  constructor() {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'release-notes-test-')));
    super(join(scratch, 'origin.git'));
    this.scratch = scratch;
    this.server = new FakeGitHub(this);
  }

  static async start() {
    const world = new World();
    await world.server.start();
    return world;
  }

  stop() {
    this.server.stop();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  get variables() {
    return { GITHUB_API_URL: this.server.url, GITHUB_SERVER_URL: SERVER_URL, GITHUB_REPOSITORY: this.name };
  }

  /** Another repository on the same GitHub, with one commit. */
  neighbour(name, files) {
    const hub = Object.assign(new Hub(join(this.folder().path, 'origin.git')), { name });
    hub.push('Start', { files });
    this.neighbours.push(hub);
    return hub;
  }

  folder(files = {}) {
    return new Folder(mkdtempSync(join(this.scratch, 'folder-'))).write(files);
  }

  /** A shallow clone has one commit and no tags, as actions/checkout makes it. */
  clone({ branch = 'main', shallow = false } = {}) {
    const folder = this.folder();
    const source = shallow
      ? ['--depth=1', '--no-tags', pathToFileURL(this.git.path).href]
      : ['--shared', this.git.path];
    folder.git('clone', '--quiet', '--branch', branch, ...source, '.');
    return folder;
  }

  /** Runs an action on the head of a branch, with no checkout unless `workspace` is one. */
  action(name, inputs = {}, { branch = 'main', event = {}, workspace = this.folder(), env } = {}) {
    return runAction(name, {
      inputs: { token: WRITE_TOKEN, ...inputs },
      event,
      workspace: workspace.path,
      scratch: this.scratch,
      env: {
        ...this.variables,
        GITHUB_REF: `refs/heads/${branch}`,
        GITHUB_SHA: this.head(branch),
        GITHUB_EVENT_NAME: 'workflow_dispatch',
        ...env,
      },
    });
  }

  /** The event is stale on purpose: a re-run replays the old title, body and labels. */
  check({ number }, inputs = {}, options = {}) {
    const event = { pull_request: { number, title: 'stale', body: 'stale', labels: [] } };
    const env = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: `refs/pull/${number}/merge`, ...options.env };
    return this.action('check', inputs, { event, ...options, env });
  }

  /** Runs the CLI, by default in a fresh full clone and with a token. */
  cli(args, { cwd = this.clone(), token = WRITE_TOKEN, env, input } = {}) {
    const variables = { ...this.variables, ...(token ? { GITHUB_TOKEN: token } : {}), ...env };
    return runProcess([...CLI, ...args], { cwd: cwd.path, env: variables, input });
  }
}
