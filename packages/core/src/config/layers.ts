export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lays one config over another: mappings merge key by key, and anything else, lists included, replaces. */
export function overlay(base: unknown, override: unknown): unknown {
  if (!isMapping(base)) return override;
  // A key with nothing under it is what remains when its lines are commented out.
  if (override === null) return base;
  if (!isMapping(override)) return override;
  const overridden = Object.entries(override).map(([key, value]) => [
    key,
    overlay(Object.hasOwn(base, key) ? base[key] : undefined, value),
  ]);
  return { ...base, ...Object.fromEntries(overridden) };
}
