import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFrom } from '@rn/commands';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../test-fixtures/processes.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const schema = JSON.parse(read('release-notes.schema.json'));
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);

function verdictsOn(text) {
  const ofEditor = validate(parse(text, { merge: true }));
  try {
    return [ofEditor, Boolean(configFrom({ file: 'config', text }))];
  } catch {
    return [ofEditor, false];
  }
}

test.for(schema.properties.preset.enum.filter(Boolean))('the preset %s fits, as written and as resolved', (name) => {
  for (const config of [
    parse(read(`packages/presets/src/data/${name}.yml`), { merge: true }),
    configFrom(null, name),
  ]) {
    validate(JSON.parse(JSON.stringify(config)));
    expect(validate.errors).toBeNull();
  }
});

test.for([
  ['# nothing yet', true],
  ['check:', true],
  ['sections: { title: All, labels: a, when: { not: { bot: true } } }', true],
  ['templates: { entry: "* {{text}}" }', true],
  ['preset: absa\nattention: { sections: { unknown: { title: Odd } } }', true],
  ['sectoins: []', false],
  ['preset: gapp', false],
  ['match: some', false],
  ['config-version: 2', false],
  ['extends: zed', false],
  ['sections: [{ labels: bug }]', false],
  ['sections: [{ title: A, sections: [{ title: B, priority: high }] }]', false],
  ['skip: [{ not: [{ lables: a }] }]', false],
  ['text: { replace: [{ with: a }] }', false],
])('the editor and the engine agree on %j', ([text, isValid]) => {
  expect(verdictsOn(text)).toEqual([isValid, isValid]);
});

test('every key has a description', () => {
  const bare = (node) =>
    typeof node !== 'object' || node === null
      ? []
      : [
          ...Object.entries(node.properties ?? {}).flatMap(([key, { description }]) => (description ? [] : [key])),
          ...Object.values(node).flatMap(bare),
        ];
  expect(bare(schema)).toEqual([]);
});

test('every config in the docs is valid', () => {
  const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
  const configs = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) => [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```$/gm)].map(([, text]) => text))
    .filter((text) => Object.keys(parse(text)).some((key) => key in schema.properties));
  expect(configs.length).toBeGreaterThan(0);
  for (const text of configs) expect(verdictsOn(text.replace(/^extends:.*/m, '')), text).toEqual([true, true]);
});
