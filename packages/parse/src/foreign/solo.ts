import { field } from '@rn/core';
import * as v from 'valibot';
import { definedOnly, type ForeignReader, joinPaths, requireValidYaml } from './reader.ts';

const settings = field.mapping({
  relaxSemverValidation: v.nullish(field.flag, false),
  requireLabel: v.nullish(field.flag, false),
  allowedLabels: v.nullish(field.listOf(field.word), []),
  activeSubdirectory: v.nullish(field.text, ''),
});

/** `validation.yaml`, which lies in the folder of the versions. */
export const readSolo: ForeignReader = (file, text) => {
  const found = requireValidYaml(file, text, settings);
  return {
    fragments: definedOnly({
      directory: found.activeSubdirectory ? joinPaths(file, '..', found.activeSubdirectory) : undefined,
      'per-version': {
        relaxed: found.relaxSemverValidation,
        'require-label': found.requireLabel,
        'allowed-labels': found.allowedLabels,
      },
    }),
  };
};
