import { type Config, vocabularyOf } from '@rn/core';
import { parseDescription, type WorkflowStep } from '@rn/parse';
import { jobDoneBy, releasesEveryMerge, renderTemplateSection, renderWorkflows, type WorkflowNeeds } from '@rn/render';
import { type TextFile, type Tree, utf8File } from '@rn/repository';
import { findDefaultTemplate } from '../gather/templates.ts';

export interface PlannedFile {
  path: string;
  /** `kept` differs from what would be written, and `unchanged` does not. */
  action: 'created' | 'replaced' | 'extended' | 'unchanged' | 'kept';
  /** Why it is kept. */
  reason?: string;
  /** Null where nothing is written. */
  content: TextFile | null;
}

const NEW_TEMPLATE = '.github/pull_request_template.md';
const OPENING = '<!-- What does this change, and why? -->\n';

const withUnixLines = (text: string): string => text.replaceAll('\r\n', '\n');

export async function planFile(tree: Tree, path: string, text: string, force: boolean): Promise<PlannedFile> {
  const existing = (await tree.read([path])).get(path);
  if (!existing) return { path, action: 'created', content: utf8File(text) };
  if (withUnixLines(existing.text) === withUnixLines(text)) return { path, action: 'unchanged', content: null };
  if (force) return { path, action: 'replaced', content: utf8File(text) };
  return { path, action: 'kept', reason: 'it differs, and --force would replace it', content: null };
}

/** A draft writes files where the convention lives on them, and keeps up a changelog that the repository has. */
export async function writeModeFor(tree: Tree, config: Config): Promise<WorkflowNeeds['write']> {
  if (releasesEveryMerge(config)) return 'commit';
  const { enabled, file, copies, catalogue, pages } = config.changelog;
  const livesOnFiles =
    config.unreleased.enabled || copies || catalogue || Object.values(pages).some((page) => page.file);
  return livesOnFiles || (enabled && (await tree.read([file])).has(file)) ? 'pull-request' : 'none';
}

/** A job that some other workflow does already is left to it, or it would be done twice. */
export function planWorkflows(
  tree: Tree,
  needs: WorkflowNeeds,
  steps: WorkflowStep[],
  force: boolean,
): Promise<PlannedFile[]> {
  const plans = renderWorkflows(needs).map(async ({ job, path, text }): Promise<PlannedFile> => {
    const plan = await planFile(tree, path, text, force);
    const other = plan.action === 'created' && steps.find((step) => jobDoneBy(step) === job)?.workflow.file;
    return other ? { path: other, action: 'kept', reason: `it runs the ${job} already`, content: null } : plan;
  });
  return Promise.all(plans);
}

/** The template is the maintainers' own text, so it is only ever added to. */
export async function planTemplate(tree: Tree, config: Config): Promise<PlannedFile> {
  const section = renderTemplateSection(config);
  const path = (await findDefaultTemplate(tree)) ?? NEW_TEMPLATE;
  const existing = (await tree.read([path])).get(path);
  if (!existing) return { path, action: 'created', content: utf8File(`${OPENING}\n${section}`) };

  const text = withUnixLines(existing.text);
  if (text.includes(section)) return { path, action: 'unchanged', content: null };
  const context = { config, vocabulary: vocabularyOf(config), templateLines: new Set<string>() };
  const hasPlace = (template: string): boolean => parseDescription(template, false, context).line !== null;
  const isSaid = hasPlace(section) ? hasPlace(text) : /^#+ *(?:release[ -]notes?|change ?log)\b/im.test(text);
  if (isSaid) return { path, action: 'kept', reason: 'it has a section for the notes', content: null };
  const added = `${text.endsWith('\n\n') || text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n'}${section}`;
  if (hasPlace(section) && !hasPlace(text + added))
    return { path, action: 'kept', reason: 'it ends in a code block or comment that is never closed', content: null };
  const ending = existing.text.includes('\r\n') ? '\r\n' : '\n';
  return { path, action: 'extended', content: { ...existing, text: existing.text + added.replaceAll('\n', ending) } };
}
