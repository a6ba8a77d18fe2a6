import { matchesAny } from '@rn/core';

export interface Conventional {
  type?: string;
  scope?: string;
  breaking: boolean;
  /** Without the prefix. */
  text: string;
}

const PREFIX = /^([\w-]+)(?:\(([^()\n]*)\))?(!)?:[ \t]+(?=\S)/;

/** Only a known type is a prefix: in "Parser: skip blanks", the first word is part of the sentence. */
export function parseConventional(text: string, types: readonly string[]): Conventional {
  const [prefix, type, scope, bang] = PREFIX.exec(text) ?? [];
  if (!prefix || !type || !((bang && types.length > 0) || matchesAny(types, type))) return { breaking: false, text };
  return {
    type: type.toLowerCase(),
    ...(scope ? { scope } : {}),
    breaking: bang !== undefined,
    text: text.slice(prefix.length),
  };
}
