import {
  type Config,
  compare,
  distinctPeople,
  handleOf,
  isOneOf,
  type Person,
  type Release,
  type Source,
  type Tracker,
} from '@rn/core';

export interface Crowd {
  /** The changes with a printed entry, and all of them. */
  listed: Source[];
  all: Source[];
  reviewers: Person[];
  tracker: Tracker | null;
}

function thanked(people: Person[], { exclude, sort, 'accounts-only': needsAccount }: Config['contributors']): string[] {
  const orderOf = (person: Person): string =>
    `${sort === 'name' ? (person.name ?? '') : ''} ${handleOf(person)}`.toLowerCase();
  return distinctPeople(people)
    .filter((person) => !person.bot && !isOneOf(exclude, person) && (person.login || !needsAccount))
    .sort((a, b) => compare(orderOf(a), orderOf(b)))
    .map(handleOf);
}

/** Everyone whom the notes may name. */
export function peopleOf(
  { listed, all, reviewers, tracker }: Crowd,
  config: Config,
): Pick<Release, 'people' | 'contributors' | 'reviewers'> {
  const authors = (config.contributors.of === 'all' ? [...listed, ...all] : listed).flatMap((source) => source.authors);
  const tracked = [...(tracker?.issues.values() ?? []), ...(tracker?.links.values() ?? [])].flatMap((each) => [
    ...each.assignees,
    ...('author' in each && each.author ? [each.author] : []),
  ]);
  const everyone = [...authors, ...listed.flatMap(({ credited }) => credited ?? []), ...reviewers, ...tracked];
  return {
    people: Object.fromEntries(
      everyone.toReversed().map(({ email, ...person }) => [handleOf({ email, ...person }), person]),
    ),
    contributors: thanked(authors, config.contributors).map((handle) => ({ handle })),
    reviewers: thanked(reviewers, config.contributors),
  };
}
