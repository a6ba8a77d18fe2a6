import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { CHROMIUM } from '../test-fixtures/browser.js';
import { savedEntry as entry, savedRelease, savedSection as section } from '../test-fixtures/saved-release.js';
import { test as base, REPOSITORY_URL, succeeds } from './support.js';

if (!CHROMIUM) process.stderr.write('The release page is not tested: install chromium, or set CHROMIUM to its path.\n');

const EXPORT = entry(10, 'Export **tables**', { authors: ['ana'], labels: ['area/io', 'enhancement'] });
const RELEASE = savedRelease(
  [
    section('Highlights', [EXPORT]),
    section('Features', [{ ...EXPORT, repeated: true }, entry(101, 'Add a café theme', { authors: ['bo'] })]),
    section(
      'Fixes',
      [],
      [section('Editor', [entry(12, 'Keep the cursor', { authors: ['ana'], labels: ['area/ui'] })])],
    ),
  ],
  {
    ledger: [
      { pr: 10, title: 'Export', status: 'listed', reason: 'from its description' },
      { pr: 13, title: 'Tidy', status: 'skipped', reason: 'it has the label skip-changelog' },
      { commit: 'abcdef12', title: 'Hotfix', status: 'attention', reason: 'it may have shipped' },
    ],
    diagnostics: [{ severity: 'warning', code: 'edited-after-merge', message: 'the note has changed', pr: 12 }],
  },
);
const withNotes = (...texts) =>
  savedRelease([
    section(
      'Notes',
      texts.map((text, index) => entry(index + 1, text)),
    ),
  ]);

let browser;

/** `open` renders a release and opens it from disk. A page that logs an error or asks for anything fails its test. */
const test = base.extend({
  open: async ({ bare: world }, use) => {
    const trouble = [];
    await use(async (release, options = {}) => {
      const cwd = world.folder({ 'release.json': JSON.stringify(release) });
      const args = ['preview', '--input', 'release.json', '--format', 'html', '--output', 'release.html'];
      await succeeds(world.cli(args, { cwd }));
      const url = pathToFileURL(join(cwd.path, 'release.html')).href;
      const page = await browser.newPage({ offline: true, ...options });
      page.on('request', (request) => request.url().startsWith(url) || trouble.push(request.url()));
      page.on('console', (message) => trouble.push(message.text()));
      page.on('pageerror', (cause) => trouble.push(cause.message));
      await page.goto(url);
      return page;
    });
    for (const context of browser.contexts()) await context.close();
    expect(trouble).toEqual([]);
  },
});

const textsOf = async (page, selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim());
const rowsOf = (page) => textsOf(page, '.row > .prose');
const groupsOf = (page) => textsOf(page, '.results h2');
const addressesOf = (page, selector) => page.locator(selector).evaluateAll((links) => links.map(({ href }) => href));

async function follow(page, link, view) {
  await page.getByRole('link', { name: link }).click();
  await page.locator('[aria-current]', { hasText: view }).waitFor();
}

