import { type Bundle, DRAFT_END, DRAFT_START, type DraftRecord } from '@rn/core';

export interface DraftParts {
  above: string;
  generated: string;
  below: string;
  record: DraftRecord;
}

export function renderDraftBody({ above, generated, below, record }: DraftParts): string {
  // A branch name may hold what would end the comment.
  const json = JSON.stringify(record).replace(/[<>]|-(?=-)/g, (found) => `\\u00${found.charCodeAt(0).toString(16)}`);
  return `${above}${DRAFT_START}\n\n${generated.trimEnd()}\n\n${DRAFT_END} ${json} -->${below}`;
}

export function renderBundle(bundle: Bundle): string {
  return `${JSON.stringify(bundle, null, 2)}\n`;
}
