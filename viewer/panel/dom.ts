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

export function button(label: string, onclick: () => void, className = ''): HTMLButtonElement {
  return element('button', { type: 'button', className, onclick }, label);
}

/** A control in a row, after its label. */
export function field(label: string, control: HTMLElement): HTMLLabelElement {
  return element('label', { className: 'field' }, label, control);
}

export function fillOptions(
  select: HTMLSelectElement,
  options: Iterable<[value: string | number, label: string]>,
): void {
  select.replaceChildren();
  for (const [value, label] of options) select.add(new Option(label, String(value)));
}

/** A number as it would be typed, free of rounding in its last digits; or nothing. */
export function typed(value: number | undefined): string {
  return value !== undefined && Number.isFinite(value) ? String(Number(value.toPrecision(12))) : '';
}

/** Adds a folding group to one of the panel's slots: `results` for what the work gives, `inputs` for opened files. */
export function addGroup(slot: 'results' | 'inputs', title: string, ...children: Node[]): HTMLDetailsElement {
  const group = element('details', { open: true, hidden: true }, element('summary', {}, title), ...children);
  find(`[data-slot=${slot}]`).append(group);
  return group;
}

/** Unfolds the panel as far as a control, and gives it the focus. */
export function reveal(control: HTMLElement): void {
  for (let part = control.parentElement; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
  }
  control.scrollIntoView({ block: 'center' });
  control.focus();
}
