import { type Config, compareVersions, matchesAny, quote, setupFailure, withoutPrerelease } from '@rn/core';
import { type ChangelogOutline, type ChangelogSection, orderOf, outlineChangelog } from '@rn/parse';
import { type Merged, mergeEdits, type RenderedNotes, spliceBlock } from '@rn/render';

export interface SectionUpdate {
  path: string;
  text: string;
  version: string;
  /** With their heading. Null takes the section out, unless someone has written in it. */
  notes: RenderedNotes | null;
  /** What the project's headings put before the version. */
  lead: string;
  /** An unreleased version that this one takes the place of. */
  superseded: string | undefined;
  /** Digests of what was generated, by version. */
  records: Map<string, string>;
}

/** Below the config's marker line, or else above the first lower version, so that a maintenance release lands among its kin. */
function placeFor(
  { path, text, version }: SectionUpdate,
  { sections, contentEnd }: ChangelogOutline,
  after: string | undefined,
): number {
  if (after === undefined) {
    const own = orderOf(version);
    const isHigher = (other: string | undefined): boolean =>
      own !== undefined && other !== undefined && compareVersions(other, own) > 0;
    return (
      sections.find((section) => section.version !== null && !isHigher(orderOf(section.version)))?.start ?? contentEnd
    );
  }
  const [marker, second] = [...text.matchAll(/^(.+)(?:\r?\n|$)(?:[ \t]*\r?\n)*/gm)].filter(([, line = '']) =>
    matchesAny([after], line.trim()),
  );
  if (marker && !second) return marker.index + marker[0].length;
  throw setupFailure(
    'missing-marker',
    `the release goes below the line ${quote(after)}, which must be there exactly once`,
    { file: path },
  );
}

/** Text under a later heading of the same rank, such as "Older releases", is not the section's, unless our own notes have such headings. */
function spanOf(section: ChangelogSection, isFlat: boolean): { start: number; end: number } {
  const peer = isFlat ? undefined : section.headings.find(({ level }) => level <= section.level);
  return { start: section.start, end: peer?.start ?? section.end };
}

function keptBlocks(text: string, { headings }: ChangelogSection, end: number, keep: string[]): string[] {
  return headings.flatMap(({ title, level, start }, index) => {
    const next = headings.slice(index + 1).find((heading) => heading.level <= level);
    return start < end && matchesAny(keep, title)
      ? [text.slice(start, Math.min(end, next?.start ?? end)).trimEnd()]
      : [];
  });
}

/** Puts one release into a changelog. Every character outside its section stays. */
export function updateSection(
  update: SectionUpdate,
  rules: Pick<Config['changelog'], 'prereleases' | 'keep' | 'after' | 'existing'>,
): { text: string; merged: Merged } {
  const { path, version, notes, lead, superseded, records } = update;
  const outlineOf = (text: string): ChangelogOutline => outlineChangelog(text, { lead, isRst: path.endsWith('.rst') });
  const outline = outlineOf(update.text);
  const core = (written: string | null): string => withoutPrerelease(orderOf(written) ?? '');
  const isOwnPrerelease = (other: string | null): boolean =>
    rules.prereleases === 'replace' && core(version) !== '' && core(other) === core(version);
  const [section, ...duplicates] = outline.sections.filter(
    ({ version: other }) => (notes && (other === version || isOwnPrerelease(other))) || other === superseded,
  );
  const [fresh] = outlineOf(notes?.text ?? '').sections;
  const isFlat = fresh?.headings.some(({ level }) => level <= fresh.level) ?? false;

  const span = section && spanOf(section, isFlat);
  const digests = records.get(section?.version ?? '');
  if (section && digests === undefined && rules.existing === 'refuse') {
    throw setupFailure(
      'section-exists',
      `${version} is in this file already; take that section out, or choose another version`,
      { file: path, line: section.line },
    );
  }
  const present = span && digests !== undefined ? { text: update.text.slice(span.start, span.end), digests } : null;
  const merged = mergeEdits(notes ?? { text: '', entries: [] }, present);
  const kept = section && span && !present ? keptBlocks(update.text, section, span.end, rules.keep) : [];
  let text = update.text;
  for (const { start, end } of duplicates
    .filter((each) => each.version !== section?.version)
    .map((each) => spanOf(each, isFlat))
    .reverse()) {
    text = text.slice(0, start) + text.slice(end);
  }
  if (!notes && merged.handwritten.length === 0) {
    const [before, after] = [text.slice(0, span?.start), text.slice(span?.end ?? text.length)];
    return { merged, text: span && after === '' ? before.replace(/(\r?\n)+$/, '$1') : before + after };
  }
  const start = span?.start ?? placeFor(update, outline, rules.after);
  text = spliceBlock(
    text,
    span ?? { start, end: start },
    kept.length > 0 ? [merged.text.trim(), ...kept].join('\n\n') : merged.text.trimStart(),
  );
  if (notes && !outlineOf(text).sections.some((each) => each.version === version)) {
    const advice =
      'its heading must be of level 1 to 3 and name the version, and no code block or comment above may be left open';
    throw setupFailure(
      'unfindable-section',
      `the section of ${version} could not be found again, so a later run would double it; ${advice}`,
      { file: path },
    );
  }
  return { text, merged };
}

/** What stands before the version in the first line that names it. */
export function leadOf(notes: string, version: string): string {
  const line = notes.split('\n').find((each) => each.includes(version)) ?? '';
  return line.slice(0, Math.max(0, line.indexOf(version))).replace(/^#+\s*/, '');
}
