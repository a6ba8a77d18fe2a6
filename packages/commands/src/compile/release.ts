import {
  type Baseline,
  buildSections,
  type ClaimingChange,
  type Component,
  type Config,
  type Diagnostic,
  highestBump,
  type LedgerItem,
  nextVersion,
  type Release,
  reconcile,
  type Shipment,
  subjectOf,
  type VersionTag,
  vocabularyOf,
  warning,
} from '@rn/core';
import type { Announced } from '../gather/announced.ts';
import { isOwn } from '../own-changes.ts';
import { type CreditedFragment, creditFragments, type FragmentFile, touches } from './fragments.ts';
import { account } from './ledger.ts';
import { peopleOf } from './people.ts';

export interface Material {
  config: Config;
  component: Component;
  /** Oldest first. */
  changes: ClaimingChange[];
  shipments: Shipment[];
  fragments: FragmentFile[];
  announced: Announced;
  templateLines: ReadonlySet<string>;
  versioning: { baseline: Baseline; tags: VersionTag[]; version: string | undefined; prerelease: string | undefined };
  heading: Pick<Release, 'date' | 'commit' | 'from' | 'repository'>;
}

export interface Compiled {
  release: Release;
  /** The fragments that this release uses up. */
  fragments: CreditedFragment[];
  /** Paths of fragments that are not its own although no earlier release has them under that name. */
  foreignFragments: string[];
}

function strayFragment({ path, components }: CreditedFragment): LedgerItem {
  if (components.length > 0)
    return { fragment: path, status: 'skipped', reason: `belongs to ${components.join(', ')}` };
  const reason = 'belongs to no component; name one under "components" in its front matter';
  return { fragment: path, status: 'attention', reason };
}

function missedChanges({ announced, component, heading }: Material, told: CreditedFragment[]): Diagnostic[] {
  const isTold = (change: ClaimingChange): boolean => told.some((fragment) => fragment.change === change);
  const message = `${heading.from} contains it, but was drafted before it merged; add it to that release's notes`;
  return announced.missed
    .filter((change) => !isOwn(change) && touches(change, component) && !isTold(change))
    .map((change) => warning('missed-by-previous-release', message, subjectOf(change)));
}

/** From what was gathered to the release, with no input or output. */
export function compileRelease(material: Material): Compiled {
  const { config, component, changes, announced, versioning, heading } = material;
  const context = { config, vocabulary: vocabularyOf(config), templateLines: material.templateLines };
  const { credited, shipped } = creditFragments(
    material.fragments,
    [...announced.missed, ...changes],
    announced.fragments,
    config,
  );
  const isOurs = ({ components }: CreditedFragment): boolean =>
    component.name === null || components.includes(component.name);
  const [fragments, strays] = [credited.filter(isOurs), credited.filter((fragment) => !isOurs(fragment))];
  const reconciled = reconcile(changes, material.shipments);
  const books = account(changes, { context, component, reconciled, fragments });

  const wanted = highestBump(books.placed.map(({ bump }) => bump));
  const next = nextVersion({ ...versioning, bump: wanted }, config.versioning);
  const version = versioning.version ?? next.version;
  const strayItems = strays.map(strayFragment);
  const unassigned = strayItems.filter(({ status }) => status === 'attention');
  const release: Release = {
    schemaVersion: 1,
    version,
    tag: component.tagPrefix + version,
    previousTag:
      versioning.tags.find(({ name }) => name === heading.from)?.name ?? versioning.baseline.previous?.name ?? null,
    bump: next.bump,
    ...heading,
    component: component.name,
    sections: buildSections(books.placed, config.sections),
    ...peopleOf(books.listed, config),
    ledger: [
      ...books.ledger,
      ...strayItems,
      ...shipped.map(
        ({ path, tag }): LedgerItem => ({ fragment: path, status: 'skipped', reason: `already shipped in ${tag}` }),
      ),
    ],
    diagnostics: [
      ...books.diagnostics,
      ...unassigned.map(({ fragment = '', reason }) => warning('no-component', reason, { file: fragment })),
      ...missedChanges(material, fragments),
      ...(versioning.version ? [] : next.diagnostics),
    ],
  };
  const foreignFragments = [...strays, ...shipped.filter(({ renamed }) => renamed)].map(({ path }) => path);
  return { release, fragments, foreignFragments };
}
