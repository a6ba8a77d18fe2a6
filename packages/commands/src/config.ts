import { type Config, isMapping, quote, setupFailure, suggest } from '@rn/core';
import { parseYaml, resolveConfig, type YamlFile } from '@rn/parse';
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

/** The config that a file, or none, gives on top of its preset. */
export function configFrom(own: { file: string; text: string } | null, preset?: string): Config {
  const layer = own && parseYaml(own.file, own.text);
  const name = preset || presetKeyOf(layer) || 'default';
  const layers = [...presetLayers(name, preset ? null : layer), ...(layer ? [layer] : [])];
  return { ...resolveConfig(layers, templateFaults), preset: name };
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
  if (options.config && !project.workflow) {
    return configFrom({ file: options.config, text: readUserFile(options.config).text }, options.preset);
  }
  const file = options.config?.replace(/^\.\//, '') ?? (await findConfigFile(trees[0]));
  if (!file) return configFrom(null, options.preset);
  for (const tree of trees) {
    const found = (await tree.read([file])).get(file);
    if (found) return configFrom({ file, text: found.text }, options.preset);
  }
  throw setupFailure('missing-config', 'there is no such file; "config" is a path from the root of the repository', {
    file,
  });
}
