import type { View } from '../src/html/model.ts';
import { counter, element } from './element.ts';
import { createExplorer, type Explorer } from './explorer.ts';
import { queryIn, viewIn } from './query.ts';

const views: [View, ...View[]] = JSON.parse(document.getElementById('views')?.textContent ?? '');
const tabs = views.map(({ key, title, items }) =>
  element('a', { href: `#view=${key}` }, title, ' ', counter(items.length)),
);
const panel = element('div');

function openAddressedView(): Explorer {
  const view = views.find(({ key }) => key === viewIn(location.hash)) ?? views[0];
  for (const [index, tab] of tabs.entries()) tab.ariaCurrent = views[index] === view ? 'page' : null;
  const opened = createExplorer(view, queryIn(location.hash, view));
  panel.replaceChildren(opened.node);
  return opened;
}

let explorer = openAddressedView();
document.querySelector('main')?.replaceChildren(element('nav', { ariaLabel: 'Views' }, ...tabs), panel);

addEventListener('hashchange', () => {
  explorer = openAddressedView();
});
addEventListener('beforeprint', () => explorer.drawAll());
addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.isComposing) return;
  if (event.key === 'Escape') explorer.clear();
  if (event.key === '/' && event.target !== explorer.search) {
    event.preventDefault();
    explorer.search.focus();
    explorer.search.select();
  }
});
