export type Severity = 'error' | 'warning' | 'notice';

export interface Diagnostic {
  severity: Severity;
  /** Stable, for programs. The message is for people and may be reworded. */
  code: string;
  message: string;
  pr?: number;
  commit?: string;
  issue?: number;
  file?: string;
  /** In `file`, or else in the description of `pr`. */
  line?: number;
  /** Text that can be pasted to put the fault right. */
  fix?: string;
}

export type Place = Pick<Diagnostic, 'pr' | 'commit' | 'issue' | 'file' | 'line' | 'fix'>;

function diagnosticOf(severity: Severity): (code: string, message: string, place?: Place) => Diagnostic {
  return (code, message, place = {}) => ({ severity, code, message, ...place });
}

export const error = diagnosticOf('error');
export const warning = diagnosticOf('warning');
export const notice = diagnosticOf('notice');

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function placeOf({ file, line, pr, issue, commit }: Diagnostic): string {
  if (file) return line ? `${file}:${line}` : file;
  const subject = (pr ?? issue) ? `#${pr ?? issue}` : (commit?.slice(0, 7) ?? '');
  return line ? `${subject} description, line ${line}`.trim() : subject;
}

export function describe(diagnostic: Diagnostic): string {
  const place = placeOf(diagnostic);
  return place ? `${place}: ${diagnostic.message}` : diagnostic.message;
}

/** A fault that the user can mend. Any other exception is a bug of ours. */
export class Failure extends Error {
  /** `content` is what contributors wrote; `setup` is usage, config or environment. */
  readonly kind: 'content' | 'setup';
  readonly diagnostics: Diagnostic[];

  constructor(kind: 'content' | 'setup', diagnostics: Diagnostic[]) {
    super(diagnostics.map(describe).join('\n'));
    this.kind = kind;
    this.diagnostics = diagnostics;
  }
}

export function setupFailure(code: string, message: string, place?: Place): Failure {
  return new Failure('setup', [error(code, message, place)]);
}

export function failOnErrors(kind: Failure['kind'], diagnostics: Diagnostic[]): void {
  const errors = diagnostics.filter(isError);
  if (errors.length > 0) throw new Failure(kind, errors);
}
