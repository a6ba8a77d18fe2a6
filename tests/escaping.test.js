import { configFrom } from '@rn/commands';
import { renderEntries } from '@rn/render';
import { expect, test } from 'vitest';

const release = { version: '1.0.0', tag: 'v1.0.0', date: '2026-05-01', people: {}, repository: null };
const config = configFrom(null);
function entry(text, format) {
  const entries = [{ text, format, prs: [1], commits: [], issues: [], authors: [], labels: [] }];
  return renderEntries(release, [{ title: 'Fixes', entries, sections: [] }], config, { target: 'github' })[0].markdown;
}

test.for([
  ['Support @Override on <dialog>', 'Support @<!---->Override on &lt;dialog>'],
  ['Keep `@Override <T> *x*` as it is', 'Keep `@Override <T> *x*` as it is'],
  ['Call __init__ on a*b*c, ~x~ and snake_case', 'Call \\_\\_init\\_\\_ on a\\*b\\*c, \\~x\\~ and snake_case'],
  ['[x] done, [ui] [a](b) &amp;', '\\[x] done, [ui] [a\\](b) \\&amp;'],
  ['Read https://x.example/<id> and www.x.example/a_(b)', 'Read https\\://x.example/&lt;id> and www.x.example/a_(b)'],
  ['Ask http://@ben', 'Ask http\\://@<!---->ben'],
  ['[see https://x.example/_a_', '\\[see https://x.example/_a_'],
  ['[a]', '\\[a]'],
  ['# Not a heading', '\\# Not a heading'],
  ['1. Not a list', '1\\. Not a list'],
  ['One ` tick\nand a break', 'One \\` tick and a break'],
  ['Mail a@b.c or see https://x.example/@a/_b_', 'Mail a@b.c or see https://x.example/@a/_b_'],
  ['No \u001b[31mcolour or \u202Ereversal', 'No colour or reversal'],
])('the title %j reads as typed', ([title, expected]) => {
  expect(entry(title, 'text')).toBe(`- ${expected} (#1)`);
});

test.for([
  [
    '**Bold**, [a link](https://x.example) and <kbd>Esc</kbd>',
    '- **Bold**, [a link](https://x.example) and <kbd>Esc</kbd> (#1)',
  ],
  ['Vec<T> and <b>open <!-- hidden', '- Vec&lt;T> and &lt;b>open &lt;!-- hidden (#1)'],
  ['<table>\n<tr>', '- &lt;table> &lt;tr> (#1)'],
  ['Ask @ben, \\@cy or &#64;di, not `@ed`', '- Ask @<!---->ben, \\@<!---->cy or &#64;<!---->di, not `@ed` (#1)'],
  ['Wrapped\nby hand', '- Wrapped by hand (#1)'],
  [
    'First\n\nSecond\n\n- inner\n\n```js\n<b>@x\n\ny\n```',
    '- First (#1)\n\n  Second\n\n  - inner\n\n  ```js\n  <b>@x\n\n  y\n  ```',
  ],
  [
    'Rename\n\n| Old | New |\n| --- | --- |\n| `a` | @b |',
    '- Rename (#1)\n\n  | Old | New |\n  | --- | --- |\n  | `a` | @<!---->b |',
  ],
  ['a | b\n-|-\n`c|<b>`', '- (#1)\n  a | b\n  -|-\n  \\`c|&lt;b>\\`'],
  ['Run\n\n\t<b>', '- Run (#1)\n\n      <b>'],
  ['Run\n```\n\tmake\n```', '- Run (#1)\n  ```\n  \tmake\n  ```'],
  ['Use `a\n<!-- b`', '- Use `a <!-- b` (#1)'],
  ['![<b title="](x)">', '- ![&lt;b title="](x)"> (#1)'],
  ['https://x.example/\\<table>', '- https://x.example/&lt;table> (#1)'],
  ['[^1]: Not a footnote', '- \\[^1]\\: Not a footnote (#1)'],
  ['2024. A year', '- 2024\\. A year (#1)'],
  ['```\nnever closed', '- (#1)\n  ```\n  never closed'],
  [
    'See [the docs][1] and [1]\n\n[1]: https://x.example/a',
    '- See [the docs](https://x.example/a) and [1](https://x.example/a) (#1)',
  ],
])('the note %j stays inside its list item', ([note, expected]) => {
  expect(entry(note, 'markdown')).toBe(expected);
});
