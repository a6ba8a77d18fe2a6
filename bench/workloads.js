// Builds the repositories that the benchmark runs on. They are the same on every run.
import { World } from '../test-fixtures/world.js';

const TYPES = ['feat', 'fix', 'fix', 'docs', 'perf', 'chore'];
const LABELS = { feat: ['enhancement'], fix: ['bug'], docs: ['documentation'] };
const PROSE = 'The cache kept a stale `entry` whenever two workers wrote the same key, as the log shows. ';
const AUTHORS = 40;

/** 1 to 3 KB, shaped like a filled-in template. */
function bodyOf(index) {
  const paragraphs = Array.from({ length: 3 + (index % 8) }, () => PROSE.repeat(3));
  const note = `- Keep the \`order\` of rows in table ${index} when it is exported`;
  return ['<!-- Say why. -->', '## Why', ...paragraphs, '## Release notes', note, '## Checks', '- [x] Tests'].join(
    '\n\n',
  );
}

/** Of each ten, six are squashed, three merged and one rebased; the last two kinds have two commits. */
function landMany(world, from, amount) {
  for (let index = from; index < from + amount; index++) {
    const type = TYPES[index % TYPES.length];
    const title = `${type}: keep the order of table ${index}`;
    const method = index % 10 < 6 ? 'squash' : index % 10 < 9 ? 'merge' : 'rebase';
    const commits = [title, ...(method === 'squash' ? [] : [`test: cover table ${index}`])].map((message) => ({
      message,
    }));
    world.land({
      title,
      body: bodyOf(index),
      labels: LABELS[type] ?? [],
      author: `dev${index % AUTHORS}`,
      method,
      commits,
    });
  }
}

/** A full clone with its objects packed, as it comes from a server. */
function packedClone(world) {
  const clone = world.clone();
  clone.git('repack', '-adq');
  return clone;
}

export async function pullRequests(amount, older = 0) {
  const world = await World.start();
  world.push('Start', { files: { '.github/pull_request_template.md': '## Why\n\n## Release notes\n' } });
  landMany(world, 0, older);
  world.tag('v1.0.0');
  landMany(world, older, amount);
  return { world, clone: packedClone(world), open: () => world.open({ title: 'fix: one more', body: bodyOf(0) }) };
}

export async function fragments(amount) {
  const world = await World.start();
  world.push('Start');
  world.tag('v1.0.0');
  const files = Array.from({ length: amount }, (_, index) => [
    `.release-notes/table-${index}.md`,
    `---\ntype: ${TYPES[index % TYPES.length]}\npr: ${index + 1}\n---\n\nKeep the \`order\` of rows in table ${index}.\n`,
  ]);
  world.push('Add the fragments', { files: Object.fromEntries(files) });
  return { world, clone: packedClone(world) };
}

export function changelogOf(megabytes) {
  const release = (index) => `## [1.${index}.0] - 2025-01-01\n\n### Fixed\n\n${`- ${PROSE}\n`.repeat(8)}\n`;
  const amount = Math.ceil((megabytes * 2 ** 20) / release(0).length);
  return `# Changelog\n\n${Array.from({ length: amount }, (_, index) => release(amount - index)).join('')}`;
}
