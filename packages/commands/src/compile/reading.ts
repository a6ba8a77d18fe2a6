import {
  type Commit,
  type Config,
  type Diagnostic,
  type Facts,
  firstMatching,
  holdsOrUnset,
  isPrinted,
  LIMITS,
  marksBreaking,
  matchAll,
  matchesAny,
  type Note,
  type PlacedEntry,
  plainOnly,
  quote,
  type Source,
  subjectOf,
  warning,
  whyAnyHolds,
} from '@rn/core';
import { type Description, type DescriptionContext, type Fragment, parseDescription, parseTitle } from '@rn/parse';
import { placementConcerns, placeNotes, type SourcedNote, whereListed } from './entries.ts';
import { foldableUpdate, readUpdates } from './updates.ts';

/** What one source contributes to a release. The check and the draft both get it here, so they cannot disagree. */
export interface Reading {
  placed: PlacedEntry[];
  /** Where the notes came from. `missing` has none but should; null has none by choice. */
  origin: 'fragment' | 'description' | 'title' | 'changelog' | 'dependency' | 'missing' | null;
  /** Why it is listed where it is, or not at all. */
  reason: string;
  description: Description;
  /** Faults and remarks about the description. */
  diagnostics: Diagnostic[];
  /** What a maintainer should settle before the release. */
  concerns: Diagnostic[];
}

/** What stands for a change: its own edit of the changelog, a section that is complete, or a manifest. */
export interface Teller {
  name: string;
  kind: 'edit' | 'section' | 'manifest';
}

export interface Subject {
  source: Source;
  paths: string[];
  fragments: Fragment[];
  /** Those that landed it, oldest first. */
  commits?: Commit[] | undefined;
  toldBy?: Teller | undefined;
  /** What only the issue tracker knows. */
  tracked?: Partial<Pick<Facts, 'state' | 'linked'>> | undefined;
}

const UNREAD: Description = { notes: [], optOut: null, breaking: false, line: null, diagnostics: [] };

export function factsOf(source: Source, paths: string[], { vocabulary }: DescriptionContext): Facts {
  const { type, scope } = parseTitle(source.title, vocabulary.types);
  const kind = source.pr === null && source.commit !== null ? 'commit' : 'pull-request';
  return {
    labels: source.labels,
    type,
    scope,
    author: source.authors[0],
    branch: source.branches?.head ?? undefined,
    title: source.title.slice(0, LIMITS.matchedTitle),
    body: source.body,
    paths,
    kind,
    state: 'merged',
  };
}

function titleNote(source: Source, { config, vocabulary }: DescriptionContext): Note {
  const { format, pattern, 'whole-message': isWhole } = config.titles;
  const whole = isWhole && source.pr === null ? `${source.title} ${source.body}` : source.title;
  const title = parseTitle(whole, vocabulary.types);
  const { scope, text } = (pattern ? matchAll(pattern, title.text)[0]?.groups : undefined) ?? {};
  const dependency = foldableUpdate(source, config);
  return {
    text: text ?? (title.text || '(no title)'),
    format,
    ...(scope ? { scope } : {}),
    ...(dependency ? { dependency } : {}),
    breaking: title.breaking ?? false,
  };
}

function readDescription({ source, commits }: Subject, context: DescriptionContext): Description {
  const message = commits?.at(-1)?.message;
  const read = (body: string): Description => parseDescription(body, source.authors[0]?.bot ?? false, context);
  const ofCommit = context.config.description['prefer-commit'] && message ? read(message) : UNREAD;
  return ofCommit.line === null ? read(source.body) : ofCommit;
}

function conflictingLabels({ labels, ...source }: Source, config: Config): Diagnostic[] {
  return Object.entries(config['exclusive-labels']).flatMap(([name, patterns]) => {
    const found = labels.filter((label) => matchesAny(patterns, label));
    const winner = patterns.map((pattern) => firstMatching([pattern], found)).find(Boolean);
    const message = `it has more than one ${name} label: ${found.join(', ')}; ${winner} counts, so remove the others`;
    return found.length > 1 ? [warning('conflicting-labels', message, subjectOf(source))] : [];
  });
}

/** Names the labels that would let the title or the description be read, where labels decide that. */
export function waysToANote({ titles, description }: Config): string[] {
  return plainOnly([...(titles.when ?? []), ...(description.when ?? [])].flatMap(({ labels = [] }) => labels));
}

function whyMissing(config: Config, isDescriptionAsked: boolean): string {
  const labels = waysToANote(config);
  if (isDescriptionAsked) return 'it is labelled to be read from its description, which lists no note';
  if (config.unreleased.enabled) return `it adds nothing to ${config.changelog.file}`;
  if (config.fragments.directory)
    return `it has no fragment in ${config.fragments.directory}/, and does not say that it needs none`;
  return labels.length > 0
    ? `it has no note; label it ${labels.map(quote).join(' or ')}`
    : 'it has no note, and does not say that it needs none';
}

