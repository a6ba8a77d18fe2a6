/**
 * Control characters can restyle a terminal, and direction overrides all the text that follows.
 * The private characters are those that the renderer uses as stand-ins.
 */
export function withoutControls(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069\uE000-\uE002]/gu, '');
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
