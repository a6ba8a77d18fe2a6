import { withoutControls } from '../spans.ts';
import type { Link } from './model.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escapeHtml(text: string): string {
  return withoutControls(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** Any other address could run script or, in a page opened from disk, point at the reader's files. */
export function isWebAddress(url: string): boolean {
  return /^(?:https?:\/\/|mailto:)/i.test(url);
}

export function linkTo(label: string, base: string | undefined, path: string): Link {
  return { label: withoutControls(label), url: base && isWebAddress(base) ? `${base}/${path}` : null };
}

export function linkHtml({ label, url }: Link): string {
  return url ? `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>` : escapeHtml(label);
}
