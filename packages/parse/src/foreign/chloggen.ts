import { field } from '@rn/core';
import * as v from 'valibot';
import { definedOnly, type ForeignReader, joinPaths, requireValidYaml } from './reader.ts';

const settings = v.object({
  entries_dir: v.nullish(field.word),
  template_yaml: v.nullish(field.word, 'TEMPLATE.yaml'),
  change_logs: v.nullish(field.named(field.word), {}),
  default_change_logs: v.nullish(field.listOf(field.word), []),
  components: v.nullish(field.listOf(field.word), []),
});

/** `.chloggen/config.yaml`. The default changelog is the notes, and each other one a page. */
export const readChloggen: ForeignReader = (file, text) => {
  const {
    entries_dir: folder,
    template_yaml: template,
    change_logs: logs,
    default_change_logs: defaults,
    components,
  } = requireValidYaml(file, text, settings);
  const keys = Object.keys(logs);
  const main = defaults[0] ?? keys[0];
  const taking = (key: string): object => ({ file: joinPaths(logs[key]), when: { fields: { change_logs: key } } });
  return definedOnly({
    fragments: definedOnly({
      directory: folder ?? undefined,
      ignore: [template, file].map((path) => path.replace(/^.*\//, '')).concat('*.tmpl', 'README.md'),
      fields: {
        component: { 'one-of': components },
        change_logs: { 'one-of': keys, default: defaults, required: keys.length > 1 && defaults.length === 0 },
      },
    }),
    changelog:
      main && logs[main]
        ? {
            ...(keys.length > 1 ? taking(main) : { file: joinPaths(logs[main]) }),
            pages: Object.fromEntries(keys.filter((key) => key !== main).map((key) => [key, taking(key)])),
          }
        : undefined,
  });
};
