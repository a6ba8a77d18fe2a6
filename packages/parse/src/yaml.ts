import { type Diagnostic, error, field } from '@rn/core';
import { Composer, type Document, isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import { EXPANSION_FAULT, expansionFault, tokensWithinLimits, type YamlFault } from './yaml-limits.ts';

export interface YamlFile {
  file: string;
  value: unknown;
  /** The line of the key at this path, or of as much of the path as the file has; and how much that is. */
  locate(path: field.KeyPath): { line: number; depth: number };
  diagnostics: Diagnostic[];
}

export interface ParsedYaml extends YamlFile {
  document: Document;
  lineAt(offset: number): number;
}

function locateIn(document: Document, path: field.KeyPath): { offset: number; depth: number } {
  let node: unknown = document.contents;
  let [offset, depth] = [0, 0];
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key) : null;
    const named = pair?.key ?? (isSeq(node) && typeof key === 'number' ? node.items[key] : null);
    if (!isNode(named)) break;
    [offset, depth, node] = [named.range?.[0] ?? offset, depth + 1, pair ? pair.value : named];
  }
  return { offset, depth };
}

function syntaxFault(text: string, [first, second]: Document[]): YamlFault | undefined {
  // Later errors mostly follow from the first.
  const fault = first?.errors[0];
  const fence = fault ? text.search(/^```/m) : -1;
  if (fence >= 0)
    return { problem: 'not valid YAML: this is a Markdown code fence; delete both its lines', offset: fence };
  const advice = fault?.code === 'BLOCK_AS_IMPLICIT_KEY' ? '; put text that contains ": " in quotes' : '';
  if (fault) return { problem: `not valid YAML: ${fault.message}${advice}`, offset: fault.pos[0] };
  return second && { problem: 'not valid YAML: the file holds several documents', offset: second.range?.[0] ?? 0 };
}

function plainValue(document: Document, hasAliases: boolean): { value: unknown; fault?: YamlFault | undefined } {
  try {
    const value: unknown = document.toJS();
    const fault = hasAliases ? expansionFault(value) : undefined;
    return fault ? { value: null, fault } : { value };
  } catch (cause) {
    const said = cause instanceof Error ? cause.message : String(cause);
    const isExpansion = cause instanceof RangeError || said.startsWith('Excessive alias count');
    return { value: null, fault: isExpansion ? EXPANSION_FAULT : { problem: `not valid YAML: ${said}`, offset: 0 } };
  }
}

// Where YAML wants a blank: in the indentation, after a bullet, a key or a comma, and at the end of a line.
const STRUCTURAL_BLANKS = /^[ \u00A0]*(?:-[ \u00A0]+)*(?:[\w."'-]+:[ \u00A0]+)?|,\u00A0|(?<![ \u00A0])[ \u00A0]+$/gm;

/** Text that is copied from a web page has no-break spaces, which to YAML are letters. */
function withPlainBlanks(text: string): string {
  return text.includes('\u00A0') ? text.replace(STRUCTURAL_BLANKS, (found) => found.replaceAll('\u00A0', ' ')) : text;
}

export function parseYaml(file: string, typed: string, { uniqueKeys = true } = {}): ParsedYaml {
  const text = withPlainBlanks(typed);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const { tokens, aliases, excess } = tokensWithinLimits(text, lineCounter);
  const documents = [
    ...new Composer({ uniqueKeys, merge: true, logLevel: 'error' }).compose(tokens, true, text.length),
  ];
  const document = documents[0] as Document;
  const unreadable = excess ?? syntaxFault(text, documents);
  const { value, fault } = unreadable ? { value: null, fault: unreadable } : plainValue(document, aliases > 0);
  const diagnostics = fault ? [error('invalid-yaml', fault.problem, { file, line: lineAt(fault.offset) })] : [];
  const locate: YamlFile['locate'] = (path) => {
    const { offset, depth } = locateIn(document, path);
    return { line: lineAt(offset), depth };
  };
  return { file, value, locate, diagnostics, document, lineAt };
}

export function validateYaml<Value>(
  yaml: YamlFile,
  schema: field.Field<Value>,
  code: string,
): { value?: Value | undefined; diagnostics: Diagnostic[] } {
  if (yaml.diagnostics.length > 0) return { diagnostics: yaml.diagnostics };
  const { value, faults } = field.validate(schema, yaml.value ?? {});
  const diagnostics = faults.map(({ path, message }) =>
    error(code, message, { file: yaml.file, line: yaml.locate(path).line }),
  );
  return { value, diagnostics };
}
