// Builds what users run: the bundles, and the action.yml files that give the actions their short names.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { licencesOf } from './licences.js';
import './page-assets.js';

const ACTIONS = { check: 'check-pr-notes', draft: 'generate-draft', prune: 'prune-fragments' };
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function bundle(folder, output) {
  const entry = `${folder}/src/index.ts`;
  rmSync(output, { recursive: true, force: true });
  const flags = ['--transpile-only', '--quiet', '--no-cache'];
  await promisify(execFile)(process.execPath, [ncc, 'build', entry, '--out', output, ...flags]);
  cpSync('packages/presets/src/data', `${output}/data`, { recursive: true });
  writeFileSync(`${output}/licenses.txt`, licencesOf(folder));
}

function writeAlias(alias, name) {
  const source = `actions/${name}/action.yml`;
  const manifest = readFileSync(source, 'utf8').replace('main: dist/', `main: ../actions/${name}/dist/`);
  mkdirSync(alias, { recursive: true });
  writeFileSync(`${alias}/action.yml`, `# Generated from ${source} by "npm run bundle".\n${manifest}`);
}

await Promise.all([
  bundle('packages/cli', 'dist/cli'),
  ...Object.values(ACTIONS).map((name) => bundle(`actions/${name}`, `actions/${name}/dist`)),
]);
for (const [alias, name] of Object.entries(ACTIONS)) writeAlias(alias, name);
