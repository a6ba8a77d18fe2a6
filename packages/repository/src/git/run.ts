import { spawn } from 'node:child_process';
import { setupFailure } from '@rn/core';

export interface GitResult {
  status: number | null;
  stdout: Buffer;
  stderr: string;
}

/** Users' text reaches git on standard input or after `--`, never where it could be an option. */
export function tryGit(folder: string, args: string[], input = ''): Promise<GitResult> {
  // In a container job the checkout belongs to another user. No protocol is allowed, so git never fetches.
  const settings = ['-c', `safe.directory=${folder}`, '-c', 'protocol.allow=never'];
  const env = { ...process.env, GIT_LITERAL_PATHSPECS: '1', GIT_NO_REPLACE_OBJECTS: '1', LC_ALL: 'C', GIT_FLUSH: '0' };
  return new Promise((resolve) => {
    const child = spawn('git', [...settings, ...args], { cwd: folder, env });
    const chunks: Buffer[] = [];
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => chunks.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => {
      stderr += chunk;
    });
    child.on('error', (cause) => resolve({ status: null, stdout: Buffer.alloc(0), stderr: cause.message }));
    child.on('close', (status) => resolve({ status, stdout: Buffer.concat(chunks), stderr }));
    // A git that exits early closes the pipe; its status tells why.
    child.stdin.on('error', () => undefined).end(input);
  });
}

export async function gitBytes(folder: string, args: string[], input?: string): Promise<Buffer> {
  const { status, stdout, stderr } = await tryGit(folder, args, input);
  if (status !== 0) throw setupFailure('git-failed', `git ${args[0]} failed: ${stderr.trim()}`);
  return stdout;
}

export async function git(folder: string, args: string[], input?: string): Promise<string> {
  return (await gitBytes(folder, args, input)).toString();
}
