// A real, bare git repository. Objects and refs are written straight to disk, which is far quicker than a
// process for each; questions about ancestry and differences go to git itself.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';

export const GIT_ENVIRONMENT = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
const TREE_MODE = '40000';

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Local Tester', '-c', 'user.email=tester@example.com'];
  const options = { cwd, env: GIT_ENVIRONMENT, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' };
  return execFileSync('git', [...identity, ...args], options).trim();
}

export class GitRepository {
  objects = new Map();
  refs = new Map();
  #answers = new Map();

  constructor(path) {
    this.path = path;
    for (const folder of ['objects', 'refs']) mkdirSync(join(path, folder), { recursive: true });
    writeFileSync(join(path, 'HEAD'), 'ref: refs/heads/main\n');
    writeFileSync(join(path, 'config'), '[core]\n\tbare = true\n');
  }

  #store(type, content, fields) {
    const bytes = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const oid = createHash('sha1').update(bytes).digest('hex');
    if (!this.objects.has(oid)) {
      const file = join(this.path, 'objects', oid.slice(0, 2), oid.slice(2));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, deflateSync(bytes, { level: 1 }));
      this.objects.set(oid, { oid, type, ...fields });
    }
    return oid;
  }

  blob(content) {
    const bytes = Buffer.from(content);
    return this.#store('blob', bytes, { bytes });
  }

  /** `edits` maps a path to its content, to `{ oid }`, to `{ link }`, or to null for a deletion. */
  tree(base, edits) {
    const entries = new Map(this.objects.get(base)?.entries);
    const below = new Map();
    for (const [path, content] of Object.entries(edits)) {
      const [name, ...rest] = path.split('/');
      if (rest.length > 0) below.set(name, Object.assign(below.get(name) ?? {}, { [rest.join('/')]: content }));
      else if (content === null) entries.delete(name);
      else if (typeof content.link === 'string') entries.set(name, { mode: '120000', oid: this.blob(content.link) });
      else entries.set(name, { mode: content.mode ?? '100644', oid: content.oid ?? this.blob(content) });
    }
    for (const [name, inner] of below) {
      const oid = this.tree(entries.get(name)?.oid, inner);
      if (this.objects.get(oid).entries.size > 0) entries.set(name, { mode: TREE_MODE, oid });
      else entries.delete(name);
    }
    const sortKey = ([name, { mode }]) => (mode === TREE_MODE ? `${name}/` : name);
    const sorted = [...entries].sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
    const parts = sorted.flatMap(([name, { mode, oid }]) => [
      Buffer.from(`${mode} ${name}\0`),
      Buffer.from(oid, 'hex'),
    ]);
    return this.#store('tree', Buffer.concat(parts), { entries: new Map(sorted) });
  }

  commit({ tree, parents, message, author, committedAt }) {
    const header = [
      `tree ${tree}`,
      ...parents.map((parent) => `parent ${parent}`),
      `author ${author.name} <${author.email}> ${author.at} +0000`,
      `committer GitHub <noreply@example.com> ${committedAt} +0000`,
    ];
    const content = Buffer.from(`${header.join('\n')}\n\n${message}\n`);
    return this.#store('commit', content, { tree, parents, message, author, committedAt });
  }

  annotatedTag(name, target) {
    const { type } = this.objects.get(target);
    const content = `object ${target}\ntype ${type}\ntag ${name}\ntagger Tagger <tagger@example.com> 1 +0000\n\n${name}\n`;
    return this.#store('tag', Buffer.from(content), { target });
  }

  setRef(ref, oid) {
    const file = join(this.path, ref);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${oid}\n`);
    this.refs.set(ref, oid);
  }

  deleteRef(ref) {
    rmSync(join(this.path, ref));
    this.refs.delete(ref);
  }

  /** The object that a ref, an id or `<commit>:<path>` names. */
  lookUp(expression) {
    const [, revision, path] = /^([^:]*)(?::(.*))?$/s.exec(expression);
    const spellings = [revision, `refs/tags/${revision}`, `refs/heads/${revision === 'HEAD' ? 'main' : revision}`];
    const abbreviated = () =>
      /^[0-9a-f]{7,39}$/.test(revision) && [...this.objects.keys()].find((oid) => oid.startsWith(revision));
    const object = this.objects.get(
      spellings.map((ref) => this.refs.get(ref)).find(Boolean) ?? (abbreviated() || revision),
    );
    if (path === undefined || !object) return object;
    const step = (tree, name) => this.objects.get(tree?.entries?.get(name)?.oid);
    return path
      .split('/')
      .filter(Boolean)
      .reduce(step, this.objects.get(this.commitAt(revision).tree));
  }

  commitAt(revision) {
    let object = this.lookUp(revision);
    while (object?.type === 'tag') object = this.objects.get(object.target);
    return object;
  }

  /** For questions about ids, whose answers never change. */
  ask(...args) {
    const question = args.join(' ');
    if (!this.#answers.has(question)) this.#answers.set(question, git(this.path, ...args));
    return this.#answers.get(question);
  }

  /** Newest first. */
  log(to, from) {
    const output = this.ask('rev-list', to, ...(from ? [`^${from}`] : []));
    return output === '' ? [] : output.split('\n').map((oid) => this.objects.get(oid));
  }

  /** The edits that turn one tree into another. */
  editsBetween(before, after, prefix = '') {
    const [old, now] = [before, after].map((oid) => this.objects.get(oid)?.entries ?? new Map());
    const edits = {};
    for (const name of new Set([...old.keys(), ...now.keys()])) {
      const [was, is] = [old.get(name), now.get(name)];
      if (was?.oid === is?.oid) continue;
      if ((is ?? was).mode === TREE_MODE)
        Object.assign(edits, this.editsBetween(was?.oid, is?.oid, `${prefix}${name}/`));
      else edits[prefix + name] = is ?? null;
    }
    return edits;
  }

  /** As GitHub's REST API lists changed files. */
  changedFiles(from, to) {
    const [before, after] = [from, to].map((oid) => this.objects.get(oid)?.tree ?? this.tree(undefined, {}));
    const edits = Object.entries(this.editsBetween(before, after));
    if (edits.every(([, entry]) => entry)) {
      return edits.map(([filename]) => ({
        filename,
        status: from && this.lookUp(`${from}:${filename}`) ? 'modified' : 'added',
      }));
    }
    const output = this.ask('diff-tree', '-r', '-z', '-M', '--name-status', before, after);
    return [...output.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0|([A-Z])\0([^\0]+)\0/g)].map(
      ([, previous, renamed, letter, filename]) =>
        renamed
          ? { filename: renamed, status: 'renamed', previous_filename: previous }
          : { filename, status: { A: 'added', D: 'removed' }[letter] ?? 'modified' },
    );
  }
}
