/** A user's program, which calls every function and method of the first release. It takes a folder to write in. */
import { join } from 'node:path';
import * as core from 'tautline';
import * as io from 'tautline/io';
import { parallelDistanceMatrix, readMesh, readValues, writeMesh } from 'tautline/node';
import { lineFromPath, locationFromHit, meshFromObject } from 'tautline/three';
import { Mesh, PlaneGeometry, Raycaster, Vector3 } from 'three';

function show(name: string, ...values: unknown[]): void {
  console.log(
    name,
    JSON.stringify(values, (_, value) => (typeof value === 'number' ? +value.toFixed(5) : value)),
  );
}

const onProgress = (_fraction: number): void => {};
const onWarning = (_message: string): void => {};
const at = (x: number, y: number): core.Location => ({ position: [x, y, 0] });
const corners = [at(-1.5, -1.25), at(1.5, -1.25), at(0.25, 1.5)];

const object = new Mesh(new PlaneGeometry(4, 4, 4, 4));
const mesh: core.Mesh = meshFromObject(object);
const surface = new core.Surface(mesh, { weld: false });
const [hit] = new Raycaster(new Vector3(0.5, 0.25, 1), new Vector3(0, 0, -1)).intersectObject(object);
const point: core.SurfacePoint = surface.locate(locationFromHit(hit, object));
show('surface', surface.mesh === mesh, surface.report.area, surface.report.bounds, point.position);

for (const method of ['exact', 'smoothed', 'dijkstra', 'euclidean'] as const) {
  const path: core.Path = core.shortestPath(surface, { vertex: 0 }, point, { method, heuristicWeight: 1, onProgress });
  show(path.method, path.length, path.closed, lineFromPath(path, { color: 'red', width: 2 }).type);
}
const field: core.DistanceField = core.distanceField(surface, [{ vertex: 12 }], {
  method: 'exact',
  limit: 9,
  onProgress,
});
show('field', field.distances[0], field.nearest[0], core.isolines(surface, field.distances, [1.5])[0].length);
show('matrix', ...core.distanceMatrix(surface, corners, { method: 'exact', onProgress }));
show('threads', ...(await parallelDistanceMatrix(surface, corners, { jobs: 1, signal: new AbortController().signal })));

const loop = core.traceCurve(surface, corners, { closed: true, method: 'exact', onProgress });
const pieces: core.Piece[] = core.cutAlong(surface, [loop], { onProgress });
show('loop', loop.length, core.resampleCurve(surface, loop, 3)[1].position, ...pieces.map(({ area }) => area));
show('wire', new core.LiveWire(surface, { vertex: 0 }, { follow: 'ridges' }).pathTo({ vertex: 4 }).length);

const editor = new core.Editor(surface);
const [id] = editor.group(() => corners.map((corner) => editor.addAnchor(corner, { follow: undefined })));
show('drawing', editor.active === id, editor.wireTo(at(0, 0))?.closed, editor.hasPath(id, 'exact'));
editor.removeLastAnchor();
editor.undo();
editor.finish({ closed: true });
editor.reopen(id);
editor.finish({ closed: true });
editor.deleteAnchor(id, editor.insertAnchor(id, at(0, -1.75), 1));
editor.dragAnchor(id, 0, at(-1, -1));
editor.endDrag({ cancel: true });
editor.moveAnchor(id, 2, at(0.5, 1.25));
editor.setFollow(id, undefined);
editor.rename(id, 'rim');
editor.resample(id, 4);
editor.deleteCurve(editor.addPath(loop, 'ready'));
const { name, kind, closed, editable, sampleCount, anchors }: core.EditorCurve = editor.curves[0];
show('curve', name, kind, closed, editable, sampleCount, anchors.length, editor.samples(id, { onProgress }).length);
show('lengths', editor.lengths(id, 'exact', { onProgress }), editor.path(id, 'euclidean', { onProgress }).length);
const curves: core.CurveData[] = editor.exportCurves({ methods: ['exact'], onProgress });
editor.cut([id], { method: 'exact', onProgress });
show('cut', editor.original === surface, editor.surface.report.pieces, editor.valuesOnSurface(field.distances).length);
const saved: core.SavedWork = JSON.parse(JSON.stringify(editor.save()));
show('restored', ...core.Editor.restore(surface, saved, { onProgress }).pieces.map(({ area }) => area));
editor.clearCuts();
editor.clear();
editor.redo();
show('cleared', editor.canUndo, editor.canRedo, editor.importCurves(curves, { snap: false }).warnings);

const written = io.serializeDocument(io.createDocument(mesh, 'plane.ply', curves, { unit: 'cm', scale: 0.1 }));
const document: io.PathsDocument = io.parseDocument(written, { name: 'rim.json' });
show('document', document.version, document.mesh, document.unit, io.matchesMesh(document, mesh));
const list: io.PointList = io.parsePoints(await io.serializeCurves(document, 'mrk.json', { space: 'LPS' }), {
  name: 'rim.mrk.json',
});
const placed: io.PlacedPoints = io.placePoints(surface, list, { space: 'LPS', meshSpace: 'LPS' });
show('points', list.space, placed.labels.length, placed.points[0].position, placed.moved[0]);
const colors: io.FieldColors = { colorMap: io.COLOR_MAPS[1], invert: true };
const { distance } = await io.parseValues(await io.serializeField(mesh, field, 'csv', colors), { name: 'map.csv' });
show('values', distance[0], io.colorMap('gray', { invert: true })(0.25));
const bytes: Uint8Array = await io.serializeMesh(mesh, 'obj', { onWarning });
show('parsed', (await io.parseMesh(bytes, { name: 'plane.obj', onProgress, onWarning })).triangles.length);

const file = join(process.argv[2], 'plane.ply');
await writeMesh(file, { ...mesh, values: { distance } }, { onWarning });
show('read', (await readMesh(file, { onProgress, onWarning })).positions.length, (await readValues(file)).distance[0]);

try {
  surface.locate({ vertex: 99 });
} catch (error) {
  const code: core.ErrorCode | false = error instanceof core.TautlineError && error.code;
  show('error', code);
}
