// The licences of all that a bundle may hold, found by walking the dependencies.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

function locate(name, folder) {
  const candidate = join(folder, 'node_modules', name);
  return existsSync(candidate) ? realpathSync(candidate) : locate(name, dirname(folder));
}

export function licencesOf(packageFolder) {
  const folders = new Set([realpathSync(packageFolder)]);
  const notices = [];
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const names = Object.keys(manifest.dependencies ?? {}).filter((name) => !name.startsWith('@types/'));
    for (const name of names) folders.add(locate(name, folder));
    if (manifest.private) continue;
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
    notices.push(`${manifest.name} ${manifest.version} (${manifest.license})\n\n${text}\n`);
  }
  return notices.sort().join(`\n${'-'.repeat(80)}\n\n`);
}
