// Puts each slow text wherever people can type, and drafts a release with a small heap.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test-fixtures/processes.js';
import { World } from '../test-fixtures/world.js';
import { race, succeeding } from './measure.js';
import { slowTexts } from './slow-texts.js';

const env = { NODE_OPTIONS: '--max-old-space-size=128' };
const section = (text) => `## Release notes\n\n${text}\n`;
// Just within the limits on length and lines, where a text is parsed rather than refused.
const shortened = (text) => text.slice(0, 19_000).split('\n').slice(0, 490).join('\n');
const drafting = (world) => () => world.action('draft', {}, { env });

const PLACES = {
  description: (world, text) => world.land({ title: 'Slow', body: `${text}\n\n${section('- A note')}` }),
  note: (world, text) => world.land({ title: 'Slow', body: section(text) }),
  'fenced note': (world, text) => world.land({ title: 'Slow', body: `~~~release-note\n${text}\n~~~` }),
  'note just within the limits': (world, text) => world.land({ title: 'Slow', body: section(shortened(text)) }),
  title: (world, text) => world.push(`Slow ${text.replaceAll('\n', ' ')} subject`),
  fragment: (world, text) => world.land({ title: 'Slow', files: { '.release-notes/slow.md': `${text} Slow` } }),
  changelog(world, text) {
    const changelog = `## Unreleased\n\n### Fixed\n\n- Ordinary\n- ${text}\n`;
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

async function timed(run) {
  const start = performance.now();
  const result = await succeeding(run());
  return { result, seconds: (performance.now() - start) / 1000 };
}

/** One run of each candidate finds the slowest, whose median is then taken. */
async function slowestOf(candidates, once, median) {
  const times = [];
  for (const [name, candidate] of candidates) times.push({ name, candidate, seconds: await once(candidate) });
  const [{ name, candidate }] = times.sort((a, b) => b.seconds - a.seconds);
  return { name, seconds: await median(candidate) };
}

async function draftOnce(world) {
  const { result, seconds } = await timed(drafting(world));
  if (!result.outputs.notes.includes('Ordinary')) throw new Error('The ordinary change was not listed.');
  return seconds;
}

/** The patterns of the presets run without a clock, so each preset reads a release that has all the texts. */
function slowestPreset(texts) {
  const presets = readdirSync(join(ROOT, 'packages/presets/src/data')).map((file) => file.replace('.yml', ''));
  const fill = (world) => {
    for (const text of texts) {
      const body = `~~~release-note\nA ${shortened(text)}\n~~~\n${text}`;
      world.land({ title: `A ${text.replaceAll('\n', ' ').slice(0, 1000)} title`, body });
    }
  };
  return inWorld(fill, (world) => {
    const cwd = world.clone();
    const previewing = (preset) => () => world.cli(['preview', '--preset', preset, '--from', 'v1.0.0'], { cwd, env });
    return slowestOf(
      presets.map((preset) => [preset, previewing(preset)]),
      async (run) => (await timed(run)).seconds,
      async (run) => (await race(run))[0] / texts.length,
    );
  });
}

export async function slowMarkdown(report) {
  const texts = Object.entries(slowTexts());
  for (const [place, put] of Object.entries(PLACES)) {
    const withText = (measure) => (text) => inWorld((world) => put(world, text), measure);
    const median = async (world) => (await race(drafting(world)))[0];
    const { name, seconds } = await slowestOf(texts, withText(draftOnce), withText(median));
    report(`slow Markdown in a ${place}: seconds for the whole run`, seconds, 1, name);
  }
  const { name, seconds } = await slowestPreset(texts.map(([, text]) => text));
  report('slow Markdown under any preset: seconds for each text', seconds, 1, name);
}
