/** The table of results, and the protocol. */
import type { App } from '../app/app.js';
import { exportProtocol, exportResults } from '../app/exporting.js';
import { areaText, figure, lengthText } from '../app/numbers.js';
import { currentResults, type State } from '../app/state.js';
import type { ResultRow } from '../worker/protocol.js';
import { adviceIn } from './advice.js';
import { button, element } from './dom.js';
import { addGroup } from './groups.js';

function noteLine(note: string): HTMLElement {
  return element('p', {}, adviceIn(note).text);
}

/** A line for each of a row's means and notes. */
export function remarksOn({ means = {}, notes = [] }: ResultRow): HTMLElement[] {
  const meanLines = Object.entries(means).map(([name, mean]) =>
    element(
      'p',
      { className: 'row' },
      element('span', { className: 'name', title: name }, `mean ${name}`),
      element('span', { className: 'figure' }, Number.isNaN(mean) ? '–' : figure(mean)),
    ),
  );
  return [...meanLines, ...notes.map(noteLine)];
}

function methodText({ kind, method }: ResultRow): string {
  if (method === 'smoothed') return kind === 'area' ? 'area, in a tight loop' : `${kind}, pulled tight`;
  return !method || kind === 'chord' ? kind : `${kind}, ${method}`;
}

function valueText({ kind, value }: ResultRow, state: State): string {
  if (!currentResults(state)) return '…';
  return value === undefined ? '–' : (kind === 'area' ? areaText : lengthText)(value, state);
}

function tableRows(row: ResultRow, state: State): HTMLTableRowElement[] {
  const main = element(
    'tr',
    {},
    element('th', { scope: 'row' }, row.name),
    element('td', { className: 'muted' }, methodText(row)),
    element('td', { className: 'figure' }, valueText(row, state)),
  );
  const remarks = remarksOn(currentResults(state) ? row : { ...row, means: {} });
  if (remarks.length === 0) return [main];
  return [main, element('tr', {}, element('td', { colSpan: 3, className: 'remarks' }, ...remarks))];
}

export function resultsPanel(app: App): void {
  const { store } = app;
  const studyName = element('span', { className: 'name' });
  const remove = button('Remove protocol', () => store.set({ study: undefined }), 'quiet');
  const study = element('div', { className: 'row spread' }, studyName, remove);
  const table = element('table', { id: 'result-table', ariaLabel: 'Results' });
  const caveats = element('div', { className: 'remarks' });
  const protocol = button('Export protocol', () => exportProtocol(app));
  protocol.title = 'Save the curves between landmarks, to measure other specimens alike';
  const exports = element(
    'div',
    { className: 'pairs' },
    button('Export table', () => exportResults(app)),
    protocol,
  );
  const group = addGroup('results', 'Results', study, table, caveats, exports);
  Object.assign(group, { id: 'results', open: false }).dataset.in = 'measure trace';

  store.watch(['study'], (state) => {
    study.hidden = !state.study;
    studyName.textContent = state.study?.name ?? '';
    group.open ||= !study.hidden;
  });
  store.watch(['work', 'results', 'study', 'unit', 'scale'], (state) => {
    const { results, work } = state;
    group.hidden = !state.study && !work.curves.some(({ anchors }) => anchors.length !== 1);
    protocol.disabled = work.landmarks.length < 2;
    table.replaceChildren(...(results?.rows ?? []).map((row) => element('tbody', {}, ...tableRows(row, state))));
    caveats.replaceChildren(...(results?.caveats ?? []).map((caveat) => noteLine(`All: ${caveat}`)));
  });
}
