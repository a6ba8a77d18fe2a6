import { type Change, handleOf, type Person, type Release, type Source } from '@rn/core';
import { hasCommitted, isNewcomer } from '@rn/repository';
import type { Project } from '../project.ts';

interface Debut {
  person: Person;
  pr: number;
  mergedAt: string | null;
  emails: string[];
}

/** Each author's earliest pull request in the range, whether it is listed or not. */
function debutsIn(changes: Change[]): Map<string, Debut> {
  const debuts = new Map<string, Debut>();
  for (const change of changes) {
    for (const { pr, authors, mergedAt } of change.originals.length > 0 ? change.originals : ([change] as Source[])) {
      const person = authors[0];
      if (pr === null || !person) continue;
      const earlier = debuts.get(handleOf(person));
      if (earlier && !(mergedAt && earlier.mergedAt && mergedAt < earlier.mergedAt)) continue;
      const email = change.originals.length > 0 ? person.email : change.commits[0]?.author.email;
      debuts.set(handleOf(person), { person, pr, mergedAt, emails: email ? [email] : [] });
    }
  }
  return debuts;
}

/** Marks the contributors who are new since `from`. In a first release everyone is, so nobody is marked. */
export async function markNewcomers(
  { github, clone }: Project,
  contributors: Release['contributors'],
  changes: Change[],
  from: string | null,
): Promise<Release['contributors']> {
  const debuts = debutsIn(changes);
  if (!from || debuts.size === 0) return contributors;
  // The clone answers for free, and so spares GitHub the search for all who have committed before.
  const isWhole = clone && !clone.isShallow && (await clone.resolve(from));
  const earlier = isWhole ? await clone.peopleUpTo(from) : null;
  const isNew = async ({ person: { login, name }, mergedAt, emails }: Debut): Promise<boolean> => {
    if (!github) return ![name ?? '', ...emails].some((mark) => earlier?.marks.has(mark.toLowerCase()));
    if (!login || !mergedAt || emails.some((email) => earlier?.authors.has(email.toLowerCase()))) return false;
    return (
      (await isNewcomer(github, { login, mergedAt })) &&
      (earlier !== null || !(await hasCommitted(github, emails, from)))
    );
  };
  return Promise.all(
    contributors.map(async ({ handle }) => {
      const debut = debuts.get(handle);
      return debut && (await isNew(debut)) ? { handle, firstPr: debut.pr } : { handle };
    }),
  );
}
