/** How the last points file goes on the mesh. Each change places it again. */
import { UNITS } from '../../src/mesh/units.js';
import type { App } from '../app/app.js';
import { placeAgain } from '../app/placing.js';
import type { Placement } from '../worker/protocol.js';
import { element, field, fillOptions } from './dom.js';
import { addGroup } from './groups.js';

type Options = [value: string, label: string][];

const UNIT_OPTIONS: Options = [['', 'as the file says'], ...UNITS.map((unit): Options[0] => [unit, unit])];

const SETTINGS: [key: keyof Placement, label: string, options: Options][] = [
  ['specimen', 'Specimen', []],
  [
    'space',
    'Space',
    [
      ['', 'as the file says'],
      ['LPS', 'LPS'],
      ['RAS', 'RAS'],
    ],
  ],
  [
    'frame',
    'Frame',
    [
      ['', 'whichever fits'],
      ['mesh', "the mesh's own"],
      ['scanner', "the scanner's"],
    ],
  ],
  ['pointsUnit', 'Points in', UNIT_OPTIONS],
  ['meshUnit', 'Mesh in', UNIT_OPTIONS],
  [
    'keep',
    'Snap to',
    [
      ['', 'the nearest piece'],
      ['largest', 'the largest piece'],
    ],
  ],
];

export function pointsPanel(app: App): void {
  const name = element('p', { className: 'name muted' });
  const controls = SETTINGS.map(([key, label, options]) => {
    const select = element('select', { id: `points-${key}` });
    fillOptions(select, options);
    select.onchange = () =>
      placeAgain(app, { [key]: key === 'specimen' ? select.selectedIndex : select.value || undefined });
    return { key, select, row: field(label, select) };
  });
  const group = addGroup('inputs', 'Placing points', name, ...controls.map(({ row }) => row));
  group.open = false;
  app.store.watch(['points'], ({ points }) => {
    group.hidden = !points;
    if (!points) return;
    name.textContent = points.name;
    const [specimen] = controls;
    fillOptions(specimen.select, points.specimens.entries());
    specimen.row.hidden = points.specimens.length < 2;
    for (const { key, select } of controls) select.value = String(points.placement[key] ?? '');
  });
}
