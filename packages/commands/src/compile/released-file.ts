import type { Config, Release } from '@rn/core';
import { holdOf, outlineChangelog, unreleasedOf, writtenText } from '@rn/parse';
import { lineEndingOf, type RenderedNotes, renderEntries, renderTitle } from '@rn/render';
import { addToGroup, partScaffold } from './grouped-text.ts';
import type { Written } from './written.ts';

/** What a release does to a changelog whose Unreleased section it was made from. */

/** The section as it was written, with the entries of other sources added to their groups. */
export function movedSection(release: Release, written: Written, config: Config): RenderedNotes {
  const others = release.sections.map((section) => ({
    ...section,
    entries: section.entries.filter(({ origin }) => origin !== 'changelog'),
  }));
  const ids = others.flatMap(({ entries }) => entries.map(({ id }) => id));
  const added = renderEntries(release, others, config, { target: 'file' });
  const body = added.reduce(
    (text, { section, markdown }) => addToGroup(text, section, markdown, config.unreleased.groups),
    written.text,
  );
  return {
    text: `${renderTitle(release, config.templates['changelog-heading'], config)}\n\n${body}\n`,
    entries: added.map(({ markdown }, index) => ({ id: ids[index] ?? markdown, text: markdown })),
  };
}

/** Takes out what was released. A section that says something else by now is left as it is. */
export function withoutUnreleased(text: string, { news, declared }: Written, config: Config): string {
  const outline = outlineChangelog(text);
  const section = unreleasedOf(outline);
  if (!section) return text;
  const present = partScaffold(writtenText(outline, section, holdOf(outline, config)));
  const isRemoved = config.unreleased['after-release'] === 'remove';
  if (declared !== 'none' && (present.news !== news || (news === '' && !isRemoved))) return text;
  const [newline, after] = [lineEndingOf(text), text.slice(section.end)];
  if (isRemoved) {
    const before = text.slice(0, section.start);
    return after === '' ? before.replace(/(\r?\n)+$/, '$1') : before + after;
  }
  const kept = present.instructions ? newline + present.instructions.replaceAll('\n', newline) + newline : '';
  return text.slice(0, section.bodyStart) + kept + (after === '' ? '' : newline) + after;
}

/** Defines the new version's link at the end of the file, and moves that of Unreleased on. */
export function withVersionLinks(
  text: string,
  release: Release,
  superseded: string | undefined,
  config: Config,
): string {
  const { version, tag, repository } = release;
  const { definitions, sections } = outlineChangelog(text);
  const rolling = definitions.get('unreleased');
  const base = /^(.+)\/compare\/.+\.{2,3}[^.]+$/.exec(rolling?.url ?? '')?.[1] ?? repository?.url;
  if (config.unreleased.links === 'none' || !base) return text;

  const prefix = tag.slice(0, -version.length);
  const releases = sections.filter((section) => section.version !== null);
  const below = releases.slice(releases.findIndex((section) => section.version === version) + 1);
  const previous = config.unreleased.links === 'compare' ? below[0]?.version : undefined;
  const own = `[${version}]: ${base}/${previous ? `compare/${prefix}${previous}...${tag}` : `releases/tag/${tag}`}`;
  const label = /^ *\[([^\]]+)/.exec(rolling?.text ?? unreleasedOf(outlineChangelog(text))?.written ?? '')?.[1];
  const moved = label && `[${label}]: ${base}/compare/${prefix}${releases[0]?.version}...HEAD`;

  const newline = lineEndingOf(text);
  const lines = text.split(/(?<=\n)/);
  const replace = (line: number, ...contents: string[]): void => {
    const old = lines[line - 1] ?? '';
    lines[line - 1] = contents.length > 0 ? contents.join(newline) + (/\r?\n$/.exec(old)?.[0] ?? '') : '';
  };
  const stale = definitions.get(superseded?.toLowerCase() ?? '');
  const next = below.map((section) => definitions.get(section.version?.toLowerCase() ?? '')).find(Boolean);
  const added = [...(moved && !rolling ? [moved] : []), ...(definitions.has(version.toLowerCase()) ? [] : [own])];
  if (stale) replace(stale.line);
  if (rolling) replace(rolling.line, moved ?? rolling.text, ...(next ? [] : added));
  if (next) replace(next.line, ...added, next.text);
  if (rolling || next || added.length === 0) return lines.join('');
  return `${lines.join('').trimEnd()}${newline}${newline}${added.join(newline)}${newline}`;
}
