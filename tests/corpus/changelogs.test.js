import { existsSync, readdirSync } from 'node:fs';
import { parseUpdates } from '@rn/parse';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { stage } from '../../test-fixtures/scenario.js';
import { CONFIG, succeeds, test } from '../support.js';
import { pathOf, read, readJson } from './corpus.js';

const real = readdirSync(pathOf('changelogs')).filter((name) => existsSync(pathOf('changelogs', name, 'facts.json')));
const numbered = (cases) => cases.map((each, index) => ({ index, ...each }));
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

async function validate(world, preset, markdown) {
  const cwd = world.folder({ 'CHANGELOG.md': markdown });
  return JSON.parse(
    (await world.cli(['changelog', 'validate', '--preset', preset, '--format', 'json'], { cwd })).stdout,
  );
}

test.for(real)('the facts of %s', async (name, { bare: world }) => {
  const args = ['changelog', 'show', '--file', pathOf('changelogs', name, 'CHANGELOG.md'), '--format', 'json'];
  const { unreleased, releases } = JSON.parse((await succeeds(world.cli(args, { cwd: world.folder() }))).stdout);
  const versions = releases.map(({ version }) => version);
  expect({
    versions,
    releases: releases.length,
    latest: versions[0],
    unreleased: unreleased !== null,
    yanked: releases.filter(({ yanked }) => yanked).map(({ version }) => version),
  }).toEqual(readJson('changelogs', name, 'facts.json'));
});

test.for(numbered(readJson('changelogs/bot-commits/cases.json')))(
  'bot commit $index',
  async ({ author, message, pr, dependencies }, { world }) => {
    const [title, ...body] = message.split('\n');
    expect(parseUpdates(title, body.join('\n'))).toEqual(dependencies);
    world.push(message, { author, files: { lock: '' } });
    const listed = parse(
      (await succeeds(world.cli(['changelog', 'export', '--preset', 'newrelic', '--offline']))).stdout,
    );
    expect(listed.dependencies.map(({ name, from, to, meta }) => ({ name, from, to, pr: meta.pr ?? null }))).toEqual(
      dependencies.map((each) => ({ ...each, pr })),
    );
  },
);

test.for(readJson('changelogs/peer-newrelic/releases.json'))(
  'newrelic: $nextVersion',
  async ({ repo, previousTag, date, commits, before, after, yaml, nextVersion }, { bare: world }) => {
    const cli = stage(world, {
      repository: repo,
      previous: previousTag,
      released: Object.fromEntries(
        ['rt-dictionary.yml', 'excluded-dependencies.yml'].map((name) => [
          `.github/${name}`,
          read('changelogs/peer-newrelic', name),
        ]),
      ),
      commits: commits.map(({ sha, author, message, files }) => ({
        message,
        author: author.replaceAll(' ', '-'),
        files: Object.fromEntries(files.map((path) => [path, sha])),
      })),
      files: { 'CHANGELOG.md': before },
    });
    const run = async (...args) => (await succeeds(cli([...args, '--preset', 'newrelic', '--offline']))).stdout;
    // Our commits have other ids, and the original's file was taken before its links were added.
    const comparable = (text) =>
      JSON.stringify(parse(text), (key, value) => (key === 'commit' ? '' : key === 'changelog' ? undefined : value));
    expect(comparable(await run('changelog', 'export'))).toBe(comparable(yaml));
    expect(`v${await run('version')}`).toBe(`${nextVersion}\n`);
    await run('write', '--date', date);
    expect(cli.cwd.read('CHANGELOG.md')).toBe(after);
  },
);

test.for(readJson('changelogs/peer-newrelic/validate.json'))(
  'newrelic validates $name',
  async ({ markdown, errors }, { bare }) => {
    expect(errorsOf(await validate(bare, 'newrelic', markdown))).toHaveLength(errors.length);
  },
);

