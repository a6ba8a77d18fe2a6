import { type Diagnostic, error, field } from '@rn/core';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';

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

export function parseYaml(file: string, text: string, { uniqueKeys = true } = {}): ParsedYaml {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    lineCounter,
    uniqueKeys,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const invalid = (problem: string, offset: number): Diagnostic =>
    error('invalid-yaml', `not valid YAML: ${problem}`, { file, line: lineAt(offset) });
  // Later errors mostly follow from the first.
  const diagnostics = document.errors.slice(0, 1).map((fault) => {
    const problem = fault.code === 'MULTIPLE_DOCS' ? 'the file holds several documents' : fault.message;
    const advice = fault.code === 'BLOCK_AS_IMPLICIT_KEY' ? '; put text that contains ": " in quotes' : '';
    return invalid(problem + advice, fault.pos[0]);
  });
  let value: unknown = null;
  try {
    if (diagnostics.length === 0) value = document.toJS();
  } catch (cause) {
    diagnostics.push(invalid(cause instanceof Error ? cause.message : String(cause), 0));
  }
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
