import { describe, expect, test } from 'vitest';
import { distanceField, distanceMatrix, Surface, shortestPath } from '../../src/index.js';
import { withFront } from '../../src/search/exact/propagation.js';
import { DAMAGE } from '../support/damage.js';
import { grid, meshOf, random, randomLocation, sphere, torus } from '../support/meshes.js';
import { ROUGH } from './rough.js';
import { SHAPES } from './shapes.js';

const draw = random(5);
const mesh = SHAPES.terrain(24, draw);
const surface = new Surface(mesh);
const sources = Array.from({ length: 5 }, () => randomLocation(mesh, draw));
const apart = new Surface(meshOf([0, 0, 0, 1, 0, 0, 0, 1, 0, 7, 7, 7, 5, 0, 0, 6, 0, 0, 5, 1, 0], [0, 1, 2, 4, 5, 6]));

describe.each(['exact', 'dijkstra'])('%s', (method) => {
  test('many sources give the least of their own fields, and say whose it is', () => {
    const singles = sources.map((source) => distanceField(surface, [source], { method }).distances);
    const { distances, nearest } = distanceField(surface, sources, { method });
    distances.forEach((found, vertex) => {
      expect(found).toBeCloseTo(Math.min(...singles.map((single) => single[vertex])), 12);
      expect(found).toBeCloseTo(singles[nearest[vertex]][vertex], 12);
    });
  });

  test('a limit changes nothing within it', () => {
    const whole = distanceField(surface, sources, { method });
    const { distances, nearest } = distanceField(surface, sources, { method, limit: 0.2 });
    whole.distances.forEach((expected, vertex) => {
      if (expected <= 0.2) expect(distances[vertex]).toBeCloseTo(expected, 12);
      else expect([distances[vertex], nearest[vertex]]).toEqual([Infinity, -1]);
    });
  });
});

test.each(['exact', 'fast', 'dijkstra'])('%s leaves unused vertices and other pieces at Infinity', (method) => {
  const { distances, nearest } = distanceField(apart, [{ vertex: 0 }], { method });
  expect([...distances]).toEqual([0, 1, 1, Infinity, Infinity, Infinity, Infinity]);
  expect([...nearest]).toEqual([0, 0, 0, -1, -1, -1, -1]);
});

test.each(['exact', 'fast', 'dijkstra'])('%s names the first of a source that is given twice', (method) => {
  const once = distanceField(surface, sources, { method });
  const twice = distanceField(
    surface,
    sources.flatMap((source) => [source, source]),
    { method },
  );
  expect(twice).toEqual({ ...once, nearest: once.nearest.map((source) => 2 * source) });
});

test.each(['exact', 'smoothed', 'dijkstra', 'euclidean'])('a %s matrix holds the lengths of the paths', (method) => {
  const matrix = distanceMatrix(surface, sources, { method });
  sources.forEach((from, i) => {
    for (let j = i; j < 5; j++) {
      expect(matrix[5 * i + j]).toBeCloseTo(shortestPath(surface, from, sources[j], { method }).length, 12);
      expect(matrix[5 * j + i]).toBe(matrix[5 * i + j]);
    }
  });
  expect(distanceMatrix(apart, [{ vertex: 0 }, { vertex: 4 }], { method })[1]).toBe(
    method === 'euclidean' ? 5 : Infinity,
  );
});

test('limited fields and matrix rows visit only the ground that they need', () => {
  const large = new Surface(torus(120, 60));
  const reached = () => withFront(large.topology, (front) => front.arrivals.reachedCount);
  distanceField(large, [{ vertex: 0 }], { limit: 0.2 });
  expect(reached()).toBeLessThan(120);
  distanceMatrix(large, [{ vertex: 0 }, { vertex: 3 }]);
  expect(reached()).toBeLessThan(300);
});

