import { expect, test } from 'vitest';
import { isolines } from '../../src/curve/index.js';
import { cutAlong } from '../../src/cut/index.js';
import { Surface } from '../../src/mesh/surface.js';
import { grid, meshOf, random, sphere } from '../support/meshes.js';
import { distance, expectValidPath, faceCorners } from '../support/paths.js';
import { expectCode, seeds, soup, twoSided, variedMesh, vertexValues, withFins } from './fixtures.js';

function linesOf(mesh, valueAt, levels) {
  const surface = new Surface(mesh);
  const lines = isolines(surface, vertexValues(mesh, valueAt), levels);
  for (const line of lines) expectValidPath(surface, line);
  return lines;
}

const shapes = (lines) => lines.map(({ closed, length }) => `${closed ? 'loop' : 'line'} ${length.toFixed(6)}`);
const total = (lines) => lines.reduce((sum, { length }) => sum + length, 0);
const sheet = grid(10, 10);

test('lines come level by level, in the order given, and are not called exact', () => {
  const lines = linesOf(sheet, (x) => x, [0.55, 7, 0.25, 0.55]);
  expect(lines.map(({ level, method }) => [level, method])).toEqual([
    [0.55, 'smoothed'],
    [0.25, 'smoothed'],
  ]);
  expect(shapes(lines)).toEqual(['line 1.000000', 'line 1.000000']);
});

test.each([
  ['along edges', (x) => x, 0.3],
  ['along edges but for rounding', (x, y) => x + y - y, 0.1 + 0.2],
  ['along the lowest rim', (x) => x, 0],
  ['along the highest rim', (x) => x, 1],
  ['along a crest', (x) => -Math.abs(x - 0.5), 0],
  ['along a trough', (x) => Math.abs(x - 0.5), 0],
  ['at the edge of a plateau', (x) => Math.min(x, 0.5), 0.5],
  ['between values near the largest number', (x) => (x < 0.55 ? -1.7e308 : 1.7e308), 0],
])('a level %s is one line, once', (_, valueAt, level) => {
  expect(shapes(linesOf(sheet, valueAt, level))).toEqual(['line 1.000000']);
});

test('a level through vertices goes through them, and a saddle gives both lines', () => {
  const [line] = linesOf(sheet, (x, y) => x + y, 1);
  expect(line.points.filter(({ vertex }) => vertex !== undefined)).toHaveLength(11);
  expect(line.length).toBeCloseTo(Math.SQRT2, 12);
  expect(
    shapes(linesOf(grid(10, 10, undefined, { flip: (i, j) => i < 5 !== j < 5 }), (x, y) => (x - 0.5) * (y - 0.5), 0)),
  ).toEqual(['line 1.000000', 'line 1.000000']);
});

test('a peak at the level, or values all at it, give nothing', () => {
  expect(linesOf(sheet, (x, y) => Math.hypot(x - 0.5, y - 0.5), 0)).toEqual([]);
  expect(linesOf(sheet, () => 2, 2)).toEqual([]);
});

test.each([Number.NaN, Infinity, -Infinity])('a line breaks off at %d', (gap) => {
  expect(shapes(linesOf(sheet, (x, y) => (y === 0.5 ? gap : x), 0.55))).toEqual(['line 0.400000', 'line 0.400000']);
});

test.each([
  ['clean', sphere(3)],
  ['a soup', soup(sphere(3))],
  ['two-sided', twoSided(sphere(3))],
  [
    'with collapsed faces',
    meshOf(sphere(3).positions, [
      0,
      0,
      0,
      ...[...sphere(3).triangles].flatMap((v, i, all) => (i % 3 === 2 ? [v, v, v, all[i - 1]] : [v])),
    ]),
  ],
])('the equator and a parallel close on a sphere: %s', (_, mesh) => {
  const lines = linesOf(mesh, (_x, _y, z) => z, [0, 0.6]);
  expect(lines.map(({ closed }) => closed)).toEqual([true, true]);
  expect(lines.map(({ length }) => length / (2 * Math.PI))).toEqual([expect.closeTo(1, 2), expect.closeTo(0.795, 2)]);
});

test('a loop still closes where fins stand on it', () => {
  const lines = linesOf(withFins(sphere(3), 2), (x) => x, 0.3);
  expect(shapes(lines.filter(({ closed }) => closed))).toEqual(shapes(linesOf(sphere(3), (x) => x, 0.3)));
  expect(lines.length).toBeGreaterThan(1);
});

test.each(seeds(28).filter((seed) => seed % 8 !== 7))(
  'matches a sum over the faces, and holds its level (seed %i)',
  (seed) => {
    const mesh = variedMesh(seed);
    const valueAt = (x, y, z) => Math.sin(7 * x + seed) + Math.cos(5 * y) * Math.cos(3 * z);
    const level = random(seed)() - 0.5;
    const lines = linesOf(mesh, valueAt, level);
    const slow = seeds(mesh.triangles.length / 3).map((face) => {
      const ends = faceCorners(mesh, face).flatMap((a, k, all) => {
        const b = all[(k + 1) % 3];
        const t = (level - valueAt(...a)) / (valueAt(...b) - valueAt(...a));
        return t > 0 && t < 1 ? [a.map((value, axis) => value + t * (b[axis] - value))] : [];
      });
      return { length: ends.length === 2 ? distance(...ends) : 0 };
    });
    expect(total(lines)).toBeCloseTo(total(slow), 10);
    for (const { face, barycentric } of lines.flatMap(({ points }) => points)) {
      expect(
        faceCorners(mesh, face).reduce((sum, corner, k) => sum + barycentric[k] * valueAt(...corner), 0),
      ).toBeCloseTo(level, 12);
    }
  },
);

test.each(seeds(8))('cutting along lines through many vertices parts the higher from the lower (seed %i)', (seed) => {
  const draw = random(seed);
  const mesh = sphere(2);
  const values = vertexValues(mesh, () => Math.floor(3 * draw()) - 1);
  const surface = new Surface({ ...mesh, values: { values } });
  const pieces = cutAlong(surface, isolines(surface, values, 0));
  expect(pieces.reduce((sum, { area }) => sum + area, 0)).toBeCloseTo(surface.report.area, 9);
  for (const piece of pieces) {
    const { values: own } = piece.mesh.values;
    expect(own.every((value) => value > -1e-9) || own.every((value) => value < 1e-9)).toBe(true);
  }
});

test('refuses bad input', () => {
  const surface = new Surface(sheet);
  expectCode(() => isolines(surface, [1, 2], 0), 'BAD_ARGUMENT', /121 vertices/);
  for (const levels of [Number.NaN, [1, Infinity], undefined, '1'])
    expectCode(() => isolines(surface, new Float64Array(121), levels), 'BAD_ARGUMENT', /level/);
});
