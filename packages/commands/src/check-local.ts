import { count, type Diagnostic, type FileChange, isError, selectComponent, setupFailure, versionTags } from '@rn/core';
import { outlineChangelog, validateChangelog } from '@rn/parse';
import { readChangelog } from './changelog/read.ts';
import { surroundingsOf } from './check.ts';
import { checkStagedChangelog } from './check-staged.ts';
import { NOBODY } from './compile/fragments.ts';
import { judge, type Verdict } from './compile/verdict.ts';
import type { ConfigOptions } from './config.ts';
import { findBaseline } from './gather/baseline.ts';
import { nameClashes, surveyFolder } from './gather/folder-rules.ts';
import { listFragments, readFragments } from './gather/fragments.ts';
import { openSetting } from './gather/target.ts';
import { readTemplateLines } from './gather/templates.ts';
import type { Project } from './project.ts';

/** Checks before there is a pull request. */

/** Only the next version needs history here, which is no reason to refuse a shallow clone. */
function forgivingShallow(project: Project): Project {
  return project.clone?.isShallow && !project.github ? { ...project, history: null } : project;
}

export interface Unsubmitted {
  title: string;
  body: string;
  labels: string[];
}

export async function checkDescription(project: Project, text: Unsubmitted, options: ConfigOptions): Promise<Verdict> {
  const setting = await openSetting(project, { ...options, uncommitted: true });
  const { tree } = setting.target;
  const files: FileChange[] = [];
  const submission = {
    source: { ...NOBODY, ...text },
    files,
    fragments: [],
    originals: [],
    tracker: null,
    canWrite: false,
  };
  return judge(
    ...(await surroundingsOf(
      forgivingShallow(project),
      setting,
      tree,
      Promise.resolve(submission),
      files,
      readTemplateLines([tree]),
    )),
  );
}

export interface FilesVerdict {
  status: 'passed' | 'failed';
  reason: string;
  /** How many fragments were read. */
  fragments: number;
  diagnostics: Diagnostic[];
}

export interface FilesOptions extends ConfigOptions {
  staged?: boolean | undefined;
  /** With `staged`: what earlier commits of the branch wrote in the changelog does not count. */
  alone?: boolean | undefined;
}

/** Checks the fragments and the changelog of the working tree, or those that are staged, as staged. */
export async function checkFiles(given: Project, options: FilesOptions): Promise<FilesVerdict> {
  const { staged = false, alone = false } = options;
  const project = forgivingShallow({ ...given, github: null, history: given.clone });
  const { config, target, tags: allTags } = await openSetting(project, { ...options, uncommitted: true });
  if (staged && !project.clone)
    throw setupFailure('no-repository', 'nothing can be staged here: this is no git repository');
  const index = staged ? await project.clone?.staged() : undefined;
  const tree = index?.tree ?? project.workspace;
  const all = await listFragments(tree, config);
  const files = all.filter(({ path }) => index?.files.some((file) => file.path === path) ?? true);
  const diagnostics = [
    ...(await readFragments(tree, files, config)).flatMap((fragment) => fragment.diagnostics),
    ...nameClashes(
      all.map(({ path }) => path),
      config,
    ),
  ];
  // Without a release to follow, there is no telling which folder is the next.
  const tags = versionTags(allTags, selectComponent(config));
  if (config.fragments['per-version'] && project.history && tags.length > 0) {
    const survey = await surveyFolder(tree, [], config, await findBaseline(project, target, tags, false), tags);
    diagnostics.push(
      ...survey.diagnostics.filter(({ code }) => code !== 'invalid-fragment' && code !== 'doubtful-fragment'),
    );
  }
  const reasons =
    config.fragments.directory || !config.unreleased.enabled ? [`${count(files.length, 'fragment')} read`] : [];
  if (config.unreleased.enabled && index && project.clone) {
    const verdict = await checkStagedChangelog(project.clone, index, alone, config);
    reasons.push(verdict.reason);
    diagnostics.push(...verdict.diagnostics);
  } else if (config.unreleased.enabled) {
    const { file } = config.changelog;
    reasons.push(`${file} read`);
    diagnostics.push(
      ...validateChangelog(file, outlineChangelog((await readChangelog(tree, file))?.text ?? ''), config),
    );
  }
  const status = diagnostics.some(isError) ? 'failed' : 'passed';
  return { status, reason: reasons.join('; '), fragments: files.length, diagnostics };
}
