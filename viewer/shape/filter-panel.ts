/** Filters the values that are shown. The result is listed beside them, and they stay as they are. */
import type { App } from '../app/app.js';
import { button, element, field, selectOf, typed } from '../panel/dom.js';

/** What comes before the size in the library's name for each filter. */
const FILTERS: [start: string, label: string][] = [
  ['gaussian:', 'smooth, by sigma'],
  ['gaussian:fwhm=', 'smooth, by FWHM'],
  ['laplacian:', 'Laplacian, by sigma'],
  ['medialness:', 'medialness, by sigma'],
  ...['erode', 'dilate', 'open', 'close', 'flatten'].map((name): [string, string] => [
    `${name}:`,
    `${name}, by radius`,
  ]),
];

export function filterPanel({ store, client, messages }: App, group: HTMLElement): void {
  const kind = selectOf('Kind of filter', FILTERS);
  const size = element('input', { type: 'number', min: '1e-30', step: 'any', required: true, value: '1' });
  const sizeField = field('Size', size);
  const apply = (): void => {
    if (!size.reportValidity()) return;
    const { valuesName, unit, scale } = store.state;
    const filter = `${kind.value}${typed(size.valueAsNumber / scale)}`;
    const made = `${valuesName}, ${kind.value}${typed(size.valueAsNumber)} ${unit}`.trim();
    client.run('Filtering', async (geometry, job) => {
      const { info, warnings } = await geometry.filter(job, valuesName, filter, made);
      store.set({ mesh: info, valuesName: made, values: undefined, probe: undefined, paused: false });
      messages.warnOf('filter', warnings);
    });
  };
  size.addEventListener('keydown', ({ key }) => key === 'Enter' && apply());
  sizeField.classList.add('short');
  group.append(field('Kind', kind), element('div', { className: 'pairs' }, sizeField, button('Apply filter', apply)));
  store.watch(['unit'], ({ unit }) => sizeField.firstChild?.replaceWith(unit ? `Size (${unit})` : 'Size'));
}
