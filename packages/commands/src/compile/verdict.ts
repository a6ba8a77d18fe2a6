import {
  type Baseline,
  type Bump,
  buildSections,
  count,
  type Diagnostic,
  error,
  type FileChange,
  highestBump,
  holdsOrUnset,
  isError,
  matchesAny,
  nameOf,
  nextVersion,
  pathsOf,
  type Release,
  type Source,
  subjectOf,
  type Tracker,
  type VersionTag,
  whyAnyHolds,
} from '@rn/core';
import { type DescriptionContext, type Fragment, parseDescription } from '@rn/parse';
import { renderEntries } from '@rn/render';
import type { Surveyed } from '../gather/folder-rules.ts';
import { isBundlePath, isFragmentPath } from '../gather/fragments.ts';
import { isOwn } from '../own-changes.ts';
import type { ChangelogReview } from './changelog-review.ts';
import { foldIntoIssues, trackedFacts } from './folding.ts';
import { onlyTendsFragments } from './ledger.ts';
import { peopleOf } from './people.ts';
import { factsOf, type Reading, readSource } from './reading.ts';
import { brokenRules, missingNote, suggestedNote } from './requirements.ts';
import { foldUpdates } from './updates.ts';
import { raisedBaseline } from './written.ts';
import { placeWritten } from './written-entries.ts';
import { keepFragmentInStep } from './written-fragment.ts';

export interface Submission {
  source: Source;
  files: FileChange[];
  /** Those that it adds or changes. */
  fragments: Fragment[];
  /** For a backport, whose notes the release will print. */
  originals: Source[];
  tracker: Tracker | null;
  /** Whether a fragment can be committed to its branch. */
  canWrite: boolean;
}

export interface Surroundings {
  context: DescriptionContext;
  repository: Release['repository'];
  versioning: { baseline: Baseline; tags: VersionTag[]; tagPrefix: string };
  survey: Surveyed;
  /** Set where the config takes notes from the changelog. */
  changelog: (ChangelogReview & { path: string }) | null;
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
  /** What would bring the labels of `check.set-labels` in step. */
  labels: { add: string[]; remove: string[] };
  /** What would bring its fragment in step, for `check.write-fragment`. A null text deletes. */
  fragment: { path: string; text: string | null } | null;
}

/** A release pull request uses fragments up, or writes the changelog, and has nothing to add. */
function isReleaseWork({ source, files }: Submission, context: DescriptionContext): boolean {
  const { config } = context;
  const isChangelog = ({ path }: FileChange): boolean => path === config.changelog.file;
  const writesBundle = files.some(({ path, status }) => status !== 'removed' && isBundlePath(path, config));
  const prunes = files.some(({ path, status }) => status === 'removed' && isFragmentPath(path, config));
  return isOwn(source) || writesBundle || (prunes && files.some(isChangelog)) || onlyTendsFragments({ files }, context);
}

function faultsOf(
  { source, files, originals }: Submission,
  reading: Reading,
  context: DescriptionContext,
): Diagnostic[] {
  const { config } = context;
  const facts = factsOf(source, pathsOf(files), context);
  const described = originals.length > 0 ? [] : reading.diagnostics;
  const titleWillDo = originals.length > 0 || holdsOrUnset(config.check['title-suffices'], facts);
  const lacksNote =
    (reading.origin === 'missing' || (reading.origin === 'title' && !titleWillDo)) && !described.some(isError);
  const fix = `- ${suggestedNote(source, context)}`;
  return [
    ...described.map((fault) => (fault.code === 'placeholder' && source.title ? { ...fault, fix } : fault)),
    ...(lacksNote ? [missingNote(source, reading, context)] : []),
    ...brokenRules(config, facts, reading),
    ...reading.concerns.filter(({ code }) => code !== 'missing-note'),
  ].map((fault) => ({ ...fault, ...subjectOf(source) }));
}

