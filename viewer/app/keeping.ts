/** What of the state is kept for a reload, and how kept work comes back. */
import type { Adopted } from '../worker/geometry.js';
import type { MeshInfo, NamedFile } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import type { Entry, KeptWork } from './keeper.js';
import { workText } from './numbers.js';
import { freshFor, hasUnsavedWork, NOTHING_CHOSEN, type State } from './state.js';
import { showSurface } from './surface.js';
import { isLetGo } from './tabs.js';

export interface Arrival {
  /** The key of the work to go on with, after a reload. */
  resume?: string;
  /** The key of work that the user has given up. */
  discard?: string;
}

/** The unit that the file states wins over a kept one, unless the user chose that with the file's in view. */
function unitsOf({ unit, space }: MeshInfo, kept: KeptWork | undefined): Pick<State, 'unit' | 'scale'> {
  const isChosen = kept && (kept.scale !== 1 || kept.statedUnit === unit);
  return { unit: isChosen ? kept.unit : (unit ?? kept?.unit ?? (space ? 'mm' : '')), scale: kept?.scale ?? 1 };
}

function stateOf(info: MeshInfo, kept: KeptWork | undefined, latest = kept): Partial<State> {
  const { unsaved = false, gaps = [], build = {}, study } = kept ?? {};
  return {
    ...NOTHING_CHOSEN,
    unsaved,
    gaps,
    build,
    ...(study && { study }),
    space: latest?.space,
    ...unitsOf(info, latest),
  };
}

/** Lists the unsaved work on this mesh that no open tab has. */
async function listOtherWork({ store, keeper }: App): Promise<Entry[]> {
  const { mesh } = store.state;
  const others = mesh
    ? (await keeper.entries(mesh.hash)).filter(({ key, unsaved }) => unsaved && key !== keeper.key)
    : [];
  if (store.state.mesh?.hash === mesh?.hash) store.set({ otherWork: others.filter(({ inUse }) => !inUse) });
  return others;
}

async function tellOfOtherWork(app: App): Promise<void> {
  const others = await listOtherWork(app);
  if (others.some(({ inUse }) => inUse))
    app.messages.note('Another tab has unsaved work on this mesh. Each tab keeps its own.');
  if (others.some(({ inUse }) => !inUse))
    app.messages.note('There is more unsaved work on this mesh: see Other unsaved work in the panel.');
}

/** Opens the mesh that was read, with the work to resume or else the newest that was left unsaved by a closed tab. */
export function adoptMesh(app: App, hash: string, files: NamedFile[], arrival: Arrival): Task {
  const { stage, keeper, messages } = app;
  const { resume, discard } = arrival;
  return async (geometry, job) => {
    const entries = await keeper.entries(hash);
    const isLeft = ({ key, unsaved, inUse }: Entry): boolean => unsaved && inUse === false && key !== discard;
    let kept = entries.find(resume ? ({ key }) => key === resume : isLeft);
    let adopted: Adopted;
    let failure: string | undefined;
    try {
      adopted = await geometry.adoptMesh(job, kept?.build ?? {}, kept);
    } catch (error) {
      if (!kept || (error as Error).name === 'AbortError') throw error;
      // Work that cannot be restored must not lock the user out of the mesh. It stays where it is.
      failure = `The work that was kept for this mesh could not be brought back: ${(error as Error).message}`;
      kept = undefined;
      adopted = await geometry.adoptMesh(job, {});
    }
    const { info, drawing, work } = adopted;
    messages.clear();
    keeper.end();
    showSurface(app, adopted, { ...freshFor(drawing, info), ...stateOf(info, kept, kept ?? entries[0]) });
    stage.face(app.store.state.space ?? info.space);
    const taken = kept && (!resume || (await isLetGo(resume))) ? [kept.key] : [];
    await keeper.begin(hash, discard ? [...taken, discard] : taken, files);
    if (failure) messages.warn(failure);
    const brought = workText(work.landmarks.length, work.curves.length, 'unsaved');
    if (!resume && brought) messages.note(`Brought back ${brought} on this mesh.`);
    await (resume ? listOtherWork : tellOfOtherWork)(app);
  };
}

/** Takes up other work on this mesh. The present work, if it is unsaved, takes its place in the list. */
export function takeUp(app: App, kept: Entry): void {
  const { keeper, client } = app;
  client.run('Bringing back the work', async (geometry, job) => {
    const adopted = await geometry.rebuild(job, kept.build ?? {}, kept);
    keeper.end();
    showSurface(app, adopted, stateOf(adopted.info, kept));
    await keeper.begin(adopted.info.hash, [kept.key]);
    await listOtherWork(app);
  });
}

export async function discardWork(app: App, { key }: Entry): Promise<void> {
  await app.keeper.discard(key);
  await listOtherWork(app);
}

/** Writes the work whenever it changes. */
export function keepWork(app: App): void {
  const { store, keeper } = app;
  let before: unknown[] = [];
  store.watch(['work', 'unsaved', 'gaps', 'study', 'unit', 'scale', 'build', 'space'], (state) => {
    const { mesh, work, gaps, study, unit, scale, build, space } = state;
    const { saved, origins, landmarks, curves } = work;
    const unsaved = hasUnsavedWork(state);
    const now = [saved, unsaved, gaps, study, unit, scale, build, space];
    if (mesh && saved && now.some((value, i) => value !== before[i]))
      keeper.keep({
        saved,
        unsaved,
        origins,
        gaps,
        study,
        unit,
        scale,
        build,
        space,
        statedUnit: mesh.unit,
        landmarkCount: landmarks.length,
        curveCount: curves.length,
      });
    before = now;
  });
  addEventListener('focus', () => listOtherWork(app));
}
