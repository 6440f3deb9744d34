/** The controls of the distance map. */
import type { FieldFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportField } from '../app/exporting.js';
import { counted, isolineStep } from '../app/numbers.js';
import { setLimit } from '../app/work.js';
import { find, typed } from './dom.js';

export function distancePanel(app: App): void {
  const { store } = app;
  const limit = find<HTMLInputElement>('#limit');
  const fill = find<HTMLInputElement>('#fill');
  limit.addEventListener('change', () =>
    setLimit(app, limit.valueAsNumber > 0 ? limit.valueAsNumber / store.state.scale : Infinity),
  );
  find('#export-field').addEventListener('click', () => {
    const text = fill.value.trim().replace('−', '-');
    const value = text === '' ? Infinity : Number(text);
    if (Number.isNaN(value) && !/^nan$/i.test(text)) app.messages.error('“Unreached as” takes a number or NaN.');
    else exportField(app, find<HTMLSelectElement>('#field-format').value as FieldFormat, value);
  });
  store.watch(['limit', 'scale'], (state) => {
    limit.value = typed(state.limit * state.scale);
  });
  store.watch(['sources', 'field', 'unit', 'scale'], (state) => {
    const { sources, field, unit } = state;
    find('#sources-title').textContent = sources.length > 0 ? counted(sources.length, 'source') : 'Sources';
    find('#isoline-step').textContent = field?.high ? `every ${typed(isolineStep(field, state))} ${unit}` : '';
    find<HTMLButtonElement>('#export-field').disabled = !field;
  });
}
