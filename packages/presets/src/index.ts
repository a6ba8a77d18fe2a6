import { readdirSync, readFileSync } from 'node:fs';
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

/** The signs by which `init` tells the conventions apart, as YAML. */
export function conventionsText(): string {
  return readFileSync(join(FOLDER, 'init', 'conventions.yml'), 'utf8');
}
