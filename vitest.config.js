import { defineConfig } from 'vitest/config';

// The timeouts only catch a hang. Nothing here measures speed.
const shared = { testTimeout: 300_000, hookTimeout: 300_000, maxConcurrency: 2 };

// Node cannot import these as they are, since they import JSON without saying so.
const server = { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // Vite would warn of each of their source maps, whose sources are not published.
      { logLevel: 'error', test: { ...shared, server, name: 'main', include: ['tests/*.test.js'] } },
      { test: { ...shared, name: 'corpus', include: ['tests/corpus/*.test.js'] } },
      { test: { ...shared, name: 'faults', include: ['tests/faults/*.test.js'], testTimeout: 1_800_000 } },
    ],
  },
});
