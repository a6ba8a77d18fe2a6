import { escapeForRst } from './rst.ts';
import { splitCodeSpans, withoutControls } from './spans.ts';

/** Where Markdown will be shown. GitHub links `#12` and notifies `@name` in a release or comment, but not in a file. */
export interface Surface {
  target: 'github' | 'file' | 'rst';
  repositoryUrl: string | null;
  /** In a file, `#12` stays as it is. */
  unlinked?: boolean;
}

// An address or a path is skipped whole, so that its `@` and `#` stay as they are.
const REFERENCE =
  /(?<![^\s(*])(?:https?:\/\/|www\.)[a-z0-9][a-z0-9.-]*[/:?#][^\s<\]]*|(?<![\w&/\\.-])([\w.-]{1,100}\/[\w.-]{1,100})?#([1-9]\d{0,8})\b|(?:(?<![a-z0-9])@|&#0*64;|&#x0*40;|&commat;)(?=\\?[a-z0-9])/gi;

/** Silences mentions, and links references where GitHub will not. For text that holds no code span or link. */
export function treatReferences(text: string, { target, repositoryUrl, unlinked }: Surface, linkable = true): string {
  return text.replace(REFERENCE, (found, repository?: string, number?: string) => {
    if (number === undefined)
      return target === 'github' && /[@;]$/.test(found) && found.length < 9 ? `${found}<!---->` : found;
    if (target === 'github' || !repositoryUrl || !linkable || unlinked) return found;
    const base = repository ? repositoryUrl.replace(/[^/]+\/[^/]+$/, repository) : repositoryUrl;
    return `[${found}](${base}/issues/${number})`;
  });
}

const BARE_URL =
  /(?<![^\s(])(?:https?:\/\/|www\.)[a-z\d][a-z\d.-]{0,250}(?:[/:?#](?:[\p{L}\p{N}_/%#?=+.:@~(),;!'-]|&(?!#?\w+;)){0,2000})?(?=[),;!"']*(?:\s|$))/u;
// Any other address is kept from becoming a link, since GitHub would take the escapes after it for a part of it.
const ADDRESS_MARK = /(?<=[hH][tT][tT][pP][sS]?):(?=\/\/)|(?<=[wW]{3})\./;
// An underscore inside a word, and a bracket that opens no link, mean nothing and stay readable.
// After an open bracket an address is no link, and its characters would count as markup.
const MARKUP =
  /[\\`*~<$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|\](?=[(:[])|\[(?=\^|[^\]]{0,300}(?::\/\/|www\.))|&(?=#?\w+;)/gu;
const URL_OR_MARKUP = new RegExp(`(${BARE_URL.source})|${ADDRESS_MARK.source}|${MARKUP.source}`, 'gu');

/** GitHub extends a bare address over a backtick or bracket, which would open the code or link after it to markup. */
export function separateFromAddress(before: string): string {
  const lastWord = before.slice(before.search(/(?<!\S)\S*$/));
  return /:\/\/|www\./i.test(lastWord) ? `${before} ` : before;
}

/** Makes one line of plain text, such as a title or a name, read as typed. Code spans stay code. */
export function escapeText(text: string, surface: Surface): string {
  if (/^[\p{L}\p{N} ]*$/u.test(text) && !/^ | {2}| $/.test(text)) return text;
  if (surface.target === 'rst') return escapeForRst(text);
  const parts = splitCodeSpans(withoutControls(text.replace(/\s+/g, ' ')).trim());
  const escaped = parts.map((part, index) => {
    if (part.code) return part.text;
    const plain = part.text.replace(
      URL_OR_MARKUP,
      (found, url?: string) => url ?? (found === '<' ? '&lt;' : `\\${found}`),
    );
    const treated = treatReferences(plain, surface);
    return index < parts.length - 1 ? separateFromAddress(treated) : treated;
  });
  return escaped
    .join('')
    .replace(/^(?:#(?=#*(?: |$))|>|[-+](?= |-|$)|\[(?=[ xX]\]|(?:\\.|[^\]\\])*\]$))/, '\\$&')
    .replace(/^(\d{1,9})([.)])(?= |$)/, '$1\\$2');
}

/** A title is Markdown, in which what came from a label is escaped. To GitHub `\@name` is still a mention. */
export function sectionTitle(title: string, { target }: Surface): string {
  return withoutControls(target === 'github' ? title.replaceAll('\\@', '@<!---->') : title);
}

/** An address as it can stand in the parentheses of a link. */
export function asDestination(url: string): string {
  return url.replace(/[\s\p{Cc}()<>\\`|]/gu, (found) =>
    found === '(' ? '%28' : found === ')' ? '%29' : encodeURIComponent(found),
  );
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

export function codeSpan(text: string): string {
  const line = withoutControls(text.replace(/\s+/g, ' '));
  const [fence, padding] = [fenceFor(line, 1), line.includes('`') ? ' ' : ''];
  return `${fence}${padding}${line}${padding}${fence}`;
}

export function codeBlock(text: string, language = ''): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${withoutControls(text).trimEnd()}\n${fence}`;
}

/** A runner takes a line that starts with `::`, and `##[` anywhere, for a command. */
export function forLog(text: string): string {
  return withoutControls(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}
