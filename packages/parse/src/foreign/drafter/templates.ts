import type { Lose } from '../conversion.ts';
import { definedOnly } from '../reader.ts';
import type { Settings } from './settings.ts';

/** Their `$VARIABLES`, and the phrases of several that we print as one, with what stands for each. */
type Glossary = Record<string, string>;
type TemplateKey = { [Key in keyof Settings]-?: Settings[Key] extends string ? Key : never }[keyof Settings];

const VERSIONS = ['RESOLVED', 'NEXT_MAJOR', 'NEXT_MINOR', 'NEXT_PATCH', 'INPUT'].map((name) => `$${name}_VERSION`);
const OF_VERSION: Glossary = Object.fromEntries(VERSIONS.map((name) => [name, '{{version}}']));
const OF_ENTRY: Glossary = {
  '[#$NUMBER]($URL)': '{{links}}',
  '#$NUMBER': '{{links}}',
  '@$AUTHOR': '{{authors}}',
  $TITLE: '{{text}}',
  $NUMBER: '{{#prs}}{{number}}{{^last}}, {{/last}}{{/prs}}',
  $URL: '{{#prs}}{{#first}}{{url}}{{/first}}{{/prs}}',
  $AUTHOR: '{{#authors}}{{login}}{{^last}}, {{/last}}{{/authors}}',
  $AUTHORS: '{{authors}}',
  $AUTHOR_URL: '{{#authors}}{{#first}}{{url}}{{/first}}{{/authors}}',
  $CATEGORY: '{{section}}',
};
const OF_NEWCOMER: Glossary = { '#$NUMBER': '{{link}}', '@$AUTHOR': '{{person}}', $AUTHOR_MENTION: '{{person}}' };
const OF_BODY: Glossary = {
  ...OF_VERSION,
  '$OWNER/$REPOSITORY': '{{repository}}',
  $REPOSITORY: '{{repositoryName}}',
  $PREVIOUS_TAG: '{{previousTag}}',
  $CHANGES: '{{>sections}}',
  $CONTRIBUTORS: '{{>contributors}}',
  $NEW_CONTRIBUTORS: '{{>newcomers}}',
};

/** Variables of theirs that we have no value for. Any other `$WORD` is text there too. */
const VALUELESS = /^\$(?:BODY|URL|NUMBER|OWNER|AUTHOR(?:_URL)?|(?:BASE|HEAD)_REF_NAME|\w+_VERSION(?:_\w+)?)$/;
const PIECE = /\[#\$NUMBER\]\(\$URL\)|\$OWNER\/\$REPOSITORY\b|([#@]?)(\$[A-Z_]+)|\{(?=[{$#@[]|$)/g;

function translate(template: string, glossary: Glossary, onValueless: (variable: string) => void): string {
  return template.replace(PIECE, (piece, sign?: string, variable?: string) => {
    // Spelt with other delimiters, a brace cannot join one of our tags.
    if (piece === '{') return '{{=| |=}}{|={{ }}=|';
    const known = glossary[piece] ?? (variable && glossary[variable] ? `${sign}${glossary[variable]}` : undefined);
    if (known !== undefined || !variable || !VALUELESS.test(variable)) return known ?? piece;
    onValueless(variable);
    return '';
  });
}

function sectionsPartial(heading: string): string {
  const above = heading.trim() ? `{{^vars.headless}}\n${heading.trimEnd()}\n\n{{/vars.headless}}\n` : '';
  return `{{#sections}}\n${above}{{#entries}}\n{{entry}}\n{{/entries}}\n{{^last}}\n\n{{/last}}\n{{/sections}}\n`;
}

export function templatesOf(settings: Settings, lose: Lose): object {
  const read = (key: TemplateKey | 'template', glossary: Glossary): string =>
    translate(settings[key] ?? '', glossary, (variable) => lose([key], `there is no value for its ${variable}`));
  const orElse = (list: string, key: TemplateKey): string => `{{^${list}}}${read(key, {})}{{/${list}}}`;

  let entry: string | undefined = read('change-template', OF_ENTRY).trimEnd();
  if (!entry.includes('{{text}}')) {
    lose(['change-template'], 'it has no $TITLE, and an entry must print its text');
    entry = undefined;
  }
  let notes = (['header', 'template', 'footer'] as const).map((key) => read(key, OF_BODY)).join('');
  if (!notes.includes('{{>sections}}')) {
    if (settings.template) lose(['template'], 'it has no $CHANGES, so the changes are added below it');
    notes = `${notes.trimEnd()}\n\n{{>sections}}\n`.trimStart();
  }
  // On a line of its own a partial takes that line's break with it, so a short one is written out.
  notes = notes.replaceAll(
    '{{>contributors}}',
    () => `{{contributors}}${orElse('contributors', 'no-contributors-template')}`,
  );
  const newcomers = (): string =>
    `{{#newContributors}}\n${read('new-contributor-template', OF_NEWCOMER)}\n{{/newContributors}}\n` +
    `{{^newContributors}}\n${read('no-new-contributor-template', {})}\n{{/newContributors}}\n`;
  return definedOnly({
    'release-name': read('name-template', OF_VERSION).trim() || undefined,
    entry,
    notes,
    vars: { headless: '' },
    partials: definedOnly({
      sections: sectionsPartial(read('category-template', { $TITLE: '{{title}}' })),
      newcomers: notes.includes('{{>newcomers}}') ? newcomers() : undefined,
    }),
  });
}
