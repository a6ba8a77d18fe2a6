// Plays a release against the fake GitHub with the committed bundles, and prints what a user would see.
import { World } from '../test-fixtures/world.js';

function show(title, text) {
  console.log(`\n${'='.repeat(100)}\n${title}\n${'='.repeat(100)}\n${text.trim()}`);
}

async function step(running, expectedCode = 0) {
  const result = await running;
  if (result.code !== expectedCode)
    throw new Error(`A step ended with status ${result.code}:\n${result.stdout}${result.stderr}`);
  return result;
}

const withoutMarkers = (text) => text.replace(/^<!-- release-notes:.*-->$/gm, '').replace(/\n{3,}/g, '\n\n');
const world = await World.start();
try {
  world.push('Start the project', {
    files: { 'CHANGELOG.md': '# Changelog\n\n## 1.2.0 - 2026-01-01\n\n- The first tables.\n' },
  });
  world.tag('v1.2.0');

  const pull = world.open({
    title: 'Export tables as CSV',
    labels: ['enhancement'],
    body: 'Asked for often.\n\n## Release notes\n\nTBD',
  });
  await step(world.check(pull), 1);
  show(
    '1. A pull request with a placeholder for a note fails the check, which comments:',
    withoutMarkers(world.comments[0].body),
  );

  world.edit(pull, { body: 'Asked for often.\n\n## Release notes\n\n- Export any table as CSV with `--format csv`' });
  show('2. The author edits the description. The job summary now reads:', (await step(world.check(pull))).summary);

  world.merge(pull);
  const fragment = {
    '.release-notes/empty-files.md': '---\ntype: fix\n---\n\nEmpty files open again\n',
    'src/open.txt': 'fixed',
  };
  world.land({ title: 'Handle empty files', author: 'ben', files: fragment, method: 'merge' });
  world.land({ title: 'Tidy the tests', labels: ['skip-changelog'], method: 'rebase' });
  world.merge(world.openRevert(world.land({ title: 'feat: a dark theme' })));
  show(
    '3. More is merged, and a maintainer drafts the release. The job summary:',
    (await step(world.action('draft', { write: 'commit' }))).summary,
  );

  const [draft] = world.drafts;
  draft.body = `Our biggest release yet.\n\n${draft.body.replace('Empty files open again', 'Empty files no longer crash the editor')}`;
  world.land({ title: 'fix: keep the order of rows' });
  await step(world.action('draft', { write: 'commit' }));
  show(
    '4. They edit the draft, a fix lands, and they draft again. The same draft now reads:',
    withoutMarkers(draft.body),
  );
  show('5. CHANGELOG.md:', world.read('CHANGELOG.md'));

  show('6. Pruning too early deletes nothing:', (await step(world.action('prune', { tag: draft.tag_name }))).summary);
  world.publish(draft);
  world.land({ title: 'Late change', files: { '.release-notes/late.md': 'Merged after the release\n' } });
  const pruned = await step(world.action('prune', {}, { event: { release: { tag_name: draft.tag_name } } }));
  show(
    '7. The release is published, and one more fragment is merged. Pruning takes only what shipped:',
    pruned.summary,
  );
  show('8. release-notes preview', (await step(world.cli(['preview']))).stdout);
} finally {
  world.stop();
}
