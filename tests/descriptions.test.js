import { configFrom } from '@rn/commands';
import { vocabularyOf } from '@rn/core';
import { parseDescription, parseTitle, templateLinesOf } from '@rn/parse';
import { describe, expect, test } from 'vitest';

const config = configFrom(null);
const vocabulary = vocabularyOf(config);
const read = (body, { template = '', bot = false } = {}) =>
  parseDescription(body, bot, { config, vocabulary, templateLines: templateLinesOf([template]) });
const textsOf = (body, options) => read(body, options).notes.map(({ text }) => text);

describe('a note in a description', () => {
  test.for([
    '## Release notes',
    '###### RELEASE NOTES ##',
    'Release Notes:',
    '**Release notes**',
    '**Release notes:**',
    '### **Changelog**:',
    '## Text for release notes',
    'Release notes\n---',
    '## 📝 Release notes',
    '## Release notes <!-- required -->',
    '## Release\u00A0notes  ',
  ])('is found under %j', (marker) => {
    expect(textsOf(`Why.\n\n${marker}\n- One\n- Two\n\n## Testing\n\n- Not this`)).toEqual(['One', 'Two']);
  });

  test.for([
    ['a paragraph', '## Release notes\nOne thing\nwrapped.\n\nFixes #4', ['One thing\nwrapped.']],
    ['the rest of the line', 'Release notes: One thing\n\n- a checklist', ['One thing']],
    ['CRLF', '## Release notes\r\n\r\n* One\r\n  more\r\n* Two\r\n', ['One\nmore', 'Two']],
    ['a numbered list', '## Changelog\n1. One\n2. Two', ['One', 'Two']],
    ['a list after a lead-in', '## Changelog\nThis adds:\n- One', ['One']],
    ['a list up to a line that acts as a heading', 'Release notes:\n- One\n\nTest plan:\n- Two', ['One']],
    ['a list up to a rule', '## Changelog\n- One\n\n---\n- Two', ['One']],
    ['a paragraph above a checklist', '## Changelog\nOne\n\n- [x] tests pass', ['One']],
    ['a paragraph right above a rule', '## Changelog\nOne\n---\nFooter', ['One']],
    ['each fenced block', '```release-note\nOne\n```\ntext\n~~~release-note\nTwo\n\nmore\n~~~', ['One', 'Two\n\nmore']],
    ['a fenced block under the heading', '## Release notes\nWrite it below.\n```release-note\nOne\n```', ['One']],
    [
      'an item with blocks',
      '## Changelog\n- One\n\n  ```sh\n  # run\n  ```\n  - inner\n- Two',
      ['One\n\n```sh\n# run\n```\n- inner', 'Two'],
    ],
    ['text after a comment', '<!-- a -->\n## Changelog\n<!-- hint\n- not this\n-->\n- One <!-- aside -->', ['One']],
    ['a comment sign in code', 'Handles `<!--`\n\n## Changelog\n- One `<!-- x -->`', ['One `<!-- x -->`']],
    [
      'braces and odd brackets',
      '## Changelog\n- Add `Vector{Int}`\n- Add Vector{Int}\n- Use {a, b} and [x](',
      ['Add `Vector{Int}`', 'Add Vector{Int}', 'Use {a, b} and [x]('],
    ],
    ['a word and a colon', '## Changelog\n- Parser: skip blanks', ['Parser: skip blanks']],
  ])('is %s', ([, body, expected]) => {
    expect(textsOf(body)).toEqual(expected);
  });

  test.for([
    ['a comment', '<!--\n## Release notes\n- One\n-->'],
    ['a fence', '````\n## Release notes\n- One\n```release-note\nTwo\n```\n````'],
    ['indented code', 'Text\n\n    Release notes:\n    - One'],
    ['a quote', '> ## Release notes\n> - One'],
    ['a sentence', 'See the release notes: they are long\n- One'],
    ['a link to another changelog', 'Changelog: https://example.com/changes'],
  ])('is not found in %s', ([, body]) => {
    expect(read(body)).toMatchObject({ notes: [], optOut: null });
  });

  test('is not the upstream notes that a bot folds away', () => {
    const body =
      '### Release Notes\n\n<details>\n<summary>lib</summary>\n\n#### Changelog\n\n- Theirs\n\nBREAKING CHANGE: theirs\n</details>';
    expect(read(body, { bot: true })).toMatchObject({ notes: [], breaking: false });
  });

  test('is classified by its own prefix, labels or sub-heading', () => {
    const { notes } = read(
      '## Changelog\n- feat(ui)!: One\n- Two `{x}` {bug, highlight}\n### Fixes\n- Three\n### Removed\n- Four\n## Checklist\n- No',
    );
    expect(notes).toMatchObject([
      { text: 'One', type: 'feat', scope: 'ui', breaking: true },
      { text: 'Two `{x}`', labels: ['bug', 'highlight'] },
      { text: 'Three', type: 'fix' },
      { text: 'Four' },
    ]);
  });

  test('keeps a misspelt label as text, and says so', () => {
    expect(read('## Changelog\n- One {enhancment}')).toMatchObject({
      notes: [{ text: 'One {enhancment}' }],
      diagnostics: [{ code: 'unknown-label', line: 2, message: expect.stringContaining('"enhancement"') }],
    });
  });
});

