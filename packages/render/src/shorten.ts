import { entriesOf, type Release, type Section } from '@rn/core';

/** The release with only its first entries, in print order. */
export function withFirstEntries(release: Release, kept: number): Release {
  let room = kept;
  const cut = (sections: Section[]): Section[] =>
    sections.flatMap((section) => {
      const entries = section.entries.slice(0, room);
      room -= entries.length;
      const below = cut(section.sections);
      return entries.length + below.length > 0 ? [{ ...section, entries, sections: below }] : [];
    });
  const sections = cut(release.sections);
  const credited = new Set(entriesOf(sections).flatMap((entry) => entry.authors));
  return { ...release, sections, contributors: release.contributors.filter(({ handle }) => credited.has(handle)) };
}

/** The highest count up to `most` that fits, or 0. */
export function mostThatFit(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Cuts Markdown to a size in bytes before a heading or list item, and says so. */
export function cutBetweenEntries(text: string, bytes: number, notice: string): string {
  if (Buffer.byteLength(text) <= bytes) return text;
  const room = Buffer.from(text)
    .subarray(0, bytes - Buffer.byteLength(notice) - 3)
    .toString();
  const lastStart = [...room.matchAll(/\n(?=#{1,6} | ?[-*+] |\| )/g)].at(-1)?.index ?? 0;
  return `${room.slice(0, lastStart).trimEnd()}\n\n${notice}\n`.trimStart();
}
