import { fstatSync } from 'node:fs';
import { forLog, type Reporter, stopHeapGrowingEagerly } from '@rn/commands';
import { type Diagnostic, placeOf } from '@rn/core';

/** Results go to standard output, and everything else to standard error. */

let showsProgress = false;

function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K');
  showsProgress = false;
}

/** A terminal obeys control characters, and a workflow's log obeys commands. A file gets every byte. */
function harmless(text: string): string {
  const isObeyed = process.stdout.isTTY || (process.env.GITHUB_ACTIONS === 'true' && !fstatSync(1).isFile());
  return isObeyed ? forLog(text) : text;
}

/** Some layouts end without a line break, which only a terminal minds. */
export function printExactly(text: string): void {
  clearProgress();
  const lacksBreak = process.stdout.isTTY && text !== '' && !text.endsWith('\n');
  process.stdout.write(harmless(lacksBreak ? `${text}\n` : text));
}

export function print(text: string): void {
  printExactly(text === '' || text.endsWith('\n') ? text : `${text}\n`);
}

/** What `harmless` would take out is written as escapes, so that the value stays the same. */
export function asJson(value: unknown): string {
  const escaped = (found: string): string => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(/#(?=#\[)|[\x7f-\x9f\u2028-\u202E\u2066-\u2069\uE000-\uE003]/g, escaped)}\n`;
}

export function printJson(value: unknown): void {
  printExactly(asJson(value));
}

export function printLines(lines: string[]): void {
  print(forLog(lines.join('\n')));
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${forLog(message)}\n`);
}

/** `description` names the file that a description was read from. */
export function tellDiagnostics(diagnostics: Diagnostic[], description?: string): void {
  for (const diagnostic of diagnostics) {
    const { severity, message, fix, file = description } = diagnostic;
    const place = placeOf(file ? { ...diagnostic, file } : diagnostic);
    tell(`${place ? `${place}: ` : ''}${severity}: ${message}${fix ? `\n\n${fix.replace(/^(?=.)/gm, '    ')}\n` : ''}`);
  }
}

export const reporter: Reporter = {
  info: tell,
  progress(message) {
    stopHeapGrowingEagerly();
    if (!process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${message.slice(0, (process.stderr.columns || 80) - 1)}`);
    showsProgress = true;
  },
};
