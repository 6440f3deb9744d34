import { describe, expect, test } from 'vitest';
import { distanceField, distanceMatrix, Surface, shortestPath } from '../../src/index.js';
import { DAMAGE, shuffled, soup } from '../support/damage.js';
import { moved, random, randomLocation, subdivide } from '../support/meshes.js';
import { expectValidPath } from '../support/paths.js';
import { edgeDistances, exactDistances } from './reference.js';
import { SHAPES } from './shapes.js';

/** TAUTLINE_SEEDS=500 makes a long hunt of these tests. */
const SEEDS = Array.from({ length: Number(process.env.TAUTLINE_SEEDS ?? 2) }, (_, seed) => seed);
const CASES = Object.keys(SHAPES).flatMap((shape) => SEEDS.map((seed) => [shape, seed]));

const usedVertices = (mesh) => [...new Set(mesh.triangles)];
const pick = (items, draw) => items[Math.floor(draw() * items.length)];

function expectClose(actual, expected, label, tolerance = 1e-9) {
  const off = (value, i) => value !== expected[i] && !(Math.abs(value / expected[i] - 1) <= tolerance);
  const faults = [...actual].flatMap((value, i) => (off(value, i) ? [`${i}: ${value} for ${expected[i]}`] : []));
  expect(faults.slice(0, 3), label).toEqual([]);
}

/** The mesh spoilt in two ways that keep its distances, with their names. */
function damaged(mesh, draw) {
  const names = [0, 1].map(() => pick(Object.keys(DAMAGE), draw));
  return [names.reduce((spoilt, name) => DAMAGE[name](spoilt, draw), mesh), names.join(' and ')];
}

/** Found by a long hunt: rays circling in a doubled sliver beside their source, and vertices that coincide. */
const HARD_CASES = [
  ['bumpy ball', 90],
  ['terrain', 4],
  ['flat grid', 1],
  ['flat grid', 56],
  ['flat grid', 63],
];

describe.each([...CASES, ...HARD_CASES])('%s, seed %i', (shape, seed) => {
  test('every vertex works as a source, and agrees with the slow references', () => {
    const mesh = SHAPES[shape](4, random(seed));
    const surface = new Surface(mesh);
    const [exact, alongEdges] = [exactDistances(mesh), edgeDistances(mesh)];
    for (const vertex of usedVertices(mesh)) {
      expectClose(distanceField(surface, [{ vertex }]).distances, exact[vertex], `exact from ${vertex}`, 1e-7);
      expectClose(distanceField(surface, [{ vertex }], { method: 'dijkstra' }).distances, alongEdges[vertex], 'edges');
    }
  });

  test('damage, motion, scale, numbering and subdivision change no distance', () => {
    const draw = random(seed);
    const mesh = SHAPES[shape](9, draw);
    const vertex = pick(usedVertices(mesh), draw);
    const from = (other, source = vertex) => distanceField(new Surface(other), [{ vertex: source }]).distances;
    const expected = from(mesh);
    const variants = Object.entries(DAMAGE).map(([name, damage]) => [damage(mesh, draw), name]);
    for (const [other, name] of [
      ...variants,
      damaged(mesh, draw),
      damaged(mesh, draw),
      [subdivide(mesh), 'subdivided'],
    ]) {
      expectClose(from(other).subarray(0, expected.length), expected, name, 1e-8);
    }
    for (const scale of [1e-9, 1e-3, 1e9]) {
      const distances = from(moved(mesh, (point) => point.map((value) => value * scale)));
      expectClose(
        distances.map((value) => value / scale),
        expected,
        `scale ${scale}`,
      );
    }
    const other = shuffled(mesh, draw);
    const renumbered = from(other, other.renumber[vertex]);
    expectClose(
      other.renumber.map((to) => renumbered[to]),
      expected,
      'shuffled',
    );
    const perCorner = [...mesh.triangles].map((corner) => expected[corner]);
    expectClose(from(soup(mesh), mesh.triangles.indexOf(vertex)), perCorner, 'soup');
  });

  test.each(['clean', 'damaged'])(
    '%s: paths are valid, ordered and symmetric, and equal fields and matrices',
    (state) => {
      const draw = random(seed);
      const clean = SHAPES[shape](9, draw);
      const [mesh, label] = state === 'clean' ? [clean, state] : damaged(clean, draw);
      const surface = new Surface(mesh, { weld: false });
      const slack = 1e-8 * surface.topology.diagonal;
      const points = Array.from({ length: 7 }, () => surface.locate(randomLocation(mesh, draw)));
      const matrix = distanceMatrix(surface, points);
      const between = (i, j) => matrix[i * points.length + j];
      points.forEach((from, i) => {
        const field = distanceField(surface, [from]).distances;
        points.forEach((to, j) => {
          for (const k of points.keys())
            expect(between(i, j)).toBeLessThanOrEqual(between(i, k) + between(k, j) + slack);
          if (between(i, j) === Infinity) {
            expect(() => shortestPath(surface, from, to)).toThrow(/no path/);
            return;
          }
          const paths = ['euclidean', 'exact', 'smoothed', 'dijkstra'].map((method) =>
            shortestPath(surface, from, to, { method }),
          );
          for (const path of paths) {
            expectValidPath(surface, path);
            expect(path.points[0].position).toEqual(from.position);
          }
          const lengths = paths.map((path) => path.length);
          expect(lengths, label).toEqual(lengths.toSorted((a, b) => a - b));
          expect(Math.abs(lengths[1] - between(i, j)), `${label}, ${i} to ${j}`).toBeLessThan(slack);
          if (to.vertex !== undefined) expect(Math.abs(lengths[1] - field[to.vertex]), label).toBeLessThan(slack);
          if (shape === 'flat grid' && surface.report.nonManifoldEdges === 0)
            expect(lengths[2] - lengths[0], `${label}: smoothed is straight`).toBeLessThan(slack);
        });
      });
    },
  );
});
