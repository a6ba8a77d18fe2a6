import {
  blockExcess,
  capitalise,
  type Diagnostic,
  error,
  markdownExcess,
  matchesAny,
  plainOnly,
  quote,
  suggest,
} from '@rn/core';
import type { Description } from './description.ts';
import { excessOf } from './fragments/prefixed-lines.ts';
import type { Line } from './lines.ts';
import { comparable, type DescriptionContext, tooComplex } from './written.ts';

/** A section of a description in which every line is `- type: text`, or the one word that opts out. */
export function parsePrefixedSection(
  lines: Line[],
  { config, vocabulary, templateLines }: DescriptionContext,
): Description {
  const { headings, none } = config.description;
  const [heading, skip, example] = [
    plainOnly(headings)[0],
    plainOnly(none)[0],
    `- ${vocabulary.types.at(-1)}: Say what changes`,
  ];
  const headingOf = ({ kind, text }: Line): string | undefined =>
    kind === 'prose' ? /^ {0,3}(#{2,3} .*)/.exec(text)?.[1]?.trim() : undefined;
  const start = lines.findIndex(
    (line) => headingOf(line)?.startsWith('## ') && headings.includes(headingOf(line)?.slice(3) ?? ''),
  );
  const description: Description = {
    notes: [],
    optOut: null,
    breaking: false,
    line: lines[start]?.number ?? null,
    diagnostics: [],
  };
  const fail = (code: string, message: string, place: Pick<Diagnostic, 'line' | 'fix'>): number =>
    description.diagnostics.push(error(code, `${code.split('-').map(capitalise).join(' ')}: ${message}`, place));
  if (start < 0) {
    fail('invalid-changelog-heading', `the description needs the heading "## ${heading}", in just this spelling`, {
      fix: `## ${heading}\n\n${example}`,
    });
    return description;
  }
  const end = lines.findIndex((line, index) => index > start && headingOf(line));
  const written = lines
    .slice(start + 1, end < 0 ? undefined : end)
    .filter(
      ({ text }) =>
        !/^\s*(?:#|$)/.test(text) &&
        (!templateLines.has(comparable(text)) || matchesAny(none, text.replace(/^\s*-/, '').trim())),
    );
  const texts = written.map(({ text }) => text);
  const overLimit = blockExcess(texts.join('\n')) ?? texts.map(markdownExcess).find(Boolean);
  if (overLimit) return { ...description, diagnostics: [tooComplex(overLimit, description.line ?? 1)] };
  if (written.length === 0) {
    fail('empty-changelog-section', `add an entry, or "- ${skip}" if users will not notice this change`, {
      line: description.line ?? 1,
      fix: example,
    });
  }
  for (const { text: whole, number: line } of written) {
    const [, hyphen, prefix = '', rest = ''] = /^(-?)\s*([^:]*):?(.*)/.exec(whole.trim()) ?? [];
    const [type, text] = [prefix.trim().toLowerCase(), rest.trim()];
    const excess = excessOf(text, config.fragments['max-length']);
    if (!hyphen)
      fail('changelog-entry-missing-hyphen', `${quote(whole.trim())} must start with "-"`, {
        line,
        fix: `- ${whole.trim().replace(/^[*+]\s*/, '')}`,
      });
    else if (matchesAny(none, type)) {
      if (written.length === 1) description.optOut = `- ${type}`;
      else
        fail(
          'invalid-additional-prefix-with-skip-entry-option',
          `"${type}" must stand alone; delete it or the other lines`,
          { line },
        );
    } else if (!vocabulary.types.includes(type))
      fail('invalid-prefix', `found ${quote(prefix)}; ${suggest(type, [...vocabulary.types, skip ?? ''])}`, {
        line,
        fix: example,
      });
    else if (text === '')
      fail('empty-entry-description', `say after "${type}:" what changes`, {
        line,
        fix: `- ${type}: Say what changes`,
      });
    else if (excess) fail('entry-too-long', excess, { line });
    else description.notes.push({ text: capitalise(text), format: 'markdown', type, seeTitle: false });
  }
  return description;
}
