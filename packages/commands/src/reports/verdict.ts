import { count, type Diagnostic, isError, type Release } from '@rn/core';
import { codeSpan, silenced } from '@rn/render';
import type { Verdict } from '../compile/verdict.ts';
import { blocks, listUnder, Writer } from './text.ts';

interface Audience {
  /** A mention in a comment notifies; one in a job summary does not. */
  notifies: boolean;
  /** The report takes the place of a failure. */
  resolved: boolean;
}

export function verdictReport(
  verdict: Verdict,
  repository: Release['repository'],
  { notifies, resolved }: Audience,
): string {
  const writer = new Writer(repository);
  const { status, entries, bump, nextVersion, diagnostics } = verdict;
  const listed = (diagnostic: Diagnostic): string => {
    const inDescription = diagnostic.line ? `Line ${diagnostic.line} of the description` : '';
    return writer.diagnostic(diagnostic, diagnostic.file ? writer.placeOf(diagnostic) : inDescription);
  };
  const faults = diagnostics.filter(isError);
  const outcome =
    status === 'failed'
      ? `❌ Release notes: ${count(faults.length, 'thing')} to fix`
      : `✅ Release notes: ${resolved ? 'resolved' : status}`;
  const sections = [...new Set(entries.map(({ section }) => section))].map((section) => {
    const lines = entries.filter((entry) => entry.section === section).map(({ markdown }) => markdown);
    return `#### ${section}\n\n${lines.map((line) => (notifies ? silenced(line) : line)).join('\n')}`;
  });
  return blocks(
    `## ${outcome}`,
    status === 'failed' ? faults.map(listed).join('\n') : writer.sentence(verdict.reason),
    listUnder('Worth a look', diagnostics.filter((each) => !isError(each)).map(listed)),
    entries.length > 0 && '### The release will say',
    ...sections,
    entries.length > 0 && `Version bump: **${bump}**. By itself, this makes the next version ${codeSpan(nextVersion)}.`,
  );
}
