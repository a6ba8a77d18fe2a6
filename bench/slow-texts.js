// Texts of the size of the longest description, on which a Markdown parser takes far more than linear time.
const SIZE = 65_536;

const repeated = (unit, size) => unit.repeat(Math.ceil(size / unit.length)).slice(0, size);
const around = (open, close) => `${repeated(open, SIZE / 2 - 1)}a${repeated(close, SIZE / 2)}`;

function staircase() {
  let text = '';
  for (let depth = 0; text.length < SIZE; depth++) text += `${'  '.repeat(depth)}- a\n`;
  return text.slice(0, SIZE);
}

const UNITS = [
  '>',
  '> ',
  '- ',
  '*_',
  '*a_ ',
  '*a* ',
  '[a](',
  'a]',
  '[',
  '`',
  '- a\n',
  'a\n',
  '<a ',
  ' ',
  '\\',
  '{label="',
];

export function slowTexts() {
  return {
    ...Object.fromEntries(UNITS.map((unit) => [`a run of ${JSON.stringify(unit)}`, repeated(unit, SIZE)])),
    'nested emphasis': around('*', '*'),
    'nested brackets': around('[', ']'),
    'a staircase of lists': staircase(),
    'a long table': `a|b\n-|-\n${repeated('c|d\n', SIZE - 8)}`,
  };
}
