export interface Span {
  start: number;
  end: number;
}

export function lineEndingOf(text: string): string {
  return /\r\n|\n/.exec(text)?.[0] ?? '\n';
}

/** Puts a block in place of a span, which may be empty. Every character outside the span stays. */
export function spliceBlock(text: string, { start, end }: Span, block: string): string {
  const newline = lineEndingOf(text);
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const content = block.trimEnd().replace(/\r?\n/g, newline);
  if (end > start) {
    const replaced = text.slice(start, end);
    return before + content + replaced.slice(replaced.trimEnd().length) + after;
  }
  const breaksAbove = before.slice(before.trimEnd().length).split('\n').length - 1;
  const above = before.trim() === '' ? '' : newline.repeat(Math.max(0, 2 - breaksAbove));
  return (
    before +
    above +
    content +
    newline.repeat(after === '' ? 1 : Math.max(2, block.slice(block.trimEnd().length).split('\n').length - 1)) +
    after
  );
}
