const WORD = String.raw`\p{L}\p{N}_`;
const TOKEN = /\\.|\(\?P<|\(\?P=\w+\)|\{\d*(?:,\d*)?\}|\[\^?\]?|./gsu;
const OUTSIDE_CLASSES: Record<string, string> = {
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
  '\\A': '(?<![^])',
  '\\Z': '(?![^])',
  '(?P<': '(?<',
  '{': '\\{',
  '}': '\\}',
  '{}': '\\{\\}',
  ']': '\\]',
};

/**
 * Spells a Python pattern as one of ours. Python's `\w` is Unicode, which needs the `u` flag here, and that
 * flag refuses the lone braces and needless backslashes that Python lets pass.
 */
export function fromPythonRegex(pattern: string, { flags = '', atStart = false } = {}): string {
  const [inline = '', inlineFlags = ''] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  let inClass = false;
  const source = pattern.slice(inline.length).replace(TOKEN, (token) => {
    if (/^\\[^\w^$\\.*+?()[\]{}|/]/.test(token) && !(inClass && token === '\\-')) return token.slice(1);
    if (inClass) {
      inClass = !token.endsWith(']') || token === '\\]';
      return token === '\\w' ? WORD : token;
    }
    inClass = token.startsWith('[');
    if (inClass) return token.replace(']', '\\]');
    return OUTSIDE_CLASSES[token] ?? token.replace(/^\(\?P=(\w+)\)/, '\\k<$1>').replace(/^\{,/, '{0,');
  });
  return `/${atStart ? `^(?:${source})` : source}/${[...new Set(`${flags}${inlineFlags}u`)].join('')}`;
}
