/** The weld and the mask, which make the surface anew under the user's work. */
import type { EditorRegion } from '../../src/index.js';
import type { Adopted } from '../worker/geometry.js';
import type { Build, Selection } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { counted } from './numbers.js';
import type { State } from './state.js';
import { editTask } from './work.js';

/** Shows a surface that has been made anew, with its warnings in place of the last one's. */
export function showSurface(app: App, { info, drawing, work, warnings }: Adopted, changes: Partial<State>): void {
  app.stage.show(drawing);
  const stale = { chosenAnchor: undefined, wire: undefined, field: undefined, values: undefined, probe: undefined };
  const fresh = { hiddenPieces: [], paused: false, results: undefined, sources: work.sources ?? [] };
  app.store.set({ ...stale, ...fresh, mesh: info, work, ...changes });
  app.messages.warnOf('surface', [...info.warnings, ...warnings]);
}

export function refusal(what: string, error: Error): Error {
  return error.name === 'AbortError' ? error : new Error(`The ${what} is not changed: ${error.message}`);
}

function rebuildTask(app: App, changes: Build): Task {
  const { store } = app;
  return async (geometry, job) => {
    const before = store.state.build;
    const build = { ...before, ...changes };
    const adopted = await geometry.rebuild(job, build).catch((error: Error) => {
      // The controls go back to what holds.
      store.set({ build: { ...before } });
      throw refusal('mask' in changes ? 'mask' : 'weld', error);
    });
    showSurface(app, adopted, { build });
    if ('mask' in changes) app.messages.warnOf('rim', []);
  };
}

export function setWeld(app: App, weld: Build['weld']): void {
  app.client.run('Stitching', rebuildTask(app, { weld }));
}

export function removeMask(app: App): void {
  app.client.run('Removing the mask', rebuildTask(app, { mask: undefined }));
}

function nameOf({ layer, region }: Selection): string {
  return region ?? layer;
}

/** Measures within the selection alone. */
export function keepOnly(app: App, selection: Selection): void {
  app.client.run('Masking', async (geometry, job) => {
    const mask = { name: nameOf(selection), kept: await geometry.marked(job, selection) };
    await rebuildTask(app, { mask })(geometry, job);
  });
}

export function keepRegion(app: App, { id, name }: EditorRegion): void {
  app.client.run('Masking', async (geometry, job) => {
    const mask = { name: `${name} and its rim`, kept: await geometry.maskRound(job, id) };
    await rebuildTask(app, { mask })(geometry, job);
    app.messages.warnOf('rim', [
      `The mask keeps ${name} and a rim of the faces that its outline touches, so paths may be shorter than with its exported label as the mask.`,
    ]);
  });
}

/** Takes the selection from what is measured now. */
export function leaveOut(app: App, selection: Selection): void {
  app.client.run('Masking', async (geometry, job) => {
    const before = app.store.state.build.mask;
    const marked = await geometry.marked(job, selection);
    const kept = marked.map((isMarked, vertex) => (isMarked ? 0 : (before?.kept[vertex] ?? 1)));
    const name = `${before ? `${before.name}, less` : 'all but'} ${nameOf(selection)}`;
    await rebuildTask(app, { mask: { name, kept } })(geometry, job);
  });
}

/** Makes the selection the sources of the map, in place of any others. */
export function useAsSources(app: App, selection: Selection): void {
  app.client.run('Finding the sources', async (geometry, job) => {
    const { vertices, leftOut } = await geometry.verticesIn(job, selection);
    const name = nameOf(selection);
    if (vertices.length === 0) throw new Error(`${name} has no vertex on the surface that is measured`);
    if (leftOut > 0)
      app.messages.warn(`${name}: left out ${counted(leftOut, 'vertex', 'vertices')}, masked or unused.`);
    app.store.set({ mode: 'distance' });
    await editTask(app, 'setSources', [vertices.map((vertex) => ({ vertex }))])(geometry, job);
  });
}
