import { checkPullRequest, openProject } from '@rn/commands';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { WRITE_TOKEN } from '../test-fixtures/github/hub.js';
import { CONFIG, succeeds } from './support.js';

export async function initIn(world, cwd, args = [], options = {}) {
  return JSON.parse((await succeeds(world.cli(['init', '--format', 'json', ...args], { cwd, ...options }))).stdout);
}

/** For tests of many cases, which a process each would slow down. */
export function projectIn(world, folder) {
  return openProject({ cwd: folder.path, variables: world.variables, token: WRITE_TOKEN });
}

/** Imports what the files hold, and releases the config under its own kind of tag, so that it is in force. */
export async function adopt(world, files) {
  const cwd = world.folder(files);
  const result = await initIn(world, cwd);
  world.push('Set up', { files: { [CONFIG]: cwd.read(CONFIG) } });
  world.tag(`${parse(cwd.read(CONFIG)).versioning?.['tag-prefix'] ?? 'v'}1.0.0`);
  return result;
}

/** Each gets a title of its own, since equal ones would merge. */
export function landAll(world, pulls) {
  return pulls.map(
    ({ title = 'Change', labels = [], author = 'ana', body = '', paths = ['src/a.txt'], head }, index) => {
      const pull = { title: `${title} ${index}`, labels, author, body, head: `${head ?? 'topic-'}${index}` };
      const files = Object.fromEntries(paths.map((path) => [path, `${index}\n`]));
      return { ...pull, paths, number: world.land({ ...pull, files }).number };
    },
  );
}

/** `catchAll` is our title for what the original prints under none. */
export function expectSorted(release, pulls, titlesOf, catchAll) {
  const describe = ({ title, labels, author }, titles) => `${title} [${labels}] by ${author}: ${titles.join(' + ')}`;
  const ours = (pull) =>
    release.sections
      .filter(({ entries }) => entries.some(({ prs }) => prs.includes(pull.number)))
      .map(({ title }) => title);
  const theirs = (pull) => titlesOf(pull).map((title) => title ?? catchAll);
  expect(pulls.map((pull) => describe(pull, ours(pull)))).toEqual(pulls.map((pull) => describe(pull, theirs(pull))));
}

/** What the check says that each would raise. */
export async function bumpsOf(world, pulls) {
  const project = await projectIn(world, world.folder());
  const checked = await Promise.all(pulls.map(({ number }) => checkPullRequest(project, number, {})));
  return checked.map(({ verdict }, index) => `${pulls[index].title} [${pulls[index].labels}]: ${verdict.bump}`);
}

export function subsetsOf([first, ...rest], most) {
  if (first === undefined || most === 0) return [[]];
  return [...subsetsOf(rest, most), ...subsetsOf(rest, most - 1).map((set) => [first, ...set])];
}

export const warningsOf = ({ diagnostics }) =>
  diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`);
