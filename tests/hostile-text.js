// Generators of text that is dense with whatever Markdown, HTML, YAML, templates and logs give a meaning to.
import fc from 'fast-check';

const PIECES = [
  ...' \t\n\n\n\r\u00A0\u2028\u001b\u202E\uE002*_~`\\[]()<>!#@&|:-+=."\'{}$^é😀',
  ...['word', 'Two words', '\n\n', '  ', '    ', '  \n', '- ', '\n- ', '\n  - ', '1. ', '\n2) ', '> ', '# ', '---'],
  ...[
    '```',
    '\n```\n',
    '~~~',
    '``',
    '**',
    '\n|-|-|\n',
    '\n-|-\n',
    '| a | b |',
    '[x] ',
    '[^1]',
    '[^1]: ',
    '[a]',
    '[a]: ',
  ],
  ...[
    '](',
    '![',
    '](https://x.example)',
    'https://x.example/',
    'www.',
    'http://',
    'a@b.example ',
    '#12',
    '@ben',
    '&#64;',
  ],
  ...['<b>', '</b>', '<br>', '<b title="', '">', '<img src="x">', '<details>', '<table>', '<pre>', '<!--', '-->', '<?'],
  ...['<!-- release-notes:start -->', '<!-- release-notes:end {} -->', '{{version}}', '$&', '::error::', '##[error]'],
];

export const hostileText = (more = []) =>
  fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 14, size: 'max' }).map((pieces) => pieces.join(''));

export const anyText = (more) => fc.oneof({ arbitrary: hostileText(more), weight: 5 }, fc.string({ unit: 'binary' }));
