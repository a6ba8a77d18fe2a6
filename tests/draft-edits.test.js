import { expect } from 'vitest';
import { CONFIG, notes, seed, succeeds, test, withoutLinks } from './support.js';

/** Drafts three entries, and gives ways to edit the draft and to draft again. */
async function setUp(world) {
  seed(world, { [CONFIG]: 'contributors: {exclude: ana}\ntemplates: {entry: "- {{text}} ({{links}})"}' });
  const pulls = ['feat: A', 'feat: B', 'fix: C'].map((title) => world.land({ title }));
  await succeeds(world.action('draft'));
  const [draft] = world.drafts;
  const edit = (from, to) => {
    const body = draft.body.replaceAll('\r\n', '\n');
    expect(body).toMatch(from);
    // GitHub's editor saves CRLF.
    draft.body = body.replace(from, to).replaceAll('\n', '\r\n');
  };
  const redraft = async () => {
    const result = await succeeds(world.action('draft'));
    const writes = world.server.writes.length;
    await succeeds(world.action('draft'));
    expect(world.server.writes).toHaveLength(writes);
    const body = withoutLinks(draft.body.replaceAll('\r\n', '\n')).replace(/\*\*Full changelog.*/, 'LINK');
    return { ...result, body };
  };
  return { pulls, draft, edit, redraft };
}

test('text above and below the generated part stays, byte for byte', async ({ world }) => {
  const { draft, redraft } = await setUp(world);
  draft.body = `# Hello\r\n\r\n- mine  \r\n\r\n${draft.body}\r\n\r\nThanks, @all!`;
  world.land({ title: 'fix: D' });
  await redraft();
  expect(draft.body).toMatch(/^# Hello\r\n\r\n- mine {2}\r\n\r\n<!--[\s\S]*- D [\s\S]*-->\r\n\r\nThanks, @all!$/);
});

test('reworded, deleted and added lines and a new title stay, while new entries find their sections', async ({
  world,
}) => {
  const { draft, edit, redraft } = await setUp(world);
  edit(/- A /, '- A, reworded ');
  edit(/- B .*\n/, '');
  edit(/(- C .*\n)/, '$1- Mine\n  with more\n');
  draft.name = 'The winter release';
  for (const title of ['fix: D', 'feat: E', 'feat!: F', 'docs: G']) world.land({ title });
  const { body, annotations, outputs } = await redraft();
  expect(body).toBe(
    [
      '### Breaking changes',
      '- F (#6)',
      '### Features',
      '- A, reworded (#1)\n- E (#5)',
      '### Fixes',
      '- C (#3)\n- Mine\n  with more\n- D (#4)',
      '### Documentation',
      '- G (#7)',
      'LINK',
    ].join('\n\n'),
  );
  expect(draft).toMatchObject({
    name: 'The winter release',
    tag_name: 'v2.0.0',
    body: expect.stringContaining('v1.0.0...v2.0.0'),
  });
  expect(outputs.notes).toContain('A, reworded');
  expect(annotations).toEqual([]);
});

test("where the note changed too, the maintainer's text stays and it is reported until settled", async ({ world }) => {
  const { pulls, edit, redraft } = await setUp(world);
  edit(/- A /, '- Mine ');
  edit(/- C .*\n/, '');
  for (const pull of pulls) pull.body = notes(`New ${pull.number}`);
  const { body, release } = await redraft();
  expect(body).toBe('### Features\n\n- Mine (#1)\n- New 2 (#2)\n\n### Fixes\n\nLINK');
  expect(release.diagnostics).toMatchObject(
    [1, 3].map((pr) => ({ code: 'edit-conflict', pr, message: expect.stringContaining(`New ${pr}`) })),
  );

  edit(/- Mine /, '- New 1 ');
  expect((await redraft()).release.diagnostics).toMatchObject([{ pr: 3 }]);
});

test('a moved line stays moved, and one whose labels changed moves', async ({ world }) => {
  const { pulls, edit, redraft } = await setUp(world);
  edit(/(### Features\n\n- A .*\n)(- B .*\n)/, '### Best of all\n\n$2\n$1');
  pulls[2].labels.push('security');
  world.land({ title: 'feat: D' });
  expect((await redraft()).body).toBe(
    '### Best of all\n\n- B (#2)\n\n### Security\n\n- C (#3)\n\n### Features\n\n- A (#1)\n- D (#4)\n\nLINK',
  );
});

test('a reworded heading takes new entries, and a deleted section returns only for them', async ({ world }) => {
  const { edit, redraft } = await setUp(world);
  edit(/### Features/, '### New and shiny');
  edit(/### Fixes\n\n- C .*\n\n/, '');
  world.land({ title: 'feat: D' });
  const features = '### New and shiny\n\n- A (#1)\n- B (#2)\n- D (#4)';
  expect((await redraft()).body).toBe(`${features}\n\nLINK`);
  world.land({ title: 'fix: E' });
  expect((await redraft()).body).toBe(`${features}\n\n### Fixes\n\n- E (#5)\n\nLINK`);
});

test('a revert takes an untouched line out, and reports a reworded one', async ({ world }) => {
  const { pulls, edit, redraft } = await setUp(world);
  edit(/- A /, '- Mine ');
  for (const pull of [pulls[0], pulls[2]]) world.merge(world.openRevert(pull));
  const { body, release } = await redraft();
  expect(body).toBe('### Features\n\n- Mine (#1)\n- B (#2)\n\nLINK');
  expect(release.diagnostics).toMatchObject([
    { code: 'edit-conflict', pr: 1, message: expect.stringContaining('reverted') },
  ]);
});

test('a deleted entry stays deleted when its pull request gains another before it', async ({ world }) => {
  const { pulls, edit, redraft } = await setUp(world);
  edit(/- A .*\n/, '');
  pulls[0].body = notes('First now', 'A');
  expect((await redraft()).body).toContain('### Features\n\n- First now (#1)\n- B (#2)\n\n');
});

test('a tag that a maintainer chose stays', async ({ world }) => {
  const { draft, redraft } = await setUp(world);
  draft.tag_name = 'v3.0.0';
  world.land({ title: 'fix: D' });
  expect((await redraft()).outputs.tag).toBe('v3.0.0');
  expect(world.drafts).toMatchObject([{ tag_name: 'v3.0.0', name: 'v3.0.0' }]);
});

test('a note cannot forge the marker', async ({ world }) => {
  const { draft, redraft } = await setUp(world);
  const marker = /<!-- release-notes:end.*/.exec(draft.body)[0];
  world.land({
    title: marker.slice(0, 200),
    body: `\`\`\`\`release-note\nText\n\n\`\`\`\n${marker}\n\`\`\`\n\`\`\`\``,
  });
  world.land({ title: '<!-- release-notes:start -->' });
  await redraft();
  expect(draft.body.match(/^<!-- release-notes:/gm)).toHaveLength(2);
});
