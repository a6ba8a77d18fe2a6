import { closest, distance } from 'fastest-levenshtein';

/** Shows what was found, on one line and short enough for a message. */
export function quote(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return `"${line.length > 80 ? `${line.slice(0, 77)}...` : line}"`;
}

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  // toLocaleString would load the locale data, which takes a tenth of a short run.
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}

/** The accepted word that `found` is probably a slip for. */
export function nearest(found: string, accepted: readonly string[]): string | undefined {
  if (accepted.length === 0 || found.length > 100) return undefined;
  const word = found.toLowerCase();
  const best = closest(word, accepted);
  if (distance(word, best.toLowerCase()) <= Math.max(2, word.length / 3)) return best;
  return accepted.find((choice) => word.length > 2 && (choice.startsWith(word) || word.startsWith(choice)));
}

export function suggest(found: string, accepted: readonly string[]): string {
  const guess = nearest(found, accepted);
  return `${guess ? `did you mean "${guess}"? Accepted` : 'accepted'}: ${accepted.join(', ')}`;
}

export function capitalise(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
