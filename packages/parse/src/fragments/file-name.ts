import { type Diagnostic, error, groupBy, matchesAny, quote, suggest } from '@rn/core';
import type { Content, FragmentSource } from './fragment.ts';

/** `<issue>.<type>[.<counter>][.<anything>]`. The issue may have dots of its own, so the last type counts. */
function splitName(name: string, types: string[]): { issue: string; type: string; counter: number } | null {
  const parts = name.split('.');
  const at = parts.findLastIndex((part, index) => index > 0 && types.includes(part));
  if (at < 0) return null;
  const issue = parts
    .slice(0, at)
    .join('.')
    .trim()
    .replace(/^0+(?=\d+$)/, '');
  return { issue, type: parts[at] ?? '', counter: Number(/^\d+$/.exec(parts[at + 1] ?? '')?.[0] ?? 0) };
}

/** The name says the issue and the type, and the content is the text. */
export function readFileName({ path, name, text, config, vocabulary }: FragmentSource): Content {
  const {
    markup,
    'orphan-prefix': orphanPrefix,
    'issue-pattern': pattern,
    'textless-types': textless,
  } = config.fragments;
  const fault = (message: string): Content => ({
    diagnostics: [error('invalid-fragment', message, { file: path, line: 1 })],
  });
  const parts = splitName(name, vocabulary.types);
  if (!parts)
    return fault(
      `the name must be <issue>.<type>, but has no type; ${suggest(name.split('.')[1] ?? name, vocabulary.types)}`,
    );
  const { issue, type } = parts;
  const tickets = issue.startsWith(orphanPrefix) ? [] : [issue];
  if (pattern && tickets.length > 0 && !matchesAny([pattern], issue))
    return fault(`the issue ${quote(issue)} must match ${pattern}`);
  if (tickets.length === 0 && text.trim() === '')
    return fault('it has neither an issue nor a text, so there is nothing to print');
  const shown = tickets.length > 0 && textless.includes(type) ? '' : text.trim();
  const issues = tickets.filter((ticket) => /^\d{1,9}$/.test(ticket)).map(Number);
  return { notes: [{ text: shown, format: markup, type, tickets, issues }], diagnostics: [] };
}

/** Two files with the same issue, type and counter, such as `7.doc` and `7.doc.md`. */
export function duplicateNames(paths: string[], types: string[], orphanPrefix: string): Diagnostic[] {
  const identityOf = (path: string): string => {
    const slash = path.lastIndexOf('/') + 1;
    const parts = splitName(path.slice(slash), types);
    return parts && !parts.issue.startsWith(orphanPrefix) ? path.slice(0, slash) + JSON.stringify(parts) : path;
  };
  return [...groupBy(paths, identityOf).values()].flatMap((same) =>
    (same.length > 1 ? same : []).map((file) =>
      error(
        'invalid-fragment',
        `${same.filter((other) => other !== file).join(', ')} has the same issue and type; add a counter, as in 7.doc.1`,
        { file, line: 1 },
      ),
    ),
  );
}