/** A fragment wins over the description, which wins over the title. */
export function readSource(subject: Subject, context: DescriptionContext): Reading {
  const { source, paths, fragments, toldBy } = subject;
  const { config } = context;
  const facts = { ...factsOf(source, paths, context), ...subject.tracked };
  const [isRead, titleWillDo] = [config.description.when, config.titles.when].map((when) => holdsOrUnset(when, facts));
  const found = readDescription(subject, context);
  // Where labels say what to read, an author's "none" still counts until one of them is set.
  const isLabelled = config.description.when !== undefined && Boolean(isRead || titleWillDo);
  const description = { ...(isRead ? found : UNREAD), optOut: isLabelled ? null : found.optOut };
  const nothing = (reason: string): Reading => ({
    placed: [],
    origin: null,
    reason,
    description,
    diagnostics: [],
    concerns: [],
  });
  const hasOwnNote = fragments.length + description.notes.length > 0;
  const updates = hasOwnNote ? undefined : readUpdates(source, subject.commits ?? [], paths, config);
  // A file in the repository is a more deliberate act than a label, and pruning would delete it unannounced.
  if (fragments.length === 0) {
    // Nothing tells which of a manifest's lines are this change's, or whether any is.
    if (toldBy?.kind === 'manifest') return nothing(`${toldBy.name} takes the place of its notes`);
    // A bot's update is listed whatever else it touches.
    if (toldBy && !(toldBy.kind === 'edit' && Array.isArray(updates)))
      return { ...nothing(`${toldBy.name} speaks for it`), origin: 'changelog' };
    const skipped = whyAnyHolds(config.skip, facts);
    if (skipped) return nothing(`needs no note because of ${skipped}`);
    if (description.optOut) return nothing(`its description says ${quote(description.optOut)}`);
  }

  const { breaking: titleBreaks, ...title } = titleNote(source, context);
  if (typeof updates === 'string') return nothing(updates);
  if (!hasOwnNote && !updates && !titleWillDo && config.unreleased.optional)
    return nothing(`it adds nothing to ${config.changelog.file}, and need not`);
  const written: SourcedNote[] =
    updates?.map((note) => ({ ...note, origin: 'dependency' })) ??
    (fragments.length > 0
      ? fragments.flatMap(({ path, notes }) =>
          notes.map((note) => ({ ...note, origin: 'fragment', fragment: path }) as const),
        )
      : description.notes.map(({ seeTitle, ...note }) => ({
          ...note,
          ...(seeTitle ? title : {}),
          origin: 'description',
        })));
  // What would skip the whole change has been settled above, so only what the note adds can skip it.
  const ofNotes = config.skip.filter((condition) => !whyAnyHolds([condition], facts));
  const skipsItself = (note: Note): string | undefined =>
    whyAnyHolds(ofNotes, { ...facts, labels: [...facts.labels, ...(note.labels ?? [])], text: note.text });
  const kept = written.filter((note) => !skipsItself(note));
  if (written[0] && kept.length === 0) return nothing(`needs no note because of ${skipsItself(written[0])}`);

  if (fragments.length > 0 && kept.length === 0)
    return { ...nothing('its fragment stands outside the sections'), origin: 'fragment' };
  const origin = kept[0]?.origin ?? (titleWillDo ? 'title' : 'missing');
  const isUnderTitle = origin === 'description' && config.description.layout === 'under-title';
  const notes: SourcedNote[] = kept.length > 0 && !isUnderTitle ? kept : [{ ...title, origin: 'title', below: kept }];
  const breaks = titleBreaks || description.breaking || marksBreaking(facts.type, source.labels, config);
  const placed = placeNotes(
    notes,
    source,
    { ...facts, hasNote: origin !== 'missing' },
    breaks && origin !== 'missing',
    config,
  );
  const place = subjectOf(source);
  const missing = warning('missing-note', whyMissing(config, isLabelled), place);
  const concerns =
    origin === 'missing' && placed.every(({ placements }) => placements.length === 0)
      ? [missing]
      : placementConcerns(placed, place);
  const named = origin === 'missing' ? 'title' : origin === 'dependency' ? 'update' : origin;
  const from = origin === 'title' && facts.kind === 'commit' ? 'subject' : named;
  const hidden = whereListed(placed, ({ attention }) => !attention);
  return {
    placed,
    origin,
    reason: placed.some(isPrinted)
      ? `its ${from} is listed under ${whereListed(placed)}`
      : hidden
        ? `it belongs to the hidden section ${hidden}`
        : 'it is not listed',
    description,
    diagnostics: origin === 'fragment' ? [] : description.diagnostics.map((each) => ({ ...each, ...place })),
    concerns: [...concerns, ...conflictingLabels(source, config)],
  };
}
