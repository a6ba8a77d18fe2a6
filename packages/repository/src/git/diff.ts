import type { FileChange } from '@rn/core';

const STATUSES: Record<string, FileChange['status']> = { A: 'added', C: 'added', D: 'removed', R: 'renamed' };

/** Reads `--name-status -z` output. Each commit id in it starts a new list. */
export function parseNameStatus(output: string): FileChange[][] {
  const fields = output.split('\0').values();
  const next = (): string => fields.next().value ?? '';
  const lists: FileChange[][] = [];
  for (let field = next(); field !== ''; field = next()) {
    const isCommit = /^[0-9a-f]{40,}/.test(field);
    if (isCommit || lists.length === 0) lists.push([]);
    if (isCommit) continue;
    const status = STATUSES[field.charAt(0)] ?? 'modified';
    const first = next();
    const path = /^[RC]/.test(field) ? next() : first;
    lists.at(-1)?.push(status === 'renamed' ? { path, status, previousPath: first } : { path, status });
  }
  return lists;
}
