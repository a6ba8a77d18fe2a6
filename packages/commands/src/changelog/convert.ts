import type { Config } from '@rn/core';
import { compare, compareVersions } from '@rn/core';
import { type ChangelogSection, isDefinition, linesBetween, orderOf, outlineChangelog } from '@rn/parse';
import { type Surface, safePassage } from '@rn/render';
import type { GitHubRelease } from '@rn/repository';
import type { Chapter, Document } from './layout.ts';
import { regroup } from './regroup.ts';

/** What a heading says beyond its version and date. */
function remarkOf({ heading, version, date, yanked }: ChangelogSection): string[] {
  const rest = heading.slice(heading.indexOf(version ?? '') + (version?.length ?? heading.length));
  const dates = /\d{4}[-/]\d\d?[-/]\d\d?|\d\d?\.\d\d?\.\d{4}|(?:\w+,? \d\d?\w{0,2}|\d\d?\w{0,2} \w+),? \d{4}/;
  const remark = (date ? rest.replace(dates, '') : rest)
    .replace(/[[(]?yanked[\])]?|\(\)/gi, '')
    .replace(/^[\s:/–-]+|[\s:/–-]+$/g, '');
  return [...(yanked ? ['_This release was yanked._'] : []), ...(remark ? [`_${remark}_`] : [])];
}

export function fromChangelog(text: string, tagPrefix: string): Document {
  const outline = outlineChangelog(text);
  const { sections, preamble, definitions, contentEnd } = outline;
  const title = preamble[0]?.level === 1 ? preamble[0] : undefined;
  const end = sections[0]?.start ?? contentEnd;
  const kept = linesBetween(outline, 0, end)
    .filter((line) => !isDefinition(line) && !(title && line.offset >= title.start && line.offset < title.bodyStart))
    .map(({ offset, number }) => text.slice(offset, outline.lines[number]?.offset));
  const chapters = sections.map((section): Chapter => {
    const { version, date, bodyStart } = section;
    const { notices, items } = regroup(text.slice(bodyStart, section.end));
    return { version, tag: tagPrefix + version, date, notices: [...remarkOf(section), ...notices], items };
  });
  const opening = kept.join('').replaceAll('\r\n', '\n').trim();
  return { preamble: [opening], chapters, definitions: [...definitions.values()].map((each) => each.text) };
}

/** Null for a tag such as `nightly`, whose heading would not read as a release. */
export function versionIn(tag: string, config: Config): string | null {
  const { 'tag-prefix': prefix } = config.versioning;
  const version = (tag.startsWith(prefix) ? tag.slice(prefix.length) : tag).replace(/^(?:version-|v(?=\d))/i, '');
  return outlineChangelog(`## [${version}]\n`).sections[0]?.version ? version : null;
}

function chapterOf(
  { tag_name: tag, name, body, published_at: at }: GitHubRelease,
  surface: Surface,
  config: Config,
): Chapter {
  const version = versionIn(tag, config) ?? tag;
  const { notices, items } = regroup(body.replace(/^<!-- release-notes:.*-->\r?$/gm, ''));
  const safe = (text: string): string => safePassage({ text, format: 'markdown' }, surface, config.text);
  const credit = / by @([\w-]+(?:\[bot\])?)(?: in \S+\/pull\/(\d+))?$/;
  const linked = (text: string): string =>
    safe(text.replace(credit, (_, login, pr) => `${pr ? ` (#${pr})` : ''} (${login})`)).replace(
      /(\[#(\d+)\]\(\S+)\/issues\/\2\)/g,
      '$1/pull/$2)',
    );
  const isNamed = name !== '' && !name.includes(version);
  const blank = {
    group: 'Changed',
    text: `Release ${safe(name || tag)} <!-- TODO: Add details from git history -->`,
  } as const;
  return {
    version,
    tag,
    date: at?.slice(0, 10) ?? null,
    notices: [...(isNamed && body.trim() ? [`_${safe(name)}_`] : []), ...notices.map(safe)],
    items: body.trim() === '' ? [blank] : items.map((item) => ({ ...item, text: linked(item.text) })),
  };
}

/** By version, as the convention asks; by date only where the tags are no versions. */
export function fromReleases(releases: GitHubRelease[], surface: Surface, config: Config): Document {
  const chapters = releases
    .toSorted((a, b) => compare(b.published_at ?? '', a.published_at ?? ''))
    .map((release) => chapterOf(release, surface, config));
  if (chapters.every(({ version }) => orderOf(version)))
    chapters.sort((a, b) => compareVersions(orderOf(b.version) ?? '', orderOf(a.version) ?? ''));
  return { preamble: ['_Imported from GitHub releases._'], chapters, definitions: [] };
}
