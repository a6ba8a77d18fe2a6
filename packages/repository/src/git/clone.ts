import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Change, type Commit, type FileChange, setupFailure, type Tag } from '@rn/core';
import type { History, Tree } from '../ports.ts';
import { parseNameStatus } from './diff.ts';
import { objectReader } from './objects.ts';
import { git, tryGit } from './run.ts';
import { gitTree } from './tree.ts';

const COMMIT_FORMAT = '--format=%x00%P%x00%an%x00%ae%x00%at%x00%B%x00';
const REF_FIELDS = ['refname', 'symref', 'HEAD', 'objectname', 'objecttype', 'committerdate:unix'];
const PEELED_FIELDS = ['*objectname', '*objecttype', '*committerdate:unix'];

export function findRoot(start: string): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return null;
  }
}

interface Refs {
  tags: Tag[];
  /** Local branches, and those of `origin` that have no local one. */
  branches: Map<string, string>;
  currentBranch: string | null;
  defaultBranch: string | null;
}

/** A git repository on disk. Only plumbing commands are used, so the user's git settings change nothing. */
export class Clone implements History {
  readonly root: string;
  /** A shallow clone answers questions about history without an error, but wrongly. */
  readonly isShallow: boolean;
  /** A partial clone has the history but would have to fetch files. */
  readonly isPartial: boolean;
  readonly originUrl: string | null;
  readonly #readObject: ReturnType<typeof objectReader>;
  #refs: Promise<Refs> | undefined;
  readonly #resolved = new Map<string, Promise<string | null>>();

  private constructor(root: string, isShallow: boolean, settings: string) {
    this.root = root;
    this.#readObject = objectReader(root);
    this.isShallow = isShallow;
    this.isPartial = /^\S+\.promisor true$/m.test(settings);
    this.originUrl = /^remote\.origin\.url (.+)$/m.exec(settings)?.[1] ?? null;
  }

  static async open(folder: string): Promise<Clone | null> {
    const root = findRoot(folder);
    if (!root) return null;
    const [shallow, settings] = await Promise.all([
      tryGit(root, ['rev-parse', '--is-shallow-repository']),
      tryGit(root, ['config', '--get-regexp', '^remote\\..*\\.(url|promisor)$']),
    ]);
    if (shallow.status !== 0) {
      throw setupFailure('git-failed', `git cannot read the repository at ${root}: ${shallow.stderr.trim()}`);
    }
    return new Clone(root, shallow.stdout.toString().trim() === 'true', settings.stdout.toString());
  }

  refs(): Promise<Refs> {
    this.#refs ??= this.#readRefs();
    return this.#refs;
  }

  async #readRefs(): Promise<Refs> {
    const format = [...REF_FIELDS, ...PEELED_FIELDS].map((field) => `%(${field})`).join('%00');
    const places = ['refs/heads', 'refs/remotes/origin', 'refs/tags'];
    const output = await git(this.root, ['for-each-ref', `--format=${format}`, ...places]);
    const refs: Refs = { tags: [], branches: new Map(), currentBranch: null, defaultBranch: null };
    for (const line of output.split('\n').filter(Boolean)) {
      const [ref = '', symref, head, id = '', type, date, peeled, peeledType, peeledDate] = line.split('\0');
      const shortName = (full: string): string => full.replace(/^refs\/(?:heads|tags|remotes\/origin)\//, '');
      const name = shortName(ref);
      if (symref) refs.defaultBranch = shortName(symref);
      else if (ref.startsWith('refs/tags/')) {
        const isDirect = type === 'commit' || peeledType === 'commit';
        const commit = isDirect ? peeled || id : await this.resolve(ref);
        if (commit)
          refs.tags.push({ name, commit, committedAt: Number(date || peeledDate || Number.MAX_SAFE_INTEGER) });
      } else if (!refs.branches.has(name)) refs.branches.set(name, id);
      if (head === '*') refs.currentBranch = name;
    }
    refs.defaultBranch ??= ['main', 'master', 'trunk'].find((name) => refs.branches.has(name)) ?? refs.currentBranch;
    return refs;
  }

