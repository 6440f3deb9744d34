import { describe, expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { adoptSurface, shareSurface } from '../../src/mesh/share.js';
import { shuffled, slivers, soup } from '../support/damage.js';
import { grid, meshOf, moved, random, sphere, together, torus } from '../support/meshes.js';
import { distance, faceDistance } from '../support/paths.js';

const shifted = (mesh, by) => moved(mesh, ([x, y, z]) => [x + by, y, z]);
const refusal = (code, message) =>
  expect.objectContaining({ name: 'TautlineError', code, message: expect.stringMatching(message) });

describe('the report', () => {
  test('counts what a dirty mesh holds', () => {
    const positions = [0, 0, 0, 0, 0, 4, 2, 0, 2, 0, 3, 2, -1, 0, 2, NaN, 9, 9, 5, 0, 0, 6, 0, 0, 7, 0, 0];
    const { report } = new Surface(meshOf(positions, [0, 1, 2, 0, 1, 3, 0, 1, 4, 6, 7, 8, 0, 0, 2]));
    expect(report).toEqual({
      vertices: 9,
      triangles: 5,
      stitchedVertices: 0,
      unusedVertices: 1,
      degenerateFaces: 2,
      openEdges: 9,
      nonManifoldEdges: 1,
      pieces: 2,
      area: 12,
      bounds: { min: [-1, 0, 0], max: [7, 3, 4] },
    });
  });

  test('a mesh that is one point is still a surface', () => {
    const surface = new Surface(meshOf([1, 1, 1, 1, 1, 1, 1, 1, 1], [0, 1, 2]));
    expect(shortestPath(surface, { vertex: 2 }, { position: [0, 0, 0] }).length).toBe(0);
  });
});

describe('stitching', () => {
  test.each([1e-9, 1, 1e9])('closes a noisy soup at scale %d, and leaves the mesh as it was', (scale) => {
    const draw = random(1);
    const mesh = moved(soup(torus(12, 8)), (point) => point.map((value) => scale * (value + 1e-8 * draw())));
    const before = structuredClone(mesh);
    expect(new Surface(mesh).report).toMatchObject({ stitchedVertices: 576 - 96, openEdges: 0, pieces: 1 });
    expect(new Surface(mesh, { weld: false }).report).toMatchObject({ stitchedVertices: 0, pieces: 192 });
    expect(mesh).toEqual(before);
  });

  test('leaves closed sheets that touch apart', () => {
    expect(new Surface(together(sphere(1), shifted(sphere(1), 2))).report.pieces).toBe(2);
  });

  test('bridges a gap only with a large enough weld', () => {
    const mesh = together(grid(3, 3), shifted(grid(3, 3), 1.001));
    const ends = [{ vertex: 0 }, { vertex: 19 }];
    expect(() => shortestPath(new Surface(mesh), ...ends)).toThrow(refusal('NO_PATH', /pieces 1 and 2 of 2/));
    expect(shortestPath(new Surface(mesh, { weld: 0.01 }), ...ends).length).toBeCloseTo(2.001, 12);
  });

  test('does not shrink a rim that is finer than the weld', () => {
    expect(new Surface(grid(40, 40), { weld: 0.03 }).report.area).toBeGreaterThan(0.99);
  });

  test('takes the nearest of several vertices within reach', () => {
    const tips = [0, 0.018, 0.01].map((x, i) => meshOf([x, 0, 0, 5, 9 * i, 1, 5, 9 * i, 2], [0, 1, 2]));
    for (const order of [
      [0, 1, 2],
      [1, 0, 2],
    ]) {
      const surface = new Surface(together(...order.map((i) => tips[i])), { weld: 0.011 });
      expect(surface.locate({ vertex: 6 }).position[0]).toBe(0.018);
    }
  });

  test('finds vertices wherever they fall in its grid', () => {
    const draw = random(3);
    const mesh = moved(soup(torus(24, 16)), (point) => point.map((value) => value + 0.005 * draw()));
    expect(new Surface(mesh, { weld: 0.01 }).report.stitchedVertices).toBe(5 * 24 * 16);
  });

  test('merges the ends of an edge that is only rounding long, even when it is off', () => {
    const mesh = meshOf([0, 0, 0, 1e-15, 0, 0, 1, 1, 0, 1, -1, 0], [0, 1, 2, 1, 0, 3]);
    expect(new Surface(mesh, { weld: false }).topology.nodeCount).toBe(3);
  });

  test('a mesh large enough to be renumbered inside keeps its vertices, and loose faces all their edges', () => {
    const large = grid(150, 150);
    expect(new Surface(large).locate({ vertex: 151 * 30 + 75 }).position).toEqual([0.5, 0.2, 0]);
    expect(
      new Surface(soup(grid(9, 9)), { weld: false }).topology.edges.weight.filter((length) => length > 0.1),
    ).toHaveLength(6 * 162);
  });

  test('keeps the sides of a cut apart', () => {
    const mesh = together(grid(1, 1), shifted(grid(1, 1), 1));
    expect(new Surface(mesh).report.pieces).toBe(1);
    expect(new Surface({ ...mesh, cutSides: Uint32Array.of(0, 1, 0, 1, 2, 0, 2, 0) }).report.pieces).toBe(2);
  });
});

describe('locate', () => {
  test.each([0, 1, 2])('finds the same nearest point as trying every face, seed %i', (seed) => {
    const draw = random(seed);
    const mesh = shuffled(slivers(torus(14, 9), draw), draw);
    const surface = new Surface(mesh);
    const faces = Array.from({ length: mesh.triangles.length / 3 }, (_, face) => face);
    for (let trial = 0; trial < 30; trial++) {
      const position = [0, 1, 2].map(() => 3 * draw() - 1.5);
      const point = surface.locate({ position });
      const least = Math.min(...faces.map((face) => faceDistance(mesh, face, position)));
      expect(distance(point.position, position)).toBeCloseTo(least, 9);
      expect(surface.locate(point)).toEqual(point);
    }
  });

  test('knows a vertex and an edge by their positions', () => {
    const surface = new Surface(moved(grid(7, 7), ([x, y]) => [x, y, 0.3 * x]));
    expect(surface.locate({ position: [3 / 7, 2 / 7, 0.9 / 7] }).vertex).toBe(19);
    expect(surface.locate({ position: [3 / 7, 0.2, 0.9 / 7] }).barycentric).toContain(0);
  });

  test('takes a position within rounding of a vertex for that vertex', () => {
    const surface = new Surface(grid(4, 4));
    expect(surface.locate({ position: [0.25 + 3e-15, 0.5 + 1e-15, 0] }).vertex).toBe(11);
    expect(surface.locate({ position: [0.3, 0.5 + 1e-15, 0] }).barycentric).toContain(0);
  });

  test('sees that a point of a collapsed face is on its edge', () => {
    const surface = new Surface(meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0], [0, 1, 2, 0, 0, 1]));
    expect(surface.locate({ face: 1, barycentric: [0.25, 0.25, 0.5] }).barycentric).toEqual([0.5, 0, 0.5]);
    expect(surface.locate({ face: 1, barycentric: [0.5, 0.5, 0] }).vertex).toBe(0);
  });

  test('keeps the number of a stitched vertex', () => {
    const surface = new Surface(soup(grid(2, 2)));
    expect(surface.locate({ vertex: 3 })).toMatchObject({ face: 1, vertex: 3 });
    const { points } = shortestPath(surface, { vertex: 3 }, { vertex: 22 });
    expect([points[0].vertex, points.at(-1).vertex]).toEqual([3, 22]);
  });

  test.each([
    [{ vertex: 4 }, /no vertex 4/],
    [{ vertex: 1.5 }, /no vertex 1.5/],
    [{ face: -1, barycentric: [1, 0, 0] }, /no face -1/],
    [{ face: 0, barycentric: [1, 1, 1] }, /outside face 0/],
    [{ face: 0 }, /three finite numbers/],
    [{ position: [0, NaN, 0] }, /three finite numbers/],
    [{}, /a location is/],
    [null, /a location is/],
  ])('refuses %j', (location, message) => {
    expect(() => new Surface(grid(1, 1)).locate(location)).toThrow(refusal('BAD_LOCATION', message));
  });
});

test.each([
  [meshOf([0, 0, 0], []), /no faces/],
  [meshOf([0, 0, 0, 1], [0, 0, 0]), /positions holds 4/],
  [meshOf([0, 0, 0], [0, 0]), /triangles holds 2/],
  [meshOf([0, 0, 0], [0, 0, 1]), /face 0 uses vertex 1/],
  [meshOf([0, Infinity, 0], [0, 0, 0]), /vertex 0 is at/],
  [{ ...grid(1, 1), uvs: new Float32Array(3) }, /uvs holds 3/],
  [undefined, /needs the arrays/],
])('a bad mesh is refused with its cause, case %#', (mesh, message) => {
  expect(() => new Surface(mesh)).toThrow(refusal('BAD_MESH', message));
});

test('a shared surface measures the same after being posted', () => {
  const surface = new Surface(torus(12, 8));
  const adopted = adoptSurface(structuredClone(shareSurface(surface)));
  const ends = [{ vertex: 0 }, { position: [-1, 0.3, 0.2] }];
  expect(adopted.topology.edges.weight.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(shortestPath(adopted, ...ends)).toEqual(shortestPath(surface, ...ends));
});
