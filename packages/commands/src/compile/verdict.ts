import {
  type Baseline,
  type Bump,
  buildSections,
  type Config,
  type Diagnostic,
  error,
  type Facts,
  type FileChange,
  firstMatching,
  highestBump,
  isError,
  match,
  nameOf,
  nextVersion,
  type PlacedEntry,
  pathsOf,
  plainOnly,
  quote,
  type Release,
  type Section,
  type Source,
  subjectOf,
  type VersionTag,
  whyAnyHolds,
} from '@rn/core';
import { type DescriptionContext, type Fragment, parseTitle } from '@rn/parse';
import { renderEntries } from '@rn/render';
import { isBundlePath, isFragmentPath } from '../gather/fragments.ts';
import { isOwn } from '../own-changes.ts';
import { factsOf, type Reading, readSource } from './entries.ts';
import { onlyTendsFragments } from './ledger.ts';
import { peopleOf } from './people.ts';

export interface Submission {
  source: Source;
  files: FileChange[];
  /** Those that it adds or changes. */
  fragments: Fragment[];
  /** For a backport, whose notes the release will print. */
  originals: Source[];
}

export interface Surroundings {
  context: DescriptionContext;
  repository: Release['repository'];
  versioning: { baseline: Baseline; tags: VersionTag[]; tagPrefix: string };
}

export interface Verdict {
  status: 'passed' | 'skipped' | 'failed';
  reason: string;
  /** Each as the release will print it. */
  entries: { section: string; markdown: string }[];
  /** What this change alone calls for. */
  bump: Bump;
  /** The latest release, raised by `bump`. */
  nextVersion: string;
  diagnostics: Diagnostic[];
}

/** A release pull request uses fragments up, or writes the changelog, and has nothing to add. */
function isReleaseWork({ source, files }: Submission, context: DescriptionContext): boolean {
  const { config } = context;
  const isChangelog = ({ path }: FileChange): boolean => path === config.changelog.file;
  const writesBundle = files.some(({ path, status }) => status !== 'removed' && isBundlePath(path, config));
  const prunes = files.some(({ path, status }) => status === 'removed' && isFragmentPath(path, config));
  return isOwn(source) || writesBundle || (prunes && files.some(isChangelog)) || onlyTendsFragments({ files }, context);
}

function brokenRules({ check }: Config, facts: Facts): Diagnostic[] {
  // A bot cannot be asked to follow a rule, unless the rule says whom it is for.
  const applying = check.require.filter(({ when }) =>
    when.length > 0 ? whyAnyHolds(when, facts) : !facts.author?.bot,
  );
  return applying.flatMap(({ labels, title, message, example }) => {
    const broken = (code: string, fault: string): Diagnostic =>
      error(code, message ? `${fault}. ${message}` : fault, example ? { fix: example } : {});
    return [
      ...(labels.length > 0 && !firstMatching(labels, facts.labels)
        ? [broken('missing-label', `it needs one of the labels ${labels.join(', ')}`)]
        : []),
      ...(title && !match(title, facts.title)
        ? [broken('bad-title', `the title ${quote(facts.title)} must match ${title}`)]
        : []),
    ];
  });
}

function missingNote(source: Source, { description }: Reading, { config, vocabulary }: DescriptionContext): Diagnostic {
  const { headings, fences, none, placeholders } = config.description;
  const { directory } = config.fragments;
  const [heading, optOut] = [plainOnly(headings)[0], plainOnly(none)[0]];
  const text = parseTitle(source.title, vocabulary.types).text || plainOnly(placeholders).at(-1) || '';
  const isStarted = description.line !== null;
  const ways = [
    isStarted ? 'write what changes for users here' : 'add a section like this to the description',
    ...(directory ? [`add a fragment to ${directory}/`] : []),
    ...(optOut ? [`write "${optOut}" as the note if users will not notice this change`] : []),
  ];
  const fix = heading ? `## ${heading}\n\n- ${text}` : `\`\`\`${fences[0]}\n${text}\n\`\`\``;
  const found = isStarted
    ? 'the release notes are empty, or still as the template has them'
    : 'there is no release note';
  return error('missing-note', `${found}; ${ways.join(', or ')}`, {
    ...(description.line === null ? {} : { line: description.line }),
    fix: isStarted && heading ? `- ${text}` : fix,
  });
}

