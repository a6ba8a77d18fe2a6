import picomatch from 'picomatch';

const REGEX_LITERAL = /^\/(.+)\/([imsu]*)$/s;
const regexes = new Map<string, RegExp | null>();
const globs = new Map<string, (path: string) => boolean>();

/** The regular expression that `/.../flags` spells; null for plain text. Throws on a malformed one. */
export function regexOf(pattern: string): RegExp | null {
  let regex = regexes.get(pattern);
  if (regex === undefined) {
    const [, source, flags] = REGEX_LITERAL.exec(pattern) ?? [];
    regex = source === undefined ? null : new RegExp(source, flags);
    regexes.set(pattern, regex);
  }
  return regex;
}

/** Plain text must equal the whole value, in any letter case; a regular expression is searched for. */
export function match(pattern: string, value: string): RegExpExecArray | string[] | null {
  const regex = regexOf(pattern);
  if (regex) return regex.exec(value);
  return pattern.toLowerCase() === value.toLowerCase() ? [value] : null;
}

/** Every match of a `/.../` pattern. */
export function matchAll(pattern: string, value: string): RegExpExecArray[] {
  return [...value.matchAll(globalRegexOf(pattern))];
}

export function replaceAll(pattern: string, value: string, replacement: string): string {
  return value.replace(globalRegexOf(pattern), replacement);
}

function globalRegexOf(pattern: string): RegExp {
  const regex = regexOf(pattern) ?? /$^/;
  return new RegExp(regex, `${regex.flags}g`);
}

export function matchesAny(patterns: readonly string[], value: string): boolean {
  return patterns.some((pattern) => match(pattern, value) !== null);
}

export function firstMatching(patterns: readonly string[], values: readonly string[]): string | undefined {
  return values.find((value) => matchesAny(patterns, value));
}

export function plainOnly(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => regexOf(pattern) === null);
}

/** A glob that names a folder also takes everything below it. A leading `!` takes paths out again. */
export function matchesPath(patterns: readonly string[], path: string): boolean {
  const deciding = patterns.findLast((pattern) => globOf(pattern.replace(/^!/, ''))(path));
  return deciding !== undefined && !deciding.startsWith('!');
}

function globOf(pattern: string): (path: string) => boolean {
  let test = globs.get(pattern);
  if (!test) {
    const glob = pattern.replace(/^\.?\//, '').replace(/\/$/, '');
    test = glob === '' || glob === '.' ? () => true : picomatch([glob, `${glob}/**`], { dot: true });
    globs.set(pattern, test);
  }
  return test;
}
