import { type Config, field, importsSchema, isMapping, quote, setupFailure, suggest, trustPatternsIn } from '@rn/core';
import { foreignLayer, parseYaml, resolveConfig, type YamlFile } from '@rn/parse';
import { parsedPreset, presetNames, presetText } from '@rn/presets';
import { templateFaults } from '@rn/render';
import { readUserFile, type Tree } from '@rn/repository';
import { type ConfigText, isUsualConfigPath, readConfigAt, readUsualConfig } from './config/file.ts';
import { extendedBy, parentFailure, withParents } from './config/parents.ts';
import type { Project } from './project.ts';

export interface ConfigOptions {
  /** A file to read in place of `.github/release-notes.yml`. */
  config?: string | undefined;
  /** Takes the place of the file's `preset` key. */
  preset?: string | undefined;
}

export function isConfigPath(path: string, { config }: ConfigOptions): boolean {
  return config ? path === config.replace(/^\.\//, '') : isUsualConfigPath(path);
}

function presetLayers(name: string, namedIn: YamlFile | null): YamlFile[] {
  const text = presetText(name);
  if (text === null) {
    const place = namedIn ? { file: namedIn.file, line: namedIn.locate(['preset']).line } : {};
    throw setupFailure('unknown-preset', `there is no preset ${quote(name)}; ${suggest(name, presetNames())}`, place);
  }
  const [file, value] = [`preset ${name}`, parsedPreset(name)];
  const layer: YamlFile = value
    ? { file, value, diagnostics: [], locate: (path) => parseYaml(file, text).locate(path) }
    : parseYaml(file, text);
  trustPatternsIn(layer.value);
  const parent = presetKeyOf(layer);
  return [...(parent ? presetLayers(parent, layer) : []), layer];
}

function presetKeyOf(layer: YamlFile | null): string | undefined {
  return isMapping(layer?.value) && typeof layer.value.preset === 'string' ? layer.value.preset : undefined;
}

interface Layers {
  name: string;
  presets: YamlFile[];
  /** The file and those that it extends, the furthest parent first. */
  own: YamlFile[];
}

function layersOf(own: YamlFile[], preset: string | undefined): Layers {
  const naming = (!preset && own.findLast(presetKeyOf)) || null;
  const name = preset || presetKeyOf(naming) || 'default';
  return { name, presets: presetLayers(name, naming), own };
}

/** What it extends is part of the result, which so stands alone. */
function resolve({ name, presets, own }: Layers, foreign: YamlFile[]): Config {
  return { ...resolveConfig([...presets, ...foreign, ...own], templateFaults), preset: name, extends: undefined };
}

/** The config that a file, or none, gives on top of its preset. It follows no other file. */
export function configFrom(source: ConfigText | null, preset?: string): Config {
  const own = source && parseYaml(source.file, source.text);
  if (own && extendedBy(own)) throw parentFailure(own, 'missing-parent', 'only loadConfig reads other files');
  return resolve(layersOf(own ? [own] : [], preset), []);
}

async function withImports(layers: Layers, tree: Tree): Promise<Config> {
  const declared = [...layers.presets, ...layers.own]
    .map(({ value }) => (isMapping(value) ? value.imports : undefined))
    .findLast(Boolean);
  // A faulty list is reported with the rest of the config.
  const imports = field.validate(importsSchema, declared).value ?? [];
  const texts = await tree.read(imports.flatMap(({ files }) => files));
  const foreign = imports.flatMap(({ syntax, files }) =>
    files
      .flatMap((file) => (texts.has(file) && foreignLayer(syntax, file, texts.get(file)?.text ?? '')) || [])
      .slice(0, 1),
  );
  return resolve(layers, foreign);
}

async function readConfig(project: Project, trees: [Tree, ...Tree[]], path?: string): Promise<ConfigText | null> {
  if (!path) return readUsualConfig(trees[0]);
  if (!project.workflow) return { file: path, text: readUserFile(path).text };
  const file = path.replace(/^\.\//, '');
  for (const tree of trees) {
    const found = await readConfigAt(tree, file);
    if (found) return found;
  }
  throw setupFailure('missing-config', 'there is no such file; "config" is a path from the root of the repository', {
    file,
  });
}

/** On the command line `config` is a path on disk. In a workflow it is a path in the first tree that has it. */
export async function loadConfig(project: Project, trees: [Tree, ...Tree[]], options: ConfigOptions): Promise<Config> {
  const source = await readConfig(project, trees, options.config);
  const own = source ? await withParents(project, parseYaml(source.file, source.text)) : [];
  return withImports(layersOf(own, options.preset), trees[0]);
}
