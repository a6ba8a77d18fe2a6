// Builds what users run: the bundles, and the action.yml files that give the actions their short names.
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'rolldown';
import { parse } from 'yaml';
import { ACTIONS } from './actions.js';
import { licencesOf } from './licences.js';
import './page-assets.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function copyPresets(dir) {
  cpSync('packages/presets/src/data', dir, { recursive: true });
  for (const name of readdirSync(dir).filter((file) => file.endsWith('.yml'))) {
    const preset = parse(readFileSync(`${dir}/${name}`, 'utf8'), { merge: true });
    writeFileSync(`${dir}/${name.replace(/yml$/, 'json')}`, `${JSON.stringify(preset, null, 2)}\n`);
  }
}

// Node starts a program sooner as CommonJS: an ES module loads every part of the built-in modules that it imports.
async function bundle(folder, dir, type = 'commonjs') {
  rmSync(dir, { recursive: true, force: true });
  await build({
    input: `${folder}/src/index.ts`,
    platform: 'node',
    // What is not used is left out, since Node parses all of a file at every start.
    treeshake: { moduleSideEffects: false },
    output: {
      dir,
      format: type,
      strict: true,
      dynamicImportInCjs: false,
      comments: false,
      chunkFileNames: '[name].js',
    },
  });
  copyPresets(`${dir}/data`);
  writeFileSync(`${dir}/package.json`, `{ "type": "${type}" }\n`);
  writeFileSync(`${dir}/licenses.txt`, licencesOf(folder));
}

function writeTypes(folder, dir) {
  const entry = {
    filePath: `${folder}/src/index.ts`,
    libraries: { inlinedLibraries: ['valibot'] },
    output: { noBanner: true, exportReferencedTypes: false },
  };
  writeFileSync(`${dir}/index.d.ts`, generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.types.json' })[0]);
}

function writeAlias(alias, name) {
  const source = `actions/${name}/action.yml`;
  const manifest = readFileSync(source, 'utf8').replace('main: dist/', `main: ../actions/${name}/dist/`);
  mkdirSync(alias, { recursive: true });
  writeFileSync(`${alias}/action.yml`, `# Generated from ${source} by "npm run bundle".\n${manifest}`);
}

for (const [alias, name] of Object.entries(ACTIONS)) {
  await bundle(`actions/${name}`, `actions/${name}/dist`);
  writeAlias(alias, name);
}
await bundle('packages/cli', 'dist/cli');
chmodSync('dist/cli/index.js', 0o755);
await bundle('packages/library', 'dist/lib', 'module');
writeTypes('packages/library', 'dist/lib');
