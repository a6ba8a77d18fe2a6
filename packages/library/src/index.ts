// All that is exported here is public, and stays.
export type {
  ChangelogListing,
  DraftResult,
  Preview,
  PruneResult,
  Supplied,
  SuppliedPullRequest,
  Verdict,
} from '@rn/commands';
export type { Bump, Config, Diagnostic, Entry, LedgerItem, Note, Release, Section } from '@rn/core';
export { Failure } from '@rn/core';
export * from './commands.ts';
export * from './steps.ts';
