import { withoutComments } from '@rn/core';
import { parseBody, plainHeading, withoutBlankEnds } from '@rn/parse';

/** Edits to the text of one changelog section that leave the rest of it as it was written. */

const keyOf = (title: string): string => plainHeading(title).toLowerCase();

/** Adds lines to a group, which is opened at its place in `order` if the text has none. */
export function addToGroup(text: string, title: string, lines: string, order: string[]): string {
  const { groups } = parseBody(text);
  const group = groups.find((each) => keyOf(each.title) === keyOf(title));
  if (group) {
    const continuesList = group.blocks.at(-1)?.kind === 'item' && /^[-*+] /.test(lines);
    return `${text.slice(0, group.end)}${continuesList ? '\n' : '\n\n'}${lines}${text.slice(group.end)}`;
  }
  const rank = order.indexOf(title);
  const start = groups.find((each) => rank >= 0 && order.indexOf(each.title) > rank)?.start ?? text.length;
  return [text.slice(0, start).trimEnd(), `### ${title}`, lines, text.slice(start)].filter(Boolean).join('\n\n');
}

/** Two sections as one, group by group. */
export function joinSections(earlier: string, later: string, order: string[]): string {
  if (earlier === '' || later === '') return earlier || later;
  const { groups } = parseBody(later);
  const start = parseBody(earlier).groups[0]?.start ?? earlier.length;
  const parts = [earlier.slice(0, start), later.slice(0, groups[0]?.start), earlier.slice(start)];
  return groups.reduce(
    (text, { title, bodyStart }, index) =>
      addToGroup(text, title, withoutBlankEnds(later.slice(bodyStart, groups[index + 1]?.start)), order),
    parts.map(withoutBlankEnds).filter(Boolean).join('\n\n'),
  );
}

/** Comments that open the Unreleased section, and groups with no more than a comment or a bare bullet, are there for the next writer. */
export function partScaffold(text: string): { news: string; instructions: string } {
  const { description, groups } = parseBody(text);
  const start = description.find(({ kind }) => kind !== 'comment')?.start ?? groups[0]?.start ?? text.length;
  const filled = groups.flatMap((group, index) => {
    const end = groups[index + 1]?.start;
    return /[^\s*+-]/.test(withoutComments(text.slice(group.bodyStart, end))) ? text.slice(group.start, end) : [];
  });
  return {
    news: withoutBlankEnds(text.slice(start, groups[0]?.start) + filled.join('')),
    instructions: text.slice(0, start).trim(),
  };
}