function judgeAsLabelled(
  given: Submission,
  { context, repository, versioning, survey, changelog }: Surroundings,
): Omit<Verdict, 'labels'> {
  const {
    submission,
    edit,
    diagnostics: ofWriting,
  } = keepFragmentInStep(given, given.canWrite, context, repository?.url ?? null);
  const { source, files, fragments, originals, tracker } = submission;
  const { config } = context;
  const paths = pathsOf(files);
  const facts = factsOf(source, paths, context);
  const carries = whyAnyHolds(config.fragments['carried-when'], facts) !== undefined;
  const isNew = ({ path, pr, notes, before }: Fragment): boolean =>
    (notes.length > 0 || (before !== undefined && !config.fragments['per-version'])) &&
    (carries || isFirstHand(path, pr));
  const isFirstHand = (path: string, pr: number | null): boolean =>
    pr === null
      ? files.some((file) => file.path === path && file.status === 'added')
      : [source, ...originals].some((each) => each.pr === pr || each.pr === null);
  const own = fragments.filter(isNew);
  const foreignNumber = own.find(({ pr }) => pr !== null)?.pr;
  const sources = originals.length > 0 ? originals : [source];
  const read = (each: Source, index: number): Reading =>
    readSource(
      {
        source: carries && foreignNumber ? { ...each, pr: foreignNumber } : each,
        paths,
        fragments: index === 0 ? own : [],
        tracked: trackedFacts(each, tracker),
        toldBy: changelog && paths.includes(changelog.path) ? { kind: 'edit', name: changelog.path } : undefined,
      },
      context,
    );
  const folding = foldIntoIssues(new Map(sources.map((each, index) => [each, read(each, index)])), tracker, context);
  const readings = [...folding.readings.values()];
  const [reading] = readings as [Reading];

  const hasNoNote =
    reading.origin === 'title' ||
    reading.origin === 'missing' ||
    (reading.origin === 'changelog' && !changelog?.declared && !changelog?.notes.length);
  const isFaulty = fragments.some((fragment) => fragment.diagnostics.some(isError));
  const addsFragment = files.some(({ path, status }) => status === 'added' && isFragmentPath(path, config));
  const isUpkeep =
    isReleaseWork(submission, context) &&
    (isOwn(source) || (hasNoNote && !(addsFragment && (isFaulty || config.fragments['per-version']))));
  const exemption = whyAnyHolds(config.check.exempt, facts);
  const most = config.check['most-fragments'] ?? own.length;
  const excess = own
    .slice(most)
    .map(({ path }) =>
      error(
        'too-many-fragments',
        `a pull request may add ${count(most, 'fragment')}; move these entries into ${own[0]?.path}`,
        { file: path, line: 1 },
      ),
    );
  const diagnostics = [
    ...fragments.flatMap((fragment) => fragment.diagnostics),
    ...survey.diagnostics,
    ...(changelog?.diagnostics ?? [])
      .filter(
        ({ code }) => code !== 'unreleased-missing' || (reading.origin === 'changelog' && !isUpkeep && !exemption),
      )
      // A release only moves what earlier checks accepted, and must not be held up by it.
      .map((fault): Diagnostic => (isUpkeep && isError(fault) ? { ...fault, severity: 'warning' } : fault)),
    // A fragment that cannot be read is not also a missing one.
    ...(isUpkeep || exemption
      ? []
      : [...ofWriting, ...excess, ...faultsOf(submission, reading, context), ...folding.diagnostics]
    ).filter(({ code }) => !isFaulty || code !== 'missing-note'),
  ];
  const failed = diagnostics.some(isError);
  const isLeftOut = isOwn(source) || (isUpkeep && onlyTendsFragments({ files }, context)) || (failed && hasNoNote);
  const found = [
    ...placeWritten(changelog?.notes ?? [], context),
    ...readings.flatMap((each) => each.placed),
    ...folding.placed,
  ];
  const placed = isLeftOut ? [] : foldUpdates(found, config);

  const { version, bump } = nextVersion(
    {
      tags: config.versioning.source === 'tags' ? versioning.tags : [],
      baseline: changelog ? raisedBaseline(versioning.baseline, changelog.stable, config) : versioning.baseline,
      declared: survey.version,
      bump: changelog?.declared ?? highestBump(placed.map((each) => each.bump)),
    },
    config.versioning,
  );
  const previousTag = versioning.baseline.previous?.name ?? null;
  const { people } = peopleOf({ listed: sources, all: [], reviewers: [], tracker }, config);
  const date = new Date().toISOString().slice(0, 10);
  const heading = {
    version,
    tag: versioning.tagPrefix + version,
    previousTag,
    from: previousTag,
    component: null,
    date,
    repository,
    people,
  };
  const entries = renderEntries(heading, buildSections(placed, config, false), config, { target: 'github' });
  const fragment =
    edit && !failed && !exemption && !isOwn(source) ? { path: edit.path, text: edit.content?.text ?? null } : null;
  const result = { entries, bump, nextVersion: version, diagnostics, fragment };
  if (failed) return { status: 'failed', reason: 'the release notes need a change', ...result };
  if (isUpkeep) return { status: 'skipped', reason: 'it prepares a release or tends fragments', ...result };
  if (exemption) return { status: 'skipped', reason: `it is exempt because of ${exemption}`, ...result };
  const reason =
    originals.length > 0 ? `a backport of ${originals.map(nameOf).join(', ')}: ${reading.reason}` : reading.reason;
  return { status: readings.some(({ origin }) => origin !== null) ? 'passed' : 'skipped', reason, ...result };
}

/** The labels that the check sets follow the description, so they do not decide while that says something. */
export function judge(submission: Submission, surroundings: Surroundings): Verdict {
  const { source, files } = submission;
  const { context } = surroundings;
  const rules = context.config.check['set-labels'];
  const managed = rules.map(({ label }) => label);
  const judgeWith = (labels: string[]): Omit<Verdict, 'labels'> =>
    judgeAsLabelled({ ...submission, source: { ...source, labels } }, surroundings);
  if (rules.length === 0) return { ...judgeWith(source.labels), labels: { add: [], remove: [] } };

  const others = source.labels.filter((label) => !matchesAny(managed, label));
  const { notes } = parseDescription(source.body, false, context);
  const { status } = judgeWith(notes.length > 0 ? others : source.labels);
  const facts = factsOf(source, pathsOf(files), context);
  const isFitting = (rule: (typeof rules)[number]): boolean =>
    rule.status === status &&
    (rule.when.length === 0 ||
      (notes.length > 0 ? notes : [{ text: '' }]).some(({ text }) => whyAnyHolds(rule.when, { ...facts, text })));
  const wanted = rules
    .filter(isFitting)
    .slice(0, 1)
    .map(({ label }) => label);
  return {
    ...judgeWith([...others, ...wanted]),
    labels: {
      add: wanted.filter((label) => !matchesAny(source.labels, label)),
      remove: source.labels.filter((label) => matchesAny(managed, label) && !matchesAny(wanted, label)),
    },
  };
}
