import {
  type Change,
  type Component,
  type Config,
  componentsOf,
  type Diagnostic,
  type FileVersion,
  matchesPath,
  pathsOf,
  type Release,
  type Source,
  warning,
} from '@rn/core';
import type { Fragment } from '@rn/parse';
import { versionKey } from '../gather/fragments.ts';

export interface FragmentFile extends FileVersion {
  /** Null for one that an earlier release announced, which is not read again. */
  fragment: Fragment | null;
  /** The pull request that it names: null if GitHub has none such, undefined if it was not asked. */
  named: Source | null | undefined;
}

export interface CreditedFragment extends FileVersion {
  fragment: Fragment;
  /** The change of the range that it speaks for. */
  change: Change | null;
  /** Whom its entries link to and credit. */
  source: Source;
  /** The components that it is meant for. */
  components: string[];
  concern?: Diagnostic | undefined;
}

export const NOBODY: Source = {
  pr: null,
  commit: null,
  title: '',
  body: '',
  labels: [],
  authors: [],
  branches: null,
  mergedAt: null,
  editedAfterMerge: [],
};

interface Origin {
  change: Change;
  /** Its path before the range, for a file that was only renamed in it. */
  formerPath?: string | undefined;
  /** False for a file that was there before the range. */
  isNew: boolean;
}

/** Who introduced each file that exists after these changes. Edits and renames do not take the credit over. */
function originsOf(changes: Change[]): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  for (const change of changes) {
    for (const { path, status, previousPath } of change.files) {
      const earlier = origins.get(previousPath ?? path);
      if (status === 'removed' || previousPath) origins.delete(previousPath ?? path);
      // A merge adds again what the pull requests inside it added.
      if (status !== 'removed')
        origins.set(path, earlier ?? { change, formerPath: previousPath, isNew: status === 'added' });
    }
  }
  return origins;
}

/** Paths that were deleted and then added anew. Such a file is news even if it reads as the old one did. */
export function readdedPaths(changes: Change[]): Set<string> {
  const [removed, readded] = [new Set<string>(), new Set<string>()];
  for (const { path, status } of changes.flatMap(({ files }) => files)) {
    if (status === 'removed') removed.add(path);
    else if (status === 'added' && removed.has(path)) readded.add(path);
  }
  return readded;
}

export function touches(change: Change, { paths }: Component): boolean {
  return paths === null || pathsOf(change.files).some((path) => matchesPath(paths, path));
}

/** Sorts fragments into those that were announced before, with the release that did, and the rest. */
export function creditFragments(
  files: FragmentFile[],
  changes: Change[],
  announced: Map<string, string>,
  config: Config,
  carries: (change: Change) => boolean,
): { credited: CreditedFragment[]; shipped: { path: string; tag: string; renamed: boolean }[] } {
  const origins = originsOf(changes);
  const byNumber = new Map(
    changes.flatMap((change) => [...change.originals, change].map((source) => [source.pr, change])),
  );
  const announcedPaths = new Map([...announced].map(([key, tag]) => [key.slice(key.indexOf(' ') + 1), tag]));
  const result: ReturnType<typeof creditFragments> = { credited: [], shipped: [] };
  for (const { path, blob, fragment, named } of files) {
    const origin = origins.get(path);
    const tag =
      announced.get(versionKey({ path, blob })) ??
      announced.get(versionKey({ path: origin?.formerPath ?? path, blob }));
    if (tag || !fragment) {
      result.shipped.push({ path, tag: tag ?? 'an earlier release', renamed: fragment !== null });
      continue;
    }
    const adder = origin?.isNew ? origin.change : undefined;
    const carrier = adder && carries(adder) ? adder : undefined;
    const change = (fragment.pr === null ? adder : (byNumber.get(fragment.pr) ?? carrier)) ?? null;
    const originals = config.history.backports === 'own' ? [] : (change?.originals ?? []);
    const unnamed = (originals.length === 1 ? originals[0] : change) ?? NOBODY;
    const known = [...(change?.originals ?? []), change, named].find((each) => each?.pr === fragment.pr);
    const source = fragment.pr === null ? unnamed : (known ?? { ...NOBODY, pr: fragment.pr });
    const earlier = announcedPaths.get(origin?.formerPath ?? path);
    const place = { file: path };
    const concern =
      earlier && !origin?.isNew
        ? warning(
            'changed-after-release',
            `${earlier} announced it, and it has changed since, so it is listed again; delete it if that was only a correction`,
            place,
          )
        : named === null
          ? warning(
              'unknown-pull-request',
              `it names #${fragment.pr}, which is no pull request of this repository`,
              place,
            )
          : undefined;
    const toucher = change ?? origin?.change;
    const touched = componentsOf(config).flatMap((component) =>
      toucher && touches(toucher, component) ? (component.name ?? []) : [],
    );
    const components = fragment.components.length > 0 ? fragment.components : touched;
    result.credited.push({ path, blob, fragment, change, source, components, concern });
  }
  return result;
}

/** The texts that go around the sections. Of several, the last counts. */
export function passagesOf(fragments: Fragment[]): Pick<Release, 'before' | 'after'> {
  const [before, after] = [
    fragments.findLast((each) => each.before)?.before,
    fragments.findLast((each) => each.after)?.after,
  ];
  return { ...(before ? { before } : {}), ...(after ? { after } : {}) };
}
