import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from '../test-fixtures/processes.js';
import { seed, test } from './support.js';

const [hook] = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'));

test('the hook starts with nothing installed, and stops a commit with a faulty fragment', ({ world }) => {
  expect(hook).toMatchObject({ language: 'script', pass_filenames: false });
  seed(world, { '.release-notes/export.md': 'Export tables\n' });
  const cwd = world.clone();
  // pre-commit starts a script by its path in the hook's repository, from the root of the user's.
  writeFileSync(join(cwd.path, '.git/hooks/pre-commit'), `#!/bin/sh\nexec '${ROOT}'${hook.entry}\n`, { mode: 0o755 });
  const commit = (text) =>
    cwd.write({ '.release-notes/export.md': text }).git('commit', '--all', '--message', 'Reword');
  expect(() => commit('---\ntype: feet\n---\nExport\n')).toThrow(/export\.md:2: error: .*"feet"/);
  expect(commit('---\ntype: feat\n---\nExport\n')).toContain('1 file changed');
});
