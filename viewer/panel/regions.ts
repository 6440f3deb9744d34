/** The list of regions, and what can be done with the chosen one. */
import type { EditorRegion } from '../../src/index.js';
import type { RegionFormat } from '../../src/io/index.js';
import type { App } from '../app/app.js';
import { exportRegion } from '../app/exporting.js';
import { colorOfRegion } from '../app/findings.js';
import { areaText } from '../app/numbers.js';
import { currentResults, type State } from '../app/state.js';
import { keepRegion } from '../app/surface.js';
import { edit } from '../app/work.js';
import type { ResultRow } from '../worker/protocol.js';
import { button, element, field, iconButton, itemButton, onTyped, refill, selectOf, showIn, swatch } from './dom.js';
import { addGroup } from './groups.js';
import { remarksOn } from './results.js';

const FORMATS: [RegionFormat, string][] = [
  ['label', 'FreeSurfer label'],
  ['label.gii', 'GIfTI label'],
  ['shape.gii', 'GIfTI mask'],
  ['csv', 'CSV'],
];

function chosenRegion({ work: { regions }, chosenRegion: chosen }: State): EditorRegion | undefined {
  return regions.find(({ id }) => id === chosen) ?? regions.at(-1);
}

function rowOf(state: State, region: EditorRegion | undefined): ResultRow | undefined {
  return region && currentResults(state)?.rows.find(({ id }) => id === region.id);
}

function regionItem(app: App, region: EditorRegion): HTMLLIElement {
  const { state } = app.store;
  const row = rowOf(state, region);
  const area = !row ? '…' : row.value === undefined ? 'no area' : areaText(row.value, state);
  return element(
    'li',
    {},
    itemButton(
      region === chosenRegion(state),
      () => app.store.set({ chosenRegion: region.id }),
      swatch(colorOfRegion(state.work, region), 'patch'),
      element('span', { className: 'name', title: region.name }, region.name),
      element('span', { className: 'figure' }, area),
    ),
    iconButton('close', `Delete ${region.name}`, () => edit(app, 'deleteRegion', region.id)),
  );
}

function regionButtons(app: App): HTMLElement[] {
  const { store } = app;
  const action = (label: string, title: string, act: (region: EditorRegion) => void): HTMLButtonElement => {
    const onclick = (): void => {
      const region = chosenRegion(store.state);
      if (region) act(region);
    };
    return Object.assign(button(label, onclick), { title });
  };
  const format = selectOf('Format of the region', FORMATS);
  const uses = [
    action('Other side', 'Take the other side of its curve', ({ id, side }) =>
      edit(app, 'setSide', id, side === 'smaller' ? 'larger' : 'smaller'),
    ),
    action('As mask', 'Measure within it alone', (region) => keepRegion(app, region)),
    action('As sources', 'Map the distance from it', ({ id }) => {
      store.set({ mode: 'distance' });
      edit(app, 'setSources', [{ region: id }]);
    }),
  ];
  const save = action('Export region', 'Save the vertices that it holds', (region) =>
    exportRegion(app, region, format.value as RegionFormat),
  );
  return [element('div', { className: 'triples' }, ...uses), element('div', { className: 'pairs' }, format, save)];
}

export function regionsPanel(app: App): void {
  const list = element('ul', { id: 'region-list', className: 'list' });
  const remarks = element('div', { id: 'region-remarks', className: 'remarks' });
  const name = element('input', { type: 'text', ariaLabel: 'Name of the region' });
  onTyped(name, (id, text) => edit(app, 'rename', id, text));
  const naming = element('div', { className: 'narrow' }, field('Name', name));
  const group = addGroup('results', 'Regions', list, remarks, naming, ...regionButtons(app));
  Object.assign(group, { id: 'regions' }).dataset.in = 'measure trace';
  app.store.watch(['work', 'results', 'chosenRegion', 'unit', 'scale'], (state) => {
    const region = chosenRegion(state);
    const row = rowOf(state, region);
    group.hidden = !region;
    refill(
      list,
      state.work.regions.map((each) => regionItem(app, each)),
    );
    remarks.replaceChildren(...(row ? remarksOn(row) : []));
    showIn(name, region?.id, region?.name ?? '');
  });
  app.store.watch(['chosenRegion'], ({ chosenRegion: id }) => id && group.scrollIntoView({ block: 'nearest' }));
}
