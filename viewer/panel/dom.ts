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

export function svgElement(tag: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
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

/** Unfolds the panel as far as a control, and gives it the focus. */
export function reveal(control: HTMLElement): void {
  for (let part = control.parentElement; part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
  }
  control.scrollIntoView({ block: 'center' });
  control.focus();
}

export function selectOf(label: string, options: [value: string, label: string][]): HTMLSelectElement {
  const select = element('select', { ariaLabel: label });
  fillOptions(select, options);
  return select;
}

export function meshFormatSelect(label: string): HTMLSelectElement {
  return selectOf(
    label,
    ['ply', 'obj', 'stl', 'glb'].map((format) => [format, format.toUpperCase()]),
  );
}

/** The button that fills a row of a list, and chooses its item. */
export function itemButton(isChosen: boolean, onclick: () => void, ...children: Node[]): HTMLButtonElement {
  return element('button', { type: 'button', className: 'item', ariaPressed: String(isChosen), onclick }, ...children);
}

/** Shows a value of the item `id` in a field, unless the user is typing another for that item. */
export function showIn(input: HTMLInputElement, id: number | undefined, value: string): void {
  if (input.dataset.item !== String(id) || input.value === input.defaultValue || document.activeElement !== input)
    input.value = value;
  input.defaultValue = value;
  input.dataset.item = String(id);
}

/** Hears what was typed into a field of `showIn`, and for which item. Until that is taken, the field shows what holds. */
export function onTyped(input: HTMLInputElement, take: (id: number, text: string) => void): void {
  input.addEventListener('change', () => {
    take(Number(input.dataset.item), input.value);
    input.value = input.defaultValue;
  });
}

/** Scrolls a list, and not the panel round it, to its chosen item. */
export function scrollToChosen(list: HTMLElement): void {
  const item = list.querySelector('[aria-pressed=true]')?.getBoundingClientRect();
  const { top, bottom } = list.getBoundingClientRect();
  if (item) list.scrollTop += Math.min(0, item.top - top) + Math.max(0, item.bottom - bottom);
}