function printed(
  placed: PlacedEntry[],
  sources: Source[],
  version: string,
  { context, repository, versioning }: Surroundings,
): Verdict['entries'] {
  const { config } = context;
  const previousTag = versioning.baseline.previous?.name ?? null;
  const heading = { version, tag: versioning.tagPrefix + version, previousTag, from: previousTag, component: null };
  const date = new Date().toISOString().slice(0, 10);
  const render = renderEntries({ ...heading, date, repository, ...peopleOf(sources, config) }, config.templates, {
    target: 'github',
  });
  const flatten = (sections: Section[], above: string[]): Verdict['entries'] =>
    sections.flatMap(({ title, entries, sections: below }) => [
      ...entries.map((entry) => ({ section: [...above, title].join(' > '), markdown: render(entry) })),
      ...flatten(below, [...above, title]),
    ]);
  return flatten(buildSections(placed, config.sections), []);
}

export function judge(submission: Submission, surroundings: Surroundings): Verdict {
  const { source, files, fragments, originals } = submission;
  const { context, versioning } = surroundings;
  const { config } = context;
  const paths = pathsOf(files);
  const facts = factsOf(source, paths, context);
  const isNew = ({ path, pr }: Fragment): boolean =>
    pr === null
      ? files.some((file) => file.path === path && file.status === 'added')
      : pr === source.pr || source.pr === null;
  const own = fragments.filter(isNew);
  const sources = originals.length > 0 ? originals : [source];
  const readings = sources.map((each, index) =>
    readSource({ source: each, paths, fragments: index === 0 ? own : [] }, context),
  );
  const [reading] = readings as [Reading];

  const isUpkeep = isReleaseWork(submission, context) && (isOwn(source) || reading.origin === 'title');
  const exemption = whyAnyHolds(config.check.exempt, facts);
  const faults = fragments.flatMap(({ diagnostics }) => diagnostics);
  if (!isUpkeep && !exemption) {
    const fix = parseTitle(source.title, context.vocabulary.types).text;
    const described = originals.length > 0 ? [] : reading.diagnostics;
    const titleWillDo = facts.author?.bot || originals.length > 0 || fragments.length > 0;
    const lacksNote = reading.origin === 'title' && !titleWillDo && !described.some(isError);
    faults.push(
      ...described.map((fault) => (fault.code === 'placeholder' && fix ? { ...fault, fix: `- ${fix}` } : fault)),
      ...[...(lacksNote ? [missingNote(source, reading, context)] : []), ...brokenRules(config, facts)].map(
        (fault) => ({
          ...fault,
          ...subjectOf(source),
        }),
      ),
    );
  }

  const failed = faults.some(isError);
  const isLeftOut = isOwn(source) || (isUpkeep && onlyTendsFragments({ files }, context));
  const placed = isLeftOut || (failed && reading.origin === 'title') ? [] : readings.flatMap((each) => each.placed);
  const next = nextVersion({ ...versioning, bump: highestBump(placed.map(({ bump }) => bump)) }, config.versioning);
  const verdict = (status: Verdict['status'], reason: string): Verdict => ({
    status,
    reason,
    entries: printed(placed, sources, next.version, surroundings),
    bump: next.bump,
    nextVersion: next.version,
    diagnostics: faults,
  });
  if (failed) return verdict('failed', 'the release notes need a change');
  if (isUpkeep) return verdict('skipped', 'it prepares a release or tends fragments');
  if (exemption) return verdict('skipped', `it is exempt because of ${exemption}`);
  const reason =
    originals.length > 0 ? `a backport of ${originals.map(nameOf).join(', ')}: ${reading.reason}` : reading.reason;
  return verdict(readings.some(({ origin }) => origin !== null) ? 'passed' : 'skipped', reason);
}
