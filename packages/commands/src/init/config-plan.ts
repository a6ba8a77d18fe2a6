import {
  type Config,
  compare,
  type Diagnostic,
  describe,
  isMapping,
  notice,
  overlay,
  quote,
  setupFailure,
  type Tag,
} from '@rn/core';
import type { Loss, WorkflowStep } from '@rn/parse';
import { renderConfigFile } from '@rn/render';
import { type Tree, utf8File } from '@rn/repository';
import { type ConfigText, readUsualConfig, USUAL_PATH } from '../config/file.ts';
import { configFrom, loadConfig } from '../config.ts';
import type { Project } from '../project.ts';
import { importFrom, namedOrigin, type Origin, originOf } from './importing.ts';
import { conventions, recognise, type Sighting } from './recognise.ts';
import { fitToTags } from './tag-format.ts';

export interface ChoiceOptions {
  /** Takes the place of the convention that would be recognised. */
  preset?: string | undefined;
  /** Another tool's file to import, as a path on disk. */
  import?: string | undefined;
  /** Replaces the files that exist. */
  force?: boolean | undefined;
}

export interface Choice {
  /** The convention's name; null where none was recognised, or none was looked for. */
  convention: string | null;
  preset: string;
  reason: string;
  /** Other conventions of which there are signs, each with the flag that chooses it. */
  alternatives: { convention: string; reason: string; flag: string }[];
  imported: string[];
  notImported: string[];
}

interface Found {
  steps: WorkflowStep[];
  tags: Tag[];
}

export interface ConfigPlan {
  choice: Choice;
  source: ConfigText;
  config: Config;
  diagnostics: Diagnostic[];
}

/** The config that this text will give once it is written. The tree has it as the only config. */
function configOf(project: Project, text: string): Promise<Config> {
  const { workspace } = project;
  const tree: Tree = {
    names: async () => [USUAL_PATH.replace(/^.*\//, '')],
    list: (folder) => workspace.list(folder),
    read: async (paths) =>
      paths.includes(USUAL_PATH) ? new Map([[USUAL_PATH, utf8File(text)]]) : workspace.read(paths),
  };
  return loadConfig(project, [tree], {});
}

function alternativeOf({ convention, reason, file, steps }: Sighting): Choice['alternatives'][number] {
  const source = convention.importer && (file ?? steps[0]?.workflow.file);
  return { convention: convention.name, reason, flag: source ? `--import ${source}` : `--preset ${convention.preset}` };
}

function inFileOrder(losses: Loss[]): Loss[] {
  const distinct = [...new Map(losses.map((loss) => [describe(loss), loss])).values()];
  return distinct.sort((a, b) => compare(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0));
}

function superseded({ workflow, path, uses }: WorkflowStep): Diagnostic {
  const place = { file: workflow.file, line: workflow.locate(path).line };
  return notice('superseded', `${uses} still runs here; remove it once you are content with the notes`, place);
}

async function chooseOrigin(
  project: Project,
  sightings: Sighting[],
  options: ChoiceOptions,
): Promise<Origin | undefined> {
  if (options.import) return namedOrigin(options.import);
  // A preset that several conventions start from names none of them.
  const [named, second] = options.preset ? conventions().filter(({ preset }) => preset === options.preset) : [];
  const chosen = sightings.find(({ convention }) => !options.preset || (!second && convention.name === named?.name));
  return chosen && originOf(project, chosen);
}

async function freshPlan(project: Project, file: string, found: Found, options: ChoiceOptions): Promise<ConfigPlan> {
  const sightings = await recognise(project.workspace, found.steps);
  const origin = await chooseOrigin(project, sightings, options);
  const preset = configFrom(null, options.preset ?? origin?.convention.preset).preset ?? '';
  const imported = origin ? await importFrom(project, origin) : { config: {}, losses: [], files: [] };
  const settings = overlay({ 'config-version': 1, preset }, imported.config);

  const setsPrefix = isMapping(settings) && isMapping(settings.versioning) && 'tag-prefix' in settings.versioning;
  const asImported = await configOf(project, renderConfigFile(settings, []));
  const { versioning, diagnostics: ofTags } = fitToTags(found.tags, asImported, setsPrefix);
  const text = renderConfigFile(versioning ? overlay(settings, { versioning }) : settings, imported.files);
  const losses = inFileOrder(imported.losses);
  const isOther = ({ convention }: Sighting): boolean =>
    convention.name !== origin?.convention.name && (convention.importer !== undefined || convention.preset !== preset);
  return {
    choice: {
      convention: origin?.convention.name ?? null,
      preset,
      reason: options.preset ? '--preset names it' : (origin?.reason ?? 'nothing here shows another convention'),
      alternatives: sightings.filter(isOther).map(alternativeOf),
      imported: imported.files,
      notImported: [...new Set(losses.map(({ key }) => key))],
    },
    source: { file, text },
    config: versioning ? await configOf(project, text) : asImported,
    diagnostics: [
      ...losses.map(({ key: _, ...diagnostic }) => diagnostic),
      ...ofTags,
      ...(origin?.steps ?? []).map(superseded),
    ],
  };
}

/** A config that exists stands, and the rest of the set-up follows it. */
export async function planConfig(project: Project, found: Found, options: ChoiceOptions): Promise<ConfigPlan> {
  const existing = await readUsualConfig(project.workspace);
  if (!existing || options.force) return freshPlan(project, existing?.file ?? USUAL_PATH, found, options);
  const { file, text } = existing;
  const config = await loadConfig(project, [project.workspace], {});
  const preset = config.preset ?? '';
  const asked = options.import ? await freshPlan(project, file, found, options) : null;
  if (asked?.source.text === text) return asked;
  if (asked || (options.preset ?? preset) !== preset) {
    const message = `this config exists already, with the preset ${quote(preset)}; pass --force to replace it`;
    throw setupFailure('config-exists', message, { file });
  }
  const choice = {
    convention: null,
    preset,
    reason: `${file} exists`,
    alternatives: [],
    imported: [],
    notImported: [],
  };
  return { choice, source: existing, config, diagnostics: [] };
}
