import { componentsOf, type FileVersion, isPrerelease, versionTags } from '@rn/core';
import { listFragments, versionKey } from '../gather/fragments.ts';
import type { Gathered } from '../gather/release.ts';
import type { Project } from '../project.ts';

/** The fragments that may go once this release is out. One that components share waits for the last of them. */
export async function prunableFragments(
  { history }: Project,
  { fragments, setting, component }: Gathered,
): Promise<FileVersion[]> {
  const { config, tags } = setting;
  const isNeeded = (name: string | null): boolean =>
    name !== null && name !== component.name && fragments.some(({ components }) => components.includes(name));
  const others = componentsOf(config)
    .filter(({ name }) => component.name !== null && isNeeded(name))
    .map(async (other) => {
      const latest = versionTags(tags, other).find(({ version }) => !isPrerelease(version));
      const files = latest && history ? await listFragments(history.tree(latest.commit), config) : [];
      return { name: other.name ?? '', released: new Set(files.map(versionKey)) };
    });
  const waiting = await Promise.all(others);
  return fragments
    .filter((file) =>
      waiting.every(({ name, released }) => !file.components.includes(name) || released.has(versionKey(file))),
    )
    .map(({ path, blob }) => ({ path, blob }));
}
