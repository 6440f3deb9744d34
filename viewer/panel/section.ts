/** A plane through the mesh, with the length of each line that it makes and of a tape round that. */
import type { App } from '../app/app.js';
import { counted, lengthText } from '../app/numbers.js';
import { edit } from '../app/work.js';
import type { MeshPlane } from '../scene/stage.js';
import type { SectionView } from '../worker/protocol.js';
import { button, element, field, onTyped, refill, showIn } from './dom.js';
import { addGroup } from './groups.js';
import { planeWidget } from './plane-widget.js';

/** A plane through a scan meets many specks, which come last. */
const MOST_LISTED = 6;

/** Finds the section anew when the plane or the surface changes. Moves that come while one is waiting are taken as one. */
function tendSections({ store, client }: App): void {
  let isWaiting = false;
  let foundFor: unknown[] = [];
  store.watch(['section', 'mesh', 'work'], ({ section, mesh, work }) => {
    const now = [section, mesh, work.stage];
    if (now.every((part, i) => part === foundFor[i])) return;
    foundFor = now;
    if (!section) store.set({ sections: undefined });
    if (!section || isWaiting) return;
    isWaiting = true;
    client.run('Finding the section', async (geometry, job) => {
      isWaiting = false;
      const plane = store.state.section;
      const lines = plane && (await geometry.sections(job, plane));
      if (lines && store.state.section) store.set({ sections: { plane, lines } });
    });
  });
}

function sectionRow(app: App, plane: MeshPlane, { length, girth, closed }: SectionView, rank: number): HTMLElement {
  const { state } = app.store;
  const keep = button('Keep', () => edit(app, 'addSection', plane, rank), 'quiet');
  keep.ariaLabel = keep.title = `Keep line ${rank + 1} as a curve`;
  return element(
    'tr',
    {},
    element('td', { className: 'figure' }, lengthText(length, state)),
    element('td', { className: 'figure' }, lengthText(girth, state)),
    element('td', { className: 'muted', title: closed ? '' : 'The tape spans its gap' }, closed ? '' : 'open'),
    element('td', {}, keep),
  );
}

/** The coordinate of a plane that lies across an axis, as a girth is taken at a stated height. */
function heightField({ store }: App): HTMLElement {
  const input = element('input', { type: 'number', step: 'any', ariaLabel: 'Coordinate of the plane' });
  const row = field('At', input);
  onTyped(input, (axis, text) => {
    const { section, scale } = store.state;
    if (!section || text === '') return;
    const origin = section.origin.with(axis, Number(text) / scale) as MeshPlane['origin'];
    // After the field has gone back to what held.
    queueMicrotask(() => store.set({ section: { ...section, origin } }));
  });
  store.watch(['section', 'scale', 'unit'], ({ section, scale, unit }) => {
    const axis = section?.normal.findIndex((part) => Math.abs(part) === 1) ?? -1;
    row.hidden = axis < 0;
    if (!section || axis < 0) return;
    (row.firstChild as Text).data = `At ${'xyz'[axis]}${unit && ` (${unit})`}`;
    showIn(input, axis, String(Number((section.origin[axis] * scale).toPrecision(6))));
  });
  return row;
}

export function sectionPanel(app: App): void {
  const { store } = app;
  const body = element('tbody');
  const titles = ['Length', 'Tape measure'].map((title) => element('th', { scope: 'col' }, title));
  const head = element('thead', {}, element('tr', {}, ...titles, element('td'), element('td')));
  const table = element('table', { id: 'section-table', ariaLabel: 'Lines of the section' }, head, body);
  const remark = element('p', { className: 'muted' });
  const controls = element('div', { className: 'stack' }, ...planeWidget(app, 'section', 'Plane'), heightField(app));
  const group = addGroup('results', 'Section', controls, table, remark);
  Object.assign(group, { id: 'section', open: false });
  tendSections(app);

  store.watch(['mesh', 'sections', 'unit', 'scale'], ({ mesh, sections }) => {
    const { plane, lines = [] } = sections ?? {};
    const more = lines.length - MOST_LISTED;
    group.hidden = !mesh;
    controls.hidden = mesh?.shown !== undefined;
    table.hidden = lines.length === 0;
    refill(body, plane ? lines.slice(0, MOST_LISTED).map((line, rank) => sectionRow(app, plane, line, rank)) : []);
    if (mesh?.shown) remark.textContent = `A section is of ${mesh.name}. Show that to set a plane.`;
    else if (plane && lines.length === 0) remark.textContent = 'The plane misses the surface.';
    else remark.textContent = more > 0 ? `and ${counted(more, 'shorter line')}` : '';
    remark.hidden = remark.textContent === '';
  });
}
