import { expect, test } from 'vitest';
import { Surface, sections } from '../../src/index.js';
import { SHAPES, voxels } from '../search/shapes.js';
import { rigidlyMoved } from '../support/damage.js';
import { asFloat32, grid, meshOf, moved, patchedCube, random, sphere, torus } from '../support/meshes.js';
import { distance, expectValidPath, faceCorners } from '../support/paths.js';

const UP = [0, 0, 1];
const CUBE = voxels(1, () => true);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Each section as length, girth and whether it is closed. */
function measured(mesh, origin, normal, options = {}) {
  const surface = new Surface(mesh, options);
  return sections(surface, { origin, normal }).map((section) => {
    expectValidPath(surface, section, 1e-6);
    return [section.length, section.girth, section.closed];
  });
}

const near = (rows, digits = 12) =>
  rows.map(([length, girth = length, closed = true]) => [
    expect.closeTo(length, digits),
    expect.closeTo(girth, digits),
    closed,
  ]);

test.each([
  ['across it', [0, 0, 0.3], UP, [[4]]],
  ['in its top', [0, 0, 1], UP, [[4]]],
  ['in its bottom', [7, 7, 0], UP, [[4]]],
  ['along two edges', [0, 0, 0], [1, -1, 0], [[2 + 2 * Math.SQRT2]]],
  ['through three corners', [1, 0, 0], [1, 1, 1], [[3 * Math.SQRT2]]],
  ['in a hexagon', [0.5, 0.5, 0.5], [1e-200, 1e-200, 1e-200], [[3 * Math.SQRT2]]],
  ['touching an edge', [0, 0, 0], [1, 1, 0], [[1, 2, false]]],
  ['touching a corner', [0, 0, 0], [1, 1, 1], []],
  ['past it', [0, 0, 2], UP, []],
])('a cube, by a plane %s', (_, origin, normal, expected) => {
  expect(measured(CUBE, origin, normal)).toEqual(near(expected));
  let cells = 0;
  const patched = patchedCube(() => 2 + (cells++ % 3));
  expect(measured(patched, origin, normal)).toEqual(near(expected));
});

test.each([1e-9, 1, 1e9])('a turned face stays in its plane at a scale of %d, in floats too', (scale) => {
  const place = (mesh) => moved(rigidlyMoved(mesh, random(3)), (point) => point.map((value) => value * scale));
  const frame = place(meshOf([0, 0, 1, 0, 0, 2], [])).positions;
  const [origin, normal] = [[...frame.subarray(0, 3)], [0, 1, 2].map((k) => frame[3 + k] - frame[k])];
  for (const mesh of [place(CUBE), asFloat32(place(CUBE))]) {
    const found = measured(mesh, origin, normal).map(([length, girth, closed]) => [
      length / scale,
      girth / scale,
      closed,
    ]);
    expect(found).toEqual(near([[4]], 5));
  }
});

test('the tape bridges hollows', () => {
  const cross = voxels(3, ([x, y]) => x === 1 || y === 1);
  expect(measured(cross, [0, 0, 1.5], UP)).toEqual(near([[12, 4 + 4 * Math.SQRT2]]));
});

test('the longest comes first', () => {
  const ring = (radius) => [24 * radius * Math.sin(Math.PI / 12)];
  expect(measured(torus(12, 8), [0, 0, 0], UP)).toEqual(near([ring(1.4), ring(0.6)]));
});

test.each([1, -1])('at a step, the outline stays whole (normal %i)', (up) => {
  const notched = voxels(3, ([x, , z]) => z === 0 || x !== 1);
  expect(measured(notched, [0, 0, 1], [0, 0, up])).toEqual(near([[12], [3, 6, false], [3, 6, false]]));
  const staggered = voxels(3, ([x, y, z]) => y === 0 && (z === 0 ? x < 2 : x > 0));
  expect(measured(staggered, [0, 0, 1], [0, 0, up])).toEqual(near([[8], [1, 2, false], [1, 2, false]]));
});

test('a sheet in the plane gives its rim', () => expect(measured(grid(3, 3), [0, 0, 0], UP)).toEqual(near([[4]])));

test('a mask leaves a section open, and the tape spans the gap', () => {
  const mesh = sphere(2);
  const mask = Array.from({ length: mesh.positions.length / 3 }, (_, v) => Number(mesh.positions[3 * v] >= 0));
  const [[whole]] = measured(mesh, [0, 0, 0], UP);
  expect(measured(mesh, [0, 0, 0], UP, { mask })).toEqual(near([[whole / 2, whole / 2 + 2, false]]));
});

/** The length of a plane's crossing of every face, with no lines joined. */
function lengthByFaces(mesh, origin, normal) {
  const height = (point) => dot(point, normal) - dot(origin, normal);
  let total = 0;
  for (let face = 0; face < mesh.triangles.length / 3; face++) {
    const corners = faceCorners(mesh, face);
    const ends = corners.flatMap((a, k) => {
      const b = corners.at(k - 1);
      const t = height(a) / (height(a) - height(b));
      return t > 0 && t < 1 ? [a.map((value, axis) => value + t * (b[axis] - value))] : [];
    });
    if (ends.length === 2) total += distance(...ends);
  }
  return total;
}

/** By Cauchy's formula, a convex hull's perimeter is π times its mean width. */
function girthByWidths({ points }, [x, y]) {
  let sum = 0;
  for (let i = 0; i < 360; i++) {
    const [cos, sin] = [Math.cos, Math.sin].map((f) => f((Math.PI * i) / 360));
    const reaches = points.map(({ position }) => dot(position, [-y * cos, x * cos, sin]));
    sum += Math.max(...reaches) - Math.min(...reaches);
  }
  return (Math.PI * sum) / 360;
}

test.each(['terrain', 'grid with holes', 'torus', 'bumpy ball', 'voxels'])('random planes through a %s', (shape) => {
  const draw = random(5);
  const mesh = SHAPES[shape](8, draw);
  const surface = new Surface(mesh);
  for (let i = 0; i < 6; i++) {
    const [origin, normal] = [
      [0.3 + draw() / 3, 0.5, 0],
      [Math.cos(i + 0.3), Math.sin(i + 0.3), 0],
    ];
    const found = sections(surface, { origin, normal });
    expect(found.reduce((sum, { length }) => sum + length, 0)).toBeCloseTo(lengthByFaces(mesh, origin, normal), 10);
    for (const section of found) expect(section.girth / girthByWidths(section, normal)).toBeCloseTo(1, 4);
  }
});

test.each([
  [undefined, /origin/],
  [{ origin: [0, 0], normal: UP }, /origin must be three/],
  [{ origin: [0, 0, 0], normal: [0, Number.NaN, 1] }, /normal must be three/],
  [{ origin: [0, 0, 0], normal: [0, 0, 0] }, /direction/],
])('refuses the plane %j', (plane, cause) => expect(() => sections(new Surface(CUBE), plane)).toThrow(cause));
