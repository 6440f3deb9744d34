import { describe, expect, test } from 'vitest';
import { cutAlong } from '../../src/cut/index.js';
import { parseMesh, serializeMesh } from '../../src/io/mesh/index.js';
import { Surface } from '../../src/mesh/surface.js';
import { readMesh } from '../../src/node/mesh-files.js';
import { isolines } from '../../src/search/isolines.js';
import { shortestPath } from '../../src/search/shortest-path.js';
import { DAMAGE, soup } from '../support/damage.js';
import { corpusPath, hasCorpus } from '../support/environment.js';
import { grid, moved, random, torus } from '../support/meshes.js';
import { pick, randomCurves, SHAPES, through } from './cases.js';
import { censusOf, expectSoundCut, positionOf } from './check.js';

const at = (x, y) => ({ position: [x, y, 0] });
const triangle = [at(0.2, 0.1), at(0.9, 0.3), at(0.5, 0.8)];

function cutSoundly(surface, paths) {
  const pieces = cutAlong(surface, paths);
  return { pieces, after: expectSoundCut(surface, paths, pieces) };
}

test.each([...Array(120).keys()])('random curves cut soundly, twice over (seed %i)', (seed) => {
  const draw = random(seed);
  const { flipped, doubled, collapsed, zeroEdges, zeroAreas, overlaid, rigidlyMoved } = DAMAGE;
  const spoil = pick([flipped, doubled, collapsed, zeroEdges, zeroAreas, overlaid, rigidlyMoved, soup], draw);
  const scale = pick([1e-9, 1, 1e9], draw);
  const mesh = moved(spoil(pick(Object.values(SHAPES), draw)(), draw), (point) => point.map((x) => x * scale));
  const copy = structuredClone(mesh);
  const surface = new Surface(mesh);
  const { after } = cutSoundly(surface, randomCurves(surface, seed));
  cutSoundly(after, randomCurves(after, seed + 1000));
  expect(mesh).toEqual(copy);
});

test.each(['flipped', 'collapsed', 'zeroEdges', 'zeroAreas', 'slivers'])('a loop encloses its area: %s', (name) => {
  for (let seed = 0; seed < 10; seed++) {
    const surface = new Surface(DAMAGE[name](grid(10, 10), random(seed)));
    const pieces = cutAlong(surface, [through(surface, triangle, { closed: true })]);
    expect(pieces.map(({ area }) => area)).toEqual([expect.closeTo(0.785, 9), expect.closeTo(0.215, 9)]);
  }
});

test.each([
  ['inside one face', grid(1, 1), 0.1, 0.2],
  ['on one edge', grid(4, 4), 0.25, 0.5],
  ['across faces', grid(7, 9), 0.13, 0.61],
  ['in soup', soup(grid(7, 9)), 0.13, 0.61],
])('a path goes round a slit %s, also after saving', async (_, mesh, low, high) => {
  const surface = new Surface(mesh);
  const { pieces, after } = cutSoundly(surface, [shortestPath(surface, at(0.5, low), at(0.5, high))]);
  expect(censusOf(after).rimLength).toBeCloseTo(4 + 2 * (high - low), 12);
  for (const format of ['ply', 'obj', 'glb']) {
    const saved = await parseMesh(await serializeMesh(pieces[0].mesh, format), { name: `slit.${format}` });
    const { length } = shortestPath(new Surface(saved), at(0.45, (low + high) / 2), at(0.55, (low + high) / 2));
    expect(length, format).toBeCloseTo(2 * Math.hypot(0.05, (high - low) / 2), 6);
  }
});

test('a path from rim to rim, a loop inside one face and an isoline each split a sheet', () => {
  const surface = new Surface(grid(1, 1));
  const areas = (paths) => cutSoundly(surface, paths).pieces.map(({ area }) => Number(area.toFixed(12)));
  expect(areas([shortestPath(surface, at(0.3, 0), at(0.3, 1))])).toEqual([0.7, 0.3]);
  expect(areas([through(surface, [at(0.5, 0.1), at(0.9, 0.1), at(0.9, 0.5)], { closed: true })])).toEqual([0.92, 0.08]);
  expect(areas(isolines(surface, [0, 1, 0, 1], 0.25))).toEqual([0.75, 0.25]);
});

