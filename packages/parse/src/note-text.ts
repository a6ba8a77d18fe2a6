import { matchesAny, type Note, nearest, plainOnly, quote, type Vocabulary } from '@rn/core';
import { parseConventional } from './conventional.ts';

const TRAILING_GROUP = /(?:^|[ \t])\{([^{}`\n]{1,300})\}$/;

function splitLabels(text: string, known: string[]): { text: string; labels: string[]; doubt?: string } {
  // The group ends the note, or the first line or paragraph of a longer one.
  for (const end of new Set([text.length, text.indexOf('\n\n'), text.indexOf('\n')])) {
    const head = text.slice(0, Math.max(end, 0)).trimEnd();
    const [group, inside] = (head.endsWith('}') && TRAILING_GROUP.exec(head)) || [];
    if (!group || !inside) continue;
    const labels = inside.split(',').flatMap((label) => label.trim() || []);
    if (labels.some((label) => matchesAny(known, label))) {
      return { text: head.slice(0, -group.length).trimEnd() + text.slice(end), labels };
    }
    const guess = labels.map((label) => nearest(label, plainOnly(known))).find(Boolean);
    if (guess && inside.length > 3) {
      return {
        text,
        labels: [],
        doubt: `${quote(group.trim())} is printed as text; did you mean the label "${guess}"?`,
      };
    }
  }
  return { text, labels: [] };
}

/** Takes a leading `feat:` and a trailing `{label, label}` off a note. */
export function parseNoteText(written: string, vocabulary: Vocabulary): { note: Note; doubt?: string | undefined } {
  const { text, labels, doubt } = splitLabels(written.trim(), vocabulary.labels);
  return { note: { ...parseConventional(text, vocabulary.types), labels, format: 'markdown' }, doubt };
}
