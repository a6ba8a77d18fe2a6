/** Strings among the children are text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function button(className: string, label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

const NUMBERS = new Intl.NumberFormat('en-US');

export function spellNumber(amount: number): string {
  return NUMBERS.format(amount);
}

export function counter(amount: number): HTMLElement {
  return element('span', { className: 'count' }, spellNumber(amount));
}
