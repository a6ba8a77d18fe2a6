import { readdirSync } from 'node:fs';
import { openProject } from '@rn/commands';
import { test as base, expect } from 'vitest';
import { WRITE_TOKEN } from '../test-fixtures/github/hub.js';
import { World } from '../test-fixtures/world.js';

export const REPOSITORY_URL = 'https://github.example/acme/widget';
export const CONFIG = '.github/release-notes.yml';
export const PRESETS = readdirSync(new URL('../packages/presets/src/data', import.meta.url))
  .filter((name) => name.endsWith('.yml'))
  .map((name) => name.replace('.yml', ''));

/** `bare` is a repository with no commit; `world` is one whose only commit is released as v1.0.0. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads the fixtures that one needs from this pattern
  bare: async ({}, use) => {
    const world = await World.start();
    await use(world);
    world.stop();
  },
  world: async ({ bare }, use) => {
    bare.push('Start');
    bare.tag('v1.0.0');
    await use(bare);
  },
});

export const notes = (...items) => `Why.\n\n## Release notes\n\n${items.map((item) => `- ${item}`).join('\n')}\n`;

/** Releases files, so that they are there and yet no change of the range. */
export function seed(world, files) {
  world.push('Set up', { files });
  world.tag('v1.0.0');
}

export async function succeeds(running) {
  const result = await running;
  expect(result.code, result.stdout + result.stderr).toBe(0);
  return result;
}

export async function previewOf(world, args = [], options = {}) {
  return JSON.parse((await succeeds(world.cli(['preview', '--format', 'json', ...args], options))).stdout);
}

/** Each section's title with its entries as "text #1 #2". */
export function outline({ sections }, above = '') {
  const spell = ({ text, prs }) => [text, ...prs.map((number) => `#${number}`)].join(' ');
  const rows = sections.flatMap((section) => [
    ...(section.entries.length > 0 ? [[above + section.title, section.entries.map(spell)]] : []),
    ...Object.entries(outline(section, `${above}${section.title} > `)),
  ]);
  return Object.fromEntries(rows);
}

export const textsOf = (release) => Object.values(outline(release)).flat();

export function ledgerOf({ ledger }, subject) {
  const items = ledger.filter(({ pr, commit, fragment }) => [pr, commit, fragment].includes(subject.number ?? subject));
  expect(items).toHaveLength(1);
  return items[0];
}

/** The release through the API with no checkout, from a full clone with a token, and from git alone. */
export async function everyWay(world, { branch = 'main', ...inputs } = {}) {
  const flags = Object.entries(inputs).flatMap(([name, value]) => [`--${name}`, value]);
  const cwd = world.clone({ branch });
  const [api, clone, offline] = await Promise.all([
    succeeds(world.action('draft', { draft: false, ...inputs }, { branch })),
    previewOf(world, flags, { cwd }),
    previewOf(world, [...flags, '--offline'], { cwd }),
  ]);
  expect({ ...clone, date: '' }).toEqual({ ...api.release, date: '' });
  return { online: clone, offline, both: [clone, offline] };
}

export function withoutLinks(markdown) {
  return markdown
    .replace(/^<!-- release-notes:.*-->\r?$/gm, '')
    .replace(/\[([^[\]]+)\]\(https:\/\/github\.example[^)]*\)/g, '$1')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** For the library, which is many times quicker to call than a process is to start. */
export function projectOf(world, { cwd = world.clone(), token = WRITE_TOKEN } = {}) {
  return openProject({ cwd: cwd.path, variables: world.variables, token });
}
