/** The one element that the page is known to have. */
export function find<Kind extends HTMLElement = HTMLElement>(selector: string): Kind {
  return document.querySelector(selector) as Kind;
}

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function swatch(color: string, kind: 'stroke' | 'patch'): HTMLElement {
  const made = element('span', { className: kind });
  made.style.background = color;
  return made;
}

/** A button that shows one of the page's symbols, and is known by its label. */
export function iconButton(icon: string, label: string, onclick: () => void): HTMLButtonElement {
  const svg = find('#icon').querySelector('svg')?.cloneNode(true) as SVGElement;
  svg.firstElementChild?.setAttribute('href', `#${icon}`);
  return element('button', { type: 'button', className: 'icon', ariaLabel: label, title: label, onclick }, svg);
}

/** Replaces an element's children, and keeps the focus on the control in the same place. */
export function refill(parent: HTMLElement, children: Node[]): void {
  const controls = (): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>('button, input')];
  const focused = controls().indexOf(document.activeElement as HTMLElement);
  parent.replaceChildren(...children);
  controls()[focused]?.focus({ preventScroll: true });
}
