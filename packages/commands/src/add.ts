import { type Config, digest, Failure, isError, setupFailure, vocabularyOf } from '@rn/core';
import { parseFragment } from '@rn/parse';
import { type NewFragment, renderFragment } from '@rn/render';
import { utf8File } from '@rn/repository';
import { isFragmentPath } from './gather/fragments.ts';
import type { Project } from './project.ts';

export interface AddOptions extends NewFragment {
  /** The file's name. Unset, it is made from the text. */
  name?: string | undefined;
  dryRun?: boolean | undefined;
}

export interface Added {
  path: string;
  content: string;
}

/** The digest keeps two branches from adding the same name with different text. */
function nameFor(text: string, content: string): string {
  const words =
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]{1,20}/g) ?? [];
  return [...words.slice(0, 6), Buffer.from(digest(content), 'base64').toString('hex').slice(0, 4)].join('-');
}

/** Writes a fragment, once the parser that the check and the draft use has accepted it. */
export async function add(
  { workspace }: Project,
  config: Config,
  { name, dryRun, ...fragment }: AddOptions,
): Promise<Added> {
  const { directory } = config.fragments;
  if (!directory) throw setupFailure('no-fragments', 'this config reads no fragments; set "fragments.directory"');
  const content = renderFragment(fragment);
  const path = `${directory}/${(name ?? nameFor(fragment.text, content)).replace(/\.md$/, '')}.md`;
  if (/[/\\]/.test(name ?? '') || !isFragmentPath(path, config)) {
    throw setupFailure('bad-name', 'a file of this name would not be read as a fragment; choose a plain name', {
      file: path,
    });
  }
  const faults = parseFragment(path, content, config, vocabularyOf(config)).diagnostics.filter(isError);
  if (faults.length > 0) {
    throw new Failure(
      'setup',
      faults.map(({ severity, code, message }) => ({ severity, code, message })),
    );
  }
  const existing = (await workspace.read([path])).get(path);
  if (existing && existing.text !== content) {
    throw setupFailure('file-exists', 'this fragment exists already; edit it, or choose another name', { file: path });
  }
  if (!dryRun && !existing) workspace.apply([{ path, content: utf8File(content) }]);
  return { path, content };
}
