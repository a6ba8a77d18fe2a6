import {
  type Config,
  digest,
  expectedFolder,
  Failure,
  isError,
  selectComponent,
  setupFailure,
  versionTags,
  vocabularyOf,
} from '@rn/core';
import { type Fragment, parseFragment } from '@rn/parse';
import { extensionOf, type NewFragment, renderFragment } from '@rn/render';
import { utf8File } from '@rn/repository';
import { findBaseline } from './gather/baseline.ts';
import { bumpOfFragments, nameClashes } from './gather/folder-rules.ts';
import { isFragmentPath } from './gather/fragments.ts';
import { findTarget } from './gather/target.ts';
import { folderOf, readVersionFolders, severalNewer } from './gather/version-folders.ts';
import { type Project, tagsOf } from './project.ts';

export interface AddOptions extends Omit<NewFragment, 'notes'> {
  note: NewFragment['notes'][number];
  /** The file's name. Unset, the convention gives it, or it is made from the text. */
  name?: string | undefined;
  dryRun?: boolean | undefined;
}

export interface Added {
  path: string;
  content: string;
}

/** The digest keeps two branches from adding the same name with different text. */
function slugOf(text: string, content: string): string {
  const words =
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]{1,20}/g) ?? [];
  return [...words.slice(0, 6), Buffer.from(digest(content), 'base64').toString('hex').slice(0, 4)].join('-');
}

function nameFor({ note, pr, name }: AddOptions, content: string, rules: Config['fragments']): string {
  const extension = extensionOf(rules);
  if (name)
    return rules.extensions.some((each) => name.endsWith(each)) || name.endsWith(extension) ? name : name + extension;
  if (rules.syntax === 'file-name')
    return `${note.issues?.[0] ?? pr ?? rules['orphan-prefix'] + slugOf(note.text, content)}.${note.type}${extension}`;
  if (rules['named-for-pr'] && !pr)
    throw setupFailure('bad-usage', 'a fragment is named for its pull request here; give that with --pr');
  return (rules['named-for-pr'] ? pr : slugOf(note.text, content)) + extension;
}

/** The folder of the next version, or the one that this fragment calls for if there is none yet. */
async function versionFolder(project: Project, config: Config, fragment: Fragment): Promise<string> {
  const [target, all] = await Promise.all([findTarget(project, { uncommitted: true }), tagsOf(project)]);
  const tags = versionTags(all, selectComponent(config));
  const folders = await readVersionFolders(
    project.workspace,
    config,
    await findBaseline(project, target, tags, false),
    tags,
  );
  if (folders.newer.length > 1) throw new Failure('content', [severalNewer(folders, config)]);
  return folderOf(
    folders.newer[0] ?? expectedFolder(folders.latest, bumpOfFragments([fragment], config), config),
    config,
  );
}

/** Writes a fragment, once the parser that the check and the draft use has accepted it. */
export async function add(project: Project, config: Config, options: AddOptions): Promise<Added> {
  const { workspace, repository } = project;
  const rules = config.fragments;
  const vocabulary = vocabularyOf(config);
  if (!rules.directory) throw setupFailure('no-fragments', 'this config reads no fragments; set "fragments.directory"');
  if (!options.note.type && rules.syntax !== 'front-matter') {
    throw setupFailure('bad-usage', `give the type with --type; accepted: ${vocabulary.types.join(', ')}`);
  }
  const content = renderFragment(
    { ...options, notes: [options.note] },
    { rules, repositoryUrl: repository?.url ?? null },
  );
  const name = nameFor(options, content, rules);
  if (/[/\\]/.test(name) || !isFragmentPath(`${rules.directory}/${name}`, config)) {
    throw setupFailure('bad-name', 'a file of this name would not be read as a fragment; choose a plain name', {
      file: name,
    });
  }
  const fragment = parseFragment(name, content, config, vocabulary);
  const faults = fragment.diagnostics.filter(isError).map(({ severity, code, message }) => ({
    severity,
    code,
    message: message.replace(/^"(\w+)" is missing.*/, '$&; give it with --field $1=VALUE'),
  }));
  if (faults.length > 0) throw new Failure('setup', faults);

  const folder = rules['per-version'] ? await versionFolder(project, config, fragment) : rules.directory;
  const path = `${folder}/${name}`;
  const existing = (await workspace.read([path])).get(path);
  const neighbours = new Set([path, ...(await workspace.names(folder)).map((each) => `${folder}/${each}`)]);
  if (
    (existing && existing.text !== content) ||
    nameClashes([...neighbours], config).some(({ file }) => file === path)
  ) {
    throw setupFailure('file-exists', 'such a fragment exists already; edit it, or choose another name with --name', {
      file: path,
    });
  }
  if (!options.dryRun && !existing) workspace.apply([{ path, content: utf8File(content) }]);
  return { path, content };
}
