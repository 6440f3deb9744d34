/** Edits to the curves, and the quick and then exact results that follow from them. */
import type { Edits } from '../worker/edits.js';
import type { WorkView } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { lengthText } from './numbers.js';
import { bestLine, currentResults, hasSlowResults, type State } from './state.js';

/** No paths document holds the sources, so changing them leaves nothing more to export. */
const SOURCE_EDITS: (keyof Edits)[] = ['addSource', 'removeSources', 'setSources'];

function newItem(now: { id: number }[], before: { id: number }[]): number | undefined {
  const known = new Set(before.map(({ id }) => id));
  return now.findLast(({ id }) => !known.has(id))?.id;
}

/** What has just been made is chosen, but not one of a whole file of landmarks. */
function choicesAfter(work: WorkView, before: WorkView): Partial<State> {
  const [curve, region, landmark] = (['curves', 'regions', 'landmarks'] as const).map((kind) =>
    newItem(work[kind], before[kind]),
  );
  return {
    ...(curve && { chosenCurve: curve, chosenAnchor: undefined }),
    ...(region && { chosenRegion: region }),
    ...(work.landmarks.length === before.landmarks.length + 1 && { chosenLandmark: landmark }),
  };
}

/** Shows what the worker has made of the work: with the new surface after a cut, and the new map for new sources. */
export function showWork(app: App, work: WorkView, changes: Partial<State> = {}): Task {
  const { store, stage } = app;
  return async (geometry, job) => {
    const { state } = store;
    const recut = work.stage !== state.work.stage;
    if (recut) stage.show(await geometry.drawing(job));
    const { sources = state.sources } = work;
    const resourced = sources !== state.sources && JSON.stringify(sources) !== JSON.stringify(state.sources);
    store.set({
      work: { saved: state.work.saved, origins: state.work.origins, ...work },
      ...choicesAfter(work, state.work),
      ...(recut && { hiddenPieces: [], field: undefined, values: undefined, results: undefined }),
      ...(resourced && { sources }),
      ...changes,
    });
    if (resourced) await remap(app)(geometry, job);
  };
}

export function editTask<Name extends keyof Edits>(app: App, name: Name, args: Parameters<Edits[Name]>): Task {
  return async (geometry, job) => {
    const work = await geometry.edit(job, name, args);
    const dragging = name.startsWith('drag');
    await showWork(app, work, {
      dragging,
      paused: dragging,
      wire: undefined,
      ...(!SOURCE_EDITS.includes(name) && { unsaved: true }),
      ...(!dragging && name !== 'endDrag' && { chosenAnchor: undefined }),
    })(geometry, job);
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

/** Pulls a loop tight, and says how much shorter that has made it: one that has slid far shows by that. */
export function tighten(app: App, id: number): void {
  const { store, client, messages } = app;
  const length = (): string => {
    const curve = store.state.work.curves.find((each) => each.id === id);
    return lengthText((curve && bestLine(curve)?.[1].total) ?? 0, store.state, 4);
  };
  client.run('Pulling the loop tight', async (geometry, job) => {
    const before = length();
    await editTask(app, 'tighten', [id])(geometry, job);
    messages.note(`Pulled tight, the loop went from ${before} to ${length()}.`);
  });
}

export function fieldTask({ store }: App, method: 'fast' | 'exact'): Task {
  return async (geometry, job) => {
    const { limit } = store.state;
    const field = await geometry.field(job, method, limit);
    if (store.state.limit === limit) store.set({ field: { ...field, exact: method === 'exact' }, probe: undefined });
  };
}

/** The old map stays on screen until the fast form of the new one takes its place, and goes if none does. */
function remap(app: App): Task {
  const { store } = app;
  return async (geometry, job) => {
    const { mode, sources, field } = store.state;
    try {
      if (mode === 'distance' && sources.length > 0) await fieldTask(app, 'fast')(geometry, job);
    } finally {
      if (store.state.field === field) store.set({ field: undefined, probe: undefined });
    }
  };
}

export function setLimit(app: App, limit: number): void {
  app.store.set({ limit, paused: false });
  app.client.run('Finding distances', remap(app));
}

function resultsTask({ store }: App): Task {
  return async (geometry, job) => {
    const { work, study } = store.state;
    store.set({ results: { ...(await geometry.results(job, study?.protocol ?? [])), work, study } });
  };
}

type Improvement = [label: string, task: Task];

/** What is missing or not yet exact, most pressing first. Once the user has cancelled, only what takes no search. */
function nextImprovement(app: App): Improvement | undefined {
  const { store } = app;
  const { mesh, mode, sources, field, valuesName, values, work, paused, dragging } = store.state;
  const results: Improvement | undefined =
    mesh && !work.rough && !currentResults(store.state) ? ['Measuring', resultsTask(app)] : undefined;
  if (paused) return dragging || hasSlowResults(store.state) ? undefined : results;
  const mapping = mode === 'distance' && sources.length > 0;
  if (valuesName && !values)
    return ['Colouring', async (geometry, job) => store.set({ values: await geometry.values(job, valuesName) })];
  if (mapping && !field) return ['Finding distances', fieldTask(app, 'fast')];
  if (mapping && !field?.exact) return ['Finding exact distances', fieldTask(app, 'exact')];
  if (!work.rough) return results;
  return ['Finding exact paths', async (geometry, job) => showWork(app, await geometry.work(job, true))(geometry, job)];
}

/** Improves results whenever the worker is free. */
export function tendWork(app: App): void {
  const { store, client } = app;
  client.onIdle = () => {
    const next = nextImprovement(app);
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
  store.watch(['mode', 'paused', 'valuesName', 'study'], () => client.wake());
}
