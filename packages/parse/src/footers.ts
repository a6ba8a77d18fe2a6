import type { Person } from '@rn/core';
import type { Line } from './lines.ts';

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
  return [...message.matchAll(/^co-authored-by:([^<>\n]{0,200})<([^<>\s]{1,200})>/gim)].map(
    ([, name = '', email = '']) => personOf({ name: name.trim(), email }),
  );
}
