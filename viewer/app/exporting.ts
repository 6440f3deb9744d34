import type { CurveFormat, FieldFormat, MeshFormat } from '../../src/io/index.js';
import { paintScaleBar } from '../panel/scale-bar.js';
import type { App } from './app.js';
import { fieldTask } from './work.js';

/** The mesh's name, with `ending` in place of its extension. */
function nameFor({ store }: App, ending: string): string {
  return `${store.state.mesh?.name.replace(/(\.\w+)?(\.gz)?$/i, '')}-${ending}`;
}

function download(content: Uint8Array | Blob, name: string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Waits for the exact paths, so that a file never lacks them. */
export function exportCurves(app: App, format: CurveFormat): Promise<unknown> {
  const { store, client, messages } = app;
  return client.run('Finding exact paths to export', async (geometry, job) => {
    const { unit, scale, work, space } = store.state;
    if (work.curves.length === 0)
      return messages.warn('There are no curves to export yet. Click two points on the mesh.');
    const units = { unit: unit || undefined, scale: scale === 1 ? undefined : scale };
    download(await geometry.exportCurves(job, format, units, space), nameFor(app, `paths.${format}`));
    if (format === 'json') store.set({ unsaved: false, paused: false });
  });
}

export function exportPiece(app: App, piece: number, title: string, format: MeshFormat): void {
  app.client.run('Writing the piece', async (geometry, job) => {
    const stem = nameFor(app, title.toLowerCase().replaceAll(' ', '-'));
    const { name, bytes, warnings } = await geometry.exportPiece(job, piece, stem, format);
    download(bytes, name);
    for (const warning of warnings) app.messages.warn(warning);
  });
}

/** A map is always exported exact, whichever form is on screen. `fill` stands for what it does not reach. */
export function exportField(app: App, format: FieldFormat, fill: number): void {
  app.client.run('Finding exact distances to export', async (geometry, job) => {
    const { field, colorMap, invert } = app.store.state;
    if (!field?.exact) await fieldTask(app, 'exact')(geometry, job);
    // Workbench knows a GIfTI's kind by its name.
    const name = nameFor(app, `distances.${format === 'gii' ? 'func.gii' : format}`);
    download(await geometry.exportField(job, format, { colorMap, invert, fill }), name);
  });
}

export async function saveSnapshot(app: App): Promise<void> {
  if (!app.store.state.mesh) return;
  const context = app.stage.snapshot();
  paintScaleBar(app, context);
  download(await context.canvas.convertToBlob(), nameFor(app, 'view.png'));
}
