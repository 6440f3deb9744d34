import { ask } from '../panel/ask.js';
import { arePlaced, askSpecimen } from '../shape/entry.js';
import type { Offer } from '../worker/offer.js';
import type { NamedFile } from '../worker/protocol.js';
import type { App } from './app.js';
import type { Task } from './client.js';
import { exportCurves } from './exporting.js';
import { type Arrival, adoptMesh } from './keeping.js';
import { workText } from './numbers.js';
import { adoptPoints } from './placing.js';
import { hasUnsavedWork } from './state.js';
import { chooseShape, likeliestShown, measureOn, showShape } from './twins.js';
import { showWork } from './work.js';

/** Takes in what came with the mesh. Quantities that have just come are offered for tracing along. */
function adoptRest(app: App, snap: boolean, reloaded: boolean, measured?: string): Task {
  const { store, messages } = app;
  return async (geometry, job) => {
    const { info, layerNames, twinNames, units, study, changed, warnings } = await geometry.adoptRest(job, snap);
    for (const warning of warnings) messages.warn(warning);
    if (study) store.set({ study });
    const layer = info.layers.find(({ name }) => name === layerNames[0]);
    if (layer) store.set({ mesh: info, valuesName: layer.name, values: undefined });
    if (layer?.regions.length === 0 && !reloaded) store.set({ mode: 'trace' });
    const { unit, scale, unsaved } = store.state;
    if (units && (units.scale !== scale || (unit && units.unit !== unit)))
      messages.note(`Unit and Scale are now the document's: ${units.unit || 'no unit'}, at a scale of ${units.scale}.`);
    await showWork(app, await geometry.work(job, false), {
      ...units,
      unsaved: unsaved || changed,
      paused: false,
    })(geometry, job);
    const shown = likeliestShown(twinNames);
    if (measured) await measureOn(app, measured)(geometry, job);
    else if (shown) await showShape(app, shown)(geometry, job);
  };
}

/** Asks what is to become of unsaved work, and gives nothing if the open mesh is to stay. */
async function leave(app: App, next: string): Promise<Arrival | undefined> {
  const { state } = app.store;
  const { mesh, work } = state;
  if (!mesh || !hasUnsavedWork(state)) return {};
  const text = `You have ${workText(work.landmarks.length, work.curves.length, 'unsaved') || 'unsaved cuts'} on ${mesh.name}.`;
  const choice = await ask(`Open ${next}?`, text, ['Export and open', 'Discard and open', 'Cancel']);
  // They are discarded only once the next mesh is open.
  if (choice === 'Discard and open') return { discard: app.keeper.key };
  if (choice === 'Export and open') await exportCurves(app, 'json');
  return app.store.state.unsaved ? undefined : {};
}

async function wantsSnap({ foreignMeshes }: Offer): Promise<boolean> {
  if (foreignMeshes.length === 0) return false;
  const text = `This work was made on another mesh, ${foreignMeshes[0]}. Its landmarks and anchors can be moved to the nearest points of this one.`;
  return (await ask('Snap to this mesh?', text, ['Snap anchors', 'Cancel'])) === 'Snap anchors';
}

async function openPoints(app: App, { pointFiles }: Offer): Promise<void> {
  if (!(await arePlaced(app, pointFiles))) return;
  for (const [number, file] of pointFiles.entries()) {
    const { name, specimens } = file;
    const specimen = specimens.length > 1 ? await askSpecimen(app, file, pointFiles.length === 1) : 0;
    if (specimen !== undefined) await app.client.run(`Placing ${name}`, adoptPoints(app, number, file, specimen));
  }
}

/**
 * Opens a mesh, or what goes with one, or both. A file that cannot be read leaves all as it was.
 * After a reload, `resume` is the key of the work to go on with. If `settled`, the user has already agreed to leave
 * the open mesh, and to snap.
 */
export async function openFiles(app: App, files: NamedFile[], resume?: string, settled = false): Promise<void> {
  const { client, messages, keeper, store } = app;
  if (files.length === 0) return;
  const label = `Opening ${files[0].name}`;
  const read = await client.run(label, (geometry, job) => geometry.read(job, files));
  const { offer, measured } = settled ? { offer: read } : ((read && (await chooseShape(app, read, resume))) ?? {});
  const arrival = offer?.mesh && !settled ? await leave(app, offer.mesh.name) : {};
  if (!offer || !arrival) return;
  const snap = settled ? offer.foreignMeshes.length > 0 : await wantsSnap(offer);
  const own = files.filter(({ name }) => !offer.curveFiles.includes(name));
  const opened = await client.run(label, async (geometry, job) => {
    if (offer.mesh) await adoptMesh(app, offer.mesh.hash, own, { ...arrival, resume })(geometry, job);
    else if (store.state.mesh) await keeper.addFiles(store.state.mesh.hash, own);
    for (const warning of offer.warnings) messages.warn(warning);
    await adoptRest(app, snap, resume !== undefined, measured)(geometry, job);
    return true;
  });
  if (opened) await openPoints(app, offer);
}
