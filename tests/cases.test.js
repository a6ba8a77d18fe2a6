// Each folder of test-fixtures/cases is one behaviour: case.yml says what to run on what, and the file that starts with
// "expected" holds, to the byte, what it prints or writes.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { stage } from '../test-fixtures/scenario.js';
import { succeeds, test } from './support.js';

const CASES = new URL('../test-fixtures/cases/', import.meta.url);

test.for(readdirSync(CASES))('%s', async (name, { bare: world }) => {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, CASES), 'utf8');
  const { run, writes, ...scenario } = parse(read('case.yml'));
  const cli = stage(world, scenario);
  const { stdout } = await succeeds(cli(run.split(' ')));
  const expected = readdirSync(new URL(name, CASES)).find((file) => file.startsWith('expected'));
  expect(writes ? cli.cwd.read(writes) : stdout).toBe(read(expected));
});
