import type { FOREIGN_SYNTAXES } from '@rn/core';
import type { YamlFile } from '../yaml.ts';
import { readAntsibull } from './antsibull.ts';
import { readChangelist } from './changelist.ts';
import { readChloggen } from './chloggen.ts';
import { readOscar } from './oscar.ts';
import type { ForeignReader } from './reader.ts';
import { readReleaseToolkit } from './release-toolkit.ts';
import { readSolo } from './solo.ts';
import { readTowncrier } from './towncrier.ts';

const READERS: Record<(typeof FOREIGN_SYNTAXES)[number], ForeignReader> = {
  antsibull: readAntsibull,
  changelist: readChangelist,
  chloggen: readChloggen,
  oscar: readOscar,
  'release-toolkit': readReleaseToolkit,
  solo: readSolo,
  towncrier: readTowncrier,
};

export { importAbsaInputs } from './absa.ts';
export { importAbsaSteps } from './absa-steps.ts';
export { type Conversion, type Loss, lossAt } from './conversion.ts';
export { importReleaseDrafter } from './drafter/index.ts';
export { type DrafterParent, drafterParentOf } from './drafter/inheritance.ts';
export { importGitHubRelease } from './github-release.ts';

/** Another tool's config file as a layer of ours; null where it holds no settings of that tool. */
export function foreignLayer(syntax: keyof typeof READERS, file: string, text: string): YamlFile | null {
  const value = READERS[syntax](file, text);
  const depthOf = (path: (string | number)[]): number => {
    let [node, depth]: [unknown, number] = [value, 0];
    for (const key of path) {
      node = typeof node === 'object' && node !== null ? Reflect.get(node, key) : undefined;
      if (node !== undefined) depth++;
    }
    return depth;
  };
  return value && { file, value, diagnostics: [], locate: (path) => ({ line: 1, depth: depthOf(path) }) };
}
