export { setupFailure } from '@rn/core';
export * from './inputs.ts';
export * from './outputs.ts';
export * from './run.ts';
