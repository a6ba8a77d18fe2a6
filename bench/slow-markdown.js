// Puts each slow text wherever people can type, and drafts a release with a small heap.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test-fixtures/processes.js';
import { World } from '../test-fixtures/world.js';
import { succeeding, usageOf } from './measure.js';
import { slowTexts } from './slow-texts.js';

const section = (text) => `## Release notes\n\n${text}\n`;
// Just within the limits on length and lines, where a text is parsed rather than refused.
const shortened = (text) => text.slice(0, 19_000).split('\n').slice(0, 490).join('\n');
const drafting = (world) => (env) => world.action('draft', {}, { env });

const PLACES = {
  description: (world, text) => world.land({ title: 'Slow', body: `${text}\n\n${section('- A note')}` }),
  note: (world, text) => world.land({ title: 'Slow', body: section(text) }),
  'fenced note': (world, text) => world.land({ title: 'Slow', body: `~~~release-note\n${text}\n~~~` }),
  'note just within the limits': (world, text) => world.land({ title: 'Slow', body: section(shortened(text)) }),
  title: (world, text) => world.push(`Slow ${text.replaceAll('\n', ' ')} subject`),
  fragment: (world, text) => world.land({ title: 'Slow', files: { '.release-notes/slow.md': `${text} Slow` } }),
  'changelog entry'(world, text) {
    const changelog = `## Unreleased\n\n### Fixed\n\n- Ordinary\n- ${text.replaceAll('\n', '\n  ')}\n`;
    world.push('Slow', {
      files: { '.github/release-notes.yml': 'preset: keep-a-changelog', 'CHANGELOG.md': changelog },
    });
  },
  async 'draft body'(world, text) {
    await succeeding(drafting(world)());
    const [draft] = world.drafts;
    draft.body = draft.body.replace('\n<!-- release-notes:end', (marker) => `\n${text}\n${marker}`);
    world.land({ title: 'Later' });
  },
};

async function inWorld(fill, measure) {
  const world = await World.start();
  try {
    world.push('Start');
    world.tag('v1.0.0');
    world.land({ title: 'Ordinary' });
    await fill(world);
    return await measure(world);
  } finally {
    world.stop();
  }
}

/** Processor time, which a busy machine stretches far less than the clock's. */
function secondsOf(world, run) {
  return usageOf(world, run, '--max-old-space-size=128');
}

async function draftSeconds(world) {
  const { result, seconds } = await secondsOf(world, drafting(world));
  if (!result.outputs.notes.includes('Ordinary')) throw new Error('The ordinary change was not listed.');
  return seconds;
}

async function slowestOf(candidates, measure) {
  const times = [];
  for (const [name, candidate] of candidates) times.push({ name, seconds: await measure(candidate) });
  return times.sort((a, b) => b.seconds - a.seconds)[0];
}

/** The patterns of the presets run without a clock, so each preset reads one release that has all the texts. */
function slowestPreset(texts) {
  const presets = readdirSync(join(ROOT, 'packages/presets/src/data')).flatMap(
    (file) => /^(.+)\.yml$/.exec(file)?.[1] ?? [],
  );
  const fill = (world) => {
    for (const [, text] of texts) {
      const body = `~~~release-note\nA ${shortened(text)}\n~~~\n${text}`;
      world.land({ title: `A ${text.replaceAll('\n', ' ').slice(0, 1000)} title`, body });
    }
  };
  return inWorld(fill, (world) => {
    const cwd = world.clone();
    const previewing = (preset) => (env) =>
      world.cli(['preview', '--preset', preset, '--from', 'v1.0.0'], { cwd, env });
    return slowestOf(
      presets.map((preset) => [preset, previewing(preset)]),
      async (run) => (await secondsOf(world, run)).seconds / texts.length,
    );
  });
}

export async function slowMarkdown(report) {
  const texts = Object.entries(slowTexts());
  for (const [place, put] of Object.entries(PLACES)) {
    const withText = (text) => inWorld((world) => put(world, text), draftSeconds);
    const [usual, { name, seconds }] = [await withText('A word'), await slowestOf(texts, withText)];
    report(`slow Markdown in a ${place}: CPU seconds added`, seconds - usual, 1, `${name}; to ${usual.toFixed(2)} s`);
  }
  const { name, seconds } = await slowestPreset(texts);
  report('slow Markdown under any preset: CPU seconds for each text', seconds, 1, name);
}
