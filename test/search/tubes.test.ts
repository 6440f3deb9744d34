import { expect, test } from 'vitest';
import { Surface, shortestPath } from '../../src/index.js';
import { Unfolding } from '../../src/search/smooth/unfolding.js';
import { asFloat32, grid } from '../support/meshes.js';

const SIDE = 2 * Math.sin(Math.PI / 16);
const tube = (rows, radius = () => 1) =>
  grid(16, rows, (u, v) => [...[Math.cos, Math.sin].map((f) => radius(v) * f(2 * Math.PI * u)), 0.4 * rows * v], {
    wrapU: true,
  });

/** The smoothed length from end to end, five sides round, and how many faces were unfolded to find it. */
function smoothedAlong(mesh) {
  const { placeGate } = Unfolding.prototype;
  let work = 0;
  Unfolding.prototype.placeGate = function (faces, gate) {
    work++;
    return placeGate.call(this, faces, gate);
  };
  try {
    const to = { vertex: mesh.positions.length / 3 - 11 };
    return { length: shortestPath(new Surface(mesh), { vertex: 0 }, to, { method: 'smoothed' }).length, work };
  } finally {
    Unfolding.prototype.placeGate = placeGate;
  }
}

test.each([
  ['a tube', tube],
  ['a tube in floats', (rows) => asFloat32(tube(rows))],
  ['a horn', (rows) => tube(rows, (v) => 1 + v * v)],
])('smoothing along %s takes work in proportion to its length', (_, make) => {
  const [short, long] = [200, 2000].map((rows) => smoothedAlong(make(rows)).work);
  expect(long).toBeLessThan(15 * short);
});

test('and gives the unrolled length', () => {
  expect(smoothedAlong(tube(2000)).length).toBeCloseTo(Math.hypot(800, 5 * SIDE), 9);
});
