import { type Context, createContext, Script } from 'node:vm';
import { setupFailure } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { count, quote } from './wording.ts';

/**
 * A regular expression can backtrack for years, and only a `vm` timeout stops it. That costs a thousand times
 * an ordinary match, so the shape of a pattern says up to which length of text it can do without.
 */

const STEPS = 1e8;
const MOST_OPTIONALS = 20;
/** A loop in a loop can split a text of this length in a few million ways. */
export const LENGTH_FOR_NESTED_LOOPS = 14;

const ESCAPE_OR_CLASS = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]/gs;
const LOOP = /[*+]|\{\d+,\d*\}/g;
const REPEATED_GROUP = /\)[*+{]/;
const OPTIONAL = /(?<![(*+?}])\?|\|[^()]*\)/g;

/** Loops in a row can share a text of length n among them in about n^loops / loops! ways. */
export function lengthForLoops(loops: number): number {
  let orders = 1;
  for (let factor = 2; factor <= loops; factor++) orders *= factor;
  return loops > 12 ? LENGTH_FOR_NESTED_LOOPS : (STEPS * orders) ** (1 / Math.max(loops, 1)) - loops / 2;
}

export function lengthForRegex({ source, multiline }: RegExp): number {
  const shape = source.replace(ESCAPE_OR_CLASS, 'x');
  if (REPEATED_GROUP.test(shape) || (shape.match(OPTIONAL)?.length ?? 0) > MOST_OPTIONALS)
    return LENGTH_FOR_NESTED_LOOPS;
  // The search for a place to start is a loop too.
  const isAnchored = shape.startsWith('^') && !multiline && !shape.includes('|');
  return lengthForLoops((shape.match(LOOP)?.length ?? 0) + (isAnchored ? 0 : 1));
}

let sandbox: { script: Script; context: Context } | undefined;

export function withinTime<Result>(pattern: string, text: string, search: () => Result): Result {
  sandbox ??= { script: new Script('search()'), context: createContext() };
  sandbox.context.search = search;
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: LIMITS.regexSeconds * 1000 });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw cause;
    const found = `the pattern ${pattern} of the config took more than ${count(LIMITS.regexSeconds, 'second')} on ${quote(text)}`;
    throw setupFailure('slow-pattern', `${found}; rewrite it so that no two repeats can match the same characters`);
  }
}
