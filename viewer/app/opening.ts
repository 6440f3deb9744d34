import { ask } from '../panel/ask.js';
import type { Offer } from '../worker/geometry.js';
import type { NamedFile } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { exportCurves } from './exporting.js';
import { counted, lengthText } from './numbers.js';
import { State } from './state.js';
import { editTask, showWork } from './work.js';

/** Opens the mesh that was read. Work kept for it comes back if it was never exported, or on a reload. */
function adoptMesh(app: App, { hash }: NonNullable<Offer['mesh']>, reloaded: boolean): Task {
  const { store, stage, storage, messages } = app;
  return async (geometry, job) => {
    const found = await storage.get(`work ${hash}`);
    const kept = reloaded || found?.unsaved ? found : undefined;
    const { info, drawing } = await geometry.adoptMesh(job, kept?.saved).catch(async (error: Error) => {
      if (!kept || error.name === 'AbortError') throw error;
      // Work that cannot be restored must not lock the user out of the mesh, nor be overwritten.
      await storage.put(`work ${hash} unrestored`, kept);
      messages.warn(`The curves that were kept for this mesh could not be brought back: ${error.message}`);
      return geometry.adoptMesh(job);
    });
    const work = await geometry.work(job, false);
    stage.show(drawing);
    stage.face(info.space);
    const { hiddenPieces, chosenCurve, chosenAnchor, wire, follow, field, limit, valuesName, values, probe, paused } =
      new State();
    store.set({
      ...{ hiddenPieces, chosenCurve, chosenAnchor, wire, follow, field, limit, valuesName, values, probe, paused },
      mesh: info,
      work,
      flat: drawing.faceted,
      unsaved: kept?.unsaved ?? false,
      sources: kept?.sources ?? [],
      unit: found?.unit ?? (info.space ? 'mm' : ''),
      scale: found?.scale ?? 1,
    });
    if (kept && !reloaded && work.curves.length > 0)
      messages.note(`Brought back ${counted(work.curves.length, 'unsaved curve')} on this mesh.`);
  };
}

/** Takes in values, documents and points. Points become sources in the distance mode, and a curve otherwise. */
function adoptRest(app: App, snap: boolean): Task {
  const { store, messages } = app;
  return async (geometry, job) => {
    const { valueNames, points, units, warnings } = await geometry.adoptRest(job, snap);
    for (const warning of warnings) messages.warn(warning);
    const { mesh, unit, scale } = store.state;
    if (mesh && valueNames.length > 0) {
      const named = { ...mesh, valueNames: [...new Set([...mesh.valueNames, ...valueNames])] };
      store.set({ mesh: named, valuesName: valueNames[0], values: undefined, mode: 'trace' });
    }
    await showWork(app, await geometry.work(job, false), {
      unit: units.unit ?? unit,
      scale: units.scale ?? scale,
      paused: false,
    })(geometry, job);
    for (const { name, positions, moved } of points) {
      const { mode, sources, follow } = store.state;
      if (mode === 'distance') store.set({ sources: [...sources, ...positions], field: undefined });
      else await editTask(app, 'addCurve', [name, positions.map((position) => ({ position })), follow])(geometry, job);
      messages.note(
        `${name}: ${counted(positions.length, 'point')}, moved at most ${lengthText(moved, store.state, 3)} to reach the surface.`,
      );
    }
  };
}

/** A file on disk cannot be read again once it has changed, so what is kept is a copy. */
async function copied({ name, blob }: NamedFile): Promise<NamedFile> {
  return { name, blob: new Blob([await blob.arrayBuffer()]) };
}

/** Whether the open mesh may be put away, once its unsaved curves are exported or given up. */
async function mayLeave(app: App, next: string): Promise<boolean> {
  const { mesh, work, unsaved } = app.store.state;
  if (!mesh || !unsaved || work.curves.length === 0) return true;
  const text = `You have ${counted(work.curves.length, 'unsaved curve')} on ${mesh.name}.`;
  const choice = await ask(`Open ${next}?`, text, ['Export and open', 'Discard and open', 'Cancel']);
  if (choice === 'Export and open') await exportCurves(app, 'json');
  if (choice === 'Discard and open') app.store.set({ unsaved: false });
  return !app.store.state.unsaved;
}

/** Opens a mesh, or what goes with one, or both. A file that cannot be read leaves all as it was. */
export async function openFiles(app: App, files: NamedFile[], reloaded = false): Promise<void> {
  const { client, messages, storage } = app;
  if (files.length === 0) return;
  const label = `Opening ${files[0].name}`;
  const offer = await client.run(label, (geometry, job) => geometry.read(job, files));
  if (!offer) return;
  const { mesh, foreignMeshes, warnings } = offer;
  if (mesh && !(await mayLeave(app, mesh.name))) return;
  const text = `These curves were made on another mesh, ${foreignMeshes[0]}. Their anchors can be moved to the nearest points of this one.`;
  const snap =
    foreignMeshes.length > 0 && (await ask('Snap to this mesh?', text, ['Snap anchors', 'Cancel'])) === 'Snap anchors';
  await client.run(label, async (geometry, job) => {
    if (mesh) {
      messages.clear();
      await adoptMesh(app, mesh, reloaded)(geometry, job);
      const own = await Promise.all(files.filter(({ name }) => !offer.curveFiles.includes(name)).map(copied));
      await storage.put('last', { files: own, hash: mesh.hash, launched: app.launched });
    }
    for (const warning of warnings) messages.warn(warning);
    await adoptRest(app, snap)(geometry, job);
  });
}
