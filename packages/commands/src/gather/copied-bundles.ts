import {
  type Config,
  compareVersions,
  type Fields,
  isMapping,
  parseVersion,
  selectComponent,
  type Tag,
  versionTags,
} from '@rn/core';
import { type CopiedBundle, type Fragment, parseCopiedBundle } from '@rn/parse';
import { asCopy } from '@rn/render';
import type { Tree } from '@rn/repository';

export type StoredCopies = CopiedBundle & { path: string; text: string; isTagged: boolean };

export async function readCopiedBundles(tree: Tree, config: Config, tags: Tag[]): Promise<StoredCopies[]> {
  const { copies, bundles: folder } = config.changelog;
  const names = copies ? (await tree.names(folder)).filter((name) => /\.ya?ml$/i.test(name)).sort() : [];
  const released = new Set(versionTags(tags, selectComponent(config)).map(({ written }) => written));
  return [...(await tree.read(names.map((name) => `${folder}/${name}`)))].map(([path, { text }]) => {
    const bundle = parseCopiedBundle(path, text);
    return { ...bundle, path, text, isTagged: released.has(bundle.version) };
  });
}

/** Those of the versions before `given`, or without one, of all that are out. */
export function earlierBundles(bundles: StoredCopies[], given: string | undefined, config: Config): StoredCopies[] {
  return bundles.filter(({ version, released, isTagged }) => {
    const order = parseVersion(version, config.versioning)?.version;
    return (
      (isTagged || released === true) &&
      (given === undefined || (order !== undefined && compareVersions(order, given) < 0))
    );
  });
}

/** What tells a fragment's copy from the others: its pull request, or else its text. */
export function identityOf(copy: Record<string, unknown>, { fragments }: Config): string {
  const meant = (meaning: string): unknown =>
    copy[Object.keys(fragments.fields).find((key) => fragments.fields[key]?.means === meaning) ?? ''];
  return meant('pr') ? `${meant('repository') ?? ''}#${meant('pr')}` : String(meant('text'));
}

export function copyOf({ notes }: Fragment, config: Config): Fields {
  return asCopy(notes[0]?.fields ?? {}, config.changelog.copies?.rename ?? {});
}

/** Whether a fragment still says what its copy does. A tool may have added keys to the copy, or dropped empty ones. */
export function isFaithful(original: unknown, copy: unknown): boolean {
  if (isMapping(original))
    return isMapping(copy) && Object.entries(original).every(([key, value]) => isFaithful(value, copy[key]));
  return String(original || '').trim() === String(copy || '').trim();
}