  resolve(ref: string): Promise<string | null> {
    const lookUp = async (): Promise<string | null> => {
      if (/[\n\0]/.test(ref)) return null;
      const objects = await Promise.all(
        [ref, `refs/remotes/origin/${ref}`].map((name) => this.#readObject(`${name}^{commit}`)),
      );
      return objects.find((object) => object?.type === 'commit')?.id ?? null;
    };
    const found = this.#resolved.get(ref) ?? lookUp();
    this.#resolved.set(ref, found);
    return found;
  }

  async commits(from: string | null, to: string): Promise<Commit[]> {
    const args = ['rev-list', '--stdin', '--encoding=UTF-8', COMMIT_FORMAT];
    const fields = (await git(this.root, args, from ? `${to}\n^${from}\n` : `${to}\n`)).split('\0');
    const commits: Commit[] = [];
    for (let at = 0; at + 6 < fields.length; at += 6) {
      const [header = '', parents = '', name = '', email = '', date, message = ''] = fields.slice(at, at + 6);
      commits.push({
        sha: header.trim().slice('commit '.length),
        parents: parents === '' ? [] : parents.split(' '),
        message: message.trimEnd(),
        author: { name, email },
        authoredAt: Number(date),
      });
    }
    return commits;
  }

  /** Up to this commit, in lower case: the addresses of authors, and the names and addresses of co-authors too. */
  async peopleUpTo(commit: string): Promise<{ authors: Set<string>; marks: Set<string> }> {
    const format = '--format=%x00%an <%ae>%n%(trailers:key=Co-authored-by,valueonly)';
    const lines = [...new Set((await git(this.root, ['rev-list', format, commit])).toLowerCase().match(/^.* <.*>$/gm))];
    const marksOf = (line: string): string[] => line.replace('\0', '').slice(0, -1).split(' <');
    return {
      authors: new Set(lines.flatMap((line) => (line.startsWith('\0') ? marksOf(line).slice(-1) : []))),
      marks: new Set(lines.flatMap(marksOf)),
    };
  }

  async reachable(tags: Tag[], to: string): Promise<Set<string>> {
    if (tags.length === 0) return new Set();
    // By commit and not by name, since GitHub may know tags that this clone lacks.
    const ancestors = new Set((await git(this.root, ['rev-list', to])).split('\n'));
    return new Set(tags.filter((tag) => ancestors.has(tag.commit)).map((tag) => tag.name));
  }

  async files(changes: Change[]): Promise<FileChange[][]> {
    if (changes.length === 0) return [];
    const pairs = changes.map(({ commits }) => {
      const tip = commits.at(-1);
      const base = tip && tip.parents.length > 1 ? tip.parents[0] : commits[0]?.parents[0];
      return `${[tip?.sha, base].join(' ').trim()}\n`;
    });
    const args = ['diff-tree', '--stdin', '--always', '--root', '-r', '-z', '-M', '--name-status'];
    return parseNameStatus(await git(this.root, args, pairs.join('')));
  }

  /** What a branch has changed since it left the trunk; nothing where the two share no commit. */
  async changedOnBranch(trunk: string, head: string): Promise<FileChange[]> {
    const { stdout } = await tryGit(this.root, ['diff-tree', '-r', '-z', '--name-status', '--merge-base', trunk, head]);
    return parseNameStatus(stdout.toString()).flat();
  }

  tree(commit: string): Tree {
    return gitTree(this.root, commit, this.#readObject);
  }

  /** What the next commit would change, and the files as it would have them. */
  async staged(): Promise<{ files: FileChange[]; tree: Tree }> {
    const diff = await git(this.root, ['diff', '--cached', '--name-status', '-z', '-M', '--no-relative']);
    const tree = (await git(this.root, ['write-tree'])).trim();
    return { files: parseNameStatus(diff).flat(), tree: this.tree(tree) };
  }
}
