import { type Config, type field, suggest } from '@rn/core';
import Mustache, { type TemplateSpans } from 'mustache';

const OF_RELEASE = ['version', 'tag', 'previousTag', 'date', 'component', 'repository', 'repositoryUrl', 'compareUrl'];
const OF_LISTS = ['first', 'last', 'length', 'name', 'login', 'number', 'sha', 'url'];
const OF_ENTRY = ['text', 'links', 'prs', 'commits', 'issues', 'authors', 'labels', 'type', 'scope', 'breaking'];
const OF_NOTES = ['sections', 'title', 'entries', 'entry', 'contributors', 'newContributors', 'person', 'link'];

const VARIABLES: Record<keyof Config['templates'], string[]> = {
  entry: [...OF_ENTRY, ...OF_LISTS, ...OF_RELEASE],
  notes: [...OF_NOTES, ...OF_LISTS, ...OF_RELEASE],
  'changelog-heading': OF_RELEASE,
  'release-name': OF_RELEASE,
};

/** Values arrive escaped for their surface, and Mustache never reads a value as a template. */
export function fill(template: string, view: object): string {
  return Mustache.render(template, view, {}, { escape: String });
}

/** Prints as its items joined by commas, and loops over them with `first` and `last` set. */
export function listOf<Item extends object>(items: Item[], print: (item: Item) => string = String): object[] {
  const views = items.map((item, index) => ({
    ...item,
    first: index === 0,
    last: index === items.length - 1,
    toString: (): string => print(item),
  }));
  return Object.assign(views, { toString: (): string => views.join(', ') });
}

function namesIn(spans: TemplateSpans): string[] {
  return spans.flatMap(([kind, name, , , inner]) => {
    if (!['name', '&', '#', '^', '>'].includes(kind)) return [];
    return [...(name === '.' ? [] : name.split('.')), ...(Array.isArray(inner) ? namesIn(inner) : [])];
  });
}

function faultsIn(template: string, known: string[], needed: string | undefined): string[] {
  let names: string[];
  try {
    names = namesIn(Mustache.parse(template));
  } catch (cause) {
    return [`is not a valid template: ${cause instanceof Error ? cause.message : cause}`];
  }
  const unknown = [...new Set(names)].filter((name) => !known.includes(name));
  if (unknown.length > 0) return unknown.map((name) => `uses the unknown variable "${name}"; ${suggest(name, known)}`);
  return needed && !names.includes(needed) ? [`never prints {{${needed}}}, so the notes would be lost`] : [];
}

/** Mustache prints nothing for a misspelt variable, which would lose text without a word. */
export function templateFaults({ templates }: Config): field.FieldFault[] {
  const needed: Partial<Config['templates']> = { entry: 'text', notes: 'entry' };
  return (Object.keys(VARIABLES) as (keyof typeof VARIABLES)[]).flatMap((key) =>
    faultsIn(templates[key], VARIABLES[key], needed[key]).map((fault) => ({
      path: ['templates', key],
      message: `"templates.${key}" ${fault}`,
    })),
  );
}
