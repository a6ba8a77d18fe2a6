import { failOnErrors, field, isMapping, setupFailure } from '@rn/core';
import {
  type Conversion,
  type DrafterParent,
  drafterParentOf,
  type Importer,
  importAbsaSteps,
  importGitHubRelease,
  importReleaseDrafter,
  type Loss,
  lossAt,
  parseYaml,
  stepsOf,
  type YamlFile,
} from '@rn/parse';
import { githubHistory, isTrouble, readUserFile } from '@rn/repository';
import { readConfigAt } from '../config/file.ts';
import type { Project } from '../project.ts';
import { conventions, type Sighting, stepsUsing } from './recognise.ts';

export interface Imported extends Conversion {
  files: string[];
}

/** What there is to import, with the file that showed it already read. */
export interface Origin extends Sighting {
  yaml: YamlFile | undefined;
}

const DRAFTER_PATH = '.github/release-drafter.yml';

type Chain = [...YamlFile[], YamlFile];

/** The file, or why it cannot be read. */
async function readAt(project: Project, at: DrafterParent): Promise<YamlFile | string> {
  const { reach, workspace } = project;
  if (!field.isInsideRepository(at.path)) return `${at.path} is outside the repository`;
  if (at.repository && !reach) return `${at.repository} is read from GitHub, which needs GITHUB_TOKEN`;
  if (at.repository && !/^[\w-]+\/[\w.-]+$/.test(at.repository)) return `${at.repository} is not spelt as OWNER/NAME`;
  const tree = at.repository && reach ? githubHistory(reach(at.repository)).tree(at.ref ?? 'HEAD') : workspace;
  const name = at.repository ? `${at.repository}:${at.path}` : at.path;
  const found = await readConfigAt(tree, at.path).catch((cause) => {
    if (!isTrouble(cause, 'not-found', 'forbidden')) throw cause;
    return null;
  });
  return found ? parseYaml(name, found.text) : `there is no ${name} that can be read`;
}

/** The file after as many of its parents as can be read. */
async function withParents(project: Project, own: YamlFile): Promise<{ chain: Chain; losses: Loss[] }> {
  let chain: Chain = [own];
  let at: DrafterParent = { path: DRAFTER_PATH };
  for (let child = own, named = drafterParentOf(own, at.path); named; named = drafterParentOf(child, at.path)) {
    const owner = (at.repository ?? project.repository?.name)?.replace(/\/.*/, '/') ?? '';
    const { repository, path } = named;
    at = repository
      ? { ...named, repository: repository.includes('/') ? repository : owner + repository }
      : { ...at, path };
    const parent = await readAt(project, at);
    if (typeof parent === 'string' || chain.some(({ file }) => file === parent.file)) {
      const problem = typeof parent === 'string' ? parent : `it makes a cycle through ${parent.file}`;
      const why = `${problem}. What it would inherit is missing; mend that and run "init --force"`;
      return { chain, losses: [lossAt(child, ['_extends'], why)] };
    }
    [chain, child] = [[parent, ...chain], parent];
  }
  return { chain, losses: [] };
}

/** The action's inputs override its file, and may name another. */
function drafterInputs({ steps, yaml }: Origin): Loss[] {
  return steps.flatMap(({ workflow, path, inputs }) =>
    Object.entries(inputs)
      .filter(([name, value]) => name !== 'token' && !(name === 'config-name' && yaml?.file.endsWith(value)))
      .map(([name]) => lossAt(workflow, [...path, 'with', name], 'only the config file is imported', name)),
  );
}

/** With no file of its own, Release Drafter takes that of the owner's `.github` repository. */
async function drafterFile(project: Project, { steps }: Origin): Promise<YamlFile | string> {
  const named = steps.map(({ inputs }) => inputs['config-name']).find(Boolean);
  const path = named ? `.github/${named}` : DRAFTER_PATH;
  const own = await readAt(project, { path });
  const repository = project.repository?.name.replace(/\/.*/, '/.github');
  return typeof own === 'string' && repository ? readAt(project, { repository, path }) : own;
}

async function importDrafter(project: Project, origin: Origin): Promise<Imported> {
  const own = origin.yaml ?? (await drafterFile(project, origin));
  if (typeof own === 'string') {
    const why = `${own}. Pass --import FILE with --force to import its config`;
    const losses = origin.steps.map(({ workflow, path, uses }) => lossAt(workflow, path, why, uses));
    return { config: {}, losses, files: [] };
  }
  const { chain, losses: unread } = await withParents(project, own);
  const { config, losses } = importReleaseDrafter(chain);
  const files = chain.map(({ file }) => file).reverse();
  return { config, losses: [...unread, ...losses, ...drafterInputs({ ...origin, yaml: own })], files };
}

const IMPORTS: Record<Importer, (project: Project, origin: Origin) => Promise<Imported>> = {
  'absa-inputs': async (_, { steps }) => ({
    ...importAbsaSteps(steps),
    files: [...new Set(steps.map(({ workflow }) => workflow.file))],
  }),
  'github-release': async (_, { yaml }) =>
    yaml ? { ...importGitHubRelease(yaml), files: [yaml.file] } : { config: {}, losses: [], files: [] },
  'release-drafter': importDrafter,
};

export async function importFrom(project: Project, origin: Origin): Promise<Imported> {
  const { importer, settings } = origin.convention;
  return importer ? IMPORTS[importer](project, origin) : { config: settings, losses: [], files: [] };
}

export async function originOf({ workspace }: Project, sighting: Sighting): Promise<Origin> {
  const found = sighting.convention.importer && sighting.file ? await readConfigAt(workspace, sighting.file) : null;
  return { ...sighting, yaml: found ? parseYaml(found.file, found.text) : undefined };
}

/** A file that the user names is told by its keys, since it may be called anything. */
export function namedOrigin(file: string): Origin {
  const yaml = parseYaml(file, readUserFile(file).text);
  failOnErrors('setup', yaml.diagnostics);
  const has = (...keys: string[]): boolean => keys.some((key) => isMapping(yaml.value) && key in yaml.value);
  const fits: Record<Importer, boolean> = {
    'absa-inputs': has('jobs'),
    'github-release': has('changelog'),
    'release-drafter': has('template', 'categories', '_extends', 'tag-template'),
  };
  const convention = conventions().find(({ importer }) => importer && fits[importer]);
  const steps = convention ? stepsUsing(convention, stepsOf(yaml)) : [];
  if (convention && (steps.length > 0 || !has('jobs')))
    return { convention, reason: `--import names ${file}`, file, steps, yaml };
  const accepted = "GitHub's release.yml, a config of Release Drafter, or a workflow that uses AbsaOSS's actions";
  throw setupFailure('nothing-to-import', `there is nothing to import here; accepted: ${accepted}`, { file });
}