describe.skipIf(!CHROMIUM)('the release page', () => {
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser?.close());

  test('shows the sections with counts and links, and counts a repeated entry once', async ({ open }) => {
    const page = await open(RELEASE);
    expect(await groupsOf(page)).toEqual(['Highlights 1', 'Features 2', 'Fixes › Editor 1']);
    expect(await page.getByRole('status').textContent()).toBe('3 entries');
    expect(await addressesOf(page, '.links a')).toEqual([10, 10, 101, 12].map((pr) => `${REPOSITORY_URL}/pull/${pr}`));
  });

  test('search takes every word, whatever its case or accents, and a number whole', async ({ open }) => {
    const page = await open(RELEASE);
    const found = async (words) => {
      await page.getByRole('searchbox').fill(words);
      return [...new Set(await rowsOf(page))];
    };
    expect(await found('THEME cafe')).toEqual(['Add a café theme']);
    expect(await found('@ana area/ui')).toEqual(['Keep the cursor']);
    expect(await found('#10')).toEqual(['Export tables']);
    expect(await found('strong')).toEqual([]);
    expect(await page.getByRole('status').textContent()).toBe('No entry matches.');
  });

  test('filters widen within a facet, narrow across facets, and outlast a reload', async ({ open }) => {
    const page = await open(RELEASE);
    await page.getByRole('checkbox', { name: '@ana 2' }).check();
    await page.getByRole('checkbox', { name: '@bo 1' }).check();
    expect(await page.getByRole('status').textContent()).toBe('3 entries');
    await page.getByRole('button', { name: 'area/ui' }).click();
    await page.reload();
    expect(await rowsOf(page)).toEqual(['Keep the cursor']);
    expect(await textsOf(page, 'label:has(input:checked)')).toEqual(['area/ui 1', '@ana 1', '@bo 0']);
  });

  test('regrouping leaves no entry out', async ({ open }) => {
    const page = await open(RELEASE);
    const groupedBy = async (label) => {
      await page.getByRole('combobox').selectOption({ label });
      return groupsOf(page);
    };
    expect(await groupedBy('Author')).toEqual(['@ana 2', '@bo 1']);
    expect(await groupedBy('Label')).toEqual(['area/io 1', 'area/ui 1', 'enhancement 1', 'No label 1']);
    expect(await groupedBy('Label: area')).toEqual(['area/io 1', 'area/ui 1', 'No area label 1']);
    expect(await groupedBy('Nothing')).toEqual(['All 3']);
  });

  test('the ledger gives each reason, with what needs attention first', async ({ open }) => {
    const page = await open(RELEASE);
    await follow(page, '1 change needs attention', 'Ledger');
    expect(await rowsOf(page)).toEqual(['Hotfix']);
    await page.getByRole('button', { name: 'Clear search and filters' }).click();
    expect(await groupsOf(page)).toEqual(['Needs attention 1', 'Skipped 1', 'Listed 1']);
    expect(await textsOf(page, '.detail')).toContain('It has the label skip-changelog');
    await follow(page, 'Diagnostics', 'Diagnostics');
    expect(await rowsOf(page)).toEqual(['The note has changed']);
  });

  test('the keyboard alone searches, regroups, filters and clears', async ({ open }) => {
    const page = await open(RELEASE);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('/', 'c', 'u', 'r');
    expect(await rowsOf(page)).toEqual(['Keep the cursor']);
    await press('Escape', 'Tab', 'End', 'Tab', 'Tab', 'Space');
    expect(await groupsOf(page)).toEqual(['All 1']);
    await press('Space');
    expect(await groupsOf(page)).toEqual(['All 3']);
    await press('Shift+Tab', 'Enter', 'Tab');
    expect(await textsOf(page, ':focus')).toEqual(['#10']);
  });

  test('on a phone the filters fold away and nothing is wider than the screen', async ({ open }) => {
    const wide = entry(1, `${'w'.repeat(200)}\n\n\`\`\`\n${'code '.repeat(60)}\n\`\`\``, { labels: ['l'.repeat(90)] });
    const phone = { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true };
    const page = await open({ ...RELEASE, sections: [section('Wide', [wide]), ...RELEASE.sections] }, phone);
    expect(await page.getByRole('checkbox').count()).toBe(0);
    await page.getByText('Filters', { exact: true }).tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await page.getByRole('checkbox', { name: '@bo' }).tap();
    expect(await rowsOf(page)).toEqual(['Add a café theme']);
  });

  test('it is light or dark as the system is', async ({ open }) => {
    const page = await open(RELEASE);
    const redOfBackground = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      return Number(/\d+/.exec(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)));
    };
    expect(await redOfBackground('light')).toBeGreaterThan(200);
    expect(await redOfBackground('dark')).toBeLessThan(50);
  });

  test('each kind of text is read as what it is', async ({ open }) => {
    const entries = [
      entry(1, '~~Old~~ *new* <kbd>K</kbd> `Vec<T>` Vec<T>, see #4\n\n| a |\n| - |\n| b |'),
      entry(2, 'A *title* with `code`', { format: 'text' }),
      entry(3, 'Use ``pip`` and `the guide <https://docs.example/a>`_', { format: 'rst' }),
      entry(4, 'Parent', { notes: [{ text: 'Its *note*' }], children: [entry(5, 'Offspring')] }),
    ];
    const page = await open(savedRelease([section('All', entries)], { before: { text: '# Hi', format: 'markdown' } }));
    const marked = await textsOf(page, '.prose :is(h3, del, em, kbd, code, td)');
    expect(marked).toEqual(['Hi', 'Old', 'new', 'K', 'Vec<T>', 'b', 'code', 'pip', 'note']);
    expect(await addressesOf(page, '.prose a')).toEqual([`${REPOSITORY_URL}/issues/4`, 'https://docs.example/a']);
    await page.getByRole('searchbox').fill('offspring');
    expect(await textsOf(page, '.children .prose')).toEqual(['Offspring']);
  });

  test('no note can add script, an image or an address outside the web', async ({ open }) => {
    const page = await open(
      withNotes(
        '</script><script>console.log(1)</script> <!-- <script>',
        '<img src="x" onerror="console.log(1)"> <iframe src="x"></iframe> <style>*{color:red}</style>',
        '[a](javascript:console.log(1)) [b](JaVa&#x53;cript:1) <javascript:1> [c](data:text/html,1) [d](../file)',
        '![chart](https://img.example/a.png) [![badge](https://img.example/b.png)](https://ci.example/)',
        '<img src="https://img.example/c.png" alt="shot"> ![<b>x</b> "q"](https://img.example/d.png "t")',
      ),
    );
    const describeAll = (nodes) => nodes.map((node) => [node.localName, ...node.getAttributeNames()].join(' '));
    expect(new Set(await page.locator('.prose *').evaluateAll(describeAll))).toEqual(new Set(['p', 'a href']));
    expect(await addressesOf(page, '.prose a')).toEqual([
      'https://img.example/a.png',
      'https://ci.example/',
      'https://img.example/c.png',
      'https://img.example/d.png',
    ]);
    expect((await rowsOf(page))[0]).toBe('</script><script>console.log(1)</script> <!-- <script>');
  });

  test('names, titles and reasons are text', async ({ open }) => {
    const odd = '"></title></script><u>odd</u>';
    const sections = [section(odd, [entry(1, 'Text', { authors: [odd], labels: [odd, '__proto__'], scope: odd })])];
    const ledger = [{ fragment: odd, title: odd, status: 'skipped', reason: odd }];
    const page = await open(savedRelease(sections, { tag: odd, from: odd, component: odd, ledger }));
    expect(await textsOf(page, 'h1, .results h2, u')).toEqual([odd, `${odd} 1`]);
    await follow(page, 'Ledger', 'Ledger');
    expect(await textsOf(page, '.row .prose, .detail, u')).toEqual([odd, odd]);
  });

  test("the policy allows the page's own script and style, and nothing else", async ({ open }) => {
    const page = await open(RELEASE);
    expect(await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content')).toMatch(
      /^default-src 'none'; script-src 'sha256-[^']+'; style-src 'sha256-[^']+'; base-uri 'none'; form-action 'none'$/,
    );
  });

  test('a note beyond the limits of the parser is shown as typed', async ({ open }) => {
    const texts = [
      '*a_ '.repeat(4000).trim(),
      '[a]('.repeat(4000),
      `${'> '.repeat(30)}deep`,
      `${'|a'.repeat(900)}\n${'|-'.repeat(900)}`,
    ];
    expect(await textsOf(await open(withNotes(...texts)), '.as-typed')).toEqual(texts);
  });

  test('of 5,000 entries all are searched, and more are drawn on scrolling', async ({ open }) => {
    const page = await open(withNotes(...Array.from({ length: 5000 }, (_, index) => `Change ${index + 1}`)));
    expect(await groupsOf(page)).toEqual(['Notes 5,000']);
    expect(await page.locator('.row').count()).toBe(100);
    await page.locator('.row').last().scrollIntoViewIfNeeded();
    await page.getByText('Change 200', { exact: true }).waitFor();
    await page.getByRole('searchbox').fill('4999');
    expect(await rowsOf(page)).toEqual(['Change 4999']);
    await page.getByRole('searchbox').fill('9');
    await page.getByRole('button', { name: 'Show all at once' }).click();
    expect(await groupsOf(page)).toEqual(['Notes 1,355']);
    expect(await page.locator('.row').count()).toBe(1355);
  });

  test('an empty release outside a repository says so', async ({ open }) => {
    const page = await open(savedRelease([], { empty: true, repository: null, commit: null }));
    expect(await page.getByRole('status').textContent()).toBe('This release has no entries.');
  });
});
