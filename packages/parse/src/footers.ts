import type { Person } from '@rn/core';
import { type Line, scanMarkdown } from './lines.ts';

const FOOTER = /^(?:[\w-]+|BREAKING CHANGE)(?:: | #)/;

/** A footer opens a paragraph or follows another footer. Prose that wraps onto the words is none. */
export function hasBreakingFooter(lines: Line[], isMeant: (text: string) => boolean): boolean {
  return lines.some((line, index) => {
    if (line.kind !== 'prose' || !/^BREAKING[ -]CHANGE: +\S/.test(line.text)) return false;
    const previous = lines[index - 1];
    return (previous?.kind !== 'prose' || FOOTER.test(previous.text) || /^#/.test(previous.text)) && isMeant(line.text);
  });
}

/** GitHub's private addresses spell out the login. */
export function personOf({ name, email }: { name: string; email: string }): Person {
  const login = /^(?:\d+\+)?([\w-]+)(?:\[bot\])?@users\.noreply\./i.exec(email)?.[1] ?? null;
  return { login, name: name || null, email: email || null, bot: /\[bot\]/.test(name + email) };
}

export function coAuthorsOf(message: string): Person[] {
  if (!message.includes('<')) return [];
  return [...message.matchAll(/^co-authored-by:([^<>\n]{0,200})<([^<>\s]{1,200})>/gim)].map(
    ([, name = '', email = '']) => personOf({ name: name.trim(), email }),
  );
}

/** The issues of this repository that a description says it closes. */
export function closedIssueNumbers(body: string): number[] {
  const prose = scanMarkdown(body).lines.filter(({ kind }) => kind === 'prose');
  const found = prose.flatMap(({ text }) => [
    ...text.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):?\s*#\s*([1-9]\d{0,8})\b/gi),
  ]);
  return [...new Set(found.map(([, number]) => Number(number)))];
}
