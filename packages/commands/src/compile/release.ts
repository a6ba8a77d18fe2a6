import {
  type Bump,
  buildSections,
  type ClaimingChange,
  type Config,
  type Diagnostic,
  highestBump,
  isPatchRelease,
  isPrerelease,
  isPrinted,
  type LedgerItem,
  nextVersion,
  type Omissions,
  omitByBackportLabel,
  type Person,
  pathsOf,
  type Release,
  reconcile,
  type Shipment,
  seriesOf,
  subjectOf,
  type Tracker,
  vocabularyOf,
  warning,
  whyAnyHolds,
} from '@rn/core';
import { type DescriptionContext, isOverLimit, parseDescription, unwrapRevert } from '@rn/parse';
import type { Announced } from '../gather/announced.ts';
import { isBundlePath } from '../gather/fragments.ts';
import type { Range } from '../gather/range.ts';
import type { Target } from '../gather/target.ts';
import { isOwn } from '../own-changes.ts';
import { type CreditedFragment, creditFragments, type FragmentFile, passagesOf, touches } from './fragments.ts';
import { account } from './ledger.ts';
import { peopleOf } from './people.ts';
import { factsOf, readSource, type Teller } from './reading.ts';
import { foldUpdates } from './updates.ts';
import { raisedBaseline, type Written } from './written.ts';
import { ledgerOfWritten, placeWritten } from './written-entries.ts';

export interface Material {
  range: Omit<Range, 'setting' | 'existing' | 'start'> & {
    setting: { config: Config; target: Pick<Target, 'line' | 'trunk'> };
  };
  prerelease: string | undefined;
  /** Oldest first. */
  changes: ClaimingChange[];
  shipments: Shipment[];
  fragments: FragmentFile[];
  announced: Announced;
  written: Written | null;
  templateLines: ReadonlySet<string>;
  tracker: Tracker | null;
  reviewers: Person[];
  heading: Pick<Release, 'date' | 'commit' | 'from' | 'repository'>;
}

export interface Compiled {
  release: Release;
  /** The fragments that this release uses up. */
  fragments: CreditedFragment[];
  /** Paths of fragments that are not its own although no earlier release has them under that name. */
  foreignFragments: string[];
  written: Written | null;
}

/** Why a fragment that this release leaves where it is needs a person; nothing where another component has it. */
function concernOf({ path, components, fragment }: CreditedFragment): Diagnostic | undefined {
  const [fault] = isOverLimit(fragment) ? fragment.diagnostics : [];
  if (fault) return { ...fault, severity: 'warning' };
  const message = 'belongs to no component; name one under "components" in its front matter';
  return components.length > 0 ? undefined : warning('no-component', message, { file: path });
}

function strayFragment(stray: CreditedFragment): LedgerItem {
  const concern = concernOf(stray);
  if (concern) return { fragment: stray.path, status: 'attention', reason: concern.message };
  return { fragment: stray.path, status: 'skipped', reason: `belongs to ${stray.components.join(', ')}` };
}

function missedChanges(
  { announced, range, heading }: Material,
  told: CreditedFragment[],
  context: DescriptionContext,
): Diagnostic[] {
  const isMissed = (change: ClaimingChange): boolean => {
    const paths = pathsOf(change.files);
    const isHousekeeping =
      isOwn(change) || paths.some((path) => isBundlePath(path, context.config) || path === range.component.changelog);
    const isTold = told.some((fragment) => fragment.change === change);
    return (
      !isHousekeeping &&
      !isTold &&
      touches(change, range.component) &&
      readSource({ source: change, paths, fragments: [] }, context).placed.some(isPrinted)
    );
  };
  const message = `${heading.from} contains it, but its notes were made before it merged; add it to them`;
  return announced.missed
    .filter(isMissed)
    .map((change) => warning('missed-by-previous-release', message, subjectOf(change)));
}

/** Where labels decide what a patch release takes, the branch decides whether this is one. */
function selectByLabel({ range, changes }: Material): { unselected: Omissions; limit: (bump: Bump) => Bump } {
  const { setting, given, baseline } = range;
  const { target, config } = setting;
  const template = config.history['backport-label'];
  const isOnTrunk = target.line === target.trunk?.name;
  const isPatch = given ? isPatchRelease(given.version) : !isOnTrunk && !baseline.opening;
  const ofSeries = isPatch && given ? given : baseline.stable;
  if (!template || !ofSeries) return { unselected: new Map(), limit: (bump) => bump };
  return {
    unselected: omitByBackportLabel(changes, {
      template,
      series: seriesOf(ofSeries.version),
      isPatch,
      isOnTrunk,
      trunk: target.trunk?.name,
    }),
    limit: (bump) => (bump === 'none' ? bump : isPatch ? 'patch' : highestBump([bump, 'minor'])),
  };
}

/** "Revert the cache and add an index" with a note of its own has more to tell than the revert. */
function withOwnNews(
  change: ClaimingChange,
  fragments: CreditedFragment[],
  context: DescriptionContext,
): ClaimingChange['claims'] {
  const hasNote = (): boolean =>
    fragments.some((each) => each.change === change) || parseDescription(change.body, false, context).notes.length > 0;
  return change.claims.onlyReverts && !unwrapRevert(change.title) && hasNote()
    ? { ...change.claims, onlyReverts: false }
    : change.claims;
}