describe('fast', () => {
  const meanError = (on, from) => {
    const [exact, fast] = ['exact', 'fast'].map((method) => distanceField(on, from, { method }).distances);
    return exact.reduce((sum, value, i) => sum + (value > 0 ? Math.abs(fast[i] / value - 1) : 0), 0) / exact.length;
  };

  test('is right on a plane, and close on curved surfaces', () => {
    expect(meanError(new Surface(grid(30, 30)), [{ position: [0.41, 0.52, 0] }])).toBeLessThan(1e-4);
    expect(meanError(new Surface(sphere(4)), [{ vertex: 100 }, { vertex: 7 }])).toBeLessThan(0.005);
    expect(meanError(new Surface(torus(60, 30)), [{ vertex: 100 }])).toBeLessThan(0.005);
  });

  test.each([1, 30, 1000])('is as good with %i sources as with one, and says whose each vertex is', (count) => {
    const next = random(count);
    const hills = grid(100, 50, (u, v) => [
      100 * u + 0.3 * next(),
      50 * v + 0.3 * next(),
      3 * Math.sin(14 * u) * Math.cos(6 * v) + 0.1 * next(),
    ]);
    const on = new Surface(hills);
    const from = Array.from({ length: count }, () => ({
      face: Math.floor(10_000 * next()),
      barycentric: [0.2, 0.3, 0.5],
    }));
    const [exact, fast] = ['exact', 'fast'].map((method) => distanceField(on, from, { method }));
    expect(Math.max(...exact.distances.map((value, i) => Math.abs(fast.distances[i] / value - 1)))).toBeLessThan(0.01);
    expect(exact.nearest.filter((source, i) => source !== fast.nearest[i]).length).toBeLessThan(
      0.003 * exact.nearest.length,
    );
  });

  test('is right on a plane from a row of sources, whose cells are one edge wide', () => {
    const row = Array.from({ length: 31 }, (_, i) => ({ position: [i / 30, 0.1 + i / 100, 0] }));
    expect(meanError(new Surface(grid(30, 30)), row)).toBeLessThan(1e-3);
  });

  test('keeps to a limit with many sources', () => {
    const [whole, near] = [Infinity, 0.2].map(
      (limit) => distanceField(surface, sources, { method: 'fast', limit }).distances,
    );
    whole.forEach((expected, vertex) => {
      if (expected < 0.19) expect(near[vertex]).toBeCloseTo(expected, 3);
      if (expected > 0.21) expect(near[vertex]).toBe(Infinity);
    });
  });

  test('crosses long thin faces, as on the iso-surface of thick slices', () => {
    const on = new Surface(ROUGH['iso-surface of a mask'](16, random(10)));
    const from = { face: 708, barycentric: [0.38, 0.164, 0.456] };
    const [exact, fast] = ['exact', 'fast'].map((method) => distanceField(on, from, { method }).distances);
    expect(Math.max(...exact.map((value, i) => fast[i] / value).filter(Number.isFinite))).toBeLessThan(1.2);
  });

  test.each([1e-9, 3, 1e9])('is the same at %d times the size', (scale) => {
    const scaled = new Surface({ ...mesh, positions: mesh.positions.map((value) => value * scale) });
    const [own, other] = [surface, scaled].map((on) => distanceField(on, [{ vertex: 9 }], { method: 'fast' }));
    own.distances.forEach((expected, vertex) => {
      expect(other.distances[vertex] / scale).toBeCloseTo(expected, 9);
    });
  });

  test.each(Object.keys(DAMAGE))('reaches every vertex of a mesh with %s, no later than along edges', (name) => {
    const spoilt = new Surface(DAMAGE[name](torus(30, 15), random(1)));
    const [fast, edges] = ['fast', 'dijkstra'].map(
      (method) => distanceField(spoilt, [{ vertex: 9 }], { method }).distances,
    );
    expect(fast.every((value, i) => value <= edges[i] * 1.001)).toBe(true);
    expect(meanError(spoilt, [{ vertex: 9 }])).toBeLessThan(0.03);
  });
});

test.each([
  [() => shortestPath(surface, ...sources.slice(0, 2), { method: 'fast' }), /method must be one of exact, smoothed/],
  [() => shortestPath(surface, ...sources.slice(0, 2), { heuristicWeight: -1 }), /heuristicWeight/],
  [() => distanceField(surface, sources, { limit: NaN }), /limit/],
  [() => distanceMatrix(surface, Array(200_000).fill({ vertex: 0 })), /200000 points takes 320 GB/],
  [() => distanceField(surface, []), /at least one source/],
  [() => new Surface(mesh, { weld: -1 }), /weld/],
])('a bad argument is refused with its cause, case %#', (call, message) => {
  expect(call).toThrow(message);
});
