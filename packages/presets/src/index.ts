import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The folder is copied beside each bundle, so the same path holds there.
const FOLDER = join(dirname(fileURLToPath(import.meta.url)), 'data');

export function presetNames(): string[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.yml'))
    .map((file) => file.replace(/\.yml$/, ''))
    .sort();
}

/** The YAML text of a preset, or null if there is none by that name. */
export function presetText(name: string): string | null {
  return presetNames().includes(name) ? readFileSync(join(FOLDER, `${name}.yml`), 'utf8') : null;
}

/** A bundle has each preset as JSON too, which spares most runs the YAML parser. */
export function parsedPreset(name: string): unknown {
  const file = join(FOLDER, `${name}.json`);
  return presetNames().includes(name) && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** The signs by which `init` tells the conventions apart, as YAML. */
export function conventionsText(): string {
  return readFileSync(join(FOLDER, 'init', 'conventions.yml'), 'utf8');
}
