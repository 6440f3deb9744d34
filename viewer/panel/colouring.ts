/** The distance map's controls, the choice of values, and the legend of either. */
import { COLOR_MAPS, colorMap } from '../../src/io/fields/color-maps.js';
import type { FieldFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportField } from '../app/exporting.js';
import { counted, figure, isolineStep, lengthText, multiples, roundStep } from '../app/numbers.js';
import { type State, shownOverlay } from '../app/state.js';
import { changeField } from '../app/work.js';
import type { FollowChoice } from '../worker/protocol.js';
import { element, find } from './dom.js';

function drawLegend(state: State): void {
  const overlay = shownOverlay(state);
  find('#legend').hidden = !overlay;
  find('#colours').hidden = !overlay && state.mode !== 'distance';
  if (!overlay) return;
  const isMap = state.mode === 'distance';
  const [low, high] = [overlay.low, overlay.high].map((value) => value * (isMap ? state.scale : 1));
  const kind = state.field?.exact ? 'Exact distance' : 'Fast distance, approximate';
  find('#legend-title').textContent = isMap ? `${kind}${state.unit && ` (${state.unit})`}` : state.valuesName;
  find('#legend-scale').hidden = isMap && state.cells;
  const colorAt = colorMap(state.colorMap, state);
  const stops = Array.from({ length: 257 }, (_, i) => `rgb(${colorAt(i / 256).map((part) => Math.round(255 * part))})`);
  find('#legend-bar').style.background = `linear-gradient(to right, ${stops})`;
  const ticks = (high > low ? multiples(roundStep(high - low, 6), low, high) : [low]).map((value) => {
    const tick = element('span', {}, String(value));
    tick.style.left = `${(100 * (value - low)) / (high - low) || 0}%`;
    return tick;
  });
  find('#legend-ticks').replaceChildren(...ticks);
}

function valueChoices({ store }: App): void {
  const follow = find<HTMLSelectElement>('#follow');
  const values = find<HTMLSelectElement>('#values');
  follow.addEventListener('change', () => store.set({ follow: choices[follow.selectedIndex] }));
  values.addEventListener('change', () => store.set({ valuesName: values.value, values: undefined, paused: false }));
  let choices: FollowChoice[] = [];
  store.watch(['mesh'], ({ mesh, follow: chosen }) => {
    const names = mesh?.valueNames ?? [];
    choices = [
      'none',
      'valleys',
      'ridges',
      'creases',
      ...names.flatMap((name) => (['low', 'high'] as const).map((prefer) => ({ values: name, prefer }))),
    ];
    const label = (choice: FollowChoice): string =>
      typeof choice !== 'string'
        ? `${choice.prefer} ${choice.values}`
        : choice === 'none'
          ? 'nothing (shortest)'
          : choice;
    follow.replaceChildren(
      ...choices.map(
        (choice) =>
          new Option(
            label(choice),
            typeof choice === 'string' ? choice : label(choice),
            false,
            label(choice) === label(chosen),
          ),
      ),
    );
    values.replaceChildren(new Option('nothing', ''), ...names.map((name) => new Option(name, name)));
    find('#values-field').hidden = names.length === 0;
  });
  store.watch(['mesh', 'valuesName'], ({ valuesName }) => {
    values.value = valuesName;
  });
}

export function colouringPanel(app: App): void {
  const { store } = app;
  const limit = find<HTMLInputElement>('#limit');
  find('[data-bind=colorMap]').append(
    ...COLOR_MAPS.map((name) => new Option(name.replace('hot-metal', 'hot metal'), name)),
  );
  limit.addEventListener('change', () =>
    changeField(app, { limit: limit.valueAsNumber > 0 ? limit.valueAsNumber / store.state.scale : Infinity }),
  );
  find('#export-field').addEventListener('click', () =>
    exportField(app, find<HTMLSelectElement>('#field-format').value as FieldFormat),
  );
  valueChoices(app);

  store.watch(['limit', 'scale'], (state) => {
    limit.value = state.limit < Infinity ? String(Number((state.limit * state.scale).toPrecision(12))) : '';
  });
  store.watch(['sources', 'field', 'unit', 'scale'], (state) => {
    const { sources, field, unit } = state;
    find('#sources-title').textContent = sources.length > 0 ? counted(sources.length, 'source') : 'Sources';
    find('#isoline-step').textContent = field?.high
      ? `every ${Number(isolineStep(field, state).toPrecision(12))} ${unit}`
      : '';
    find<HTMLButtonElement>('#export-field').disabled = !field;
  });
  store.watch(['mode', 'field', 'values', 'colorMap', 'invert', 'cells', 'unit', 'scale'], drawLegend);
  store.watch(['probe', 'mode'], (state) => {
    const { probe, mode } = state;
    find('#probe').textContent =
      probe === undefined ? '' : mode === 'distance' ? lengthText(probe, state, 4) : figure(probe, 4);
  });
}
