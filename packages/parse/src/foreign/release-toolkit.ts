import { field } from '@rn/core';
import * as v from 'valibot';
import { type ForeignReader, requireValidYaml } from './reader.ts';

const settings = field.mapping({
  dictionary: v.nullish(field.named(field.word), {}),
  dependencies: v.nullish(field.listOf(field.word), () => undefined),
});

const VARIABLES: Record<string, string> = {
  'To.Original': '{to}',
  'From.Original': '{from}',
  To: '{to-version}',
  From: '{from-version}',
  Name: '{name}',
};

function fromGoTemplate(template: string): string {
  return template.replace(/\{\{-? *\.([\w.]+) *-?\}\}/g, (found, name: string) =>
    Object.hasOwn(VARIABLES, name) ? (VARIABLES[name] ?? found) : found,
  );
}

/** Its link dictionary, or its list of excluded dependencies, where each item is a part of a name. */
export const readReleaseToolkit: ForeignReader = (file, text) => {
  const { dictionary, dependencies } = requireValidYaml(file, text, settings);
  const links = Object.fromEntries(Object.entries(dictionary).map(([name, url]) => [name, fromGoTemplate(url)]));
  const exclude = dependencies?.map((part) => `/${part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}/`);
  return { dependencies: { links, ...(exclude ? { exclude } : {}) } };
};
