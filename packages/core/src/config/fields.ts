import * as v from 'valibot';
import { isRegex } from '../pattern.ts';
import { suggest } from '../wording.ts';

/** Building blocks for everything that users write in YAML, so that all of it is refused in the same words. */

export type Field<Output> = v.GenericSchema<unknown, Output>;

export const text = v.string('text');
export const word = v.pipe(text, v.nonEmpty('text that is not empty'));
export const flag = v.boolean('true or false');
export const integer = v.pipe(v.number('a whole number'), v.integer('a whole number'));

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Field<Choice> {
  return v.picklist(choices, `one of ${choices.join(', ')}`);
}

export const pattern = v.pipe(
  word,
  v.title('pattern'),
  v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) isRegex(dataset.value);
    } catch (cause) {
      addIssue({ message: `a valid regular expression (${String(cause).split(': ').at(-1)})` });
    }
  }),
);

export const regex = v.pipe(
  pattern,
  v.title('regular expression'),
  v.regex(/^\/.+\/[imsu]*$/s, 'a regular expression between slashes, such as /^fix/i'),
);

export const patterns = listOf(pattern);

/** A mapping whose keys are names of the user's choice. */
export function named<Value>(value: Field<Value>): Field<Record<string, Value>> {
  return v.record(v.string(), value, 'a mapping of names to values');
}

export function isInsideRepository(path: string): boolean {
  const escapes = (part: string): boolean => part === '..' || part.toLowerCase() === '.git';
  return !/^([/\\~]|[a-z]:)|\0/i.test(path) && !path.split(/[/\\]/).some(escapes);
}

export const repositoryPath = v.pipe(
  word,
  v.title('path'),
  v.check(isInsideRepository, 'a path inside the repository, without ".."'),
  v.transform((path) =>
    path
      .split(/[/\\]/)
      .filter((part) => part !== '' && part !== '.')
      .join('/'),
  ),
  v.nonEmpty('a path below the root of the repository'),
);

/** A list, or a single value in place of a list of one. */
export function listOf<Item>(item: Field<Item>): Field<Item[]> {
  const many = v.array(item);
  const single = v.pipe(
    item,
    v.transform((value) => [value]),
  );
  // Choosing by the value keeps errors precise. With no value, a schema generator is asking.
  return v.lazy((value): Field<Item[]> => {
    if (value === undefined) return v.union([many, item]) as Field<Item[]>;
    return Array.isArray(value) ? many : single;
  });
}

type Mapped<Entries extends v.ObjectEntries> = v.InferOutput<v.ObjectSchema<Entries, undefined>>;

/** A mapping that reports every unknown key, with the nearest known one. */
export function mapping<const Entries extends v.ObjectEntries>(entries: Entries): Field<Mapped<Entries>> {
  const known = v.objectWithRest(entries, v.never(Object.keys(entries).join(' ')), 'a mapping of keys to values');
  // valibot takes a list for an object, whose items would then read as unknown keys.
  const refused = v.custom(() => false, 'a mapping of keys to values');
  return v.lazy((value) => (Array.isArray(value) ? refused : known)) as Field<Mapped<Entries>>;
}

/** A key with a default. Left empty in YAML, it takes the default as well. */
export function setting<Output>(field: Field<Output>, fallback: unknown, description: string): Field<Output> {
  return v.nullish(v.pipe(field, v.description(description)), fallback) as Field<Output>;
}

export function optional<Output>(field: Field<Output>, description: string): Field<Output | undefined> {
  return v.nullish(v.pipe(field, v.description(description)), () => undefined) as Field<Output | undefined>;
}

export function required<Output>(field: Field<Output>, description: string): Field<Output> {
  return v.pipe(field, v.description(description));
}

export type KeyPath = (string | number)[];

export interface FieldFault {
  path: KeyPath;
  message: string;
}

export function spellPath(path: KeyPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${key}`)).join('');
}

function faultOf(issue: v.BaseIssue<unknown>): FieldFault {
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  const name = spellPath(path);
  if (issue.type === 'never') {
    return { path, message: `unknown key "${name}"; ${suggest(String(path.at(-1)), issue.message.split(' '))}` };
  }
  if (issue.input === undefined) return { path, message: `"${name}" is missing` };
  const found = Array.isArray(issue.input) ? 'a list' : describeValue(issue.input);
  return { path, message: `${name ? `"${name}"` : 'the file'} must be ${issue.message}, but is ${found}` };
}

function describeValue(value: unknown): string {
  if (value === null) return 'empty';
  return typeof value === 'object' ? 'a mapping' : JSON.stringify(value).slice(0, 80);
}

export function validate<Output>(field: Field<Output>, value: unknown): { value?: Output; faults: FieldFault[] } {
  const result = v.safeParse(field, value);
  return result.success ? { value: result.output, faults: [] } : { faults: result.issues.map(faultOf) };
}
