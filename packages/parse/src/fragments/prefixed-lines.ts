import { type Diagnostic, error, type Note, quote } from '@rn/core';
import { type Content, type FragmentSource, unknownType } from './fragment.ts';

const CLOSING_LINK = / \(\[#\d+\]\([^()\s]+\)\)$/;

export function excessOf(text: string, most: number | undefined): string | null {
  const { length } = [...text];
  return most !== undefined && length > most
    ? `the text has ${length} characters, ${length - most} more than the ${most} allowed`
    : null;
}

/** Blocks of `type:` over `- text` lines. It looks like YAML and is none: a text may start with `[` or hold `: `. */
export function readPrefixedLines({ path, text, config, vocabulary }: FragmentSource): Content {
  const notes: Note[] = [];
  const diagnostics: Diagnostic[] = [];
  let type: string | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const place = { file: path, line: index + 1 };
    // Those who take it for YAML may mark the start and the end of the document.
    if (/^(?:---|\.\.\.)\s*$/.test(line)) continue;
    const [prefix, item] = [/^(\w+):\s*$/.exec(line)?.[1], /^\s*-\s*(\S.*)$/.exec(line)?.[1]?.trimEnd()];
    const excess = item && excessOf(item.replace(CLOSING_LINK, ''), config.fragments['max-length']);
    if (prefix) {
      type = prefix.toLowerCase();
      if (!vocabulary.types.includes(type))
        diagnostics.push(unknownType(prefix, vocabulary.types, place, (guess) => `${guess}:`));
    } else if (excess) diagnostics.push(error('invalid-fragment', `${excess}; shorten it`, place));
    else if (item && type) notes.push({ text: item, format: 'markdown', type });
    else if (!/^\s*(?:#|$)/.test(line)) {
      const expected = type ? 'an entry such as "- Add export"' : `a type such as "${vocabulary.types[0]}:"`;
      diagnostics.push(error('invalid-fragment', `found ${quote(line)} where ${expected} belongs`, place));
    }
  }
  if (notes.length + diagnostics.length === 0)
    diagnostics.push(error('invalid-fragment', 'the fragment has no entry', { file: path, line: 1 }));
  return { notes, diagnostics };
}
