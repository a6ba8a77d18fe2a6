import { openProject, write } from '@rn/commands';
import fc from 'fast-check';
import { expect } from 'vitest';
import { propertyRuns } from './properties.js';
import { test } from './support.js';

const filler = fc.constantFrom(
  '',
  'Prose, with trailing blanks  ',
  '* An item\n  that wraps',
  '```\n## 9.9.9\n```',
  '<!-- ## Unreleased -->',
  '### Upgrading to Foo 2.x',
  '> ## 8.8.8',
  '[x]: https://example.com',
  'Ünïcödé\t✨',
);
const passage = fc.array(filler, { maxLength: 4 }).map((blocks) => blocks.map((block) => `${block}\n\n`).join(''));
const heading = fc.constantFrom(
  '## [V] - 2025-01-01',
  '# V',
  '### vV (1 Mar 2025)',
  'V / 2025-01-01\n===',
  '<a name="V"></a>\n## V',
);
const changelog = fc.record({
  preamble: passage,
  releases: fc.array(fc.tuple(heading, passage), { maxLength: 4 }),
  newline: fc.constantFrom('\n', '\r\n'),
  mark: fc.constantFrom('', '\uFEFF'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  preset: fc.constantFrom('keep-a-changelog', 'newrelic', 'open-terms-archive'),
});

test('adding a release changes no other byte, and doing it twice equals doing it once', async ({ bare }) => {
  const cwd = bare.folder();
  const property = fc.asyncProperty(changelog, async ({ preamble, releases, newline, mark, encoding, preset }) => {
    const spell = (text) => text.replaceAll('\n', newline);
    const old = releases.map(([form, body], index) => `${form.replaceAll('V', `0.${9 - index}.0`)}\n\n${body}`);
    const [above, below] = [
      spell(`${mark}# Changelog\n\n${preamble}`),
      spell(`## 1.0.0 - 2025-02-02\n\nText.\n\n${old.join('')}`),
    ];
    const text = above + spell('## Unreleased [patch]\n\n### Security\n\n- Lock it\n\n') + below;
    cwd.write({ 'CHANGELOG.md': Buffer.from(text, encoding) });
    const run = async () => {
      await write(await openProject({ cwd: cwd.path }), { preset, date: '2030-01-02' });
      return cwd.read('CHANGELOG.md', encoding);
    };
    const once = await run();
    expect([once.slice(0, above.length), once.slice(-below.length)]).toEqual([above, below]);
    const added = once.slice(above.length, -below.length);
    expect(added).toMatch(/1\.[01]\.[01]\]? - 2030-01-02\s+### .*Security.*\s+- Lock it\s+$/);
    expect(added.replaceAll(newline, '')).not.toMatch(/[\r\n]/);
    expect(await run()).toBe(once);
  });
  await fc.assert(property, propertyRuns(40));
});
