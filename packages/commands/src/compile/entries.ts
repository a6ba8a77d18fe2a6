import {
  bumpOf,
  categorise,
  type Diagnostic,
  type Facts,
  handleOf,
  idOf,
  isHidden,
  marksBreaking,
  type Note,
  type PlacedEntry,
  quote,
  type Source,
  subjectOf,
  whyAnyHolds,
} from '@rn/core';
import { type Description, type DescriptionContext, type Fragment, parseDescription, parseTitle } from '@rn/parse';

/** What one source contributes to a release. The check and the draft both get it here, so they cannot disagree. */
export interface Reading {
  placed: PlacedEntry[];
  /** Where the notes came from; null where there are none by choice. */
  origin: 'fragment' | 'description' | 'title' | null;
  /** Why it is listed where it is, or not at all. */
  reason: string;
  description: Description;
  diagnostics: Diagnostic[];
}

export interface Subject {
  source: Source;
  paths: string[];
  fragments: Fragment[];
}

type FiledNote = Note & { fragment?: string };

export function factsOf(source: Source, paths: string[], { vocabulary }: DescriptionContext): Facts {
  const { type, scope } = parseTitle(source.title, vocabulary.types);
  return { labels: source.labels, type, scope, author: source.authors[0], title: source.title, paths };
}

function place(
  notes: FiledNote[],
  source: Source,
  facts: Facts,
  changeBreaks: boolean,
  { config }: DescriptionContext,
): PlacedEntry[] {
  const breaksItself = (note: Note): boolean => note.breaking || marksBreaking(note.type, note.labels ?? [], config);
  const isClassified = (note: Note): boolean => note.type !== undefined || (note.labels ?? []).length > 0;
  // A breaking pull request breaks through its unclassified entries; if there are none, through all of them.
  const breaksThroughAll = changeBreaks && notes.every(isClassified) && !notes.some(breaksItself);
  return notes.map((note, index) => {
    const breaking = breaksItself(note) || breaksThroughAll || (changeBreaks && !isClassified(note));
    const scope = note.scope ?? facts.scope;
    const evidence = { own: { type: note.type, labels: note.labels ?? [] }, change: { ...facts, scope }, breaking };
    const placements = categorise(evidence, config);
    return {
      placements,
      bump: placements.every(isHidden) && !breaking ? 'none' : bumpOf(evidence, placements, config),
      entry: {
        id: `${source.pr === null && note.fragment ? note.fragment : idOf(source)}:${index}`,
        text: note.text,
        format: note.format,
        prs: source.pr === null ? [] : [source.pr],
        commits: source.pr === null && source.commit ? [source.commit] : [],
        issues: note.issues ?? [],
        fragments: note.fragment ? [note.fragment] : [],
        authors: source.authors.slice(0, 1).map(handleOf),
        labels: [...new Set([...source.labels, ...(note.labels ?? [])])],
        type: note.type ?? facts.type ?? null,
        scope: scope ?? null,
        breaking,
      },
    };
  });
}

export function whereListed(placed: PlacedEntry[]): string {
  const places = placed.flatMap(({ placements }) =>
    placements.map(({ rules, reason }) => `${rules.map(({ title }) => title).join(' > ')} (${reason})`),
  );
  return [...new Set(places)].join(', ');
}

export function isPrinted({ placements }: PlacedEntry): boolean {
  return !placements.every(isHidden);
}

/** A fragment wins over the description, which wins over the title. */
export function readSource({ source, paths, fragments }: Subject, context: DescriptionContext): Reading {
  const { config, vocabulary } = context;
  const facts = factsOf(source, paths, context);
  const description = parseDescription(source.body, source.authors[0]?.bot ?? false, context);
  const nothing = (reason: string): Reading => ({ placed: [], origin: null, reason, description, diagnostics: [] });
  // A file in the repository is a more deliberate act than a label, and pruning would delete it unannounced.
  if (fragments.length === 0) {
    const skipped = whyAnyHolds(config.skip, facts);
    if (skipped) return nothing(`needs no note because of ${skipped}`);
    if (description.optOut) return nothing(`its description says ${quote(description.optOut)}`);
  }

  const title = parseTitle(source.title, vocabulary.types);
  const titleText = { text: title.text || '(no title)', format: title.format };
  const written: FiledNote[] =
    fragments.length > 0
      ? fragments.flatMap(({ path, notes }) => notes.map((note) => ({ ...note, fragment: path })))
      : description.notes.map(({ seeTitle, ...note }) => (seeTitle ? { ...note, ...titleText } : note));
  const origin = fragments.length > 0 ? 'fragment' : written.length > 0 ? 'description' : 'title';
  const skipsItself = (note: Note): string | undefined =>
    note.labels?.length ? whyAnyHolds(config.skip, { ...facts, labels: note.labels }) : undefined;
  const notes = origin === 'title' ? [titleText] : written.filter((note) => !skipsItself(note));
  if (notes.length === 0) return nothing(`needs no note because of ${written.map(skipsItself)[0]}`);

  const breaks = Boolean(title.breaking) || description.breaking || marksBreaking(title.type, source.labels, config);
  const placed = place(notes, source, facts, breaks, context);
  const from = origin === 'title' && source.pr === null ? 'subject' : origin;
  const reason = placed.some(isPrinted)
    ? `its ${from} is listed under ${whereListed(placed.filter(isPrinted))}`
    : `it belongs to the hidden section ${whereListed(placed)}`;
  const diagnostics =
    origin === 'fragment' ? [] : description.diagnostics.map((each) => ({ ...each, ...subjectOf(source) }));
  return { placed, origin, reason, description, diagnostics };
}
