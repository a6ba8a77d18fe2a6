import type { Change, Config, Person, Source } from '@rn/core';
import { notesPrint } from '@rn/render';
import { committerOf, firstCommitAuthor, type GitHub, reviewersOf } from '@rn/repository';

/** Everyone who reviewed a pull request or committed a commit, if the notes print them. */
export async function gatherReviewers(github: GitHub | null, changes: Change[], config: Config): Promise<Person[]> {
  if (!github || !notesPrint(config, 'reviewers')) return [];
  const found = await Promise.all([
    ...changes.flatMap(({ pr }) => (pr === null ? [] : [reviewersOf(github, pr)])),
    ...changes.flatMap(({ commits }) => commits.map(({ sha }) => committerOf(github, sha))),
  ]);
  return found.flatMap((people) => people ?? []);
}

/** A bot's backport keeps the original author on its first commit. */
export async function withCredit<Item extends Source>(
  github: GitHub | null,
  source: Item,
  config: Config,
): Promise<Item> {
  if (!github || source.pr === null || config.contributors.credit === 'author') return source;
  const credited = await firstCommitAuthor(github, source.pr);
  return credited?.login ? { ...source, credited } : source;
}
