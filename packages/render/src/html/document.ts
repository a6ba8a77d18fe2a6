import { createHash } from 'node:crypto';
import type { Config, Release } from '@rn/core';
import { renderTitle } from '../markdown.ts';
import assets from './assets.generated.json' with { type: 'json' };
import { entriesView } from './entries.ts';
import { diagnosticsView, ledgerView } from './ledger.ts';
import { escapeHtml } from './markup.ts';
import { contributorsHtml, headerHtml } from './summary.ts';

/** Should markup ever slip through, the browser still runs and loads nothing but the page's own script and style. */
function securityPolicy(): string {
  const hash = (source: string): string => `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
  return `default-src 'none'; script-src ${hash(assets.script)}; style-src ${hash(assets.style)}; base-uri 'none'; form-action 'none'`;
}

/** One page for exploring the release, which needs no other file and no network. */
export function renderHtml(release: Release, config: Config): string {
  const title = renderTitle(release, config.templates['release-name'], config);
  const entries = entriesView(release, config);
  const views = [entries, ledgerView(release), ...(release.diagnostics.length > 0 ? [diagnosticsView(release)] : [])];
  // Either `</script` or `<!--` would change where the element ends.
  const data = JSON.stringify(views).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(`${release.repository?.name ?? 'Release'} ${title}`)}</title>
<style>${assets.style}</style>
</head>
<body>
${headerHtml(release, title, entries)}
<main><noscript>This page needs JavaScript to show the notes.</noscript></main>
${contributorsHtml(release)}
<script type="application/json" id="views">${data}</script>
<script>${assets.script}</script>
</body>
</html>
`;
}
