import { type Config, count, error, isError, LIMITS, markdownExcess, type Vocabulary } from '@rn/core';
import { readFileName } from './file-name.ts';
import type { Content, Fragment, FragmentSource } from './fragment.ts';
import { readFrontMatter } from './front-matter.ts';
import { readPrefixedLines } from './prefixed-lines.ts';
import { readYamlFields } from './yaml-fields.ts';
import { readYamlSections } from './yaml-sections.ts';

export { duplicateNames } from './file-name.ts';
export type { Fragment } from './fragment.ts';

const READERS: Record<Config['fragments']['syntax'], (source: FragmentSource) => Content> = {
  'front-matter': readFrontMatter,
  'prefixed-lines': readPrefixedLines,
  'yaml-fields': readYamlFields,
  'yaml-sections': readYamlSections,
  'file-name': readFileName,
};

export function hasFragmentExtension(path: string, { extensions }: Config['fragments']): boolean {
  return (
    extensions.length === 0 || extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()))
  );
}

function contentOf(source: FragmentSource): Content {
  const { path, name, text, config } = source;
  const rules = config.fragments;
  const fault = (message: string): Content => ({
    diagnostics: [error('invalid-fragment', message, { file: path, line: 1 })],
  });
  if (name === rules['per-version']?.before) return { before: { text, format: rules.markup }, diagnostics: [] };
  if (name === rules['per-version']?.after) return { after: { text, format: rules.markup }, diagnostics: [] };
  if (text.includes('\0')) return fault('this is not a text file; move it, or list it under "fragments.ignore"');
  if (!hasFragmentExtension(name, rules)) {
    return fault(
      `the name of a fragment must end in ${rules.extensions.join(' or ')}; rename it, or list it under "fragments.ignore"`,
    );
  }
  const content = READERS[rules.syntax](source);
  if (!rules['named-for-pr']) return content;
  const numbered = Number(/^([1-9]\d{0,8})\.\w+$/.exec(name)?.[1]) || null;
  // Where the file has no key for it, the name is all that tells, and a name that is no number tells nothing.
  if (content.pr === undefined) return { ...content, pr: numbered };
  if (content.pr === null || content.pr === numbered) return content;
  const misnamed = fault(`it is for #${content.pr}, so it must be named ${content.pr}${rules.extensions[0] ?? ''}`);
  return { diagnostics: [...content.diagnostics, ...misnamed.diagnostics] };
}

function contentWithinLimits(source: FragmentSource): Content {
  const refused = (excess: string): Content => {
    const message = `the fragment has more than ${excess}, which is the limit; shorten it, or split it`;
    return { diagnostics: [error('note-too-complex', message, { file: source.path, line: 1 })] };
  };
  const { characters, entries } = LIMITS.fragment;
  if (source.text.length > characters) return refused(count(characters, 'character'));
  const content = contentOf(source);
  const notes = content.notes ?? [];
  if (notes.length > entries) return refused(count(entries, 'entry', 'entries'));
  const excess = notes.map(({ text }) => markdownExcess(text)).find(Boolean);
  return excess ? refused(`${excess} in one entry`) : content;
}

/** Such a fragment fails the check. Merged all the same, it waits for a person and holds up no release. */
export function isOverLimit({ diagnostics }: Fragment): boolean {
  return diagnostics[0]?.code === 'note-too-complex';
}

/** `add`, the check and the draft all read a fragment here. One with an error gives no notes. */
export function parseFragment(path: string, text: string, config: Config, vocabulary: Vocabulary): Fragment {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const content = contentWithinLimits({ path, name, text: text.replace(/\r\n?/g, '\n'), config, vocabulary });
  const diagnostics = content.diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { path, notes: [], pr: null, components: [], ...(diagnostics.some(isError) ? {} : content), diagnostics };
}
