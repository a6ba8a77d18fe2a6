import { type ChangelogRule, type Config, compareVersions, parseVersion, quote } from '@rn/core';
import type { ChangelogOutline, ChangelogSection } from './outline.ts';

/** What is wrong with a changelog as a whole, and with its headings. The config says which of it matters. */

export interface Fault {
  rule: ChangelogRule;
  line: number;
  message: string;
  fix?: string;
}

export function faultIf(isBroken: unknown, rule: ChangelogRule, line: number, message: string, fix?: string): Fault[] {
  return isBroken ? [{ rule, line, message, ...(fix ? { fix } : {}) }] : [];
}

export function orderOf(version: string | null): string | undefined {
  return parseVersion(version ?? '', { 'short-tags': 'accept', qualifiers: [] })?.version;
}

export function titleFaults({ preamble, lines }: ChangelogOutline, { changelog }: Config): Fault[] {
  const [first] = preamble;
  const wanted = /^# +(.+)/.exec(changelog.start)?.[1] ?? 'Changelog';
  const line = first?.line ?? lines.find(({ kind }) => kind !== 'blank')?.number ?? 1;
  if (first?.level !== 1)
    return faultIf(true, 'title', line, 'the file has no title; start it with one', `# ${wanted}`);
  const message = `the title is ${quote(first.title)}; it must be ${quote(wanted)}`;
  return faultIf(first.title !== wanted, 'title-text', line, message, `# ${wanted}`);
}

/** The first of these that stands below a lower version. */
function firstMisplaced<Item extends { version: string | null }>(items: Item[]): [Item, Item] | undefined {
  const ordered = items.filter(({ version }) => orderOf(version));
  const pairs = ordered.slice(1).map((item, index): [Item, Item] => [item, ordered[index] as Item]);
  return pairs.find(([item, above]) => compareVersions(orderOf(item.version) ?? '', orderOf(above.version) ?? '') > 0);
}

export function orderFaults({ sections, definitions }: ChangelogOutline): Fault[] {
  const firstLines = new Map(sections.toReversed().map(({ version, line }) => [version, line]));
  const [late, above] = firstMisplaced(sections) ?? [];
  const defined = [...definitions.values()].map(({ label, line }) => ({ version: label.replace(/^v/, ''), line }));
  const isOfRelease = ({ version }: { version: string }): boolean => firstLines.has(version);
  const firstOther = defined.find((each) => !isOfRelease(each) && each.version !== 'unreleased');
  const lateDefinition =
    firstMisplaced(defined.filter(isOfRelease))?.[0] ??
    defined.find((each) => isOfRelease(each) && firstOther && each.line > firstOther.line);
  return [
    ...faultIf(sections.length === 0, 'no-releases', 1, 'there is no release and no Unreleased section; add one'),
    ...faultIf(
      late,
      'latest-release-first',
      late?.line ?? 1,
      `${late?.version} stands below ${above?.version}; put the highest version first`,
    ),
    ...faultIf(
      lateDefinition,
      'latest-definition-first',
      lateDefinition?.line ?? 1,
      `the link of ${lateDefinition?.version} is out of place; define the releases first, highest on top`,
    ),
    ...sections.flatMap(({ version, line }, index) => [
      ...faultIf(
        firstLines.get(version) !== line,
        'unique-release',
        line,
        `${version ?? 'Unreleased'} has a section above already; merge the two`,
      ),
      ...faultIf(version === null && index > 0, 'unreleased-first', line, 'Unreleased must stand above every release'),
    ]),
  ];
}

/** `isOldest` waives the links: there is nothing to compare it with. */
export function headingFaults(section: ChangelogSection, outline: ChangelogOutline, isOldest: boolean): Fault[] {
  const { version, heading, written, level, line } = section;
  const name = version ?? 'Unreleased';
  const label = /^\[([^\]]+)\](?![([])/.exec(written)?.[1];
  const isInline = /^\[[^\]]+\]\(/.test(written);
  const isUndefined = label !== undefined && !outline.definitions.has(label.toLowerCase());
  const ofAny = [
    ...faultIf(level !== 2, 'release-heading-depth', line, `${name} is a heading of level ${level}; use ##`),
    ...faultIf(isUndefined, 'undefined-link', line, `[${label}] links nowhere; define it at the end of the file`),
  ];
  if (version === null) return ofAny;
  const [, spelt, date] = /^(\S+)(?: - (\S+))?/.exec(heading) ?? [];
  const isDated = section.date !== null && date === section.date;
  const isSemver = spelt === version && parseVersion(version, { 'short-tags': 'refuse', qualifiers: [] });
  return [
    ...ofAny,
    ...faultIf(!isSemver, 'release-version', line, `${quote(spelt ?? '')} is no semantic version; write it like 1.4.0`),
    ...faultIf(!isDated, 'release-date', line, `${name} has no real date; write it as "${name} - YYYY-MM-DD"`),
    ...faultIf(
      isDated && heading !== `${spelt} - ${date}`,
      'release-heading',
      line,
      `the heading of ${name} has more than its version and date; put the rest in a notice below`,
    ),
    ...faultIf(!isOldest && !label && !isInline, 'release-version-link', line, `${name} is no link; write [${name}]`),
    ...faultIf(
      !isOldest && isInline,
      'release-version-link-reference',
      line,
      `the address of ${name} stands in its heading; define it at the end of the file`,
    ),
  ];
}
