/** The colours of a map of distances or values: its range, its threshold and its legend. */
import { COLOR_MAPS, type ColorMapName, colorMap } from '../../src/io/fields/color-maps.js';
import { roundStep } from '../../src/mesh/wording.js';
import type { App } from '../app/app.js';
import { figure, lengthText, multiples } from '../app/numbers.js';
import {
  colorMapOf,
  factorOf,
  hiddenBy,
  rangeOf,
  SHADING_KEYS,
  type Shading,
  shadingName,
  shadingOf,
} from '../app/shading.js';
import { type State, type Store, shownOverlay } from '../app/state.js';
import type { Overlay } from '../worker/protocol.js';
import { element, fillOptions, find, typed } from './dom.js';

const STOPS = 256;

export const COLOR_MAP_OPTIONS = COLOR_MAPS.map((name): [string, string] => [
  name,
  name.replace('hot-metal', 'hot metal'),
]);

function drawScale(state: State, overlay: Overlay): void {
  const shading = shadingOf(state);
  const [low, high] = rangeOf(overlay, shading).map((value) => value * factorOf(state));
  const [from, to] = hiddenBy(shading).map((value) => value * factorOf(state));
  const colorAt = colorMap(colorMapOf(state), state);
  const stops = Array.from({ length: STOPS }, (_, i) => {
    const share = (i + 0.5) / STOPS;
    const value = low + share * (high - low);
    return value > from && value < to ? 'var(--rule)' : `rgb(${colorAt(share).map((part) => Math.round(255 * part))})`;
  });
  find('#legend-bar').style.background = `linear-gradient(to right, ${stops})`;
  const ticks = (high > low ? multiples(roundStep(high - low, 6), low, high) : [low]).map((value) => {
    const tick = element('span', {}, String(value));
    tick.style.left = `${(100 * (value - low)) / (high - low) || 0}%`;
    return tick;
  });
  find('#legend-ticks').replaceChildren(...ticks);
}

function drawLegend(state: State): void {
  const overlay = shownOverlay(state);
  const isMap = state.mode === 'distance';
  find('#legend').hidden = !overlay;
  find('#colours').hidden = !isMap && (!overlay || overlay.regions !== undefined);
  if (!overlay) return;
  const kind = state.field?.exact ? 'Exact distance' : 'Fast distance, approximate';
  find('#legend-title').textContent = isMap ? `${kind}${state.unit && ` (${state.unit})`}` : state.valuesName;
  find('#legend-scale').hidden = isMap ? state.cells : overlay.regions !== undefined;
  drawScale(state, overlay);
}

function shadingControls(store: Store): void {
  const hide = find<HTMLSelectElement>('#shading-hide');
  const numbers = (['low', 'high', 'threshold'] as const).map((key) => ({
    key,
    input: find<HTMLInputElement>(`#shading-${key}`),
  }));
  const [low, high] = numbers.map(({ input }) => input);
  const read = (): void => {
    const { state } = store;
    high.setCustomValidity(low.valueAsNumber >= high.valueAsNumber ? 'The range must end above its start.' : '');
    if (!high.validity.valid) return;
    const shading: Shading = { hide: hide.value as Shading['hide'], colorMap: shadingOf(state).colorMap };
    for (const { key, input } of numbers) if (input.value) shading[key] = input.valueAsNumber / factorOf(state);
    store.set({ shadings: new Map(state.shadings).set(shadingName(state), shading) });
  };
  for (const control of [hide, ...numbers.map(({ input }) => input)]) control.addEventListener('input', read);
  store.watch(SHADING_KEYS, (state) => {
    const shading = shadingOf(state);
    const overlay = shownOverlay(state);
    const factor = factorOf(state);
    hide.value = shading.hide ?? 'below';
    high.setCustomValidity('');
    for (const { key, input } of numbers) {
      if (input !== document.activeElement) input.value = typed((shading[key] ?? Number.NaN) * factor);
      if (key !== 'threshold') input.placeholder = overlay ? figure(overlay[key] * factor, 4) : '';
    }
  });
}

function colorMapControl(store: Store): void {
  const select = find<HTMLSelectElement>('#color-map');
  fillOptions(select, COLOR_MAP_OPTIONS);
  select.addEventListener('input', () => {
    const { state } = store;
    const [shading, chosen] = [shadingOf(state), { colorMap: select.value as ColorMapName }];
    if (!shading.colorMap) return store.set(chosen);
    store.set({ shadings: new Map(state.shadings).set(shadingName(state), { ...shading, ...chosen }) });
  });
  store.watch([...SHADING_KEYS, 'colorMap'], (state) => {
    select.value = colorMapOf(state);
  });
}

function probeText(state: State): string {
  const { probe = '', mode } = state;
  if (typeof probe === 'string') return probe;
  return mode === 'distance' ? lengthText(probe, state, 4) : figure(probe, 4);
}

export function colouringPanel({ store }: App): void {
  colorMapControl(store);
  shadingControls(store);
  store.watch([...SHADING_KEYS, 'colorMap', 'invert', 'cells', 'unit'], drawLegend);
  store.watch(['probe', 'mode'], (state) => {
    find('#probe').textContent = probeText(state);
  });
}
