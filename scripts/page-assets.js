// Compiles the script and style of the release page into data, which any bundle can then carry with no file beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const page = new URL('../packages/render/page/', import.meta.url);
const STYLES = ['theme.css', 'layout.css', 'summary.css', 'rows.css'];

const { output } = await build({
  input: fileURLToPath(new URL('main.ts', page)),
  output: { format: 'iife', minify: true },
  write: false,
});
const assets = {
  script: output[0].code,
  style: STYLES.map((name) => readFileSync(new URL(name, page), 'utf8').replace(/\s+/g, ' ')).join(''),
};
writeFileSync(new URL('../src/html/assets.generated.json', page), `${JSON.stringify(assets, null, 2)}\n`);
