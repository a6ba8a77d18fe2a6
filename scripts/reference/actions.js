import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { ACTIONS } from '../actions.js';
import { code, table } from './table.js';

function sectionOf([alias, name]) {
  const { description, inputs, outputs } = parse(readFileSync(`actions/${name}/action.yml`, 'utf8'));
  const inputRow = ([key, input]) => [code(key), input.default ? code(input.default) : '', input.description];
  const outputRow = ([key, output]) => [code(key), output.description];
  return [
    `## ${name}`,
    `${code(`uses: org/release-notes/${alias}@v1`)}. ${description}`,
    table(['Input', 'Default', 'Meaning'], Object.entries(inputs).map(inputRow)),
    table(['Output', 'Meaning'], Object.entries(outputs).map(outputRow)),
  ];
}

export function actionsPage() {
  const introduction = '[Actions](../actions.md) says what each does, and which permissions it needs.';
  return ['# Inputs and outputs', introduction, ...Object.entries(ACTIONS).flatMap(sectionOf)];
}
