import { type Commit, subjectLine } from '@rn/core';

export interface Landing {
  /** The pull request that the subject names. It may be an issue, or the original of a cherry-pick. */
  pr: number | null;
  title: string;
  body: string;
  /** `owner/branch`, which GitHub's merge commits name. */
  head: string | null;
}

function splitMessage(message: string): [subject: string, body: string] {
  const text = message.replaceAll('\r\n', '\n').trim();
  return [subjectLine({ message: text }), text.replace(/^.*\n*/, '')];
}

/** Reads what GitHub writes into the commit when it merges or squashes a pull request. */
export function parseLanding(commit: Pick<Commit, 'message'>): Landing {
  const [subject, body] = splitMessage(commit.message);
  const [, merged, head] = /^Merge pull request #([1-9]\d{0,8}) from (\S+)/.exec(subject) ?? [];
  if (merged) {
    const [title, description] = splitMessage(body);
    return { pr: Number(merged), title: title || subject, body: description, head: head ?? null };
  }
  const squashed = /\(#([1-9]\d{0,8})\)$/.exec(subject);
  const title = (squashed && subject.slice(0, squashed.index).trim()) || subject;
  return { pr: squashed ? Number(squashed[1]) : null, title, body, head: null };
}
