import type { Change, Commit, FileChange, FileVersion, Tag } from '@rn/core';
import type { TextFile } from './encoding.ts';

export interface TreeFile extends FileVersion {
  isLink: boolean;
}

/** The files of one commit, or of the working tree. Paths are relative to the root, with `/`. */
export interface Tree {
  /** The files and folders directly in a folder; a folder's name ends in `/`. */
  names(folder: string): Promise<string[]>;
  /** Every file below a folder. Where a commit has a link or a file in the folder's place, that alone. */
  list(folder: string): Promise<TreeFile[]>;
  /** Leaves out the paths that do not exist. */
  read(paths: string[]): Promise<Map<string, TextFile>>;
}

/** Served alike by a full clone and by GitHub. */
export interface History {
  resolve(ref: string): Promise<string | null>;
  /** Reachable from `to` and not from `from`, in any order. */
  commits(from: string | null, to: string): Promise<Commit[]>;
  /** Which tags are ancestors of `to`. It may stop after the first of these for which `isEnough` holds. */
  reachable<Item extends Tag>(tags: Item[], to: string, isEnough: (tag: Item) => boolean): Promise<Set<string>>;
  /** The net effect of each change. With `folder`, a change that does not touch it may come back empty. */
  files(changes: Change[], folder?: string): Promise<FileChange[][]>;
  tree(commit: string): Tree;
}

/** A new content for a path, or null to delete it. */
export interface FileEdit {
  path: string;
  content: TextFile | null;
  /** It is a bundle. */
  isRecord?: boolean;
}

/** For what happens on the way: a line of progress, a retry, a default that was chosen. */
export interface Reporter {
  progress(message: string): void;
  info(message: string): void;
}
