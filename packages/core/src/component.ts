import type { Config } from './config/schema.ts';
import { setupFailure } from './diagnostic.ts';
import type { TagFormat } from './tags.ts';
import { quote, suggest } from './wording.ts';

/** What is released under one series of tags: a component, or the whole repository. */
export interface Component extends TagFormat {
  name: string | null;
  /** Null takes every change. */
  paths: string[] | null;
  changelog: string;
}

function wholeRepository({ versioning, changelog }: Config): Component {
  const { 'tag-prefix': tagPrefix, 'short-tags': short, 'optional-v': v, qualifiers } = versioning;
  return {
    name: null,
    tagPrefix,
    'short-tags': short,
    'optional-v': v,
    qualifiers,
    paths: null,
    changelog: changelog.file,
  };
}

export function componentsOf(config: Config): Component[] {
  return Object.entries(config.components).map(([name, { paths, changelog, ...rest }]) => {
    const parts = paths[0]?.split('/') ?? [];
    const firstGlob = parts.findIndex((part) => /[*?[{!]/.test(part));
    const folder = parts.slice(0, firstGlob < 0 ? undefined : firstGlob).filter((part) => part && part !== '.');
    return {
      ...wholeRepository(config),
      name,
      tagPrefix: rest['tag-prefix'] ?? `${name}/v`,
      paths,
      changelog: changelog ?? [...folder, 'CHANGELOG.md'].join('/'),
    };
  });
}

/** The component with this name, else the one whose tags look like `tag`, else the whole repository. */
export function selectComponent(config: Config, name?: string, tag?: string): Component {
  const components = componentsOf(config);
  const selected = components.find((component) =>
    name
      ? component.name === name
      : tag?.startsWith(component.tagPrefix) && /\d/.test(tag[component.tagPrefix.length] ?? ''),
  );
  if (selected) return selected;
  if (name) {
    const names = Object.keys(config.components);
    const advice = names.length > 0 ? suggest(name, names) : 'the config defines none under "components"';
    throw setupFailure('unknown-component', `there is no component ${quote(name)}; ${advice}`);
  }
  return wholeRepository(config);
}
