import {
  type Baseline,
  type Bump,
  type Bundle,
  bumpOfUpdate,
  type Config,
  compareVersions,
  type Diagnostic,
  failOnErrors,
  isError,
  isPrerelease,
  markdownExcess,
  notice,
  type Version,
  warning,
} from '@rn/core';
import {
  type ChangelogOutline,
  type ChangelogSection,
  declaredBump,
  holdOf,
  orderOf,
  readWritten,
  unreleasedOf,
  validateChangelog,
  type WrittenNotes,
  writtenText,
} from '@rn/parse';
import type { Range } from '../gather/range.ts';
import { joinSections, partScaffold } from './grouped-text.ts';

/** What the changelog file says about the next release. */
export interface Written extends WrittenNotes {
  path: string;
  /** The whole of it, as written. */
  text: string;
  /** The part of that which is still in the Unreleased section. */
  news: string;
  /** The rest was read from the release's own section, so it has the edits made there. */
  isReadBack: boolean;
  /** Its section is complete already, and is not written again. */
  settled: { version: string; date: string | null; bump: Bump | undefined } | null;
  /** The latest stable release before it. */
  stable: Version | null;
  declared: Bump | undefined;
  held: string | null;
  diagnostics: Diagnostic[];
}

/** With one of these, a part of the notes could not be found, or no version could be given. */
const FATAL_RULES = ['unclosed-block', 'unique-release', 'release-type'];

export function latestStable(sections: ChangelogSection[], { versioning }: Config): Version | null {
  const stables = sections.flatMap(({ version: written }) => {
    const version = orderOf(written);
    return written && version && !isPrerelease(version) ? [{ written, version }] : [];
  });
  if (versioning.source === 'changelog') stables.sort((a, b) => compareVersions(b.version, a.version));
  return stables[0] ?? null;
}

/** A version that the file has and no tag does is still taken, or the next release would replace it. */
export function raisedBaseline(baseline: Baseline, stable: Version | null, { versioning }: Config): Baseline {
  const untagged = (version: Version): Baseline['stable'] => ({ ...version, name: '', commit: '', committedAt: 0 });
  if (versioning.source === 'changelog')
    return { ...baseline, stable: untagged(stable ?? { written: '0.0.0', version: '0.0.0' }), candidate: null };
  if (!stable || (baseline.stable && compareVersions(stable.version, baseline.stable.version) <= 0)) return baseline;
  const isAhead = baseline.candidate && compareVersions(baseline.candidate.version, stable.version) > 0;
  return { ...baseline, stable: untagged(stable), candidate: isAhead ? baseline.candidate : null };
}

/** The sections above the latest stable tag: its prereleases, and what is written but not tagged yet. */
export function recentSections({ sections }: ChangelogOutline, { baseline, given }: Range): ChangelogSection[] {
  const releases = sections.filter(({ version }) => version !== null);
  const isRecent = ({ version }: ChangelogSection, index: number): boolean =>
    baseline.stable ? compareVersions(orderOf(version) ?? '0.0.0', baseline.stable.version) > 0 : index < 20;
  return releases.filter((section, index) => section.version === given?.written || isRecent(section, index));
}

interface Own {
  section: ChangelogSection;
  isSettled: boolean;
}

/** The section that this release has already, if it has one. */
function ownSection(
  recent: ChangelogSection[],
  bundles: Map<string, Bundle>,
  hasNews: boolean,
  range: Range,
): Own | null {
  const { given, existing, tags, baseline, setting } = range;
  const named = recent.find(({ version }) => version === given?.written);
  const section = named ?? (existing ? undefined : recent[0]);
  if (!section || (!named && tags.some(({ written }) => written === section.version))) return null;
  const bundle = bundles.get(section.version ?? '');
  if (existing) return { section, isSettled: bundle?.unreleased === undefined };
  const isByTags = setting.config.versioning.source === 'tags' && setting.target.commit !== null;
  // Until it is tagged, what we wrote takes in later notes. What a person wrote is never rewritten.
  if (bundle && isByTags && bundle.previousTag === (baseline.previous?.name ?? null))
    return { section, isSettled: false };
  const isAwaitingTag = named || (!given && (bundle || (isByTags && baseline.stable)));
  return isAwaitingTag && !hasNews ? { section, isSettled: true } : null;
}

