import { type Config, everyRule, type FieldRule, type field, memoised, suggest } from '@rn/core';
import Mustache, { type TemplateSpans } from 'mustache';

const words = (list: string): string[] => list.trim().split(/\s+/);
const OF_RELEASE =
  words(`version tag previousTag date year month patch component repository repositoryName repositoryUrl
  compareUrl rst vars`);
const OF_LISTS = words('first last beforeLast length name login url profile outsider number sha short');
const OF_ENTRY =
  words(`text note links prs commits issues reference authors assignees developers labels lists type scope
  section breaking repeated progress stillOpen endsChange linksIssue scopeAsCode tickets fields filed changelogUrl author`);
const OF_NOTES = words(
  'sections title group empty entries entry contributors reviewers newContributors person link before after final',
);

const ENTRY = { known: [...OF_ENTRY, ...OF_LISTS, ...OF_RELEASE], needed: ['text', 'note', 'fields'] };
const TITLE = { known: OF_RELEASE, needed: [] };
const TEMPLATES = {
  entry: ENTRY,
  commit: ENTRY,
  issue: ENTRY,
  parent: ENTRY,
  notes: { known: [...OF_NOTES, ...OF_LISTS, ...OF_RELEASE], needed: ['entry'] },
  'changelog-heading': TITLE,
  'release-name': TITLE,
  ticket: { known: ['name', 'numeric'], needed: ['name'] },
  'fragment-commit': { known: ['number', 'deleted'], needed: [] },
} satisfies Partial<Record<keyof Config['templates'], { known: string[]; needed: string[] }>>;

/** Values arrive escaped for their surface, and Mustache never reads a value as a template. */
export function fill(template: string, view: object, { partials }: Config['templates']): string {
  return Mustache.render(template, view, partials, { escape: String });
}

class ListView extends Array<object> {
  override toString(): string {
    return this.join(', ');
  }
}

/** Prints as its items joined by commas, and loops over them with `first`, `beforeLast` and `last` set. */
export function listOf<Item extends object>(items: Item[], print: (item: Item) => string = String): object[] {
  const views = new ListView();
  for (const [index, item] of items.entries()) {
    const after = items.length - 1 - index;
    const view = {
      first: index === 0,
      beforeLast: after === 1,
      last: after === 0,
      toString: (): string => print(item),
    };
    views.push(Object.assign(view, item));
  }
  return views;
}

function namesIn(spans: TemplateSpans, partials: Record<string, string>, open: string[] = []): string[] {
  return spans.flatMap(([kind, name, , , inner]) => {
    if (kind === '>') {
      if (!Object.hasOwn(partials, name))
        throw new Error(`there is no partial "${name}"; ${suggest(name, Object.keys(partials))}`);
      if (open.includes(name)) throw new Error(`the partial "${name}" includes itself`);
      return namesIn(Mustache.parse(partials[name] ?? ''), partials, [...open, name]);
    }
    if (!['name', '&', '#', '^'].includes(kind)) return [];
    return [...(name === '.' ? [] : name.split('.')), ...(Array.isArray(inner) ? namesIn(inner, partials, open) : [])];
  });
}

const variablesIn = memoised((_templates: Config['templates']) => new Map<string, Set<string>>());

/** Every name that a template uses, those of its partials included. */
export function variablesOf(template: string, templates: Config['templates']): Set<string> {
  const known = variablesIn(templates);
  const names = known.get(template) ?? new Set(namesIn(Mustache.parse(template), templates.partials));
  known.set(template, names);
  return names;
}

/** Some variables cost requests, which are made only for notes that print them. */
export function notesPrint({ templates }: Config, variable: string): boolean {
  return variablesOf(templates.notes, templates).has(variable);
}

function faultsIn(template: string, known: string[], needed: string[], partials: Record<string, string>): string[] {
  let names: string[];
  try {
    names = namesIn(Mustache.parse(template), partials);
  } catch (cause) {
    return [`is not a valid template: ${cause instanceof Error ? cause.message : cause}`];
  }
  const unknown = [...new Set(names)].filter((name) => !known.includes(name));
  if (unknown.length > 0) return unknown.map((name) => `uses the unknown variable "${name}"; ${suggest(name, known)}`);
  return needed.length > 0 && !needed.some((name) => names.includes(name))
    ? [`never prints {{${needed[0]}}}, so the notes would be lost`]
    : [];
}

/** Mustache prints nothing for a misspelt variable, which would lose text without a word. */
export function templateFaults(config: Config): field.FieldFault[] {
  const { templates, changelog, fragments } = config;
  const keysOf = (rules: Record<string, FieldRule>): string[] =>
    Object.entries(rules).flatMap(([key, rule]) => [key, ...keysOf(rule.fields)]);
  const rules = everyRule(config);
  const own = [
    ...[templates.vars, templates['label-lists'], ...rules.map(({ vars }) => vars)].flatMap(Object.keys),
    ...keysOf(fragments.fields),
  ];
  const checked: [path: string[], template: string | undefined, kind: { known: string[]; needed: string[] }][] = [
    ...Object.entries(TEMPLATES).map(([key, kind]): (typeof checked)[number] => [
      ['templates', key],
      templates[key as keyof typeof TEMPLATES],
      kind,
    ]),
    ...Object.entries(changelog.pages).map(([name, page]): (typeof checked)[number] => [
      ['changelog', 'pages', name, 'template'],
      page.template,
      TEMPLATES.notes,
    ]),
    ...rules.map(({ entry }): (typeof checked)[number] => [['sections'], entry && `{{>${entry}}}`, ENTRY]),
    [['changelog', 'template'], changelog.template, TEMPLATES.notes],
  ];
  const pages = Object.keys(changelog.pages);
  const strayPages = rules.flatMap(({ page }) =>
    page && !pages.includes(page)
      ? [{ path: ['sections'], message: `there is no page "${page}"; ${suggest(page, pages)}` }]
      : [],
  );
  const faults = checked.flatMap(([path, template, { known, needed }]) =>
    (template === undefined ? [] : faultsIn(template, [...known, ...own], needed, templates.partials)).map((fault) => ({
      path,
      message: `"${path.join('.')}" ${fault}`,
    })),
  );
  return [...faults, ...strayPages];
}
