// Builds what users run: the bundles, and the action.yml files that give the actions their short names.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ACTIONS } from './actions.js';
import { licencesOf } from './licences.js';
import './page-assets.js';

const { resolve } = createRequire(import.meta.url);
const ncc = resolve('@vercel/ncc/dist/ncc/cli.js');
const typeBundler = resolve('dts-bundle-generator/dist/bin/dts-bundle-generator.js');
const run = (script, args) => promisify(execFile)(process.execPath, [script, ...args]);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

async function bundle(folder, output) {
  const entry = `${folder}/src/index.ts`;
  rmSync(output, { recursive: true, force: true });
  const flags = ['--transpile-only', '--quiet', '--no-cache'];
  await run(ncc, ['build', entry, '--out', output, ...flags]);
  cpSync('packages/presets/src/data', `${output}/data`, { recursive: true });
  writeFileSync(`${output}/licenses.txt`, licencesOf(folder));
}

async function bundleLibrary() {
  await bundle('packages/library', 'dist/lib');
  const flags = [
    '--project',
    'tsconfig.types.json',
    '--no-banner',
    '--no-check',
    '--export-referenced-types=false',
    '--external-inlines=valibot',
  ];
  await run(typeBundler, ['packages/library/src/index.ts', '--out-file', 'dist/lib/index.d.ts', ...flags]);
}

function writeAlias(alias, name) {
  const source = `actions/${name}/action.yml`;
  const manifest = readFileSync(source, 'utf8').replace('main: dist/', `main: ../actions/${name}/dist/`);
  mkdirSync(alias, { recursive: true });
  writeFileSync(`${alias}/action.yml`, `# Generated from ${source} by "npm run bundle".\n${manifest}`);
}

await Promise.all([
  bundleLibrary(),
  bundle('packages/cli', 'dist/cli'),
  ...Object.values(ACTIONS).map((name) => bundle(`actions/${name}`, `actions/${name}/dist`)),
]);
for (const [alias, name] of Object.entries(ACTIONS)) writeAlias(alias, name);
