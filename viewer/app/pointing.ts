/** What clicking, dragging and hovering do, whether by a pointer or by the keys. */
import type { AnchorLocation, SurfacePoint } from '../../src/index.js';
import type { Spot } from '../scene/stage.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { activeCurve, chosenCurve, shownOverlay } from './state.js';
import { type Aim, type AnchorGrip, anchorAt, type Grip, landmarkAt, sourcesAt } from './targets.js';
import { edit, editTask } from './work.js';

/** Does with a point or a landmark what the mode is for. */
function use(app: App, location: AnchorLocation, { shiftKey }: Aim): void {
  const { state } = app.store;
  const chosen = chosenCurve(state);
  if (state.mode === 'distance') {
    edit(app, 'addSource', location);
  } else if ((shiftKey || state.inserting) && chosen?.editable) {
    app.store.set({ inserting: false });
    edit(app, 'insertAnchor', chosen.id, location);
  } else if (state.mode === 'measure') {
    edit(app, 'measure', location);
  } else {
    edit(app, 'addAnchor', location, state.follow);
  }
}

/** Returns false where the click is for the surface or the landmark beneath, as when a curve ends on another's anchor. */
function clickAnchor(app: App, { altKey }: Aim, { curve, index }: AnchorGrip, isOnLandmark: boolean): boolean {
  const { work, follow } = app.store.state;
  if (altKey) edit(app, 'deleteAnchor', curve.id, index);
  else if (work.active !== undefined && work.active !== curve.id) return false;
  else if (work.active === curve.id && index === 0 && curve.anchors.length > 2) edit(app, 'finish', true, follow);
  else if (isOnLandmark && !(work.active === curve.id && index === curve.anchors.length - 1)) return false;
  else app.store.set({ chosenCurve: curve.id, chosenAnchor: index });
  return true;
}

/** Returns whether there were any to remove. */
export function removeSources(app: App, aim: Aim): boolean {
  const places = sourcesAt(app, aim);
  if (places.length > 0) edit(app, 'removeSources', places);
  return places.length > 0;
}

export function click(app: App, aim: Aim): void {
  const { placing } = app.store.state;
  const landmark = landmarkAt(app, aim);
  const anchor = placing ? undefined : anchorAt(app, aim);
  if (landmark) app.store.set({ chosenLandmark: landmark.id });
  if (removeSources(app, aim)) return;
  if (anchor && clickAnchor(app, aim, anchor, landmark !== undefined)) return;
  if (landmark) {
    if (!placing) use(app, { landmark: landmark.id }, aim);
    return;
  }
  const hit = app.stage.hitAt(aim);
  if (!hit) app.messages.say('Nothing was placed: that is off the mesh.');
  else if (!hit.point) app.messages.note('The mask leaves this part out, so nothing can be measured there.');
  else if (placing) edit(app, 'addLandmark', hit.point);
  else use(app, hit.point, aim);
}

function dragTask(app: App, grip: Grip, point: SurfacePoint): Task {
  if ('landmark' in grip) {
    app.store.set({ chosenLandmark: grip.landmark.id });
    return editTask(app, 'dragLandmark', [grip.landmark.id, point]);
  }
  app.store.set({ chosenCurve: grip.curve.id, chosenAnchor: grip.index });
  return editTask(app, 'dragAnchor', [grip.curve.id, grip.index, point]);
}

/** Off the mesh, or over another piece, the point just stays where it last was. */
export function drag(app: App, grip: Grip, spot: Spot): void {
  const point = app.stage.pick(spot);
  const task = point && dragTask(app, grip, point);
  if (task) app.client.runLatest((geometry, job) => task(geometry, job).catch(() => undefined));
}

function valueAt({ store, stage }: App, { face, barycentric }: SurfacePoint): number | string | undefined {
  const overlay = shownOverlay(store.state);
  const triangles = stage.model?.drawing.triangles;
  if (!overlay || !triangles) return undefined;
  const nearestCorner = triangles[3 * face + barycentric.indexOf(Math.max(...barycentric))];
  if (overlay.regions) return overlay.regions[overlay.nearest?.[nearestCorner] ?? -1];
  const value = barycentric.reduce((sum, weight, k) => sum + weight * overlay.values[triangles[3 * face + k]], 0);
  return value <= overlay.high + 1e-9 * Math.abs(overlay.high) ? value : undefined;
}

/** Reads the value at a spot, and runs the live-wire to it. */
export function hover(app: App, spot: Spot | undefined): void {
  const { store, stage, client } = app;
  const { state } = store;
  const tracing = state.mode === 'trace' && activeCurve(state) !== undefined;
  if (!tracing && !shownOverlay(state)) return;
  const point = spot && stage.pick(spot);
  store.set({ probe: point && valueAt(app, point) });
  if (tracing)
    client.runLatest(async (geometry, job) =>
      store.set({ wire: point && (await geometry.wire(job, point, state.follow)) }),
    );
}
