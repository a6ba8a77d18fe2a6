export * from './body.ts';
export { orderOf } from './faults.ts';
export * from './manifest.ts';
export * from './outline.ts';
export * from './unreleased.ts';
export * from './validate.ts';
