import {
  type Config,
  type FileVersion,
  groupBy,
  isPrerelease,
  selectComponent,
  setupFailure,
  type Tag,
  versionOfTag,
} from '@rn/core';
import { type GitHubRelease, publishedRelease, releaseByTag, type Tree } from '@rn/repository';
import type { Project } from '../project.ts';
import { copyOf, identityOf, isFaithful, readCopiedBundles } from './copied-bundles.ts';
import { listFragments, readFragments } from './fragments.ts';
import { bundlePath, readBundles, recordedFragments, recordOf } from './records.ts';
import type { Setting } from './target.ts';

function isPrereleaseTag(tag: string, config: Config): boolean {
  return isPrerelease(versionOfTag(tag, selectComponent(config, undefined, tag))?.version ?? '');
}

async function findRelease({ github }: Project, tag: string): Promise<GitHubRelease | null> {
  return github && ((await publishedRelease(github, tag)) ?? (await releaseByTag(github, tag)));
}

type Shipped = { files: FileVersion[]; line: string | undefined; tagged: string | undefined } | { reason: string };

/** The fragments that a bundle of copies names, or without a tag that any finished one does. A changed one gets no blob. */
export async function copiedFiles(
  tree: Tree,
  config: Config,
  tags: Tag[],
  tag: string | undefined,
): Promise<{ fragments: FileVersion[] }[]> {
  const version = tag && versionOfTag(tag, selectComponent(config))?.written;
  const bundles = (await readCopiedBundles(tree, config, tags)).filter((bundle) =>
    tag ? bundle.version === version : bundle.isTagged,
  );
  if (bundles.length === 0) return [];
  const copies = groupBy(
    bundles.flatMap(({ changelogs }) => changelogs),
    (copy) => identityOf(copy, config),
  );
  const files = await listFragments(tree, config);
  const fragments = (await readFragments(tree, files, config)).flatMap((fragment, index) => {
    const own = copyOf(fragment, config);
    const same = fragment.notes.length > 0 ? copies.get(identityOf(own, config)) : undefined;
    return same
      ? [{ path: fragment.path, blob: (same.some((copy) => isFaithful(own, copy)) && files[index]?.blob) || '' }]
      : [];
  });
  return [{ fragments }];
}

/** Only a record of a finished release is trusted to say which fragments have been announced. */
export async function findShipped(project: Project, { config, target, tags }: Setting, tag: string): Promise<Shipped> {
  const release = await findRelease(project, tag);
  const tagged = tags.find(({ name }) => name === tag)?.commit;
  const [bundle] = config.changelog.copies
    ? await copiedFiles(target.tree, config, tags, tag)
    : await readBundles(target.tree, [bundlePath(tag, config)]);
  if (release?.draft) return { reason: `${tag} is still a draft; its fragments are needed until it is published` };
  if (!release && !tagged) {
    if (bundle) return { reason: `${tag} is written but not released yet: there is no such tag` };
    throw setupFailure('unknown-release', `there is no release or tag ${tag}`);
  }
  if (isPrereleaseTag(tag, config))
    return { reason: `${tag} is a prerelease; the stable release will need its fragments` };
  const record = recordOf(release);
  if (record && !record.snapshot && project.history) {
    const files = await recordedFragments(project.history, record, config);
    // A tag that was put on an earlier commit has not released them all.
    const atTag =
      tagged && tagged !== record.commit ? await listFragments(project.history.tree(tagged), config) : files;
    const released = new Set(atTag.map(({ path }) => path));
    return { files: files.filter(({ path }) => released.has(path)), line: record.line, tagged };
  }
  if (bundle) return { files: bundle.fragments, line: undefined, tagged };
  const marker = project.github ? 'its notes have no marker of ours' : 'without a token its notes cannot be read';
  return {
    reason: `nothing records which fragments ${tag} announced: ${marker}, and ${config.changelog.bundles}/ has no bundle of it`,
  };
}
