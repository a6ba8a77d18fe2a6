#!/usr/bin/env node
import { Failure } from '@rn/core';
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { tell, tellDiagnostics } from './terminal.ts';

function exitCodeFor(cause: unknown): number {
  if (cause instanceof CommanderError) return cause.exitCode === 0 ? 0 : 2;
  if (cause instanceof Failure) {
    tellDiagnostics(cause.diagnostics);
    return cause.kind === 'content' ? 1 : 2;
  }
  tell(`release-notes has a bug; please report it with this text:\n${cause instanceof Error ? cause.stack : cause}`);
  return 2;
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => {
  if (cause.code !== 'EPIPE') throw cause;
});

createProgram()
  .parseAsync()
  .catch((cause) => {
    process.exitCode = exitCodeFor(cause);
  });
