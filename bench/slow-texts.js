// Texts of the size of the longest description, on which a Markdown parser takes far more than linear time.
const SIZE = 65_536;

const repeated = (unit, size) => unit.repeat(Math.ceil(size / unit.length)).slice(0, size);
const around = (open, close, size) => `${repeated(open, size / 2 - 1)}a${repeated(close, size / 2)}`;

function staircase(size) {
  let text = '';
  for (let depth = 0; text.length < size; depth++) text += `${'  '.repeat(depth)}- a\n`;
  return text.slice(0, size);
}

const UNITS = ['>', '> ', '- ', '*_', '*a_ ', '*a* ', '[a](', 'a]', '[', '`', '- a\n', 'a\n', '<a ', ' ', '\\'];

export function slowTexts(size = SIZE) {
  return {
    ...Object.fromEntries(UNITS.map((unit) => [`a run of ${JSON.stringify(unit)}`, repeated(unit, size)])),
    'nested emphasis': around('*', '*', size),
    'nested brackets': around('[', ']', size),
    'a staircase of lists': staircase(size),
    'a long table': `a|b\n-|-\n${repeated('c|d\n', size - 8)}`,
  };
}
