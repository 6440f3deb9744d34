import type { CurveFormat, FieldFormat, MeshFormat } from '../../src/io/index.js';
import type { App } from './app.js';
import { fieldTask } from './work.js';

/** Saves under the mesh's name, with `ending` in place of its extension. */
function download({ store }: App, content: Uint8Array | Blob, ending: string): void {
  const stem = store.state.mesh?.name.replace(/(\.\w+)?(\.gz)?$/i, '');
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: `${stem}-${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Waits for the exact paths, so that a file never lacks them. */
export function exportCurves(app: App, format: CurveFormat): Promise<unknown> {
  const { store, client, messages } = app;
  return client.run('Finding exact paths to export', async (geometry, job) => {
    const { unit, scale, work } = store.state;
    if (work.curves.length === 0)
      return messages.warn('There are no curves to export yet. Click two points on the mesh.');
    const units = { unit: unit || undefined, scale: scale === 1 ? undefined : scale };
    download(app, await geometry.exportCurves(job, format, units), `paths.${format}`);
    if (format === 'json') store.set({ unsaved: false, paused: false });
  });
}

export function exportPiece(app: App, piece: number, format: MeshFormat): void {
  app.client.run('Writing the piece', async (geometry, job) => {
    const { bytes, warnings } = await geometry.exportPiece(job, piece, format);
    download(app, bytes, `piece-${piece + 1}.${format}`);
    for (const warning of warnings) app.messages.warn(warning);
  });
}

/** A map is always exported exact, whichever form is on screen. */
export function exportField(app: App, format: FieldFormat): void {
  app.client.run('Finding exact distances to export', async (geometry, job) => {
    const { field, colorMap, invert } = app.store.state;
    if (!field?.exact) await fieldTask(app, 'exact')(geometry, job);
    download(app, await geometry.exportField(job, format, { colorMap, invert }), `distances.${format}`);
  });
}

export async function saveSnapshot(app: App): Promise<void> {
  if (app.store.state.mesh) download(app, await app.stage.snapshot(), 'view.png');
}
