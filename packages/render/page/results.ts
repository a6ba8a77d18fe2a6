import { button, counter, element } from './element.ts';
import type { Group } from './grouping.ts';
import { type RowContext, rowOf } from './row.ts';

// Laying out thousands of rows takes seconds, so they are drawn as the reader gets near them.
const ROWS_AT_A_TIME = 100;

export interface Results {
  node: HTMLElement;
  /** For the browser's own search, which sees only what is drawn. */
  showAll: HTMLButtonElement;
  show: (groups: Group[], context: RowContext) => void;
  drawAll: () => void;
}

/** Each step draws one row. */
function* drawRows(groups: Group[], context: RowContext, into: HTMLElement): Generator<HTMLElement> {
  for (const { title, cards } of groups) {
    const rows = element('ul', { className: 'rows' });
    into.append(element('section', {}, element('h2', {}, title, ' ', counter(cards.length)), rows));
    for (const { item } of cards) yield rows.appendChild(rowOf(item, context));
  }
}

export function createResults(): Results {
  const node = element('div', { className: 'results', tabIndex: -1 });
  const end = element('div');
  let pending: Iterator<HTMLElement> = [].values();
  let left = 0;
  const draw = (limit: number): void => {
    for (let drawn = 0; drawn < limit && !pending.next().done; drawn += 1) left -= 1;
    node.append(end);
    showAll.hidden = left === 0;
  };
  const drawAll = (): void => draw(left);
  const showAll = button('quiet', 'Show all at once', () => {
    drawAll();
    node.focus({ preventScroll: true });
  });
  const drawIfNear = (sightings: IntersectionObserverEntry[]): void => {
    if (sightings.some(({ isIntersecting }) => isIntersecting)) draw(ROWS_AT_A_TIME);
  };
  // The margin reaches far above the window, so that a jump past the end of the rows counts too.
  new IntersectionObserver(drawIfNear, { rootMargin: '100000px 0px 600px' }).observe(end);
  return {
    node,
    showAll,
    drawAll,
    show(groups, context) {
      node.replaceChildren();
      pending = drawRows(groups, context, node);
      left = groups.reduce((sum, { cards }) => sum + cards.length, 0);
      draw(ROWS_AT_A_TIME);
    },
  };
}
