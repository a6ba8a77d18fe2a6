import { type Config, field, importsSchema, isMapping, quote, setupFailure, suggest } from '@rn/core';
import { foreignLayer, parseYaml, resolveConfig, type YamlFile } from '@rn/parse';
import { presetNames, presetText } from '@rn/presets';
import { templateFaults } from '@rn/render';
import { readUserFile, type Tree } from '@rn/repository';
import type { Project } from './project.ts';

export interface ConfigOptions {
  /** A file to read in place of `.github/release-notes.yml`. */
  config?: string | undefined;
  /** Takes the place of the file's `preset` key. */
  preset?: string | undefined;
}

const CONFIG_NAME = /^release-notes\.ya?ml$/i;

export function isConfigPath(path: string, { config }: ConfigOptions): boolean {
  return config
    ? path === config.replace(/^\.\//, '')
    : CONFIG_NAME.test(path.replace(/^\.github\//, '')) && path.startsWith('.github/');
}

function presetLayers(name: string, namedIn: YamlFile | null): YamlFile[] {
  const text = presetText(name);
  if (text === null) {
    const place = namedIn ? { file: namedIn.file, line: namedIn.locate(['preset']).line } : {};
    throw setupFailure('unknown-preset', `there is no preset ${quote(name)}; ${suggest(name, presetNames())}`, place);
  }
  const layer = parseYaml(`preset ${name}`, text);
  const parent = presetKeyOf(layer);
  return [...(parent ? presetLayers(parent, layer) : []), layer];
}

function presetKeyOf(layer: YamlFile | null): string | undefined {
  return isMapping(layer?.value) && typeof layer.value.preset === 'string' ? layer.value.preset : undefined;
}

type Source = { file: string; text: string };

interface Layers {
  name: string;
  presets: YamlFile[];
  own: YamlFile[];
}

function layersOf(source: Source | null, preset: string | undefined): Layers {
  const layer = source && parseYaml(source.file, source.text);
  const name = preset || presetKeyOf(layer) || 'default';
  return { name, presets: presetLayers(name, preset ? null : layer), own: layer ? [layer] : [] };
}

function resolve({ name, presets, own }: Layers, foreign: YamlFile[]): Config {
  return { ...resolveConfig([...presets, ...foreign, ...own], templateFaults), preset: name };
}

/** The config that a file, or none, gives on top of its preset. It follows no other file. */
export function configFrom(source: Source | null, preset?: string): Config {
  return resolve(layersOf(source, preset), []);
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

async function findConfigFile(tree: Tree): Promise<string | undefined> {
  const [path, second] = (await tree.names('.github'))
    .filter((name) => CONFIG_NAME.test(name))
    .map((name) => `.github/${name}`);
  if (path && second)
    throw setupFailure('two-configs', `${second} is a config too; keep one of the two`, { file: path });
  return path;
}

/** On the command line `config` is a path on disk. In a workflow it is a path in the first tree that has it. */
export async function loadConfig(project: Project, trees: [Tree, ...Tree[]], options: ConfigOptions): Promise<Config> {
  const load = (source: Source | null): Promise<Config> => withImports(layersOf(source, options.preset), trees[0]);
  if (options.config && !project.workflow)
    return load({ file: options.config, text: readUserFile(options.config).text });
  const file = options.config?.replace(/^\.\//, '') ?? (await findConfigFile(trees[0]));
  if (!file) return load(null);
  for (const tree of trees) {
    const found = (await tree.read([file])).get(file);
    if (found) return load({ file, text: found.text });
  }
  throw setupFailure('missing-config', 'there is no such file; "config" is a path from the root of the repository', {
    file,
  });
}
