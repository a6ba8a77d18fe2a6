import { test } from 'vitest';
import { notes } from '../support.js';
import { sweep } from './sweep.js';

function history(world, note = 'Described') {
  world.push('Start');
  world.tag('v1.0.0');
  world.land({ title: 'feat: A', body: notes(note) });
  world.land({ title: 'fix: B', method: 'rebase', files: { '.release-notes/b.md': 'Filed' } });
}

/** A re-run has the commit of the first run, even if that has pushed another since. */
function rerunnable(world, name, inputs) {
  const head = world.head();
  return (env) => world.action(name, inputs, { env: { GITHUB_SHA: head, ...env } });
}

async function published(world) {
  history(world);
  await world.action('draft');
  world.publish();
}

const SCENARIOS = {
  'check, commenting': (world) => {
    history(world);
    const pull = world.open({ title: 'C', files: { '.release-notes/c.md': 'TBD' } });
    return (env) => world.check(pull, {}, { env });
  },
  'check, resolving its comment': (world) => {
    history(world);
    const pull = world.open({ title: 'C', body: notes('Fine') });
    world.comments.push({
      id: world.nextId(),
      number: 3,
      author: 'github-actions[bot]',
      body: '<!-- release-notes:check -->',
    });
    return (env) => world.check(pull, {}, { env });
  },
  'draft, with a commit and a tag': (world) => {
    history(world);
    world.listLag = 1;
    return rerunnable(world, 'draft', { write: 'commit', 'create-tag': true, date: '2026-05-01' });
  },
  'draft, with a pull request': (world) => {
    history(world);
    return rerunnable(world, 'draft', { write: 'pull-request', date: '2026-05-01' });
  },
  'draft, updating past the size limit': async (world) => {
    history(world, 'Long '.repeat(3000));
    await world.action('draft');
    world.drafts[0].body += `\n\n${'By hand. '.repeat(12_000)}`;
    world.land({ title: 'C', body: notes('Longer '.repeat(2000)) });
    return rerunnable(world, 'draft', {});
  },
  'prune, with a commit': async (world) => {
    await published(world);
    return rerunnable(world, 'prune', {});
  },
  'prune, on a protected branch': async (world) => {
    await published(world);
    world.protectedBranches.add('main');
    return rerunnable(world, 'prune', {});
  },
};

test.concurrent.for(Object.entries(SCENARIOS))('%s', ([title, setUp]) => sweep(title, setUp));
