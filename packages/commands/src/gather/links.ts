import { type Dependency, entriesOf, type Release, warning } from '@rn/core';
import { isServed } from '@rn/repository';

/** Projects tag with or without a `v`, and the update does not always say which. */
async function workingUrl({ url = '', to = '' }: Dependency): Promise<string | undefined> {
  const version = encodeURIComponent(to.replace(/^v/, ''));
  const at = url.lastIndexOf(version);
  const toggled = url[at - 1] === 'v' ? url.slice(0, at - 1) + url.slice(at) : `${url.slice(0, at)}v${url.slice(at)}`;
  // A server that cannot be reached says nothing against the link.
  if ((await isServed(url)) !== false) return url;
  return at >= 0 && (await isServed(toggled)) ? toggled : undefined;
}

/** Corrects the changelog links of the release's dependencies in place. */
export async function verifyLinks({ sections, diagnostics }: Release): Promise<void> {
  for (const { dependency } of entriesOf(sections)) {
    if (!dependency?.url) continue;
    const url = await workingUrl(dependency);
    if (!url) diagnostics.push(warning('dead-link', `${dependency.url} was not found, so it is not linked`));
    dependency.url = url;
  }
}
