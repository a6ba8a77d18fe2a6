import type { Diagnostic, LedgerItem, Release } from '@rn/core';
import { codeBlock, codeSpan, commitLink, escapeText, pullRequestLink, type Surface, surfaceOf } from '@rn/render';

/** What the reports share. Every piece of users' text passes through `prose` or a code span. */
export class Writer {
  readonly #surface: Surface;

  constructor(repository: Release['repository']) {
    this.#surface = surfaceOf({ repository }, 'github');
  }

  prose(text: string): string {
    return escapeText(text, this.#surface);
  }

  sentence(text: string): string {
    return this.prose(`${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.!?]$/.test(text) ? '' : '.'}`);
  }

  subject({ pr, issue, commit, fragment }: Pick<LedgerItem, 'pr' | 'issue' | 'commit' | 'fragment'>): string {
    if (issue)
      return this.#surface.repositoryUrl ? `[#${issue}](${this.#surface.repositoryUrl}/issues/${issue})` : `#${issue}`;
    if (pr) return pullRequestLink(pr, this.#surface);
    return commit ? commitLink(commit, this.#surface) : codeSpan(fragment ?? '');
  }

  item(item: LedgerItem): string {
    return `- ${this.subject(item)}${item.title ? ` ${this.prose(item.title)}` : ''}: ${this.prose(item.reason)}`;
  }

  /** `place` is Markdown. */
  diagnostic({ message, fix }: Diagnostic, place: string): string {
    const paste = fix ? `\n\n${codeBlock(fix).replace(/^(?=.)/gm, '  ')}\n` : '';
    return `- ${place ? `${place}: ${this.prose(message)}` : this.sentence(message)}${paste}`;
  }

  placeOf({ file, line, ...subject }: Diagnostic): string {
    if (file) return codeSpan(line ? `${file}:${line}` : file);
    return subject.pr || subject.issue || subject.commit ? this.subject(subject) : '';
  }
}

/** Joins blocks with blank lines, leaving out those that are empty. */
export function blocks(...parts: (string | false | null | undefined)[]): string {
  return `${parts.flatMap((part) => (part ? [part.trimEnd()] : [])).join('\n\n')}\n`;
}

export function listUnder(heading: string, items: string[]): string {
  return items.length > 0 ? `### ${heading}\n\n${items.join('\n')}` : '';
}
