import type { Source } from '@rn/core';

/** How our own commits and pull requests are named, and so recognised. */

const SUBJECT_PREFIX = 'chore(release-notes): ';
const OWN_SUBJECT = /^chore\(release-notes\): (?:update the changelog for|prune the fragments of) \S+(?: \(#\d+\))?$/;
const OWN_BRANCH = /^release-notes\/(?:changelog|prune)\//;

export function changelogSubject(tag: string): string {
  return `${SUBJECT_PREFIX}update the changelog for ${tag}`;
}

export function pruneSubject(tag: string): string {
  return `${SUBJECT_PREFIX}prune the fragments of ${tag}`;
}

export function changelogBranch(line: string, component: string | null): string {
  return `release-notes/changelog/${component ? `${component}@` : ''}${line}`;
}

export function pruneBranch(tag: string, line: string): string {
  return `release-notes/prune/${tag}@${line}`;
}

export function isOwnSubject(subject: string): boolean {
  return OWN_SUBJECT.test(subject);
}

/** Anyone can choose a title, so a fork's pull request is never ours. */
export function isOwn({ title, branches }: Source): boolean {
  return branches?.head !== null && (isOwnSubject(title) || OWN_BRANCH.test(branches?.head ?? ''));
}
