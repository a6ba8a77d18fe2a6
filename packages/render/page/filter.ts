import type { Facet } from '../src/html/model.ts';
import { button, counter, element, spellNumber } from './element.ts';

const SHOWN_AT_FIRST = 7;

export interface Filter {
  node: HTMLElement;
  show: (counts: Map<string, number> | undefined) => void;
}

/** The checkboxes of one facet. They are updated in place, so the keyboard's focus stays where it is. */
export function createFilter({ title, order }: Required<Facet>, chosen: Set<string>, onchange: () => void): Filter {
  // The address may name a value that this release lacks, which must be there to be unticked.
  const choices = [...new Set([...order, ...chosen])].map((value) => {
    const box = element('input', { type: 'checkbox' });
    box.onchange = (): void => {
      if (!chosen.delete(value)) chosen.add(value);
      onchange();
    };
    const count = counter(0);
    return { value, box, count, node: element('label', {}, box, element('span', {}, value), ' ', count) };
  });
  let counts: Map<string, number> | undefined;
  let expanded = false;
  const draw = (): void => {
    let matching = 0;
    for (const { value, box, count, node } of choices) {
      const amount = counts?.get(value) ?? 0;
      if (amount > 0) matching += 1;
      box.checked = chosen.has(value);
      const fits = amount > 0 && (expanded || matching <= SHOWN_AT_FIRST);
      node.hidden = !fits && !box.checked && document.activeElement !== box;
      if (!node.hidden) count.textContent = spellNumber(amount);
    }
    toggle.hidden = matching <= SHOWN_AT_FIRST;
    toggle.textContent = expanded ? 'Show fewer' : `Show all ${spellNumber(matching)}`;
    toggle.ariaExpanded = String(expanded);
    fieldset.hidden = choices.every(({ node }) => node.hidden);
  };
  const toggle = button('quiet', '', () => {
    expanded = !expanded;
    draw();
  });
  const fieldset = element('fieldset', {}, element('legend', {}, title), ...choices.map(({ node }) => node), toggle);
  return {
    node: fieldset,
    show(latest) {
      counts = latest;
      draw();
    },
  };
}
