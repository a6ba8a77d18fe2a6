import {
  bumpOf,
  type Config,
  capitalise,
  categorise,
  type Diagnostic,
  type Entry,
  type Evidence,
  type Facts,
  handleOf,
  idOf,
  marksBreaking,
  type Note,
  type PlacedEntry,
  replaceAll,
  type Source,
} from '@rn/core';

export interface SourcedNote extends Note {
  origin: Entry['origin'];
  fragment?: string;
  /** The notes that go under it. */
  below?: Note[];
}

export function polish(text: string, rules: Config['text']): string {
  const replaced =
    rules.replace.reduce((result, rule) => replaceAll(rule.find, result, rule.with), text).trim() || text;
  return rules.capitalise ? capitalise(replaced) : replaced;
}

export function notesBelow(notes: Note[], config: Config): NonNullable<Entry['notes']> {
  return notes.map(({ text, marker }) => ({ text: polish(text, config.text), ...(marker ? { marker } : {}) }));
}

export function placeEntry(entry: Entry, evidence: Evidence, config: Config): PlacedEntry {
  const placements = categorise(evidence, config);
  return { entry, placements, bump: bumpOf(evidence, placements, config) };
}

/** Turns the notes of one source into entries, each with its sections. `changeBreaks` is what the source as a whole says. */
export function placeNotes(
  notes: SourcedNote[],
  source: Source,
  facts: Facts,
  changeBreaks: boolean,
  config: Config,
): PlacedEntry[] {
  const ownLabels = config.description['own-labels'];
  const breaksItself = (note: Note): boolean => note.breaking || marksBreaking(note.type, note.labels ?? [], config);
  const isClassified = (note: Note): boolean =>
    note.type !== undefined || (ownLabels !== 'add' && (note.labels ?? []).length > 0);
  // A breaking pull request breaks through its unclassified entries; if there are none, through all of them.
  const breaksThroughAll = changeBreaks && notes.every(isClassified) && !notes.some(breaksItself);
  const firstOfFile = new Map([...notes.entries()].reverse().map(([index, { fragment }]) => [fragment, index]));
  return notes.map((note, index) => {
    const own = note.labels ?? [];
    const labels = [...new Set([...(ownLabels === 'replace' && own.length > 0 ? [] : source.labels), ...own])];
    const breaking = breaksItself(note) || breaksThroughAll || (changeBreaks && !isClassified(note));
    const scope = note.scope ?? facts.scope;
    const entry: Entry = {
      id:
        source.pr === null && note.fragment
          ? `${note.fragment}:${index - (firstOfFile.get(note.fragment) ?? 0)}`
          : `${idOf(source)}:${index}`,
      text: polish(note.text, config.text),
      format: note.format,
      prs: [(note.elsewhere ?? source).pr ?? []].flat(),
      commits: source.pr === null && source.commit ? [source.commit] : [],
      issues: note.issues ?? [],
      fragments: note.fragment ? [note.fragment] : [],
      authors: (source.credited ? [source.credited] : source.authors.slice(0, 1)).map(handleOf),
      labels,
      type: note.type ?? facts.type ?? null,
      scope: scope ?? null,
      breaking,
      origin: note.origin,
      mergedAt: source.mergedAt,
      ...(note.tickets ? { tickets: note.tickets } : {}),
      ...(note.fields ? { fields: note.fields } : {}),
      ...(note.dependency ? { dependency: note.dependency } : {}),
      ...(note.elsewhere ? { repository: note.elsewhere.repository } : {}),
      ...(note.below?.length ? { notes: notesBelow(note.below, config) } : {}),
    };
    const isListable = facts.hasNote !== false && facts.state === 'merged';
    const change = { ...facts, scope, labels, text: note.text, fields: note.fields };
    return placeEntry(
      entry,
      { own: { type: note.type, labels: ownLabels === 'first' ? own : [] }, change, breaking, isListable },
      config,
    );
  });
}

/** Names the sections, each with the rule that chose it. */
export function whereListed(
  placed: PlacedEntry[],
  isWanted: (placement: PlacedEntry['placements'][number]) => boolean = ({ printed }) => printed,
): string {
  const places = new Set<string>();
  for (const { placements } of placed) {
    for (const { steps, reason } of placements.filter(isWanted))
      places.add(`${steps.map(({ title }) => title).join(' > ')} (${reason})`);
  }
  return [...places].join(', ');
}

/** What a person must still do before these entries are in their right place. */
export function placementConcerns(
  placed: PlacedEntry[],
  place: Pick<Diagnostic, 'pr' | 'commit' | 'issue' | 'file'>,
): Diagnostic[] {
  const flagged = whereListed(placed, ({ attention }) => attention);
  const isUnplaced = placed.some(({ placements }) => placements.length === 0);
  const message = flagged ? `it needs a look: ${flagged}` : 'no section takes it; give it a label that one does';
  return flagged || isUnplaced
    ? [{ severity: 'warning', code: flagged ? 'needs-a-look' : 'no-section', message, ...place }]
    : [];
}
