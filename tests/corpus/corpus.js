// Other projects' real files, read in place from the folder that CORPUS names. They are not part of this repository.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

if (!process.env.CORPUS) throw new Error('Set CORPUS to the folder of the corpus.');

export const pathOf = (...parts) => join(process.env.CORPUS, ...parts);
export const read = (...parts) => readFileSync(pathOf(...parts), 'utf8');
export const readJson = (...parts) => JSON.parse(read(...parts));

export function filesBelow(...parts) {
  const files = readdirSync(pathOf(...parts), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(pathOf(...parts), path), readFileSync(path)]));
}

/** Applies a difference that is allowed, and fails if it no longer applies. */
export function allowing(why, text, from, to) {
  const changed = text.replace(from, to);
  if (changed === text) throw new Error(`This difference no longer applies: ${why}`);
  return changed;
}