/** A change that wrote in the changelog has said its part there. A finished section or a manifest has it all. */
function tellerOf({ written, range }: Material): (paths: string[]) => Teller | undefined {
  const { changelog } = range.component;
  if (!written) return () => undefined;
  if (written.settled)
    return () => ({ kind: 'section', name: `the section of ${written.settled?.version} in ${changelog}` });
  if (written.path !== changelog) return () => ({ kind: 'manifest', name: written.path });
  return (paths) => (written.text !== '' && paths.includes(changelog) ? { kind: 'edit', name: changelog } : undefined);
}

/** From what was gathered to the release, with no input or output. */
export function compileRelease(material: Material): Compiled {
  const { range, changes, announced, heading, tracker, reviewers, prerelease, written } = material;
  const { component, given, declared } = range;
  const { config } = range.setting;
  const baseline = written ? raisedBaseline(range.baseline, written.stable, config) : range.baseline;
  const tags = config.versioning.source === 'tags' ? range.tags : [];
  const context = { config, vocabulary: vocabularyOf(config), templateLines: material.templateLines };
  const { credited, shipped } = creditFragments(
    material.fragments,
    [...announced.missed, ...changes],
    announced.fragments,
    config,
    (change) => whyAnyHolds(config.fragments['carried-when'], factsOf(change, [], context)) !== undefined,
  );
  const isOurs = ({ components, fragment }: CreditedFragment): boolean =>
    !isOverLimit(fragment) && (component.name === null || components.includes(component.name));
  const [fragments, strays] = [credited.filter(isOurs), credited.filter((fragment) => !isOurs(fragment))];
  const { unselected, limit } = selectByLabel(material);
  const claiming = changes.map((change) => {
    const claims = withOwnNews(change, fragments, context);
    return claims === change.claims ? change : { ...change, claims };
  });
  const reconciled = reconcile(claiming, material.shipments, unselected, config.history.reverts === 'cancel');
  const books = account(changes, { context, component, reconciled, fragments, tracker, toldBy: tellerOf(material) });
  const ofChangelog = placeWritten(written?.notes ?? [], context);
  const placed = foldUpdates([...ofChangelog, ...books.placed], config);

  const isSilentRelease =
    config.templates['without-entries'] &&
    (config.fragments.directory
      ? fragments.length > 0
      : changes.some((change) => !isOwn(change) && touches(change, component)));
  const passages = passagesOf(fragments.map(({ fragment }) => fragment));
  if (written?.passage) {
    const text = [written.passage, passages.before?.text ?? []].flat().join('\n\n');
    passages.before = { text, format: 'markdown' };
  }
  const empty = !placed.some(isPrinted) && !isSilentRelease && !passages.before && !passages.after;
  const least = empty ? 'none' : config.versioning['least-bump'];
  const bump = written?.declared ?? limit(highestBump([least, ...placed.map((each) => each.bump)]));
  const next = nextVersion({ baseline, tags, prerelease, declared, bump }, config.versioning);
  const version = given?.written ?? written?.settled?.version ?? next.version;
  const emptySections = config['empty-sections'];
  const release: Release = {
    schemaVersion: 1,
    version,
    tag: given?.name ?? component.tagPrefix + version,
    final: given !== undefined,
    previousTag: range.tags.find(({ name }) => name === heading.from)?.name ?? baseline.previous?.name ?? null,
    bump: written?.settled?.bump ?? next.bump,
    prerelease: given ? isPrerelease(given.version) : version.includes('-'),
    empty,
    ...(typeof written?.held === 'string' ? { held: written.held } : {}),
    ...heading,
    component: component.name,
    sections: buildSections(
      placed,
      config,
      emptySections === 'print' || (emptySections === 'print-unless-patch' && !isPatchRelease(version)),
    ),
    ...passages,
    ...peopleOf(
      {
        listed: books.listed,
        all: changes.filter((change) => !isOwn(change) && touches(change, component)),
        reviewers,
        tracker,
      },
      config,
    ),
    ledger: [
      ...books.ledger,
      ...(written ? ledgerOfWritten(written, ofChangelog) : []),
      ...strays.map(strayFragment),
      ...shipped.map(
        ({ path, tag }): LedgerItem => ({ fragment: path, status: 'skipped', reason: `already shipped in ${tag}` }),
      ),
    ],
    diagnostics: [
      ...range.diagnostics,
      ...(written?.diagnostics ?? []),
      ...books.diagnostics,
      ...strays.flatMap((stray) => concernOf(stray) ?? []),
      ...fragments
        .filter(({ fragment }) => fragment.before && !passages.before?.text.includes(fragment.before.text))
        .map(({ path }) =>
          warning('summary-replaced', 'its summary is not printed, since a later fragment has one too', { file: path }),
        ),
      ...missedChanges(material, fragments, context),
      ...(given ? [] : next.diagnostics),
    ],
  };
  const foreignFragments = [...strays, ...shipped.filter(({ renamed }) => renamed)].map(({ path }) => path);
  return { release, fragments, foreignFragments, written };
}
