import { field, isMapping } from '@rn/core';
import * as v from 'valibot';
import type { YamlFile } from '../../yaml.ts';
import { requireSettings } from '../conversion.ts';

const strategies = field.named(field.oneOf(['append', 'prepend', 'override']));
const extension = v.object({
  _extends: v.nullish(
    v.union(
      [field.word, v.object({ from: field.word, strategy: v.nullish(strategies, {}) })],
      'a repository, or a mapping with "from"',
    ),
  ),
});

/** Where `_extends` points. `repository` is `name` or `owner/name`; unset, the same one. */
export interface DrafterParent {
  repository?: string | undefined;
  path: string;
  ref?: string | undefined;
}

/** `ownPath` is that of the file in its repository, since a parent has the same name unless it says otherwise. */
export function drafterParentOf(yaml: YamlFile, ownPath: string): DrafterParent | null {
  const { _extends: given } = requireSettings(yaml, extension);
  if (!given) return null;
  const spelt = (typeof given === 'string' ? given : given.from).replace(/^(?:github|file):/, '');
  const [target = '', ref] = spelt.split('@');
  const isPath = !target.includes(':') && /\.(?:ya?ml|json)$/.test(target);
  const [repository, path] = isPath ? [undefined, target] : target.split(':');
  const fromRoot = (name: string): string => (/^(?:\/|\.github\/)/.test(name) ? name : `.github/${name}`);
  return { repository, path: path ? fromRoot(path).replace(/^\//, '') : ownPath, ref };
}

/** A child's key replaces its parent's, as in version 7, unless a strategy joins the two lists. */
export function inherit(parent: Record<string, unknown>, child: YamlFile): Record<string, unknown> {
  const { _extends: given } = requireSettings(child, extension);
  const strategy = typeof given === 'object' ? given?.strategy : undefined;
  const own = Object.entries(isMapping(child.value) ? child.value : {}).map(([key, value]) => {
    const inherited = parent[key];
    if (!Array.isArray(value) || !Array.isArray(inherited)) return [key, value];
    if (strategy?.[key] === 'append') return [key, [...inherited, ...value]];
    return [key, strategy?.[key] === 'prepend' ? [...value, ...inherited] : value];
  });
  return { ...parent, ...Object.fromEntries(own) };
}
