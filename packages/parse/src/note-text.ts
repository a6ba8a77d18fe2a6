import { type Config, matchAll, matchesAny, type Note, nearest, plainOnly, quote, type Vocabulary } from '@rn/core';
import { parseConventional } from './conventional.ts';

const TRAILING_GROUP = /(?:^|[ \t])\{([^{}`\n]{1,300})\}$/;

type Rules = Pick<Config['description'], 'label-groups' | 'label-pattern'>;

interface Labelled {
  text: string;
  labels: string[];
  doubts: string[];
}

function splitAtCommas(list: string): string[] {
  return list.split(',').flatMap((label) => label.trim() || []);
}

function byPattern(text: string, attributes: string, pattern: string): Labelled {
  const [onFence, inText] = [attributes, text].map((each) => matchAll(pattern, each)[0]);
  const found = onFence ?? inText;
  const rest = inText ? text.slice(0, inText.index) + text.slice(inText.index + inText[0].length) : text;
  return { text: rest.trim(), labels: splitAtCommas(found?.groups?.label ?? found?.[1] ?? ''), doubts: [] };
}

function byTrailingGroup(text: string, known: string[], mode: Rules['label-groups']): Labelled {
  const guessFor = (label: string): string | undefined =>
    label.length > 3 ? nearest(label, plainOnly(known)) : undefined;
  // The group ends the note, or the first line or paragraph of a longer one.
  for (const end of mode === 'off' ? [] : new Set([text.length, text.indexOf('\n\n'), text.indexOf('\n')])) {
    const head = text.slice(0, Math.max(end, 0)).trimEnd();
    const [group, inside] = (head.endsWith('}') && TRAILING_GROUP.exec(head)) || [];
    if (!group || !inside) continue;
    const labels = splitAtCommas(inside);
    const unknown = labels.filter((label) => !matchesAny(known, label));
    if (mode !== 'known' || unknown.length < labels.length) {
      const advice = (label: string): string => (guessFor(label) ? `; did you mean "${guessFor(label)}"?` : '');
      const doubts = unknown.map((label) => `no section takes the label ${quote(label)}${advice(label)}`);
      return { text: head.slice(0, -group.length).trimEnd() + text.slice(end), labels, doubts };
    }
    const guess = labels.map(guessFor).find(Boolean);
    if (guess)
      return {
        text,
        labels: [],
        doubts: [`${quote(group.trim())} is printed as text; did you mean the label "${guess}"?`],
      };
  }
  const missing = `${quote(text)} has no labels of its own; end it with a group such as {${plainOnly(known).at(0)}}`;
  return { text, labels: [], doubts: mode === 'expected' ? [missing] : [] };
}

/** Takes a leading `feat:` and the note's own labels off it. `attributes` is the rest of its fence's line. */
export function parseNoteText(
  written: string,
  vocabulary: Vocabulary,
  rules: Rules,
  attributes = '',
): { note: Note; doubts: string[] } {
  const { text, labels, doubts } = rules['label-pattern']
    ? byPattern(written, attributes, rules['label-pattern'])
    : byTrailingGroup(written.trim(), vocabulary.labels, rules['label-groups']);
  return { note: { ...parseConventional(text, vocabulary.types), labels, format: 'markdown' }, doubts };
}
