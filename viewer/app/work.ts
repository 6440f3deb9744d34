/** Edits to the curves, and the quick and then exact results that follow from them. */
import type { Edits } from '../worker/edits.js';
import type { WorkView } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import type { State } from './state.js';

/** Shows what the worker has made of the work, with the new surface where a cut has changed it. */
export function showWork({ store, stage }: App, work: WorkView, changes: Partial<State> = {}): Task {
  return async (geometry, job) => {
    const { state } = store;
    const recut = work.stage !== state.work.stage;
    if (recut) stage.show(await geometry.drawing(job));
    const added = work.curves.findLast(({ id }) => !state.work.curves.some((curve) => curve.id === id));
    store.set({
      work: { ...work, saved: work.saved ?? state.work.saved },
      ...(added && { chosenCurve: added.id, chosenAnchor: undefined }),
      ...(recut && { hiddenPieces: [], field: undefined, values: undefined }),
      ...changes,
    });
  };
}

export function editTask<Name extends keyof Edits>(app: App, name: Name, args: Parameters<Edits[Name]>): Task {
  return async (geometry, job) => {
    const work = await geometry.edit(job, name, args);
    const dragging = name === 'dragAnchor';
    const changes = { unsaved: true, paused: dragging, wire: undefined };
    await showWork(
      app,
      work,
      dragging || name === 'endDrag' ? changes : { ...changes, chosenAnchor: undefined },
    )(geometry, job);
  };
}

export function edit<Name extends keyof Edits>(app: App, name: Name, ...args: Parameters<Edits[Name]>): void {
  if (app.store.state.mesh) app.client.run('Finding paths', editTask(app, name, args));
}

/** Cuts along some curves, or all, and says so if that leaves the same number of pieces. */
export function cut(app: App, ids?: number[]): void {
  const { store, client, messages } = app;
  client.run('Cutting', async (geometry, job) => {
    const before = store.state.work.pieces.length || store.state.mesh?.report.pieces;
    await editTask(app, 'cut', [ids])(geometry, job);
    if (store.state.work.pieces.length === before) messages.note('The surface is cut open, but nothing came apart.');
  });
}

export function fieldTask({ store }: App, method: 'fast' | 'exact'): Task {
  return async (geometry, job) => {
    const { sources, limit } = store.state;
    const field = await geometry.field(
      job,
      sources.map((position) => ({ position })),
      method,
      limit,
    );
    const { state } = store;
    if (state.sources === sources && state.limit === limit)
      store.set({ field: { ...field, exact: method === 'exact' }, probe: undefined });
  };
}

/** Changes the sources or the limit of the distance map, and shows its fast form. */
export function changeField(app: App, changes: Partial<Pick<State, 'sources' | 'limit'>>): void {
  const { store, client } = app;
  store.set({ ...changes, paused: false });
  if (store.state.sources.length === 0) store.set({ field: undefined, probe: undefined });
  else client.run('Finding distances', fieldTask(app, 'fast'));
}

/** What is missing or not yet exact, most pressing first. */
function nextImprovement(app: App): [string, Task] | undefined {
  const { store } = app;
  const { mode, sources, field, valuesName, values, work } = store.state;
  const mapping = mode === 'distance' && sources.length > 0;
  if (valuesName && !values)
    return ['Colouring', async (geometry, job) => store.set({ values: await geometry.values(job, valuesName) })];
  if (mapping && !field) return ['Finding distances', fieldTask(app, 'fast')];
  if (mapping && !field?.exact) return ['Finding exact distances', fieldTask(app, 'exact')];
  if (!work.rough) return undefined;
  return ['Finding exact paths', async (geometry, job) => showWork(app, await geometry.work(job, true))(geometry, job)];
}

/** Improves results whenever the worker is free. */
export function tendWork(app: App): void {
  const { store, client } = app;
  client.onIdle = () => {
    const next = store.state.paused ? undefined : nextImprovement(app);
    if (!next) return;
    const [label, task] = next;
    client.runInBackground(label, (geometry, job) =>
      task(geometry, job).catch((error: Error) => {
        // Trying a failed search again would only fail again.
        if (error.name !== 'AbortError') store.set({ paused: true });
        throw error;
      }),
    );
  };
  store.watch(['mode', 'paused', 'valuesName'], () => client.wake());
}
