import { describe, expect, test } from 'vitest';
import {
  cutAlong,
  distanceField,
  distanceMatrix,
  Editor,
  isolines,
  LiveWire,
  resampleCurve,
  Surface,
  shortestPath,
  traceCurve,
} from '../../src/index.js';
import * as io from '../../src/io/index.js';
import { grid, moved } from '../support/meshes.js';

const mesh = grid(12, 12, (u, v) => [12 * u, 12 * v, Math.sin(12 * u) * Math.cos(12 * v)]);
const surface = new Surface(mesh);
const [a, b] = [{ face: 40, barycentric: [0.3, 0.3, 0.4] }, { vertex: 150 }];
const anchors = [30, 36, 120].map((vertex) => ({ vertex }));
const loop = traceCurve(surface, anchors, { closed: true });
const heights = Array.from({ length: 169 }, (_, vertex) => mesh.positions[3 * vertex + 2] + 2);
const refusal = (message) =>
  expect.objectContaining({ name: 'TautlineError', message: expect.stringMatching(message) });

function edited(on) {
  const editor = new Editor(on);
  for (const anchor of anchors) editor.addAnchor(anchor);
  editor.resample(1, 4);
  return editor;
}

/** Every public function that takes a surface; those that take options have two parameters. */
const CALLS = {
  shortestPath: (on, options) => shortestPath(on, a, b, options),
  distanceField: (on, options) => distanceField(on, a, options),
  distanceMatrix: (on, options) => distanceMatrix(on, anchors, options),
  traceCurve: (on, options) => traceCurve(on, anchors, options),
  LiveWire: (on, options) => new LiveWire(on, a, options).pathTo(b),
  cutAlong: (on, options) => cutAlong(on, [loop], options),
  'Editor.restore': (on, options) => Editor.restore(on, edited(surface).save(), options).curves,
  addAnchor: (on, options) => new Editor(on).addAnchor(a, options),
  wireTo: (on, options) => edited(on).wireTo(a, options),
  path: (on, options) => edited(on).path(1, 'exact', options),
  exportCurves: (on, options) => edited(on).exportCurves(options),
  resampleCurve: (on) => resampleCurve(on, loop, 5),
  isolines: (on) => isolines(on, heights, 2.1),
};

describe.each(Object.entries(CALLS))('%s', (_, call) => {
  test('takes a surface of plain arrays, and refuses a mesh', () => {
    const plain = new Surface({ positions: [...mesh.positions], triangles: [...mesh.triangles] });
    expect(call(plain)).toEqual(call(surface));
    expect(() => call(mesh)).toThrow(refusal(/a mesh, where a surface is needed/));
    expect(() => call(undefined)).toThrow(refusal(/a Surface is needed/));
    expect(() => call(Promise.resolve(surface))).toThrow(refusal(/await/));
  });

  test.runIf(call.length === 2)('refuses text for options, and lets unknown options be', () => {
    expect(() => call(surface, 'dijkstra')).toThrow(refusal(/options must be an object.*"dijkstra"/));
    expect(() => call(surface, { onProgress: 'yes' })).toThrow(refusal(/onProgress must be a function/));
    for (const options of [{ colour: 'red' }, null, 3]) expect(call(surface, options)).toEqual(call(surface));
  });
});

test('plain arrays of attributes are cut, and plain costs are followed', () => {
  const full = { ...mesh, uvs: Array(338).fill(0.5), values: { heights }, cutSides: Array(169).fill(0) };
  const [, inside] = cutAlong(new Surface(full), [loop]);
  expect(inside.mesh.uvs).toEqual(new Float64Array(inside.mesh.values.heights.length * 2).fill(0.5));
  const follow = (costs) => traceCurve(surface, anchors, { follow: costs });
  expect(follow(heights)).toEqual(follow(Float64Array.from(heights)));
  expect(surface.mesh).toBe(mesh);
});

function spoil(value) {
  if (ArrayBuffer.isView(value)) value.fill(1);
  else if (Array.isArray(value) && typeof value[0] === 'number') value.fill(0.5);
  else if (typeof value === 'object' && value) Object.values(value).forEach(spoil);
}

