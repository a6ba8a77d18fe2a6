const PLACEHOLDERS: Record<string, string> = {
  number: '{{reference}}',
  title: '{{text}}',
  type: '{{type}}',
  progress: '{{progress}}',
  author: '{{authors}}',
  assignees: '{{assignees}}',
  developers: '{{developers}}',
  'pull-requests': '{{#prs}}#{{number}}{{^last}}, {{/last}}{{/prs}}',
};

/** Phrases that go when their value is empty, with the variable that tells. */
const PHRASES: [RegExp, string][] = [
  [/^\{type\}:\s*/i, 'type'],
  [/\s*assigned to \{assignees\}/i, 'assignees.length'],
  [/\s*developed by \{developers\}/i, 'developers.length'],
  [/\s+in \{pull-requests\}/i, 'prs.length'],
];

/** A row format as an entry template, with the placeholders that it has no equivalent for. */
export function rowTemplate(format: string, lead: string): { template: string; unknown: string[] } {
  const unknown: string[] = [];
  // Private characters stand for the braces of our own tags until theirs are replaced.
  const guarded = PHRASES.reduce(
    (row, [phrase, name]) => row.replace(phrase, `\uE000#${name}\uE001$&\uE000/${name}\uE001`),
    format.trim(),
  );
  const filled = guarded.replace(/\{([\w-]+)\}/g, (_, name: string) => {
    if (!Object.hasOwn(PLACEHOLDERS, name.toLowerCase())) unknown.push(name);
    return Object.hasOwn(PLACEHOLDERS, name.toLowerCase()) ? (PLACEHOLDERS[name.toLowerCase()] ?? '') : '';
  });
  return { template: `- {{>marks}}${lead}${filled.replaceAll('\uE000', '{{').replaceAll('\uE001', '}}')}`, unknown };
}
