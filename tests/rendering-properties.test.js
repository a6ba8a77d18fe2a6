// What GitHub would make of the notes is decided here by a GFM parser with nothing switched off.
import { configFrom } from '@rn/commands';
import { parseDraftBody } from '@rn/parse';
import { renderNotes } from '@rn/render';
import fc from 'fast-check';
import { toString as textOf } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { hostileText } from './hostile-text.js';
import { propertyRuns } from './properties.js';

const parser = unified().use(remarkParse).use(remarkGfm);
const descendants = (node) => (node.children ?? []).flatMap((child) => [child, ...descendants(child)]);
const filled = hostileText().filter((text) => /[^\s\p{C}]/u.test(text));

const NOTES =
  '{{#before}}{{before}}\n\n{{/before}}{{#sections}}## End\n\n{{#entries}}{{entry}}\n{{/entries}}{{/sections}}';
const LAYOUTS = [
  '- {{text}} ({{links}})',
  '- {{note}} by {{authors}}',
  '- {{scope}}: {{text}} ({{fields.more}})',
  '- {{text}}',
];
const configs = LAYOUTS.flatMap((entry) =>
  ['join', 'keep'].map((breaks) =>
    configFrom({
      file: 'config.yml',
      text: JSON.stringify({
        templates: { entry, notes: NOTES },
        text: { 'line-breaks': breaks },
        fragments: { fields: { more: {} } },
      }),
    }),
  ),
);

function render(written, config, before) {
  const entries = written.map(({ text, format, other }, index) => ({
    ...{ id: `${index}`, text, format, prs: [index + 1], commits: [], issues: [], labels: [] },
    ...{ authors: [other ?? 'Ana'], scope: other, fields: { more: other } },
  }));
  const release = {
    ...{ version: '1.0.0', tag: 'v1.0.0', date: '2026-05-01', people: {}, contributors: [], reviewers: [] },
    repository: { name: 'acme/widget', url: 'https://github.example/acme/widget' },
    before: before && { text: before, format: 'markdown' },
    sections: [{ title: 'End', entries, sections: [] }],
  };
  return renderNotes(release, config, { target: 'github' }).text;
}

function faultsOf(markdown, tree) {
  const nodes = descendants(tree);
  const linked = new Set(nodes.filter(({ type }) => type === 'link').flatMap(descendants));
  const prose = nodes.filter((node) => node.type === 'text' && !linked.has(node));
  const unclosed = [];
  const html = nodes.filter(({ type }) => type === 'html').map(({ value }) => value.trim());
  for (const tag of html.filter((each) => !/^<(?:!----|br|img src="x")>$/.test(each))) {
    if (tag === '</b>' && unclosed.at(-1) === '<b>') unclosed.pop();
    else unclosed.push(tag);
  }
  return [
    ...unclosed.map((tag) => `HTML: ${tag}`),
    ...nodes.filter(({ type }) => /definition/i.test(type)).map(({ label }) => `a definition of ${label}`),
    ...prose.flatMap(({ value }) => value.match(/(?<![a-z0-9])@[a-z0-9]+/gi) ?? []),
    ...(parseDraftBody(markdown, 'v1.0.0') ? ['a marker'] : []),
  ];
}

test('each entry comes back as one item, and none hides, restyles, defines or notifies anything', () => {
  const entry = fc.record({ text: filled, format: fc.constantFrom('markdown', 'markdown', 'text'), other: filled });
  const property = fc.property(
    fc.array(entry, { minLength: 1, maxLength: 2 }),
    fc.option(filled),
    fc.nat(configs.length - 1),
    (entries, before, layout) => {
      const markdown = render([...entries, { text: 'The last', format: 'text' }], configs[layout], before);
      const tree = parser.parse(markdown);
      const [heading, list] = tree.children.slice(-2);
      expect([heading.type, textOf(heading), list.children?.length], markdown).toEqual([
        'heading',
        'End',
        entries.length + 1,
      ]);
      expect(textOf(list.children.at(-1)), markdown).toContain('The last');
      expect(faultsOf(markdown, tree), markdown).toEqual([]);
    },
  );
  fc.assert(property, propertyRuns(400));
});

test('a title comes back as it was typed, followed by its link', () => {
  // Backticks make code spans, and what cannot be seen is dropped.
  const visible = (text) => text.replace(/[`\s\p{C}]/gu, '').replaceAll('<!---->', '');
  const property = fc.property(filled, (title) => {
    const markdown = render([{ text: title, format: 'text' }], configs[0]);
    const [item, ...others] = parser.parse(markdown).children[1].children;
    expect([visible(textOf(item)), others], markdown).toEqual([`${visible(title)}(#1)`, []]);
    expect(item.children[0].children.at(-2).url, markdown).toMatch(/\/pull\/1$/);
  });
  fc.assert(property, propertyRuns(400));
});
