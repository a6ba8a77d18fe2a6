import picomatch from 'picomatch';
import { LENGTH_FOR_NESTED_LOOPS, lengthForLoops, lengthForRegex, withinTime } from './backtracking.ts';
import { memoised } from './memoised.ts';

interface Compiled<Matcher> {
  matcher: Matcher;
  /** Up to this length, no text can make it slow. */
  quickUpTo: number;
}

const REGEX_LITERAL = /^\/(.+)\/([imsu]*)$/s;
const regexes = new Map<string, Compiled<RegExp> | null>();
const globs = new Map<string, Compiled<(path: string) => boolean>>();
const trusted = new Set<string>();

/** For the presets, whose patterns the benchmark tries on slow texts, and which therefore need no clock. */
export function trustPatternsIn(value: unknown): void {
  if (typeof value === 'string' && value.startsWith('/')) trusted.add(value);
  else if (typeof value === 'object' && value !== null) Object.values(value).forEach(trustPatternsIn);
}

function compile(pattern: string): Compiled<RegExp> | null {
  let compiled = regexes.get(pattern);
  if (compiled === undefined) {
    const [, source, flags] = REGEX_LITERAL.exec(pattern) ?? [];
    const matcher = source === undefined ? null : new RegExp(source, flags);
    compiled = matcher && { matcher, quickUpTo: lengthForRegex(matcher) };
    regexes.set(pattern, compiled);
  }
  return compiled;
}

function search<Matcher, Result>(
  pattern: string,
  { matcher, quickUpTo }: Compiled<Matcher>,
  text: string,
  use: (matcher: Matcher) => Result,
): Result {
  return text.length <= quickUpTo || trusted.has(pattern)
    ? use(matcher)
    : withinTime(pattern, text, () => use(matcher));
}

/** Tells `/.../flags` from plain text. Throws on a malformed one. */
export function isRegex(pattern: string): boolean {
  return compile(pattern) !== null;
}

/** Plain text must equal the whole value, in any letter case; a regular expression is searched for. */
export function match(pattern: string, value: string): RegExpExecArray | string[] | null {
  const compiled = compile(pattern);
  if (compiled) return search(pattern, compiled, value, (regex) => regex.exec(value));
  return pattern.toLowerCase() === value.toLowerCase() ? [value] : null;
}

/** Every match of a `/.../` pattern. */
export function matchAll(pattern: string, value: string): RegExpExecArray[] {
  const compiled = compile(pattern);
  return compiled ? search(pattern, compiled, value, (regex) => [...value.matchAll(everywhere(regex))]) : [];
}

export function replaceAll(pattern: string, value: string, replacement: string): string {
  const compiled = compile(pattern);
  return compiled ? search(pattern, compiled, value, (regex) => value.replace(everywhere(regex), replacement)) : value;
}

function everywhere(regex: RegExp): RegExp {
  return new RegExp(regex, `${regex.flags}g`);
}

const LONGEST_REMEMBERED = 40;
const answersOf = memoised((_patterns: readonly string[]) => new Map<string, boolean>());

export function matchesAny(patterns: readonly string[], value: string): boolean {
  if (patterns.length === 0) return false;
  // The same few labels, types and names are tried on the same lists again and again.
  const answers = value.length <= LONGEST_REMEMBERED ? answersOf(patterns) : undefined;
  let answer = answers?.get(value);
  if (answer === undefined) {
    answer = patterns.some((pattern) => match(pattern, value) !== null);
    answers?.set(value, answer);
  }
  return answer;
}

export function firstMatching(patterns: readonly string[], values: readonly string[]): string | undefined {
  for (const value of values) if (matchesAny(patterns, value)) return value;
  return undefined;
}

export function plainOnly(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => !isRegex(pattern));
}

/** A glob that names a folder also takes everything below it. A leading `!` takes paths out again. */
export function matchesPath(patterns: readonly string[], path: string): boolean {
  const deciding = patterns.findLast((pattern) => search(pattern, globOf(pattern), path, (matches) => matches(path)));
  return deciding !== undefined && !deciding.startsWith('!');
}

function globOf(pattern: string): Compiled<(path: string) => boolean> {
  let compiled = globs.get(pattern);
  if (!compiled) {
    const glob = pattern
      .replace(/^!/, '')
      .replace(/^\.?\//, '')
      .replace(/\/$/, '');
    compiled = {
      matcher: glob === '' || glob === '.' ? () => true : picomatch([glob, `${glob}/**`], { dot: true }),
      quickUpTo: /[*+]\(|\)[*+]/.test(glob) ? LENGTH_FOR_NESTED_LOOPS : lengthForLoops(glob.split(/\*+|\+/).length),
    };
    globs.set(pattern, compiled);
  }
  return compiled;
}
