import { type Bundle, compare, type Fields, failOnErrors } from '@rn/core';
import { parseYaml } from '@rn/parse';
import { renderBundle, renderCopiedBundle, spliceCatalogue } from '@rn/render';
import { type FileEdit, type Tree, utf8File } from '@rn/repository';
import { copyOf, identityOf, readCopiedBundles } from '../gather/copied-bundles.ts';
import { bundlePath, readBundles } from '../gather/records.ts';
import type { Gathered } from '../gather/release.ts';
import type { Project } from '../project.ts';
import { prunableFragments } from './prunable.ts';

/** What earlier runs of `write` have recorded, and how to record this one. */
export interface Records {
  /** An earlier write of this release, made when it had another version. */
  superseded: { path: string; version: string } | undefined;
  /** Digests of what was generated, by version, and then by file. */
  digests: Map<string, Bundle['blocks']>;
  save(digests: Bundle['blocks'], unreleased: string | undefined): FileEdit[];
}

/** If all its fragments were deleted and nothing was reverted, it was released without a tag, and its section must stay. */
function isSuperseded(bundle: Bundle, { release, setting, fragments, changes }: Gathered): boolean {
  const isPending = ({ path, blob }: Bundle['fragments'][number]): boolean =>
    fragments.some((each) => each.path === path || each.blob === blob);
  return (
    release.commit !== null &&
    setting.config.versioning.source === 'tags' &&
    !setting.config.fragments['per-version'] &&
    !setting.tags.some(({ name }) => name === bundle.tag) &&
    (release.empty || bundle.tag !== release.tag) &&
    bundle.component === release.component &&
    bundle.previousTag === release.previousTag &&
    (bundle.fragments.length === 0 ||
      bundle.fragments.some(isPending) ||
      changes.some(({ claims }) => claims.reverts.length > 0))
  );
}

async function ownRecords(project: Project, tree: Tree, gathered: Gathered): Promise<Records> {
  const { release, setting } = gathered;
  const { version, tag, previousTag, component } = release;
  const { config, tags } = setting;
  const finished = new Set(tags.map(({ name }) => bundlePath(name, config)));
  // Of the finished ones, only those of this version and its prereleases matter.
  const stem = bundlePath(tag.slice(0, -version.length) + version.replace(/-.*/, ''), config).replace(/\.json$/, '');
  const paths = (await tree.names(config.changelog.bundles)).map((name) => `${config.changelog.bundles}/${name}`);
  const [bundles, fragments] = await Promise.all([
    readBundles(
      tree,
      paths.filter((path) => path.endsWith('.json') && (!finished.has(path) || path.startsWith(stem))),
    ),
    prunableFragments(project, gathered),
  ]);
  const save = (blocks: Bundle['blocks'], unreleased: string | undefined): FileEdit[] => {
    const bundleAt = (commit: string | null): string =>
      renderBundle({ format: 1, version, tag, previousTag, component, commit, fragments, blocks, unreleased });
    const { path: _, ...stored } = bundles.find((bundle) => bundle.tag === tag) ?? { path: '' };
    // Our own commit moves the branch, which alone is no reason to write again.
    const isRecorded = 'format' in stored && renderBundle(stored) === bundleAt(stored.commit);
    return isRecorded
      ? []
      : [{ path: bundlePath(tag, config), content: utf8File(bundleAt(release.commit)), isRecord: true }];
  };
  return {
    superseded: bundles.find((bundle) => isSuperseded(bundle, gathered)),
    digests: new Map(bundles.map((each) => [each.version, each.blocks])),
    save,
  };
}

async function copiedRecords(tree: Tree, { release, setting, fragments }: Gathered): Promise<Records> {
  const { config, tags } = setting;
  const { version, final } = release;
  const rules = config.changelog.copies;
  const bundles = await readCopiedBundles(tree, config, tags);
  const inOrder = fragments.toSorted((a, b) =>
    rules?.sort === 'number' ? compare(a.fragment.pr ?? 0, b.fragment.pr ?? 0) : compare(a.path, b.path),
  );
  const changelogs: Fields[] = inOrder.map(({ fragment }) => copyOf(fragment, config));
  const pending = new Set(changelogs.map((copy) => identityOf(copy, config)));
  const stored = bundles.find((bundle) => bundle.version === version);
  const textAt = (generated: string): string =>
    renderCopiedBundle({ version, ...(rules?.released ? { released: final } : {}), generated, changelogs });
  const now = new Date().toISOString().replace(/\.\d+/, '');
  const isRecorded =
    stored?.generated !== undefined && stored.text.replaceAll('\r\n', '\n') === textAt(stored.generated);
  return {
    superseded: bundles.find(
      (bundle) =>
        bundle !== stored &&
        !bundle.isTagged &&
        !bundle.released &&
        bundle.changelogs.length > 0 &&
        bundle.changelogs.every((copy) => pending.has(identityOf(copy, config))),
    ),
    digests: new Map(),
    save: () =>
      isRecorded
        ? []
        : [
            {
              path: stored?.path ?? `${config.changelog.bundles}/${version}.yml`,
              content: utf8File(textAt(now)),
              isRecord: true,
            },
          ],
  };
}

export function readRecords(project: Project, tree: Tree, gathered: Gathered): Promise<Records> {
  return gathered.setting.config.changelog.copies ? copiedRecords(tree, gathered) : ownRecords(project, tree, gathered);
}

/** The file in which another tool lists the contents of every release. */
export async function planCatalogue(
  tree: Tree,
  { release, setting, fragments }: Gathered,
  superseded: string | undefined,
): Promise<FileEdit[]> {
  const { config } = setting;
  const path = config.changelog.catalogue;
  if (!path) return [];
  const file = (await tree.read([path])).get(path) ?? utf8File('');
  failOnErrors('setup', parseYaml(path, file.text).diagnostics);
  const isPrinted = (type: string | undefined): boolean =>
    !config.sections.some(({ hidden, types }) => hidden && types.includes(type ?? ''));
  const entry = {
    version: release.version,
    date: release.date,
    summary: release.before?.text,
    notes: fragments.flatMap(({ fragment }) => fragment.notes).filter(({ type }) => isPrinted(type)),
    fragments: fragments.map((each) => each.path.replace(/^.*\//, '')),
  };
  const text = spliceCatalogue(path, file.text, entry, [release.version, superseded ?? []].flat(), config.fragments);
  return text === file.text ? [] : [{ path, content: { ...file, text } }];
}
