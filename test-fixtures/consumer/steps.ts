// A program as a user of the package would write it.
import {
  categorise,
  parseChangelog,
  parseConfig,
  parseDescription,
  parseFragment,
  parseRelease,
  type Release,
  render,
} from 'release-notes';

const config = parseConfig('versioning: { tag-prefix: r }');
const body = '## Release notes\n\n- feat: Export tables';
const fragment = { path: '.release-notes/order.md', text: '---\ntype: fix\npr: 2\n---\nKeep the order' };
const release: Release = categorise(
  {
    previousTag: 'r1.2.0',
    date: '2027-01-15',
    pullRequests: [
      { number: 1, title: 'Export', body, author: 'ana' },
      { number: 2, title: 'Order', author: 'ben' },
      { number: 3, title: 'Tidy', labels: ['skip-changelog'] },
      { number: 4, title: 'feat!: Drop XML' },
      { number: 5, title: 'Revert "feat!: Drop XML"' },
    ],
    fragments: [fragment],
  },
  config,
);

export const results = {
  prefix: config.versioning['tag-prefix'] satisfies string,
  described: parseDescription(body, config).notes.map(({ type, text }) => [type, text]),
  filed: parseFragment(fragment.path, fragment.text, config).pr,
  versions: parseChangelog('\uFEFF## 1.0.0\n\n- First').releases.map(({ version }) => version),
  tag: release.tag,
  ledger: release.ledger.map(({ pr, fragment: path, status }) => `${pr ?? path} ${status}`),
  markdown: render(parseRelease(JSON.stringify(release)), config),
  isPage: render(release, config, 'html').startsWith('<!doctype html>'),
};

// @ts-expect-error There is no such format.
export const misuse = (): string => render(release, config, 'pdf');
// @ts-expect-error There is no such key.
export const misspelt = config.versioning.prefix;
