import { type Change, type Claims, match, ownCommits, subjectLine, withoutNumbers } from '@rn/core';
import { scanMarkdown } from './lines.ts';
import { unwrapRevert } from './title.ts';

type Revert = Claims['reverts'][number];

/** What someone quotes or folds away is not what they claim. */
function ownLines(text: string, worthScanning: RegExp): string[] {
  if (!worthScanning.test(text)) return [];
  return scanMarkdown(text).lines.flatMap((line) => (line.kind === 'prose' && !line.folded ? [line.text.trim()] : []));
}

function revertedCommits(message: string): Revert[] {
  const pattern = unwrapRevert(subjectLine({ message }))
    ? /^(?:This reverts commit|Refs:) ([0-9a-f]{7,64}\b(?:, [0-9a-f]{7,64}\b)*)/
    : /^This reverts commit ([0-9a-f]{7,64})\b/;
  return ownLines(message, /revert/i).flatMap((line) =>
    (pattern.exec(line)?.[1]?.split(', ') ?? []).map((commit) => ({ commit })),
  );
}

function revertedPullRequests(body: string, repository: string | null): Revert[] {
  return ownLines(body, /reverts/i).flatMap((line) => {
    const [, list = ''] =
      /^(?:This (?:PR )?)?reverts ((?:\S*[#/]\d+(?:,? (?:and )?)?){1,50})\.?$/i.exec(line.slice(0, 500)) ?? [];
    return [...list.matchAll(/(?:([\w.-]+\/[\w.-]+)(?:#|\/pull\/)|#)(\d+)/g)]
      .filter(([, name]) => !name || !repository || name.toLowerCase() === repository.toLowerCase())
      .map(([, , number]) => ({ pr: Number(number) }));
  });
}

function revertsOf(change: Change, repository: string | null): Pick<Claims, 'reverts' | 'onlyReverts'> {
  const title = unwrapRevert(change.title)?.inner;
  const perCommit = ownCommits(change).map((commit) => revertedCommits(commit.message));
  const everyCommitReverts =
    perCommit.length > 0 && ownCommits(change).every((commit) => unwrapRevert(subjectLine(commit)) !== null);
  const onlyReverts =
    title !== undefined || everyCommitReverts || /^(?:revert|undo|back out|roll ?back)/i.test(change.title);
  // A description that says "Reverts #12" in passing may mean a part of it; commits, titles and the line
  // that GitHub's Revert button writes are exact.
  const isByButton = /^Reverts [\w.-]+\/[\w.-]+#\d+[ \t]*(?:\r?\n|$)/.test(change.body);
  const named = onlyReverts || isByButton ? revertedPullRequests(change.body, repository) : [];
  const commits = perCommit.flat();
  if (named.length > 0 && (commits.length === 0 || title !== undefined)) return { reverts: named, onlyReverts: true };
  if (title === undefined) return { reverts: commits, onlyReverts };
  const number = /\(#(\d+)\)$/.exec(title)?.[1] ?? /^Merge pull request #(\d+)/.exec(title)?.[1];
  const byTitle = { pr: number ? Number(number) : undefined, title: withoutNumbers(title) };
  if (commits.length > 1) return { reverts: commits, onlyReverts };
  return { reverts: [{ ...byTitle, ...(commits[0] ?? revertedCommits(change.body)[0]) }], onlyReverts };
}

export function backportedNumbers(source: Pick<Change, 'title' | 'body' | 'pr'>, patterns: string[]): number[] {
  if (patterns.length === 0) return [];
  const firstFound = (line: string): string | undefined =>
    patterns.map((pattern) => match(pattern, line.slice(0, 500))?.[1]).find(Boolean);
  // Most descriptions match nowhere, and need no scan.
  const mentioned = source.body.split('\n').some((line) => /\d/.test(line) && firstFound(line.trim()));
  const lines = [source.title, ...(mentioned ? ownLines(source.body, /\d/) : [])];
  const numbers = lines.flatMap((line) => firstFound(line)?.match(/\d{1,9}/g) ?? []).map(Number);
  return [...new Set(numbers)].filter((number) => number !== source.pr);
}

export function pickedFrom(message: string): string[] {
  if (!message.includes('(cherry picked')) return [];
  return [...message.matchAll(/^\(cherry picked from commit ([0-9a-f]{40,64})\)/gm)].flatMap(([, sha]) => sha ?? []);
}

export function parseClaims(change: Change, repository: string | null, backportPatterns: string[]): Claims {
  return {
    ...revertsOf(change, repository),
    // The revert of a backport quotes its title, and is no backport for that.
    backportOf: backportedNumbers(unwrapRevert(change.title) ? { ...change, title: '' } : change, backportPatterns),
    pickedFrom: change.commits.flatMap((commit) => pickedFrom(commit.message)),
    fingerprints: [],
  };
}
