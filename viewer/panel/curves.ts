/** The lengths of the chosen curve, the list of curves, and the chosen curve's own controls. */
import type { Method } from '../../src/index.js';
import type { CurveFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportCurves } from '../app/exporting.js';
import { figure, lengthText } from '../app/numbers.js';
import { bestLine, chosenCurve, type State } from '../app/state.js';
import { edit } from '../app/work.js';
import { METHOD_COLORS } from '../scene/palette.js';
import type { CurveView, LineView } from '../worker/protocol.js';
import { element, find, iconButton, refill, swatch } from './dom.js';

const METHOD_NAMES: Record<Method, string> = {
  exact: 'Exact',
  smoothed: 'Smoothed',
  dijkstra: 'Dijkstra',
  euclidean: 'Euclidean',
};

/** A curve of two anchors is compared with its exact length; a longer one shows its last segment instead. */
function aside(line: LineView, curve: CurveView, { scale }: State): string {
  if (curve.anchors.length > 2) return figure(line.last * scale);
  const { exact } = curve.lines;
  if (!exact?.total || line === exact) return '';
  const percent = 100 * (line.total / exact.total - 1);
  return `${percent < -0.005 ? '−' : '+'}${Math.abs(percent).toFixed(2)}%`;
}

function lengthRow(head: Node, asideText: string, total: string): HTMLTableRowElement {
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, head),
    element('td', { className: 'muted' }, asideText),
    element('td', {}, total),
  );
}

function methodRow({ store }: App, curve: CurveView | undefined, method: Method): HTMLTableRowElement {
  const { state } = store;
  const key = state.mode === 'trace' ? 'traceMethods' : 'measureMethods';
  const others = state[key].filter((other) => other !== method);
  const checked = others.length < state[key].length;
  const toggle = element('input', {
    type: 'checkbox',
    checked,
    onchange: () => store.set({ [key]: checked ? others : [...others, method] }),
  });
  const line = curve?.lines[method];
  const awaited = curve?.lines.smoothed && !state.paused ? '…' : '–';
  const label = element('label', {}, toggle, swatch(METHOD_COLORS[method], 'stroke'), METHOD_NAMES[method]);
  return lengthRow(
    label,
    line && curve ? aside(line, curve, state) : '',
    line ? lengthText(line.total, state) : awaited,
  );
}

function lengthRows(app: App, curve: CurveView | undefined): HTMLTableRowElement[] {
  const { state } = app.store;
  const line = curve && curve.kind !== 'plain' && bestLine(curve)?.[1];
  if (!line) return (Object.keys(METHOD_NAMES) as Method[]).map((method) => methodRow(app, curve, method));
  const head = element(
    'span',
    { className: 'key' },
    swatch(METHOD_COLORS.exact, 'stroke'),
    curve.kind === 'ready' ? 'As drawn' : 'Followed',
  );
  const rows = [lengthRow(head, aside(line, curve, state), lengthText(line.total, state))];
  return line.cost === undefined ? rows : [...rows, lengthRow(new Text('Cost'), '', figure(line.cost))];
}

function curveItem(app: App, curve: CurveView, isChosen: boolean): HTMLLIElement {
  const { store } = app;
  const [method, line] = bestLine(curve) ?? [];
  const rough = curve.kind === 'plain' && method !== 'exact';
  const tag = curve.id === store.state.work.active ? 'drawing' : curve.cut ? 'cut' : curve.closed ? 'closed' : '';
  const choose = element(
    'button',
    {
      type: 'button',
      className: 'item',
      ariaPressed: String(isChosen),
      onclick: () => store.set({ chosenCurve: curve.id, chosenAnchor: undefined }),
    },
    element('span', { className: 'name' }, curve.name),
    element('span', { className: 'muted' }, tag),
    element('span', { className: 'figure' }, line ? `${rough ? '≈ ' : ''}${lengthText(line.total, store.state)}` : ''),
  );
  return element(
    'li',
    {},
    choose,
    iconButton('close', `Delete ${curve.name}`, () => edit(app, 'deleteCurve', curve.id)),
  );
}

export function curvesPanel(app: App): void {
  const { store } = app;
  const name = find<HTMLInputElement>('#curve-name');
  const samples = find<HTMLInputElement>('#curve-samples');
  let shownId = -1;
  name.addEventListener('change', () => edit(app, 'rename', shownId, name.value));
  samples.addEventListener('change', () => edit(app, 'resample', shownId, samples.valueAsNumber || undefined));
  find('#export-curves').addEventListener('click', () =>
    exportCurves(app, find<HTMLSelectElement>('#curve-format').value as CurveFormat),
  );

  store.watch(['work', 'mode', 'chosenCurve', 'measureMethods', 'traceMethods', 'unit', 'scale', 'paused'], (state) => {
    const curve = chosenCurve(state);
    find('#lengths-title').textContent = curve?.name ?? 'Lengths';
    find('#aside-title').textContent =
      curve && curve.anchors.length > 2 ? 'Last segment' : curve?.kind === 'plain' ? 'From exact' : '';
    refill(find('#lengths tbody'), lengthRows(app, curve));
    refill(
      find('#curve-list'),
      state.work.curves.map((other) => curveItem(app, other, other === curve)),
    );
    find('#curves').hidden = !curve;
    if (curve?.id !== shownId || document.activeElement !== name) name.value = curve?.name ?? '';
    if (curve?.id !== shownId || document.activeElement !== samples) samples.value = String(curve?.sampleCount ?? '');
    shownId = curve?.id ?? -1;
  });
}
