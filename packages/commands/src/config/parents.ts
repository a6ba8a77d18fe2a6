import { type Failure, field, isMapping, parentOf, parentSpelling, setupFailure } from '@rn/core';
import { parseYaml, type YamlFile } from '@rn/parse';
import { githubHistory, isTrouble } from '@rn/repository';
import type { Project } from '../project.ts';
import { readConfigAt, readUsualConfig } from './file.ts';

/** A faulty value gives none here, and is reported with the rest of the config. */
export function extendedBy({ value }: YamlFile): string | undefined {
  return isMapping(value) ? field.validate(parentSpelling, value.extends).value : undefined;
}

export function parentFailure(child: YamlFile, code: string, problem: string): Failure {
  const place = { file: child.file, line: child.locate(['extends']).line };
  return setupFailure(code, `cannot extend ${extendedBy(child)}: ${problem}`, place);
}

async function readParent({ reach }: Project, child: YamlFile, spelt: string): Promise<YamlFile> {
  const missing = (problem: string): Failure => parentFailure(child, 'missing-parent', problem);
  const { repository, path, ref = 'HEAD' } = parentOf(spelt);
  if (!reach) throw missing('it is read from GitHub, so set GITHUB_TOKEN or GH_TOKEN, and leave out --offline');
  const history = githubHistory(reach(repository));
  const tree = history.tree(ref);
  const [commit, found] = await Promise.all([
    history.resolve(ref),
    path ? readConfigAt(tree, path) : readUsualConfig(tree),
  ]).catch((cause) => {
    if (!isTrouble(cause, 'not-found', 'forbidden')) throw cause;
    throw missing(
      `there is no such repository, or the token may not read it; a workflow's own token reads no private repository but its own`,
    );
  });
  if (!commit) throw missing(`${repository} has no branch, tag or commit ${ref}`);
  if (!found) throw missing(`${repository} has no file ${path ?? '.github/release-notes.yml'}`);
  return parseYaml(`${repository.toLowerCase()}:${found.file}${ref === 'HEAD' ? '' : `@${ref}`}`, found.text);
}

/** The file with all that it extends, the furthest parent first. */
export async function withParents(project: Project, own: YamlFile): Promise<YamlFile[]> {
  const chain = [own];
  for (let child = own, spelt = extendedBy(own); spelt; spelt = extendedBy(child)) {
    const parent = await readParent(project, child, spelt);
    const files = chain.map(({ file }) => file);
    if (files.includes(parent.file)) {
      const cycle = [...files.slice(files.indexOf(parent.file)), parent.file].join(' extends ');
      throw parentFailure(child, 'config-cycle', `that makes a cycle, since ${cycle}`);
    }
    chain.push(parent);
    child = parent;
  }
  return chain.reverse();
}
