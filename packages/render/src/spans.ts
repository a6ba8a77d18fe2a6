// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code, as pasted from a terminal, starts with one
const COLOUR = /\x1b\[[\d;]*m/;
const CONTROL = new RegExp(
  String.raw`${COLOUR.source}|(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069\uE000-\uE003\u2028\u2029]`,
  'gu',
);

/**
 * Control characters can restyle a terminal, and direction overrides all the text that follows. The private
 * characters are the renderer's stand-ins. At the two separators JavaScript ends a line, and Markdown does not.
 */
export function withoutControls(text: string): string {
  return text.replace(CONTROL, (found) => (found === '\u2028' || found === '\u2029' ? ' ' : ''));
}

export function splitCodeSpans(text: string): { text: string; code: boolean }[] {
  const parts: { text: string; code: boolean }[] = [];
  const runs = [...text.matchAll(/`+/g)];
  const nextOfLength = new Map<number, number>();
  const partners: (number | undefined)[] = [];
  for (const [index, run] of [...runs.entries()].reverse()) {
    partners[index] = nextOfLength.get(run[0].length);
    nextOfLength.set(run[0].length, run.index + run[0].length);
  }
  let cursor = 0;
  for (const [index, run] of runs.entries()) {
    const end = partners[index];
    if (run.index < cursor || end === undefined) continue;
    parts.push({ text: text.slice(cursor, run.index), code: false }, { text: text.slice(run.index, end), code: true });
    cursor = end;
  }
  return [...parts, { text: text.slice(cursor), code: false }];
}
