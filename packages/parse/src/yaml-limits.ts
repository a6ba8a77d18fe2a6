import { count, LIMITS } from '@rn/core';
import { CST, Lexer, type LineCounter, Parser } from 'yaml';

/** The YAML library recurses for each level, compares each key with all before it, and searches anew for each alias. */

export interface YamlFault {
  problem: string;
  offset: number;
}

const MOST = LIMITS.yaml;

function excessIn({ stack }: Parser, aliases: number): string | undefined {
  // The document and the value being read are on the stack too.
  if (stack.length > MOST.nesting + 2) return `${count(MOST.nesting, 'level')} of nesting`;
  if (aliases > MOST.aliases) return count(MOST.aliases, 'alias', 'aliases');
  const open = stack[stack.length - 1];
  const isMapping = open?.type === 'block-map' || (open?.type === 'flow-collection' && open.start.source === '{');
  return isMapping && open.items.length > MOST.keys ? `${count(MOST.keys, 'key')} in one mapping` : undefined;
}

/** Stops at the first token that goes past a limit, and then gives none. */
export function tokensWithinLimits(
  text: string,
  { addNewLine }: LineCounter,
): { tokens: CST.Token[]; aliases: number; excess?: YamlFault } {
  const parser = new Parser(addNewLine);
  const refused = (limit: string): ReturnType<typeof tokensWithinLimits> => ({
    tokens: [],
    aliases: 0,
    excess: { problem: `the YAML has more than ${limit}, which is the limit`, offset: parser.offset },
  });
  if (text.length > MOST.characters) return refused(count(MOST.characters, 'character'));
  const tokens: CST.Token[] = [];
  let [aliases, previous] = [0, ''];
  addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme.startsWith('*') && previous !== CST.SCALAR) aliases++;
    previous = lexeme;
    for (const token of parser.next(lexeme)) tokens.push(token);
    const excess = excessIn(parser, aliases);
    if (excess) return refused(excess);
  }
  return { tokens: [...tokens, ...parser.end()], aliases };
}

export const EXPANSION_FAULT: YamlFault = {
  problem: 'the aliases of the YAML contain themselves, or multiply one another past the limit; write the values out',
  offset: 0,
};

/** Aliases share their value, so a small file can be vast, or endless, for whatever walks it. */
export function expansionFault(root: unknown): YamlFault | undefined {
  let room: number = MOST.expandedValues;
  const fits = (value: unknown, depth: number): boolean =>
    room-- > 0 &&
    depth <= MOST.nesting &&
    (typeof value !== 'object' || value === null || Object.values(value).every((inner) => fits(inner, depth + 1)));
  return fits(root, 0) ? undefined : EXPANSION_FAULT;
}
