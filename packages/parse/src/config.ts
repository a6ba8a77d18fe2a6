import { type Config, configSchema, type Diagnostic, error, Failure, failOnErrors, field, overlay } from '@rn/core';
import type { YamlFile } from './yaml.ts';

/** A fault belongs to the last layer that reaches furthest along its path. */
function blame(layers: YamlFile[], { path, message }: field.FieldFault): Diagnostic {
  const places = layers.map((layer) => ({ file: layer.file, ...layer.locate(path) }));
  const deepest = Math.max(...places.map((place) => place.depth));
  const inList = path.findIndex((key) => typeof key === 'number');
  // A list replaces that of earlier layers whole.
  const place = places.findLast(({ depth }) => depth >= (inList > 0 ? Math.min(inList, deepest) : deepest));
  return error('invalid-config', message, place ? { file: place.file, line: place.line } : {});
}

/** Lays the files over one another, the preset first, and reports every fault with its file and line. */
export function resolveConfig(layers: YamlFile[], furtherFaults: (config: Config) => field.FieldFault[]): Config {
  failOnErrors(
    'setup',
    layers.flatMap((layer) => layer.diagnostics),
  );
  const { value, faults } = field.validate(configSchema, layers.map((layer) => layer.value).reduce(overlay, {}));
  const diagnostics = (value ? furtherFaults(value) : faults).map((fault) => blame(layers, fault));
  if (value && diagnostics.length === 0) return value;
  throw new Failure(
    'setup',
    diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  );
}