test.for(numbered(readJson('changelogs/peer-newrelic/next-version.json')))(
  'newrelic version $index',
  async ({ yaml, flags, stdout, exit }, { bare: world }) => {
    const given = Object.fromEntries(flags.map((flag) => flag.slice(2).split('=')));
    const prefix = given['output-prefix'] ?? 'v';
    const config = {
      preset: 'newrelic',
      versioning: { 'tag-prefix': prefix, 'bump-cap': given['bump-cap'] },
      dependencies: { 'bump-cap': given['dependency-cap'] },
    };
    const cli = stage(world, {
      previous: prefix + given.current,
      files: { 'next.yaml': yaml, [CONFIG]: JSON.stringify(config) },
    });
    const extra = [
      ...('fail' in given ? ['--require-bump'] : []),
      ...(given.next ? ['--tag', prefix + given.next] : []),
    ];
    const result = await cli(['version', '--offline', '--manifest', 'next.yaml', '--format', 'json', ...extra]);
    expect([result.code, result.stdout && `${JSON.parse(result.stdout).tag}\n`]).toEqual([exit, stdout]);
  },
);

const archive = (file) => read('changelogs/peer-open-terms-archive/fixtures', file);
const archiveCases = numbered(readJson('changelogs/peer-open-terms-archive/cases.json'));

test.for(archiveCases.filter(({ operation }) => operation === 'validate'))(
  'open-terms-archive validates $index, $file',
  async ({ file, inputs, errors, outputs }, { bare: world }) => {
    const unreleased = Object.fromEntries(
      Object.entries(inputs).map(([key, value]) => [key, value === 'true' || value]),
    );
    world.push('Start', { files: { [CONFIG]: JSON.stringify({ preset: 'open-terms-archive', unreleased }) } });
    const result = await world.check(world.open({ title: 'A', files: { 'CHANGELOG.md': archive(file) } }));
    expect(result.errors).toHaveLength(errors.length);
    if (errors.length > 0) return;
    const bump = outputs['release-type'].replace('no-release', 'none');
    expect(result.outputs).toMatchObject({ status: 'passed', bump, 'next-version': outputs['next-version'] });
  },
);

test.for(archiveCases.filter(({ operation }) => operation === 'release'))(
  'open-terms-archive releases $file',
  async ({ file, repository, pullRequest, outputs, expectedFile }, { bare: world }) => {
    const dated = (text) => text.replaceAll('<DATE_OF_THE_DAY_PLACEHOLDER>', '2030-01-02');
    const cli = stage(world, {
      repository,
      pulls: [{ number: pullRequest, title: 'A', files: { 'CHANGELOG.md': archive(file) } }],
    });
    const run = async (command) =>
      (await succeeds(cli([command, '--preset', 'open-terms-archive', '--date', '2030-01-02']))).stdout;
    expect((await run('preview')).trimEnd()).toBe(dated(outputs.content));
    await run('write');
    expect(cli.cwd.read('CHANGELOG.md')).toBe(dated(archive(expectedFile)));
  },
);

const linted = readJson('changelogs/peer-common-changelog/cases.json');
const LINTER_RULES = new Set([
  ...Object.values(linted)
    .flat()
    .map(({ rule }) => rule),
  'release-heading-depth',
]);
// The linter overlooks release headings of level 1.
const OVERLOOKED = { '05-wrong-level.md': [3, 7].map((line) => ({ line, rule: 'release-heading-depth' })) };

test.for(Object.entries(linted))('common-changelog validates %s', async ([file, findings], { bare }) => {
  const { diagnostics } = await validate(
    bare,
    'common-changelog',
    read('changelogs/peer-common-changelog/fixtures', file),
  );
  // The linter puts a fault of order on line 1, and has one rule for a missing and a wrong title.
  const spell = ({ rule, line }) => (rule.startsWith('latest-') ? rule : `${rule}:${line}`);
  const ours = diagnostics.map(({ code, line }) => ({ rule: code.replace('title-text', 'title'), line }));
  expect(
    ours
      .filter(({ rule }) => LINTER_RULES.has(rule))
      .map(spell)
      .sort(),
  ).toEqual((OVERLOOKED[file] ?? findings).map(spell).sort());
});
