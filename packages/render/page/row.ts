import type { Item, Link } from '../src/html/model.ts';
import { button, element } from './element.ts';

export interface RowContext {
  /** The facet whose value the heading above gives already. */
  groupedBy: string;
  choose: (facet: string, value: string) => void;
}

function linkElement({ label, url }: Link): HTMLElement {
  return url ? element('a', { href: url }, label) : element('span', {}, label);
}

function chipsOf({ values, badge }: Item, { groupedBy, choose }: RowContext): HTMLElement[] {
  return Object.entries(values).flatMap(([facet, own]) => {
    if (facet === groupedBy && own.length === 1) return [];
    return own
      .filter((value) => value !== badge?.label)
      .map((value) => {
        const chip = button(`chip ${facet}`, value, () => choose(facet, value));
        // The filters offer the same choice, so the Tab key need not stop at every chip.
        return Object.assign(chip, { tabIndex: -1, title: `Filter by ${value}` });
      });
  });
}

export function rowOf(item: Item, context: RowContext): HTMLLIElement {
  const { html, detail, fix, badge, links, children = [] } = item;
  const badges = badge ? [element('span', { className: `badge ${badge.tone}` }, badge.label)] : [];
  const row = element(
    'li',
    { className: 'row' },
    element('div', { className: 'prose', innerHTML: html }),
    element('div', { className: 'links' }, ...links.map(linkElement)),
  );
  if (detail) row.append(element('p', { className: 'detail' }, detail));
  if (fix) row.append(element('pre', {}, fix));
  row.append(element('div', { className: 'chips' }, ...badges, ...chipsOf(item, context)));
  if (children.length > 0) {
    row.append(element('ul', { className: 'children' }, ...children.map((child) => rowOf(child, context))));
  }
  return row;
}