test('a loop round a handle leaves one opened piece', () => {
  const surface = new Surface(torus(10, 6));
  const anchors = [0, 20, 40].map((vertex) => ({ vertex }));
  const loop = through(surface, anchors, { closed: true });
  const { pieces, after } = cutSoundly(surface, [loop]);
  expect(pieces).toHaveLength(1);
  expect(censusOf(after).rimLength).toBeCloseTo(2 * loop.length, 10);
});

test('attributes are interpolated on each side of a seam, which stays stitched', () => {
  const mesh = soup(grid(4, 4));
  const vertices = [...mesh.triangles].map((vertex) => positionOf(mesh, vertex));
  const imageOfFace = Int32Array.from({ length: 32 }, (_, face) => face % 2);
  const surface = new Surface({
    ...mesh,
    uvs: Float64Array.from(vertices.flatMap(([x, y], vertex) => [x + imageOfFace[Math.floor(vertex / 3)], y])),
    colors: Float64Array.from(vertices.flat()),
    normals: Float32Array.from(vertices.flatMap(([x]) => [Math.sin(x), 0, Math.cos(x)])),
    values: { depth: Float64Array.from(vertices, ([x, y]) => x - y) },
    textures: { images: [0, 1].map((byte) => ({ bytes: Uint8Array.of(byte), mimeType: 'image/png' })), imageOfFace },
    space: 'RAS',
  });
  const cut = cutSoundly(surface, [through(surface, triangle, { closed: true })]).after.mesh;
  expect(cut.space).toBe('RAS');
  cut.triangles.forEach((vertex, corner) => {
    const [x, y] = positionOf(cut, vertex);
    expect(cut.uvs[2 * vertex]).toBeCloseTo(x + cut.textures.imageOfFace[Math.floor(corner / 3)], 12);
    expect(cut.colors[3 * vertex + 1]).toBeCloseTo(y, 12);
    expect(cut.values.depth[vertex]).toBeCloseTo(x - y, 12);
    expect(Math.hypot(...cut.normals.subarray(3 * vertex, 3 * vertex + 3))).toBeCloseTo(1, 6);
  });
});

test('what a surface kept apart stays apart', () => {
  expect(cutSoundly(new Surface(soup(grid(2, 2)), { weld: false }), []).pieces).toHaveLength(8);
});

test('refuses what is not a path on the surface', () => {
  const surface = new Surface(grid(4, 4));
  const chord = shortestPath(surface, at(0, 0.1), at(1, 0.7), { method: 'euclidean' });
  const foreign = shortestPath(new Surface(grid(3, 3)), at(0, 0.1), at(1, 0.7));
  expect(() => cutAlong(surface, [chord])).toThrow(/Euclidean chord/);
  expect(() => cutAlong(surface, [{ ...chord, method: 'exact' }])).toThrow(/leaves the surface/);
  expect(() => cutAlong(surface, [foreign])).toThrow(/another mesh/);
  expect(() => cutAlong(surface, foreign)).toThrow(/array of paths/);
  expect(() => cutAlong(surface, [null])).toThrow(/not a path/);
});

describe.runIf(hasCorpus())('corpus', () => {
  test.each(['spot.obj', 'beetle.obj', 'featuretype.STL', 'mouse_skull_A_J.ply'])(
    'random curves cut %s soundly',
    async (name) => {
      const surface = new Surface(await readMesh(corpusPath('meshes', name)));
      const count = surface.report.triangles > 1e5 ? 1 : 8;
      for (let seed = 0; seed < count; seed++) cutSoundly(surface, randomCurves(surface, seed));
    },
    120_000,
  );
});
