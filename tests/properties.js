/** Seeded, so that a failure can be repeated. PROPERTY_RUNS=100 makes a hundred times as many runs. */
export function propertyRuns(numRuns) {
  return { seed: 20_261_220, numRuns: numRuns * Number(process.env.PROPERTY_RUNS ?? 1) };
}
