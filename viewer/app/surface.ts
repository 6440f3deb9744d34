/** The weld and the mask, which make the surface anew under the user's work. */
import type { Adopted } from '../worker/geometry.js';
import type { Build, Selection } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { counted } from './numbers.js';
import type { State } from './state.js';
import { changeField } from './work.js';

/** Shows a surface that has been made anew, with its warnings in place of the last one's. */
export function showSurface(app: App, { info, drawing, work }: Adopted, changes: Partial<State>): void {
  app.stage.show(drawing);
  const stale = { chosenAnchor: undefined, wire: undefined, field: undefined, values: undefined, probe: undefined };
  app.store.set({ ...stale, hiddenPieces: [], paused: false, mesh: info, work, ...changes });
  app.messages.warnOf('surface', info.warnings);
}

/** What the library says of work that does not fit a surface, and what that means here. */
const CAUSES: [RegExp, string][] = [
  [/the mask leaves it out/, 'a curve or a cut lies in what would be masked. Delete or mend it first.'],
  [/^no path/, 'the anchors of a curve would lie on separate pieces. Delete it first.'],
];

function refusal(what: string, { message }: Error): Error {
  return new Error(`The ${what} is not changed: ${CAUSES.find(([said]) => said.test(message))?.[1] ?? message}`);
}

function rebuildTask(app: App, changes: Build): Task {
  const { store, messages } = app;
  return async (geometry, job) => {
    const before = store.state.build;
    const build = { ...before, ...changes };
    const adopted = await geometry.rebuild(job, build).catch((error: Error) => {
      // The controls go back to what holds.
      store.set({ build: { ...before } });
      throw error.name === 'AbortError' ? error : refusal('mask' in changes ? 'mask' : 'weld', error);
    });
    const all = store.state.sources;
    const stays = changes.mask && (await geometry.areOnSurface(job, all));
    const sources = stays ? all.filter((_, i) => stays[i]) : all;
    showSurface(app, adopted, { build, sources });
    const lost = all.length - sources.length;
    if (lost > 0) messages.warn(`The mask leaves out ${counted(lost, 'source')} of the map.`);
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
    const { positions, leftOut } = await geometry.positionsIn(job, selection);
    const name = nameOf(selection);
    if (positions.length === 0) throw new Error(`${name} has no vertex on the surface that is measured`);
    if (leftOut > 0)
      app.messages.warn(`${name}: left out ${counted(leftOut, 'vertex', 'vertices')}, masked or unused.`);
    changeField(app, { sources: positions });
    app.store.set({ mode: 'distance' });
  });
}
