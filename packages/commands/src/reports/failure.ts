import type { Failure } from '@rn/core';
import { blocks, Writer } from './text.ts';

export function failureReport({ diagnostics }: Failure): string {
  const writer = new Writer(null);
  return blocks(
    '## ❌ Release notes: stopped',
    diagnostics.map((each) => writer.diagnostic(each, writer.placeOf(each))).join('\n'),
  );
}
