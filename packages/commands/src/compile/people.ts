import { type Config, distinctPeople, handleOf, isOneOf, type Release, type Source } from '@rn/core';

/** Everyone behind the listed changes. Contributors are in alphabetical order and exclude bots. */
export function peopleOf(sources: Source[], config: Config): Pick<Release, 'people' | 'contributors'> {
  const everyone = sources.flatMap(({ authors }) => authors);
  const handles = distinctPeople(everyone)
    .filter((person) => !person.bot && !isOneOf(config.contributors.exclude, person))
    .map(handleOf);
  return {
    people: Object.fromEntries(
      everyone
        .toReversed()
        .map((person) => [handleOf(person), { login: person.login, name: person.name, bot: person.bot }]),
    ),
    contributors: handles.sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1)).map((handle) => ({ handle })),
  };
}
