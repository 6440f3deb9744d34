/** The list of landmarks, the chosen one's name and coordinates, and the ways to add and export them. */
import type { Vec3 } from '../../src/index.js';
import type { PointFormat } from '../../src/io/index.js';
import { distance } from '../../src/mesh/vector.js';
import { brief } from '../../src/mesh/wording.js';
import type { App } from '../app/app.js';
import { exportLandmarks } from '../app/exporting.js';
import { counted, lengthText } from '../app/numbers.js';
import type { State } from '../app/state.js';
import { edit, editTask } from '../app/work.js';
import type { LandmarkView } from '../worker/protocol.js';
import { ask } from './ask.js';
import {
  button,
  element,
  field,
  iconButton,
  itemButton,
  onTyped,
  refill,
  scrollToChosen,
  selectOf,
  showIn,
} from './dom.js';
import { addGroup } from './groups.js';

const FORMATS: [PointFormat, string][] = [
  ['csv', 'CSV'],
  ['mrk.json', '3D Slicer'],
  ['fcsv', 'Slicer FCSV'],
  ['tps', 'TPS'],
];

/** Three numbers, as they are typed or pasted. With semicolons between them, they may have decimal commas. */
function positionIn(text: string): Vec3 | undefined {
  const plain = (text.includes(';') ? text.replaceAll(',', '.') : text).replaceAll('−', '-');
  const numbers = plain.match(/[^\s,;()[\]]+/g)?.map(Number) ?? [];
  return numbers.length === 3 && numbers.every(Number.isFinite) ? (numbers as Vec3) : undefined;
}

/** Rounded to the mesh's size too, so that noise beside zero shows as 0. Its area gives a size that ignores strays. */
function positionText({ measured }: LandmarkView, { mesh }: State, digits: number): string {
  const step = 10 ** (Math.floor(Math.log10(Math.sqrt(mesh?.report.area || 1))) - digits);
  return measured.map((value) => brief(Math.round(value / step) * step, digits)).join(', ');
}

function chosenLandmark({ work, chosenLandmark: chosen }: State): LandmarkView | undefined {
  return work.landmarks.find(({ id }) => id === chosen);
}

/** Moves the landmark `id`, or adds one, to the surface nearest to the typed position, and says how far that is. */
function placeTyped(app: App, text: string, { id, name }: { id?: number; name?: string }): void {
  const { store, client, messages } = app;
  const position = positionIn(text);
  if (!position) {
    messages.error(`A position is three numbers, such as 1.5, -2, 30, and not “${text}”.`);
    return;
  }
  const task = id
    ? editTask(app, 'moveLandmark', [id, { position }])
    : editTask(app, 'addLandmark', [{ position }, name]);
  client.run('Placing the landmark', async (geometry, job) => {
    await task(geometry, job);
    const { landmarks } = store.state.work;
    const placed = landmarks.find((landmark) => landmark.id === id) ?? landmarks[landmarks.length - 1];
    const moved = lengthText(distance(position, placed.measured), store.state, 3);
    messages.note(`${placed.name} moved ${moved} to reach the surface.`);
  });
}

async function askForLandmark(app: App): Promise<void> {
  const name = element('input', { type: 'text', placeholder: 'optional' });
  const position = element('input', { type: 'text', placeholder: 'x, y, z' });
  const text = "Give its position in the mesh's own coordinates. It goes to the nearest point of the surface.";
  const fields = [field('Call it', name), field('Coordinates', position)];
  if ((await ask('Add a landmark', text, ['Add', 'Cancel'], ...fields)) === 'Add')
    placeTyped(app, position.value, { name: name.value.trim() || undefined });
}

function landmarkItem(app: App, landmark: LandmarkView): HTMLLIElement {
  const { store } = app;
  const { id, name } = landmark;
  const isChosen = id === store.state.chosenLandmark;
  return element(
    'li',
    {},
    itemButton(
      isChosen,
      () => store.set({ chosenLandmark: isChosen ? undefined : id }),
      element('span', { className: 'name', title: name }, name),
      element('span', { className: 'figure muted' }, positionText(landmark, store.state, 3)),
    ),
    iconButton('close', `Delete ${name}`, () => edit(app, 'deleteLandmarks', [id])),
  );
}

function chosenControls(app: App): HTMLElement {
  const name = element('input', { type: 'text', ariaLabel: 'Name of the landmark' });
  const position = element('input', { type: 'text', ariaLabel: 'Position of the landmark', title: 'x, y, z' });
  onTyped(name, (id, text) => edit(app, 'rename', id, text));
  onTyped(position, (id, text) => placeTyped(app, text, { id }));
  const controls = element('div', { className: 'stack narrow' }, field('Name', name), field('At', position));
  app.store.watch(['work', 'chosenLandmark'], (state) => {
    const landmark = chosenLandmark(state);
    controls.hidden = !landmark;
    showIn(name, landmark?.id, landmark?.name ?? '');
    showIn(position, landmark?.id, landmark ? positionText(landmark, state, 7) : '');
  });
  return controls;
}

function listControls(app: App): HTMLElement {
  const { store } = app;
  const format = selectOf('Format of the landmarks', FORMATS);
  const join = button('Join into a curve', () => edit(app, 'joinLandmarks', store.state.follow));
  join.id = 'join-landmarks';
  const controls = element(
    'div',
    { className: 'pairs' },
    join,
    button('Delete all', () =>
      edit(
        app,
        'deleteLandmarks',
        store.state.work.landmarks.map(({ id }) => id),
      ),
    ),
    format,
    button('Export landmarks', () => exportLandmarks(app, format.value as PointFormat)),
  );
  store.watch(['work'], ({ work }) => {
    controls.hidden = work.landmarks.length === 0;
    join.disabled = work.landmarks.length < 2;
  });
  return controls;
}

export function landmarksPanel(app: App): void {
  const { store } = app;
  const place = element('button', { type: 'button' }, 'Place by clicks');
  place.dataset.command = 'placeLandmarks';
  const list = element('ul', { id: 'landmark-list', className: 'list' });
  const adding = element(
    'div',
    { className: 'pairs' },
    place,
    button('Type one in', () => askForLandmark(app)),
  );
  const group = addGroup('results', 'Landmarks', adding, list, chosenControls(app), listControls(app));
  Object.assign(group, { id: 'landmarks', open: false }).dataset.in = 'measure trace';

  store.watch(['mesh', 'placing'], ({ mesh, placing }) => {
    group.hidden = !mesh;
    group.open ||= placing;
    place.ariaPressed = String(placing);
  });
  store.watch(['work', 'chosenLandmark'], ({ work: { landmarks }, dragging }) => {
    // The list may be long, so it waits for the end of a drag.
    if (dragging) return;
    group.open ||= list.hidden && landmarks.length > 0;
    list.hidden = landmarks.length === 0;
    group.children[0].textContent = list.hidden ? 'Landmarks' : counted(landmarks.length, 'landmark');
    refill(
      list,
      landmarks.map((landmark) => landmarkItem(app, landmark)),
    );
    scrollToChosen(list);
  });
}
