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
import { element, find, iconButton, itemButton, onTyped, refill, scrollToChosen, showIn, swatch } from './dom.js';

const METHOD_NAMES: Record<Method, string> = {
  exact: 'Exact',
  smoothed: 'Smoothed',
  dijkstra: 'Dijkstra',
  euclidean: 'Euclidean',
};

const KIND_NAMES = { ready: 'As drawn', followed: 'Followed', tight: 'Pulled tight' };

function hasSegments({ anchors, kind }: CurveView): boolean {
  return anchors.length > 2 && kind !== 'tight';
}

function colorOf(curve: CurveView | undefined): string {
  return curve?.color ?? METHOD_COLORS.exact;
}

/** A curve of two anchors is compared with its exact length; a longer one shows its last segment instead. */
function aside(line: LineView, curve: CurveView, { scale }: State): string {
  if (hasSegments(curve)) return figure(line.last * scale);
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
  const color = method === 'exact' ? colorOf(curve) : METHOD_COLORS[method];
  const label = element('label', {}, toggle, swatch(color, 'stroke'), METHOD_NAMES[method]);
  return lengthRow(
    label,
    line && curve ? aside(line, curve, state) : '',
    line ? lengthText(line.total, state) : awaited,
  );
}

function lengthRows(app: App, curve: CurveView | undefined): HTMLTableRowElement[] {
  const { state } = app.store;
  const line = curve && bestLine(curve)?.[1];
  if (!line || curve.kind === 'plain')
    return (Object.keys(METHOD_NAMES) as Method[]).map((method) => methodRow(app, curve, method));
  const title = curve.girth === undefined ? KIND_NAMES[curve.kind] : 'Section';
  const head = element('span', { className: 'key' }, swatch(colorOf(curve), 'stroke'), title);
  return [
    lengthRow(head, aside(line, curve, state), lengthText(line.total, state)),
    ...(curve.girth === undefined ? [] : [lengthRow(new Text('Tape measure'), '', lengthText(curve.girth, state))]),
    ...(line.cost === undefined ? [] : [lengthRow(new Text('Cost'), '', figure(line.cost))]),
  ];
}

function curveItem(app: App, curve: CurveView, isChosen: boolean): HTMLLIElement {
  const { store } = app;
  const [method, line] = bestLine(curve) ?? [];
  const rough = curve.kind === 'plain' && method !== 'exact';
  const shape = curve.kind === 'tight' ? 'tight' : curve.closed ? 'closed' : '';
  const tag = curve.id === store.state.work.active ? 'drawing' : curve.cut ? 'cut' : shape;
  const shown = element('input', {
    type: 'checkbox',
    checked: !curve.hidden,
    ariaLabel: `Show ${curve.name}`,
    onchange: () => edit(app, 'setStyle', curve.id, { hidden: !shown.checked }),
  });
  shown.style.accentColor = curve.color ?? '';
  const choose = itemButton(
    isChosen,
    () => store.set({ chosenCurve: curve.id, chosenAnchor: undefined }),
    element('span', { className: 'name', title: curve.name }, curve.name),
    element('span', { className: 'muted' }, tag),
    element('span', { className: 'figure' }, line ? `${rough ? '≈ ' : ''}${lengthText(line.total, store.state)}` : ''),
  );
  return element(
    'li',
    {},
    shown,
    choose,
    iconButton('close', `Delete ${curve.name}`, () => edit(app, 'deleteCurve', curve.id)),
  );
}

/** The ids of the curves to export, unless that is all the work by every method. */
function idsToExport(state: State): number[] | undefined {
  const { value } = find<HTMLSelectElement>('#curve-scope');
  if (value === 'all') return undefined;
  const isTaken = (curve: CurveView): boolean => (value === 'ticked' ? !curve.hidden : curve === chosenCurve(state));
  return state.work.curves.filter(isTaken).map(({ id }) => id);
}

function chosenControls(app: App): void {
  const [name, color, samples] = ['name', 'color', 'samples'].map((part) => find<HTMLInputElement>(`#curve-${part}`));
  onTyped(name, (id, text) => edit(app, 'rename', id, text));
  onTyped(color, (id, text) => edit(app, 'setStyle', id, { color: text }));
  onTyped(samples, (id, text) => edit(app, 'resample', id, Number(text) || undefined));
  app.store.watch(['work', 'chosenCurve'], (state) => {
    const curve = chosenCurve(state);
    showIn(name, curve?.id, curve?.name ?? '');
    showIn(color, curve?.id, colorOf(curve));
    showIn(samples, curve?.id, String(curve?.sampleCount ?? ''));
    find('#loop-actions').hidden = !curve?.closed;
    find('[data-command=tighten]').hidden = curve?.kind === 'tight';
    find('[data-command=loosen]').hidden = curve?.kind !== 'tight';
  });
}

export function curvesPanel(app: App): void {
  const { store } = app;
  find('#export-curves').addEventListener('click', () =>
    exportCurves(app, find<HTMLSelectElement>('#curve-format').value as CurveFormat, idsToExport(store.state)),
  );
  chosenControls(app);

  store.watch(['work', 'mode', 'chosenCurve', 'measureMethods', 'traceMethods', 'unit', 'scale', 'paused'], (state) => {
    const curve = chosenCurve(state);
    find('#lengths-title').textContent = curve?.name ?? 'Lengths';
    find('#aside-title').textContent =
      curve && hasSegments(curve) ? 'Last segment' : curve?.kind === 'plain' ? 'From exact' : '';
    refill(find('#lengths tbody'), lengthRows(app, curve));
    refill(
      find('#curve-list'),
      state.work.curves.map((other) => curveItem(app, other, other === curve)),
    );
    find('#curves').hidden = !curve;
  });
  store.watch(['chosenCurve'], () => scrollToChosen(find('#curve-list')));
}
