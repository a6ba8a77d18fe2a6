import { forLog, type Reporter } from '@rn/commands';
import { type Diagnostic, placeOf } from '@rn/core';

/** Results go to standard output, and everything else to standard error. */

let showsProgress = false;

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\x1b[K');
  showsProgress = false;
}

export function print(text: string): void {
  clearProgress();
  if (text !== '') process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Some layouts end without a line break, which only a terminal minds. */
export function printExactly(text: string): void {
  clearProgress();
  if (process.stdout.isTTY) print(text);
  else process.stdout.write(text);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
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
    if (!process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${message.slice(0, (process.stderr.columns || 80) - 1)}`);
    showsProgress = true;
  },
};
