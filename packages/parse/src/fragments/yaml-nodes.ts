import { type Diagnostic, quote, type Severity } from '@rn/core';
import { isAlias, isMap, isNode, isScalar, isSeq } from 'yaml';
import type { ParsedYaml } from '../yaml.ts';

export interface Pair {
  key: string;
  keyNode: unknown;
  value: unknown;
}

/** Walks a YAML fragment by its nodes, so that text stays as written and each fault has its line. */
export class YamlWalker {
  readonly diagnostics: Diagnostic[];
  readonly #yaml: ParsedYaml;

  constructor(yaml: ParsedYaml) {
    this.#yaml = yaml;
    this.diagnostics = [...yaml.diagnostics];
  }

  lineOf(node: unknown): number {
    return this.#yaml.lineAt(isNode(node) ? (node.range?.[0] ?? 0) : 0);
  }

  report(node: unknown, message: string, severity: Severity = 'error'): undefined {
    const code = severity === 'error' ? 'invalid-fragment' : 'doubtful-fragment';
    this.diagnostics.push({ severity, code, message, file: this.#yaml.file, line: this.lineOf(node) });
  }

  #resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.#yaml.document) : node;
  }

  isAbsent(node: unknown): boolean {
    return node === undefined || node === null || (isScalar(node) && node.value === null);
  }

  describe(node: unknown): string {
    if (this.isAbsent(node)) return 'empty';
    return isScalar(node)
      ? quote(String(node.source))
      : isSeq(node)
        ? 'a list'
        : 'a mapping; quote text that contains ": "';
  }

  pairs(node: unknown, what: string): Pair[] | undefined {
    if (!isMap(node))
      return this.report(node, `${what} must be a mapping of keys to values, but is ${this.describe(node)}`);
    return node.items.map(({ key, value }) => ({
      key: isScalar(key) ? String(key.source) : '',
      keyNode: key,
      value: this.#resolve(value),
    }));
  }

  /** Null for anything but a list. */
  items(node: unknown): unknown[] | null {
    return isSeq(node) ? node.items.map((item) => this.#resolve(item)) : null;
  }

  /** As written, so that `1.20` does not become 1.2. */
  text(node: unknown, what: string): string | undefined {
    if (!isScalar(node) || node.value === null)
      return this.report(node, `${what} must be text, but is ${this.describe(node)}`);
    if (node.type === 'PLAIN' && node.comment && /^\S/.test(node.comment)) {
      this.report(
        node,
        `" #" starts a comment, so ${quote(`#${node.comment}`)} is cut off; put the value in quotes`,
        'warning',
      );
    }
    return String(node.source);
  }

  integer(node: unknown, what: string): number | undefined {
    if (isScalar(node) && Number.isSafeInteger(node.value) && Number(node.value) >= 0) return Number(node.value);
    return this.report(node, `${what} must be a whole number without quotes, but is ${this.describe(node)}`);
  }

  /** The tools that defined these formats read YAML 1.1, in which yes and no are flags too. */
  flag(node: unknown, what: string): boolean | undefined {
    const written = isScalar(node) ? String(node.source).toLowerCase() : '';
    if (/^(?:true|yes|on|false|no|off)$/.test(written)) return /^(?:true|yes|on)$/.test(written);
    return this.report(node, `${what} must be true or false, but is ${this.describe(node)}`);
  }
}