/** What a section raised, going by the stable one below it. */
function stepTo(section: ChangelogSection, { sections }: ChangelogOutline): Bump | undefined {
  const below = sections.slice(sections.indexOf(section) + 1).map(({ version }) => orderOf(version));
  const from = below.find((version) => version && !isPrerelease(version));
  return from ? bumpOfUpdate({ name: '', from, to: orderOf(section.version) }) : undefined;
}

function faultsOf(path: string, outline: ChangelogOutline, config: Config): Diagnostic[] {
  const narrowed: Config = { ...config, changelog: { ...config.changelog, checked: 'unreleased' } };
  const faults = validateChangelog(path, outline, narrowed).filter(isError);
  failOnErrors(
    'content',
    faults.filter(({ code }) => FATAL_RULES.includes(code)),
  );
  return faults.flatMap((fault) => (fault.code === 'unreleased-missing' ? [] : { ...fault, severity: 'warning' }));
}

export interface WrittenQuestion {
  outline: ChangelogOutline;
  /** Of the recent sections, by version. */
  bundles: Map<string, Bundle>;
  range: Range;
  isPrerelease: boolean;
  /** The line that opens the release. */
  opening: string | undefined;
}

export function compileWritten({
  outline,
  bundles,
  range,
  isPrerelease: isCandidate,
  opening,
}: WrittenQuestion): Written {
  const { config } = range.setting;
  const { groups: order, layout, 'release-type': isDeclared } = config.unreleased;
  const path = range.component.changelog;
  const diagnostics = range.existing ? [] : faultsOf(path, outline, config);
  const [section, hold] = [unreleasedOf(outline), holdOf(outline, config)];
  const declared = section && isDeclared ? declaredBump(section) : undefined;
  const typed = partScaffold(section && declared !== 'none' ? writtenText(outline, section, hold) : '').news;
  const { notes, passage } = readWritten(typed, outline.definitions, config);
  // "Nothing yet" is no release, unless someone asks for one.
  const isAsked = range.given || declared || config.unreleased['other-groups'] === 'passage';
  const news = notes.length > 0 || (passage && isAsked) ? typed : '';
  if (passage && !news) {
    const message = 'Unreleased has text but lists no change, so the text stays there; give a tag to release it';
    diagnostics.push(notice('no-changes', message, { file: path, line: section?.line ?? 1 }));
  }

  const recent = recentSections(outline, range);
  const own = ownSection(recent, bundles, news !== '' || declared !== undefined, range);
  const isOwnCandidate = ({ version }: ChangelogSection): boolean =>
    !isCandidate && config.versioning.source === 'tags' && isPrerelease(orderOf(version) ?? '0.0.0');
  const storedOf = ({ version }: ChangelogSection): string | undefined => bundles.get(version ?? '')?.unreleased;
  const carried = (own ? [own.section] : recent.filter(isOwnCandidate).reverse()).map((each) =>
    own?.isSettled
      ? writtenText(outline, each)
      : (storedOf(each) ??
        (layout === 'written' || !bundles.has(each.version ?? '') ? writtenText(outline, each) : '')),
  );
  const opened = opening && news && !news.includes(opening) ? `${opening}\n\n${news}` : news;
  const text = [...carried, own && range.existing ? '' : opened].reduce((a, b) => joinSections(a, b, order));

  const earlier = outline.sections.filter((each) => each !== own?.section);
  const stable = range.given ? null : latestStable(earlier, config);
  const isUntagged = range.baseline.stable && raisedBaseline(range.baseline, stable, config).stable?.name === '';
  if (isUntagged && stable && config.versioning.source === 'tags') {
    const message = `${stable.written} has no tag, and is taken as released; tag it, or fetch the tags`;
    diagnostics.push(warning('untagged-release', message, { file: path }));
  }
  const whole = readWritten(text, outline.definitions, config);
  const excess = [whole.passage, ...whole.notes.map((note) => note.text)].map(markdownExcess).find(Boolean);
  if (excess) {
    const message = `a part of Unreleased has more than ${excess}, which is the limit, so it is printed as plain text`;
    diagnostics.push(warning('note-too-complex', message, { file: path, line: section?.line ?? 1 }));
  }
  return {
    ...whole,
    path,
    text,
    news,
    isReadBack: own !== null && storedOf(own.section) === undefined && layout === 'written',
    settled: own?.isSettled
      ? { version: own.section.version ?? '', date: own.section.date, bump: stepTo(own.section, outline) }
      : null,
    stable,
    declared,
    held: range.existing ? null : (hold?.reason ?? null),
    diagnostics,
  };
}