describe('no note', () => {
  test.for([
    '## Changelog\nnone',
    '## Changelog\n- N/A',
    '```release-note\nNONE\n```',
    'Release notes: _Skip._',
    'Why\r\n[rn:skip]\r\n',
    '## Changelog\nNone\n\n- a to-do',
  ])('is needed after %j', (body) => {
    expect(read(body)).toMatchObject({ notes: [], optOut: expect.any(String) });
  });

  test.for([
    '<!-- [rn:skip] -->',
    'Write [rn:skip] to skip',
    '`[rn:skip]`',
    '```\n[rn:skip]\n```',
    '> [rn:skip]',
    '## Changelog\nNone of the rows vanish',
  ])('is not what %j says', (body) => {
    expect(read(body).optOut).toBeNull();
  });

  test.for(['TBD', '- todo', '...', '- TBD: first item', '- feat: TODO'])('comes from the placeholder %j', (text) => {
    expect(read(`## Changelog\n${text}`)).toMatchObject({ notes: [], diagnostics: [{ code: 'placeholder', line: 2 }] });
  });

  test('comes from lines that the template has, unless they opt out', () => {
    const template = '## Release notes\n\nSay what changed.\n\n- Added/Fixed something';
    expect(read(template, { template })).toMatchObject({ notes: [], optOut: null, line: 1 });
    expect(textsOf(`${template}\n- Real`, { template })).toEqual(['Real']);
    expect(read('## Changelog\nnone', { template: '## Changelog\nnone' }).optOut).toBe('none');
  });

  test('is explained where an open fence hides it', () => {
    expect(read('Log:\n```\nerror\n\n## Changelog\n- One').diagnostics).toMatchObject([
      { code: 'unclosed-fence', line: 2 },
    ]);
  });
});

test.for([
  ['Why.\n\nBREAKING CHANGE: the flag is gone', true],
  ['Refs: #1\nBREAKING-CHANGE: gone', true],
  ['This is not a BREAKING CHANGE: all stays', false],
  ['We never write\nBREAKING CHANGE: in prose', false],
  ['breaking change: lower case', false],
  ['BREAKING CHANGE: none', false],
  ['```\nBREAKING CHANGE: x\n```\n<!--\nBREAKING CHANGE: x\n-->\n> BREAKING CHANGE: x', false],
])('only a real footer breaks: %j', ([body, breaking]) => {
  expect(read(body).breaking).toBe(breaking);
});

test.for([
  ['feat(cli)!: drop --raw', { type: 'feat', scope: 'cli', breaking: true, text: 'drop --raw' }],
  ['Fix: keep order', { type: 'fix', text: 'keep order' }],
  ['fix(io): guard open(path): no crash', { scope: 'io', text: 'guard open(path): no crash' }],
  ['fix:keep order', { text: 'fix:keep order' }],
  ['feat!(cli): x', { text: 'feat!(cli): x', breaking: false }],
  ['Revert "feat!: a theme"', { type: 'revert', text: 'Revert "a theme"', breaking: false }],
  ['revert: a theme', { type: 'revert', text: 'Revert "a theme"' }],
  ['Revert "Revert "feat: a theme (#3)""', { type: 'feat', text: 'a theme' }],
  ['Reapply "feat: a theme"', { type: 'feat', text: 'a theme' }],
])('the title %j', ([title, expected]) => {
  expect(parseTitle(title, vocabulary.types)).toMatchObject(expected);
});