test("what is returned is the caller's own", () => {
  const wire = new LiveWire(surface, a);
  const editor = edited(surface);
  const single = new Editor(surface);
  const ready = single.addPath(loop);
  const calls = [
    () => wire.pathTo(b),
    () => editor.curves,
    () => editor.path(1),
    () => editor.samples(1),
    () => editor.wireTo(a),
    () => editor.exportCurves(),
    () => editor.save(),
    () => single.path(ready),
    () => editor.valuesOnSurface(new Float64Array(169)),
  ];
  const before = structuredClone(calls.map((call) => call()));
  for (const call of calls) spoil(call());
  expect(calls.map((call) => call())).toEqual(before);
  const { points } = traceCurve(surface, anchors, { closed: true });
  expect(points[0].position).not.toBe(points.at(-1).position);
});

test('points of another surface with the same faces are read by their faces', () => {
  const doubled = new Surface(moved(mesh, (point) => point.map((value) => 2 * value)));
  expect(shortestPath(doubled, surface.locate(a), surface.locate(b)).length).toBeCloseTo(
    2 * shortestPath(surface, a, b).length,
    10,
  );
  expect(resampleCurve(doubled, loop, 3)[1].position).toEqual(
    resampleCurve(surface, loop, 3)[1].position.map((value) => expect.closeTo(2 * value, 10)),
  );
});

test.each([
  [() => surface.locate({ vertex: '3' }), /vertex must be a number, not the text "3"/],
  [() => surface.locate({ position: ['1', 2, 3] }), /not \["1", 2, 3\]/],
  [() => new Surface(surface), /pass the surface's mesh/],
  [() => new Surface(Promise.resolve(mesh)), /await/],
  [() => new Surface(mesh, 0.01), /options must be an object/],
  [() => new Surface(mesh, { weld: '0.1' }), /the text "0.1"/],
  [() => distanceMatrix(surface, a), /must be a list/],
  [() => edited(surface).cut(1), /must be a list/],
  [() => edited(surface).finish('closed'), /options must be an object/],
])('misuse is named, case %#', (call, message) => {
  expect(call).toThrow(refusal(message));
});

describe('files', () => {
  const plain = { positions: [...mesh.positions], triangles: [...mesh.triangles] };
  const curves = edited(surface).exportCurves();
  const document = io.createDocument(mesh, 'sheet', curves);
  const bytes = new TextEncoder().encode('1\n2\n');

  test.each(['ply', 'obj', 'stl', 'glb'])('plain arrays are written as %s', async (format) => {
    expect(await io.serializeMesh(plain, format)).toEqual(await io.serializeMesh(mesh, format));
  });

  test('plain arrays make a field and a document, and match one that has no hash', async () => {
    const field = distanceField(surface, a);
    const lists = { distances: [...field.distances], nearest: [...field.nearest] };
    for (const format of ['csv', 'npy', 'gii', 'ply'])
      expect(await io.serializeField(plain, lists, format)).toEqual(await io.serializeField(mesh, field, format));
    expect(io.createDocument(plain, 'sheet', curves)).toEqual(document);
    expect(io.matchesMesh({ ...document, mesh: { ...document.mesh, hash: '' } }, plain)).toBe(true);
  });

  test.each([
    [() => io.parseMesh(bytes, 'a.ply'), /options/],
    [() => io.parseValues(bytes, 'a.txt'), /options/],
    [() => io.parsePoints(bytes, 'a.txt'), /options/],
    [() => io.parseDocument(bytes, 'a.json'), /options/],
    [() => io.createDocument(mesh, 'sheet', curves, 'mm'), /options/],
    [() => io.placePoints(surface, io.parsePoints(bytes), 'RAS'), /options/],
    [() => io.placePoints(mesh, io.parsePoints(bytes)), /a surface is needed/],
    [() => io.placePoints(surface, anchors), /must be a list/],
    [() => io.createDocument(surface, 'sheet', curves), /pass the surface's mesh/],
    [() => io.matchesMesh(document, surface), /pass the surface's mesh/],
    [() => io.serializeMesh(surface, 'ply'), /pass the surface's mesh/],
    [() => io.serializeField(surface, distanceField(surface, a), 'csv'), /pass the surface's mesh/],
  ])('misuse is named, case %#', async (call, message) => {
    await expect((async () => call())()).rejects.toEqual(refusal(message));
  });
});
