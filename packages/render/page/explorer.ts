import type { View } from '../src/html/model.ts';
import { catalogueOf, find } from './catalogue.ts';
import { button, element, spellNumber } from './element.ts';
import { createFilter } from './filter.ts';
import { groupingsOf, groupsOf, UNGROUPED } from './grouping.ts';
import { hashOf, type Query } from './query.ts';
import { createResults } from './results.ts';

/** One view: its search, filters and results. */
export interface Explorer {
  node: HTMLElement;
  search: HTMLInputElement;
  clear: () => void;
  drawAll: () => void;
}

/** Where the filters stand beside the results, as in `layout.css`. */
const WIDE = matchMedia('(min-width: 52rem)');

function tallyLine(found: number, { items, noun: [singular, plural] }: View): string {
  if (items.length === 0) return `This release has no ${plural}.`;
  const all = `${spellNumber(items.length)} ${items.length === 1 ? singular : plural}`;
  if (found === 0) return `No ${singular} matches.`;
  return found === items.length ? all : `${spellNumber(found)} of ${all}`;
}

function passage(html = ''): HTMLElement {
  return element('div', { className: 'passage prose', innerHTML: html });
}

export function createExplorer(view: View, query: Query): Explorer {
  const catalogue = catalogueOf(view);
  const groupings = [...groupingsOf(catalogue), UNGROUPED];
  const results = createResults();
  const passages = [passage(view.before), passage(view.after)] as const;
  const status = element('p', { role: 'status' });
  const summary = element('summary');
  const label = `Search ${view.noun[1]}`;
  const search = element('input', { type: 'search', value: query.search, placeholder: label, ariaLabel: label });
  const select = element('select', {}, ...groupings.map(({ key, title }) => new Option(title, key)));
  select.selectedIndex = Math.max(0, groupings.map(({ key }) => key).indexOf(query.group));

  const draw = (): void => {
    const { cards, counts } = find(catalogue, query);
    const grouping = groupings[select.selectedIndex] ?? UNGROUPED;
    const chosen = [...query.chosen.values()].reduce((sum, { size }) => sum + size, 0);
    const isNarrowed = chosen > 0 || query.search.trim() !== '';
    for (const [key, filter] of filters) filter.show(counts.get(key));
    results.show(groupsOf(cards, grouping, query), { groupedBy: grouping.facet, choose });
    for (const each of passages) each.hidden = isNarrowed || !each.hasChildNodes();
    status.textContent = tallyLine(cards.length, view);
    summary.textContent = chosen > 0 ? `Filters (${chosen})` : 'Filters';
    reset.hidden = !isNarrowed;
  };
  const update = (): void => {
    draw();
    history.replaceState(null, '', hashOf(query, view));
    if (status.getBoundingClientRect().top < 0) status.scrollIntoView();
  };
  const choose = (facet: string, value: string): void => {
    query.chosen.get(facet)?.add(value);
    update();
  };
  const clear = (): void => {
    search.value = '';
    query.search = '';
    for (const values of query.chosen.values()) values.clear();
    update();
    search.focus();
  };
  search.oninput = (): void => {
    query.search = search.value;
    update();
  };
  select.onchange = (): void => {
    query.group = select.value;
    update();
  };
  const reset = button('quiet', 'Clear search and filters', clear);
  const filters = new Map(
    catalogue.facets.map((facet) => [facet.key, createFilter(facet, query.chosen.get(facet.key) ?? new Set(), update)]),
  );
  const details = element('details', { open: WIDE.matches }, summary, ...[...filters.values()].map(({ node }) => node));
  WIDE.onchange = (): void => {
    details.open = WIDE.matches;
  };
  draw();

  const toolbar = element(
    'div',
    { className: 'toolbar', role: 'search' },
    element('div', { className: 'search' }, search, element('kbd', { ariaHidden: 'true' }, '/')),
    element('label', { className: 'grouping' }, 'Group by', select),
    button('skip', 'Skip to the results', () => results.node.focus()),
  );
  const tally = element('div', { className: 'tally' }, status, reset, results.showAll);
  const content = element('div', { className: 'content' }, passages[0], tally, results.node, passages[1]);
  const node = element('div', { className: 'explorer' }, toolbar, details, content);
  return { node, search, clear, drawAll: results.drawAll };
}
