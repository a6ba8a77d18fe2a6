const PATIENCE_MS = 3000;

/** Asks for a page outside the API, so without the token. Null where the answer says nothing about the page. */
export async function isServed(url: string): Promise<boolean | null> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
    await response.body?.cancel();
    return response.ok ? true : response.status === 404 || response.status === 410 ? false : null;
  } catch {
    return null;
  }
}
