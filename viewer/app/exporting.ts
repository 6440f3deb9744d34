import type { EditorRegion } from '../../src/index.js';
import type { CurveFormat, FieldFormat, MeshFormat, PointFormat, RegionFormat } from '../../src/io/index.js';
import { unitNamed } from '../../src/mesh/units.js';
import { paintLabels } from '../panel/labels.js';
import { paintScaleBar } from '../panel/scale-bar.js';
import type { App } from './app.js';
import { hasWork, type State, spaceOf } from './state.js';
import { fieldTask } from './work.js';

/** The mesh's name, with `ending` in place of its extension. */
export function nameFor({ store }: App, ending: string, joint = '-'): string {
  return `${store.state.mesh?.name.replace(/(\.\w+)?(\.gz)?$/i, '')}${joint}${ending}`;
}

export function download(content: Uint8Array | Blob, name: string): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The unit on screen is that of the coordinates only if no scale comes between. */
function coordinateUnit({ mesh, unit, scale }: State): string | undefined {
  return scale === 1 ? unitNamed(unit) : mesh?.unit;
}

/** For a file that has no place for the scale. Slicer's is converted from the unit that the mesh states. */
function unscaled({ mesh, scale }: State, format?: string): string[] {
  if (scale === 1) return [];
  if (format === 'mrk.json' && mesh?.unit)
    return [`The file takes the mesh to be in ${mesh.unit}, as it states, and leaves out the scale of ${scale}.`];
  return [`The file is in the mesh's own units. Multiply by ${scale} for the lengths on screen.`];
}

/** All the work by every method, or else the curves with these `ids`, each once. It waits for the exact paths. */
export function exportCurves(app: App, format: CurveFormat, ids?: number[]): Promise<unknown> {
  const { store, client, messages } = app;
  return client.run('Finding exact paths to export', async (geometry, job) => {
    const { unit, scale, work, space } = store.state;
    if (!hasWork(work)) return messages.warn('There are no curves to export yet. Click two points on the mesh.');
    if (ids?.length === 0) return messages.warn('No curve is ticked, so there is none to export.');
    const regions = work.regions.filter(({ curve }) => ids?.includes(curve)).map(({ id }) => id);
    const chosen = ids && { ids: [...ids, ...regions], methods: ['exact' as const] };
    const shown = { unit: unit || undefined, scale: scale === 1 ? undefined : scale };
    const options = { ...chosen, ...shown, space, meshUnit: coordinateUnit(store.state) };
    const { bytes, warnings } = await geometry.curvesFile(job, format, options);
    download(bytes, nameFor(app, `paths.${format}`));
    messages.warnOf('curves', format === 'json' ? warnings : [...warnings, ...unscaled(store.state, format)]);
    if (format === 'json' && !ids) store.set({ unsaved: false, paused: false });
  });
}

export function exportLandmarks(app: App, format: PointFormat): void {
  const { store, client, messages } = app;
  client.run('Writing the landmarks', async (geometry, job) => {
    const { gaps, work } = store.state;
    const stated = { gaps, space: spaceOf(store.state), unit: coordinateUnit(store.state) };
    const { bytes, warnings } = await geometry.exportLandmarks(job, format, stated);
    download(bytes, nameFor(app, `landmarks.${format}`));
    messages.warnOf('landmarks', [...warnings, ...unscaled(store.state, format)]);
    if (warnings.length === 0 && !hasWork({ ...work, landmarks: [] })) store.set({ unsaved: false });
  });
}

/** FreeSurfer knows a label's hemisphere by the start of its name, as in `lh.V1.label`. */
export function exportRegion(app: App, { id, name }: EditorRegion, format: RegionFormat): void {
  const ending = `${name.trim().replace(/[^\p{L}\p{N}_-]+/gu, '-') || 'region'}.${format}`;
  app.client.run('Writing the region', async (geometry, job) =>
    download(await geometry.exportRegion(job, id, format), nameFor(app, ending, '.')),
  );
}

export function exportResults(app: App): void {
  app.client.run('Finding exact results to export', async (geometry, job) => {
    const { study, unit, scale } = app.store.state;
    download(await geometry.exportResults(job, study?.protocol ?? [], { unit, scale }), nameFor(app, 'results.csv'));
  });
}

export function exportProtocol(app: App): void {
  app.client.run('Writing the protocol', async (geometry, job) => {
    const { bytes, warnings } = await geometry.exportProtocol(job, app.store.state.study?.protocol ?? []);
    download(bytes, 'protocol.csv');
    app.messages.warnOf('protocol', warnings);
  });
}

export function exportPiece(app: App, piece: number, title: string, format: MeshFormat): void {
  app.client.run('Writing the piece', async (geometry, job) => {
    const stem = nameFor(app, title.toLowerCase().replaceAll(' ', '-'));
    const { name, bytes, warnings } = await geometry.exportPiece(job, piece, stem, format);
    download(bytes, name);
    app.messages.warnOf('piece', [...warnings, ...unscaled(app.store.state)]);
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
    app.messages.warnOf('map', unscaled(app.store.state));
  });
}

export async function saveSnapshot(app: App): Promise<void> {
  if (!app.store.state.mesh) return;
  const context = app.stage.snapshot();
  paintLabels(app, context);
  paintScaleBar(app, context);
  download(await context.canvas.convertToBlob(), nameFor(app, app.store.state.warped ? 'warped-view.png' : 'view.png'));
}
