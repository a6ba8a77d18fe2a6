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

/**
 * The highest count below `tooMany` whose size is within the limit, or 0. Each try renders the notes, so it aims by
 * proportion, and halves only where entries of very unequal size make that miss.
 */
export function mostThatFit(
  tooMany: { count: number; size: number },
  limit: number,
  sizeOf: (count: number) => number,
): number {
  let [low, high] = [{ count: 0, size: 0 }, tooMany];
  for (let tries = 0; high.count - low.count > 1; tries++) {
    const share = tries < 4 || tries % 2 === 1 ? (limit - low.size) / (high.size - low.size) : 0.5;
    const count = Math.max(low.count + 1, low.count + Math.floor((high.count - low.count) * share));
    const tried = { count, size: sizeOf(count) };
    if (tried.size <= limit) low = tried;
    else high = tried;
  }
  return low.count;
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
