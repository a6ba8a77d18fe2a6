import { count, needingAttention } from '@rn/core';
import { cutBetweenEntries } from '@rn/render';
import type { InitResult } from '../init.ts';
import { rangeLine } from './release.ts';

/** Enough to judge the layout by, and little enough to leave the rest of the report on the screen. */
const MOST_BYTES = 4000;

const VERBS = {
  created: ['Created', 'Would create'],
  replaced: ['Replaced', 'Would replace'],
  extended: ['Added a section to', 'Would add a section to'],
  unchanged: ['Unchanged:', 'Unchanged:'],
  kept: ['Kept', 'Would keep'],
};

export function choiceLines({ convention, preset, reason, alternatives, imported, notImported }: InitResult): string[] {
  const left = notImported.length > 0 ? `, except for ${count(notImported.length, 'key')}` : '';
  return [
    `${convention ? `Convention: ${convention}, with the preset "${preset}"` : `Preset: "${preset}"`}, since ${reason}.`,
    ...alternatives.map(
      (other) => `Also seen: ${other.convention}, since ${other.reason}; ${other.flag} chooses that.`,
    ),
    ...(imported.length > 0 ? [`Imported ${imported.join(', ')}${left}.`] : []),
  ];
}

function nextSteps({ files, write, dryRun }: InitResult): string[] {
  if (dryRun || files.every(({ text }) => text === undefined)) return [];
  const steps = [
    'Commit these files to the default branch.',
    'Run "release-notes labels" to see which labels the repository lacks.',
    ...(write === 'pull-request'
      ? ['Under Settings > Actions > General, allow GitHub Actions to create pull requests, for the changelog.']
      : []),
    write === 'commit'
      ? 'Let the workflow push to the default branch: each merge then drafts a release.'
      : 'To release, run "Draft the release" from the Actions tab.',
  ];
  return ['', 'Next:', ...steps.map((step, index) => `  ${index + 1}. ${step}`)];
}

function releaseLines({ release, notes }: InitResult): string[] {
  if (!release) return ['The notes of the next release cannot be shown until the faults above are mended.'];
  const range = rangeLine(release) + (needingAttention(release).length > 0 ? ' "release-notes preview" says why.' : '');
  if (release.empty) return [`${range} There is nothing to release yet.`];
  const shown = cutBetweenEntries(notes, MOST_BYTES, '("release-notes preview" prints the rest.)');
  return [`${range} The next release would be ${release.tag}:`, '', shown.trimEnd()];
}

export function setupLines(result: InitResult): string[] {
  const files = result.files.map(
    ({ action, path, reason }) => `${VERBS[action][Number(result.dryRun)]} ${path}${reason ? `: ${reason}` : ''}`,
  );
  return ['', ...files, ...nextSteps(result), '', ...releaseLines(result)];
}
