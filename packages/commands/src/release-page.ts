import type { Config, Release } from '@rn/core';

/** The renderer is loaded on demand, so that no other command pays for it at its start. */
export async function releasePage(release: Release, config: Config): Promise<string> {
  const { renderHtml } = await import('@rn/render/html');
  return renderHtml(release, config);
}
