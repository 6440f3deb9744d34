/** Cases that only one rule of the searches gets right. */

import { expect, test, vi } from 'vitest';
import { distanceField, Surface, shortestPath } from '../../src/index.js';
import { readMesh } from '../../src/node/index.js';
import { March } from '../../src/search/fast/march.js';
import { distanceRows } from '../../src/search/matrix.js';
import { reporter } from '../../src/search/progress.js';
import { rigidlyMoved, slivers, zeroAreas } from '../support/damage.js';
import { grid, random, randomLocation, torus } from '../support/meshes.js';
import { distance } from '../support/paths.js';

const flatSheet = (draw) => grid(10, 10, undefined, { flip: () => draw() < 0.5 });

function expectStraightLines(mesh, source) {
  const surface = new Surface(mesh);
  const { position } = surface.locate(source);
  const errors = distanceField(surface, source).distances.map((found, vertex) =>
    Math.abs(found - distance(position, mesh.positions.subarray(3 * vertex, 3 * vertex + 3))),
  );
  expect(Math.max(...errors)).toBeLessThan(1e-9);
}

test.each([
  [12, 2e-14],
  [17, 2e-14],
  [17, 1e-12],
])('a source a hair from a flat vertex sends rays everywhere (seed %i, %d)', (seed, hair) => {
  const draw = random(seed);
  const mesh = rigidlyMoved(flatSheet(draw), draw);
  expectStraightLines(mesh, { face: Math.floor(200 * draw()), barycentric: [1 - 3 * hair, hair, 2 * hair] });
});

test.each([5, 11, 16])('rays pass faces with no width that lie side by side (seed %i)', (seed) => {
  for (const damage of [zeroAreas, slivers]) {
    const draw = random(seed);
    expectStraightLines(damage(damage(flatSheet(draw), draw), draw), { vertex: Math.floor(121 * draw()) });
  }
});

test.each(['exact', 'dijkstra'])('a limit of just the %s distance of a vertex takes it in', (method) => {
  const surface = new Surface(torus(120, 60));
  const whole = distanceField(surface, { vertex: 0 }, { method }).distances;
  for (const vertex of [0, 3, 1250, 3650]) {
    const limit = whole[vertex];
    const { distances } = distanceField(surface, { vertex: 0 }, { method, limit });
    expect(distances[vertex]).toBe(limit);
    expect(
      distances.filter((found, i) => whole[i] < limit - 1e-12 && !(Math.abs(found - whole[i]) < 1e-12)),
    ).toHaveLength(0);
  }
});

test('where two sources share a corner, the nearer has it along edges', () => {
  const sources = [0.01, 0.04].map((x) => ({ position: [x, 0.005, 0] }));
  expect(distanceField(new Surface(grid(10, 10)), sources, { method: 'dijkstra' }).nearest[0]).toBe(0);
});

test('a straight path is never shorter than its chord', () => {
  const draw = random(1);
  const mesh = rigidlyMoved(flatSheet(draw), draw);
  const surface = new Surface(mesh);
  for (let trial = 0; trial < 100; trial++) {
    const ends = [0, 1].map(() => randomLocation(mesh, draw));
    const [exact, chord] = ['exact', 'euclidean'].map((method) => shortestPath(surface, ...ends, { method }).length);
    expect(exact).toBeGreaterThanOrEqual(chord);
  }
});

test('a row of a smoothed matrix is its column, for whoever finds the rows apart', () => {
  const surface = new Surface(torus(14, 9));
  const points = [0, 40, 66, 101, 120].map((vertex) => ({ vertex }));
  const rows = points.map((_, row) => [...distanceRows(surface, points, 'smoothed')(row)]);
  expect(rows).toEqual(rows.map((_, i) => rows.map((row) => row[i])));
});

test('fast allows for the saddles of a folded cortex', async () => {
  const surface = new Surface(await readMesh('meshes/cortex.ply'));
  const [exact, fast] = ['exact', 'fast'].map(
    (method) => distanceField(surface, { vertex: 1200 }, { method }).distances,
  );
  expect(
    exact.reduce((sum, value, i) => sum + (value && Math.abs(fast[i] / value - 1)), 0) / exact.length,
  ).toBeLessThan(0.005);
});

test('each of many fast sources marches little further than it wins', () => {
  const surface = new Surface(grid(60, 60));
  const settle = vi.spyOn(March.prototype, 'bendFront');
  distanceField(
    surface,
    Array.from({ length: 100 }, (_, i) => ({ vertex: 37 * i })),
    { method: 'fast' },
  );
  expect(settle.mock.calls.length).toBeLessThan(5 * 3721);
  settle.mockRestore();
});

test('progress never falls, and stops at 1', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(Infinity);
  const shares = [];
  [0.5, 0.2, 1.5].forEach(reporter({ onProgress: (share) => shares.push(share) }));
  now.mockRestore();
  expect(shares).toEqual([0.5, 0.5, 1]);
});

test.each([2e-8, 2e-7])('rays down a strip %d wide outlast the ways along its rim, which they tie with', (width) => {
  const strip = new Surface(
    grid(200, 1, (u, v) => [140 * u, 0.7 * width * v, 0]),
    { weld: false },
  );
  expect(distanceField(strip, { vertex: 0 }).distances[401]).toBeCloseTo(140, 9);
});
