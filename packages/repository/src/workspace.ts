import * as fs from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { field, setupFailure } from '@rn/core';
import { blobId, decode, encode, requireReadableSize, type TextFile, utf8File } from './encoding.ts';
import { tryGit } from './git/run.ts';
import type { FileEdit, Tree, TreeFile } from './ports.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

const scratch = Buffer.allocUnsafeSlow(65_536);

function onDisk<Result>(verb: 'read' | 'write', file: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Error && 'code' in cause)) throw cause;
    throw setupFailure(`cannot-${verb}`, `cannot ${verb} it: ${CAUSES[String(cause.code)] ?? cause.message}`, { file });
  }
}

/** A pipe may be set not to block, and then says EAGAIN for as long as its writer has nothing ready. */
function readPiece(descriptor: number): number {
  for (;;) {
    try {
      return fs.readSync(descriptor, scratch);
    } catch (cause) {
      if ((cause as NodeJS.ErrnoException).code !== 'EAGAIN') throw cause;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Piece by piece, since a pipe or a device tells no size and may have no end. */
function readBytes(file: string, place: string | 0): Buffer {
  return onDisk('read', file, () => {
    const descriptor = place === 0 ? 0 : fs.openSync(place, 'r');
    try {
      const pieces: Buffer[] = [];
      for (let size = 0; ; ) {
        const length = readPiece(descriptor);
        if (length === 0) return Buffer.concat(pieces);
        size += length;
        requireReadableSize(file, size);
        pieces.push(Buffer.from(scratch.subarray(0, length)));
      }
    } finally {
      if (place !== 0) fs.closeSync(descriptor);
    }
  });
}

/** For a file that the user names on the command line, which may be anywhere. `-` is standard input. */
export function readUserFile(path: string): TextFile {
  return decode(path, readBytes(path, path === '-' ? 0 : path));
}

export function findUserFile(path: string): TextFile | null {
  return fs.existsSync(path) ? readUserFile(path) : null;
}

export function saveUserFile(path: string, content: TextFile): void {
  const bytes = encode(path, content);
  onDisk('write', path, () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, bytes);
  });
}

export function writeUserFile(path: string, text: string): void {
  saveUserFile(path, utf8File(text));
}

/** The working tree. No path, and no link on it, leads outside the root. */
export class Workspace implements Tree {
  readonly root: string;

  constructor(root: string) {
    this.root = onDisk('read', root, () => fs.realpathSync(root));
  }

  #locate(path: string): string {
    const follow = (place: string): string =>
      fs.existsSync(place)
        ? fs.realpathSync.native(place)
        : join(follow(dirname(place)), relative(dirname(place), place));
    const real = follow(join(this.root, path));
    if (field.isInsideRepository(relative(this.root, real).replaceAll(sep, '/'))) return real;
    throw setupFailure('outside-repository', 'this path leads outside the repository, so it is not used', {
      file: path,
    });
  }

  #entries(folder: string): fs.Dirent[] {
    const real = this.#locate(folder);
    if (!fs.existsSync(real) || !fs.statSync(real).isDirectory()) return [];
    return onDisk('read', folder, () => fs.readdirSync(real, { withFileTypes: true }));
  }

  async names(folder: string): Promise<string[]> {
    return this.#entries(folder).map((entry) => entry.name + (entry.isDirectory() ? '/' : ''));
  }

  async list(folder: string): Promise<TreeFile[]> {
    const mayBeConverted: TreeFile[] = [];
    const walk = (parent: string): TreeFile[] =>
      this.#entries(parent).flatMap((entry) => {
        const path = `${parent}/${entry.name}`;
        if (entry.isDirectory()) return walk(path);
        if (!entry.isFile()) return [{ path, blob: '', isLink: true }];
        const bytes = onDisk('read', path, () => fs.readFileSync(join(this.root, path)));
        const file = { path, blob: blobId(bytes), isLink: false };
        if (bytes.includes('\r\n') && !path.includes('\n')) mayBeConverted.push(file);
        return [file];
      });
    const files = walk(folder);
    if (mayBeConverted.length > 0) {
      // Git may store these with other line endings, and the id must be the one in the commit.
      const paths = mayBeConverted.map(({ path }) => `${path}\n`).join('');
      const ids = (await tryGit(this.root, ['hash-object', '--stdin-paths'], paths)).stdout.toString().split('\n');
      for (const [index, file] of mayBeConverted.entries()) file.blob = ids[index] || file.blob;
    }
    return files;
  }

  async read(paths: string[]): Promise<Map<string, TextFile>> {
    const files = new Map<string, TextFile>();
    for (const path of paths) {
      const real = this.#locate(path);
      if (fs.existsSync(real)) files.set(path, decode(path, readBytes(path, real)));
    }
    return files;
  }

  /** Writes every file aside before it replaces any, and deletes last, so that a failure loses nothing. */
  apply(edits: FileEdit[]): void {
    const writes = edits.flatMap(({ path, content }) => {
      const real = content && this.#locate(path);
      return real ? [{ path, real, aside: `${real}.${process.pid}.tmp`, bytes: encode(path, content) }] : [];
    });
    // A link is deleted itself, not what it points to.
    const deletions = edits
      .filter(({ content }) => !content)
      .map(({ path }) => ({ path, real: join(this.#locate(dirname(path)), basename(path)) }));
    try {
      for (const { path, real, aside, bytes } of writes) {
        onDisk('write', path, () => {
          fs.mkdirSync(dirname(real), { recursive: true });
          fs.writeFileSync(aside, bytes, { flag: 'wx', mode: fs.statSync(real, { throwIfNoEntry: false })?.mode });
        });
      }
      for (const { path, real, aside } of writes) onDisk('write', path, () => fs.renameSync(aside, real));
    } finally {
      for (const { aside } of writes) if (fs.existsSync(aside)) fs.rmSync(aside);
    }
    for (const { path, real } of deletions) onDisk('write', path, () => fs.rmSync(real, { force: true }));
  }
}
