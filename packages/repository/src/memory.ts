import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const ENOUGH_BYTES = 16 * 2 ** 20;

/**
 * On a long release Node 24 grows its space for new objects to 128 MB, and runs no faster for it. Neither an action
 * nor an installed command can pass `--max-semi-space-size`, so they call this as they progress. The library does not.
 */
export function stopHeapGrowingEagerly(): void {
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (young && young.space_size >= ENOUGH_BYTES) setFlagsFromString('--semi-space-growth-factor=1');
}
