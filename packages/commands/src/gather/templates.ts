import { templateLinesOf } from '@rn/parse';
import type { Tree } from '@rn/repository';

const FOLDERS = ['.github', '', 'docs'];

async function templatePaths(tree: Tree, folder: string): Promise<string[]> {
  const paths = (await tree.names(folder)).map(async (name) => {
    const path = folder ? `${folder}/${name}` : name;
    if (/^pull_request_template(?:\.md|\.txt)?$/i.test(name)) return [path];
    if (!/^pull_request_template\/$/i.test(name)) return [];
    return (await tree.names(path.slice(0, -1))).filter((file) => /\.md$/i.test(file)).map((file) => path + file);
  });
  return (await Promise.all(paths)).flat();
}

/** The lines of the pull request templates in these trees, wherever GitHub would look for one. */
export async function readTemplateLines(trees: Tree[]): Promise<Set<string>> {
  const texts = trees.map(async (tree) => {
    const paths = await Promise.all(FOLDERS.map((folder) => templatePaths(tree, folder)));
    return [...(await tree.read(paths.flat())).values()].map(({ text }) => text);
  });
  return templateLinesOf((await Promise.all(texts)).flat());
}

/** The template that GitHub fills a new pull request with. One in a folder is used only when a link asks for it. */
export async function findDefaultTemplate(tree: Tree): Promise<string | undefined> {
  const paths = await Promise.all(FOLDERS.map((folder) => templatePaths(tree, folder)));
  return paths.flat().find((path) => !/pull_request_template\//i.test(path));
}
