import { compare, match, matchesAny, matchesPath } from '@rn/core';
import { type Convention, parseConventions, parseYaml, type Sign, stepsOf, type WorkflowStep } from '@rn/parse';
import { conventionsText } from '@rn/presets';
import type { Tree } from '@rn/repository';

/** A folder of fragments may hold thousands, and any few of them tell as much as all. */
const MOST_READ = 50;

export interface Sighting {
  convention: Convention;
  /** A sentence without its full stop. */
  reason: string;
  /** The file that showed it, unless only a workflow did. */
  file: string | undefined;
  /** Those that use its actions. */
  steps: WorkflowStep[];
}

export function conventions(): Convention[] {
  return parseConventions(conventionsText());
}

/** The last part of a path is matched in any letter case. A glob that ends in `/` is for folders. */
async function pathsLike(tree: Tree, glob: string): Promise<string[]> {
  const [, folder = '', name = '', slash] = /^(.*\/)?([^/]+)(\/?)$/.exec(glob) ?? [];
  const names = await tree.names(folder.replace(/\/$/, ''));
  return names
    .filter((each) => each.endsWith('/') === Boolean(slash))
    .filter((each) => matchesPath([name.toLowerCase()], each.toLowerCase().replace(/\/$/, '')))
    .sort(compare)
    .map((each) => folder + each);
}

async function fileShowing(tree: Tree, { files, contains }: Sign): Promise<string | undefined> {
  const paths = (await Promise.all(files.map((glob) => pathsLike(tree, glob)))).flat().slice(0, MOST_READ);
  if (!contains) return paths[0];
  return [...(await tree.read(paths))].find(([, { text }]) => match(contains, text))?.[0];
}

export async function readSteps(tree: Tree): Promise<WorkflowStep[]> {
  const texts = await tree.read(await pathsLike(tree, '.github/workflows/*.{yml,yaml}'));
  return [...texts].flatMap(([path, { text }]) => stepsOf(parseYaml(path, text)));
}

export function stepsUsing({ actions }: Convention, steps: WorkflowStep[]): WorkflowStep[] {
  return steps.filter(({ uses }) => matchesAny(actions, uses));
}

async function sight(tree: Tree, convention: Convention, everyStep: WorkflowStep[]): Promise<Sighting[]> {
  const steps = stepsUsing(convention, everyStep);
  for (const sign of convention.signs) {
    const file = await fileShowing(tree, sign);
    if (file) return [{ convention, reason: `${file} ${sign.shows}`, file, steps }];
  }
  const [step] = steps;
  return step ? [{ convention, reason: `${step.workflow.file} uses ${step.uses}`, file: undefined, steps }] : [];
}

/** Every convention of which there is a sign, the likeliest first. */
export async function recognise(tree: Tree, steps: WorkflowStep[]): Promise<Sighting[]> {
  return (await Promise.all(conventions().map((convention) => sight(tree, convention, steps)))).flat();
}
