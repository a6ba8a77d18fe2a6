import type { Bump, field } from '@rn/core';
import type { YamlFile } from '../../yaml.ts';
import {
  asLiterals,
  type Conversion,
  type Lose,
  type Loss,
  lossAt,
  requireSettings,
  TITLE_SUFFICES,
  UNKNOWN_KEY,
} from '../conversion.ts';
import { definedOnly } from '../reader.ts';
import { inherit } from './inheritance.ts';
import { Matcher } from './matching.ts';
import { replacementsOf } from './replacers.ts';
import { sortingOf } from './sections.ts';
import { drafterSettings, type Settings, WITHOUT_COUNTERPART } from './settings.ts';
import { templatesOf } from './templates.ts';

const PREFIX = /^(?!-)[\w@./+-]*$/;
const TAG = /^(.*)\$(?:RESOLVED|INPUT|NEXT_(MAJOR|MINOR|PATCH))_VERSION$/;

/** `fixed` is the bump of a tag such as `v$NEXT_PATCH_VERSION`, which no label changes. */
function tagsOf(settings: Settings, lose: Lose): { prefix: string | undefined; fixed: Bump | undefined } {
  const [template, filter] = [settings['tag-template'].trim(), settings['tag-prefix'] || undefined];
  const [, written, level] = TAG.exec(template) ?? [];
  const prefix = [written, filter].find((each) => each !== undefined && PREFIX.test(each));
  if (template && (written === undefined || written !== prefix))
    lose(['tag-template'], 'a tag is a plain prefix and a whole version');
  if (filter && !prefix?.startsWith(filter)) lose(['tag-prefix'], 'old and new tags have one plain prefix');
  return { prefix, fixed: level?.toLowerCase() as Bump | undefined };
}

function loseUnread(settings: Settings, lose: Lose): void {
  const unknown = (path: field.KeyPath, { rest }: { rest: string[] }): void => {
    for (const key of rest) lose([...path, key], UNKNOWN_KEY);
  };
  for (const key of settings.rest)
    lose([key], (Object.hasOwn(WITHOUT_COUNTERPART, key) && WITHOUT_COUNTERPART[key]) || UNKNOWN_KEY);
  const resolver = settings['version-resolver'];
  unknown(['version-resolver'], resolver);
  for (const level of ['major', 'minor', 'patch'] as const) unknown(['version-resolver', level], resolver[level]);
  for (const key of ['autolabeler', 'replacers', 'categories'] as const)
    for (const [index, item] of settings[key].entries()) unknown([key, index], item);
  for (const [index, category] of settings.categories.entries()) {
    for (const when of category.when) {
      unknown(['categories', index, 'when'], when);
      if (when.conventional) unknown(['categories', index, 'when', 'conventional'], when.conventional);
    }
    if (category['collapse-after'] >= 0) lose(['categories', index, 'collapse-after'], 'a section is never folded');
  }
}

/** Release Drafter's config, after those that it extends. */
export function importReleaseDrafter(chain: [...YamlFile[], YamlFile]): Conversion {
  const own = chain.at(-1) as YamlFile;
  // Each by itself first, so that a fault is reported in the file that has it.
  for (const yaml of chain) requireSettings(yaml, drafterSettings);
  const settings = requireSettings({ ...own, value: chain.reduce(inherit, {}) }, drafterSettings);
  const losses: Loss[] = [];
  const lose: Lose = (path, why) => {
    losses.push(lossAt(chain.findLast((yaml) => yaml.locate(path).depth > 0) ?? own, path, why));
  };
  loseUnread(settings, lose);

  const matcher = new Matcher(settings.autolabeler, lose);
  const { prefix, fixed } = tagsOf(settings, lose);
  const sorting = sortingOf(settings, fixed, matcher, lose);
  for (const index of matcher.unasked())
    lose(['autolabeler', index], 'no labels are set here, and this one decides nothing in the notes');
  const replace = replacementsOf(settings, lose);
  const exclude = asLiterals(settings['exclude-contributors']);
  const direction = settings['sort-direction'] === 'descending' ? '-' : '';
  const config = definedOnly({
    ...sorting,
    sort: direction + (settings['sort-by'] === 'title' ? 'text' : 'change'),
    titles: settings['change-title-escapes'] ? undefined : { format: 'markdown' },
    text: replace.length > 0 ? { replace } : undefined,
    check: TITLE_SUFFICES,
    versioning: definedOnly({ 'tag-prefix': prefix, 'breaking-before-1': 'major', 'bump-cap': fixed }),
    contributors: exclude.length > 0 ? { exclude } : undefined,
    templates: templatesOf(settings, lose),
  });
  return { config, losses };
}
