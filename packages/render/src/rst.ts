import { splitCodeSpans, withoutControls } from './spans.ts';

/** Templates and notes are Markdown. For reStructuredText they are filled as usual, and then converted here. */

const LINK = /\[([^[\]\n]{1,500})\]\(([^()\s]{1,2000})\)/g;
const LITERAL_BACKTICK = '\uE000';

/** Marks text that is reStructuredText already, so that the conversion leaves it as it is. */
export function asRst(text: string): string {
  return text.replaceAll('`', LITERAL_BACKTICK).replaceAll('](', `]\uE001(`);
}

/** Plain text, in which nothing but code spans is markup. */
export function escapeForRst(text: string): string {
  const parts = splitCodeSpans(withoutControls(text.replace(/\s+/g, ' ')).trim());
  return parts
    .map((part) => (part.code ? part.text : asRst(part.text.replace(/[\\*`|]|_(?![\p{L}\p{N}])/gu, '\\$&'))))
    .join('');
}

/** A paragraph that opens with two dots would be a directive, and directives can read files. */
export function withoutDirectives(text: string): string {
  return text.replace(/^([ \t]*(?:[-*+] +)*)\.\.(?=\s|$)/gm, '$1\\..');
}

function convertInline(line: string): string {
  const linked = line.replace(LINK, (_, label: string, url: string) =>
    asRst(`\`${label.replaceAll('`', '')} <${url}>\`_`),
  );
  return splitCodeSpans(linked)
    .map(({ text, code }) => (code ? `\`\`${text.replace(/^`+ ?| ?`+$/g, '')}\`\`` : text))
    .join('')
    .replaceAll(LITERAL_BACKTICK, '`')
    .replaceAll('\uE001', '');
}

/** An underline must be at least as wide as its heading, and wide characters take two columns. */
function widthOf(text: string): number {
  return (
    [...text].length +
    (text.match(/[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu)?.length ?? 0)
  );
}

export function toRst(markdown: string, underlines: string): string {
  const levels = [...new Set(markdown.match(/^#{1,6}(?= )/gm))].sort();
  let fence: string | null = null;
  const lines = markdown.split('\n').map((line) => {
    const [, indent = '', marker] = /^( *)(`{3,}|~{3,})[^`]*$/.exec(line) ?? [];
    if (marker && (fence === null || marker.startsWith(fence))) {
      fence = fence === null ? marker : null;
      return fence === null ? '' : `\n${indent}::\n`;
    }
    if (fence !== null) return line && `   ${line}`;
    const [, hashes, title] = /^(#{1,6}) (.*)/.exec(line) ?? [];
    if (!hashes || title === undefined) return convertInline(line);
    const text = convertInline(title);
    return `${text}\n${(underlines[levels.indexOf(hashes)] ?? underlines.slice(-1)).repeat(widthOf(text))}`;
  });
  return lines.join('\n');
}

/** In text that is reStructuredText by convention, directives stay, except those that pull in a file or raw markup. */
export function withoutFileDirectives(text: string): string {
  return text.replace(/\.\.(?=\s+(?:\|[^|]*\|\s+)?(?:include|literalinclude|raw|csv-table)\s?::)/gi, '\\..');
}

/** Links and literals become Markdown. The rest of reStructuredText reads well enough as it is. */
export function fromRst(text: string): string {
  return text.replace(
    /``(.{1,1000}?)``|`([^`<]{1,500}?)\s*<([^<>\s]+)>`__?/gs,
    (found, code?: string, label?: string, url?: string) =>
      code === undefined ? `[${label}](${url})` : code.includes('`') ? found : `\`${code}\``,
  );
}
