import { describe, expect, test } from 'vitest';
import { distanceField, Surface, shortestPath } from '../../src/index.js';
import { rigidlyMoved, zeroAreas, zeroEdges } from '../support/damage.js';
import { grid, meshOf, moved, random, randomLocation } from '../support/meshes.js';
import { distance, expectValidPath } from '../support/paths.js';

describe.each([0, 1, 2])('seed %i', (seed) => {
  test('on a flat sheet, smoothed and exact are the straight line', () => {
    const draw = random(seed);
    const sheet = grid(40, 25, (u, v) => [3 * u + v, v, 0], { flip: () => draw() < 0.5 });
    const mesh = rigidlyMoved(zeroEdges(zeroAreas(sheet, draw), draw), draw);
    const surface = new Surface(mesh);
    for (let trial = 0; trial < 25; trial++) {
      const ends = [0, 1].map(() => surface.locate(randomLocation(mesh, draw)));
      for (const method of ['smoothed', 'exact']) {
        const path = shortestPath(surface, ...ends, { method });
        expectValidPath(surface, path);
        expect(path.length).toBeCloseTo(distance(ends[0].position, ends[1].position), 8);
      }
    }
  });

  test('on a prism, exact is the shorter helix', () => {
    const draw = random(seed);
    const sides = 17;
    const place = (u, v) => [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 6 * v];
    const surface = new Surface(grid(sides, 12, place, { wrapU: true, flip: () => draw() < 0.5 }));
    const source = Math.floor(draw() * sides * 13);
    const { distances } = distanceField(surface, [{ vertex: source }]);
    distances.forEach((found, vertex) => {
      const steps = Math.abs((vertex % sides) - (source % sides));
      const round = Math.min(steps, sides - steps) * 2 * Math.sin(Math.PI / sides);
      const expected = Math.hypot(round, (Math.floor(vertex / sides) - Math.floor(source / sides)) / 2);
      expect(found).toBeCloseTo(expected, 12);
      expect(shortestPath(surface, { vertex: source }, { vertex }).length).toBeCloseTo(expected, 12);
    });
  });
});

test('a long path is traced back whole, by the side of a hole that the edge path misses', () => {
  // Edges run along one diagonal only, so the edge path favours the longer way round.
  const inHole = (i, j) => i >= 40 && i < 42 && j >= 27 && j < 90;
  const surface = new Surface(grid(120, 120, (u, v) => [120 * u, 120 * v, 0], { keep: (i, j) => !inHole(i, j) }));
  const ends = [{ position: [10, 60, 0] }, { position: [119, 50, 0] }];
  const below = Math.hypot(30, 33) + 2 + Math.hypot(77, 23);
  const above = Math.hypot(30, 30) + 2 + Math.hypot(77, 40);
  const exact = shortestPath(surface, ...ends);
  expectValidPath(surface, exact);
  expect(exact.length).toBeCloseTo(below, 10);
  expect(shortestPath(surface, ends[0], { position: [10, 60, 0] }).points).toHaveLength(1);
  expect(shortestPath(surface, ...ends, { method: 'smoothed' }).length).toBeLessThanOrEqual(above + 1e-10);
});

test('a face that has collapsed to an edge is a way across', () => {
  const surface = new Surface(
    meshOf([0, 0, 0, 0, 1, 0, 1, 0, 0, 3, 0, 0, 4, 0, 0, 4, 1, 0], [0, 2, 1, 2, 3, 3, 3, 4, 5]),
  );
  for (const method of ['exact', 'smoothed', 'dijkstra']) {
    expect(shortestPath(surface, { vertex: 1 }, { vertex: 5 }, { method }).length).toBeCloseTo(2 + 2 * Math.SQRT2, 12);
  }
  expect(distanceField(surface, [{ position: [2.5, 0, 0] }]).distances[5]).toBeCloseTo(0.5 + Math.SQRT2, 12);
});

test('a mesh far from the origin keeps its lengths', () => {
  const roof = grid(20, 20, (u, v) => [0.6 * u, v, 0.8 * Math.abs(u - 0.5)]);
  const surface = new Surface(moved(roof, (point) => point.map((value) => value + 1e6)));
  expect(shortestPath(surface, { vertex: 0 }, { vertex: 440 - 21 * 3 }).length).toBeCloseTo(Math.hypot(1, 0.85), 8);
});

test('a rod of very thin faces unrolls to a strip', () => {
  const sides = 400;
  const rod = grid(sides, 1, (u, v) => [Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u), 5000 * v], {
    wrapU: true,
  });
  const { distances } = distanceField(new Surface(rod), [{ position: [1, 0, 10] }]);
  for (let step = 0; step <= sides / 2; step++) {
    const round = step * 2 * Math.sin(Math.PI / sides);
    expect(distances[step]).toBeCloseTo(Math.hypot(round, 10), 9);
    expect(distances[sides + step]).toBeCloseTo(Math.hypot(round, 4990), 9);
  }
});
