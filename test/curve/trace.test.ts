import { describe, expect, test } from 'vitest';
import { LiveWire, resampleCurve, traceCurve } from '../../src/curve/index.js';
import { Surface } from '../../src/mesh/surface.js';
import { METHODS, shortestPath } from '../../src/search/shortest-path.js';
import { grid, meshOf, moved, random, randomLocation } from '../support/meshes.js';
import { distance, expectValidPath } from '../support/paths.js';
import { at, expectCode, merged, seeds, variedMesh, vertexValues } from './fixtures.js';

const sheet = new Surface(grid(10, 10));
const square = [at(0.13, 0.13), at(0.83, 0.13), at(0.83, 0.83), at(0.13, 0.83)];
const islands = new Surface(
  merged(
    grid(2, 2),
    moved(grid(2, 2), ([x, y, z]) => [x + 2, y, z]),
  ),
);

/** Bellman and Ford's costs from one vertex, straight from the triangles. */
function slowCosts({ positions, triangles }, rates, source) {
  const place = (vertex) => positions.subarray(3 * vertex, 3 * vertex + 3);
  const costs = rates.map((_, vertex) => (vertex === source ? 0 : Infinity));
  for (let changed = true; changed; ) {
    changed = false;
    triangles.forEach((a, corner) => {
      for (const b of triangles.subarray(corner - (corner % 3), corner - (corner % 3) + 3)) {
        const cost = costs[a] + (distance(place(a), place(b)) * (rates[a] + rates[b])) / 2;
        if (cost < costs[b]) [costs[b], changed] = [cost, true];
      }
    });
  }
  return costs;
}

describe('traceCurve', () => {
  test('keeps its anchors pinned, open and closed', () => {
    expect(traceCurve(sheet, square)).toMatchObject({
      method: 'exact',
      closed: false,
      length: expect.closeTo(2.1, 12),
    });
    expect(traceCurve(sheet, square, { closed: true }).length).toBeCloseTo(2.8, 12);
  });

  test('may retrace itself, cross itself, repeat an anchor or be one point', () => {
    const [a, b, c, d] = square;
    expect(traceCurve(sheet, [a, b], { closed: true }).length).toBeCloseTo(1.4, 12);
    expect(traceCurve(sheet, [a, c, b, d], { closed: true }).length).toBeCloseTo(1.4 + 1.4 * Math.SQRT2, 12);
    expect(traceCurve(sheet, [a, a, b, c, d, a], { closed: true }).length).toBeCloseTo(2.8, 12);
    expect(traceCurve(sheet, [a]).points).toHaveLength(1);
  });

  test.each(seeds(24))('is the valid sum of its segments by every method (seed %i)', (seed) => {
    const [surface, draw, closed] = [new Surface(variedMesh(seed)), random(seed), seed % 3 === 0];
    const anchors = seeds(4).map(() => randomLocation(surface.mesh, draw));
    const ends = closed ? [...anchors.slice(1), anchors[0]] : anchors.slice(1);
    for (const method of METHODS) {
      const path = traceCurve(surface, anchors, { method, closed });
      expectValidPath(surface, path);
      const sum = ends.reduce((total, end, i) => total + shortestPath(surface, anchors[i], end, { method }).length, 0);
      expect(path).toMatchObject({ method, closed, length: expect.closeTo(sum, 10) });
      expect(path.cost).toBeUndefined();
    }
    for (const follow of ['ridges', 'valleys', 'creases']) {
      const path = traceCurve(surface, anchors, { follow, closed, method: 'exact' });
      expectValidPath(surface, path);
      expect(path.method).toBe('dijkstra');
      expect(path.cost).toBeGreaterThan(0);
    }
  });

  test('reports progress that rises to 1', () => {
    const seen = [];
    traceCurve(sheet, square, { onProgress: (fraction) => seen.push(fraction) });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });

  test('refuses bad input', () => {
    expectCode(() => traceCurve(sheet, []), 'BAD_ARGUMENT');
    expectCode(() => traceCurve(sheet, square, { method: 'fast' }), 'BAD_ARGUMENT');
    expectCode(() => traceCurve(sheet, [{ vertex: 0 }, { vertex: 999 }]), 'BAD_LOCATION');
    expectCode(() => traceCurve(islands, [at(0, 0), at(3, 0)]), 'NO_PATH');
    expect(traceCurve(islands, [at(0, 0), at(3, 0)], { method: 'euclidean' }).length).toBe(3);
    for (const follow of ['valley', null, 3, {}, new Float64Array(5)])
      expectCode(() => traceCurve(sheet, square, { follow }), 'BAD_ARGUMENT');
    for (const bad of [0, -1, Number.NaN, Infinity, 1e308]) {
      const follow = new Float64Array(121).fill(1).with(7, bad);
      expectCode(() => traceCurve(sheet, square, { follow }), 'BAD_ARGUMENT', /vertex 7 /);
    }
  });
});

describe('LiveWire', () => {
  test.each(seeds(16))('gives the dijkstra path whatever was asked before, beside another wire (seed %i)', (seed) => {
    const [surface, draw] = [new Surface(variedMesh(seed)), random(seed)];
    const [a, b] = seeds(2).map(() => randomLocation(surface.mesh, draw));
    const [plain, followed] = [new LiveWire(surface, a), new LiveWire(surface, b, { follow: 'valleys' })];
    for (const end of [...seeds(15).map(() => randomLocation(surface.mesh, draw)), a, b]) {
      expectValidPath(surface, plain.pathTo(end));
      expectValidPath(surface, followed.pathTo(end));
      expect(plain.pathTo(end).length).toBeCloseTo(shortestPath(surface, a, end, { method: 'dijkstra' }).length, 12);
      expect(followed.pathTo(end).cost).toBeCloseTo(traceCurve(surface, [b, end], { follow: 'valleys' }).cost, 12);
    }
  });

  test.each([0, 1, 2, 3, 6, 7])('finds the least cost that a slow search finds (seed %i)', (seed) => {
    const [mesh, draw] = [variedMesh(seed), random(seed)];
    const follow = vertexValues(mesh, () => 0.01 + 10 * draw() ** 4);
    const wire = new LiveWire(new Surface(mesh), { vertex: 5 }, { follow });
    slowCosts(mesh, follow, 5).forEach((cost, vertex) => {
      expect(wire.pathTo({ vertex }).cost).toBeCloseTo(cost, 12);
    });
  });

  test('tells cost from length, and sees an array change only from the next wire on', () => {
    const follow = new Float64Array(121).fill(3);
    const wire = new LiveWire(sheet, square[0], { follow });
    follow.fill(5);
    const { length } = shortestPath(sheet, square[0], square[1], { method: 'dijkstra' });
    expect(wire.pathTo(square[1])).toMatchObject({
      length: expect.closeTo(length, 12),
      cost: expect.closeTo(3 * length, 12),
    });
    expect(new LiveWire(sheet, square[0], { follow }).pathTo(square[1]).cost).toBeCloseTo(5 * length, 12);
  });

  test('goes on working after NO_PATH', () => {
    const wire = new LiveWire(islands, at(0, 0));
    expectCode(() => wire.pathTo(at(3, 0)), 'NO_PATH');
    expect(wire.pathTo(at(1, 0)).length).toBe(1);
  });
});

describe('resampleCurve', () => {
  test('includes both ends of an open path, and the start of a closed one once', () => {
    const places = (closed, count) =>
      resampleCurve(sheet, traceCurve(sheet, square, { closed }), count).map(
        ({ position: [x, y] }) => `${x.toFixed(2)} ${y.toFixed(2)}`,
      );
    expect(places(false, 3)).toEqual(['0.13 0.13', '0.83 0.48', '0.13 0.83']);
    expect(places(true, 4)).toEqual(['0.13 0.13', '0.83 0.13', '0.83 0.83', '0.13 0.83']);
    expect(resampleCurve(sheet, traceCurve(sheet, [at(0, 0)]), 3).map(({ vertex }) => vertex)).toEqual([0, 0, 0]);
  });

  test.each(seeds(24))('puts each sample at its share of the length (seed %i)', (seed) => {
    const [surface, draw, closed] = [new Surface(variedMesh(seed)), random(seed), seed % 3 === 0];
    const anchors = seeds(3).map(() => randomLocation(surface.mesh, draw));
    const path = traceCurve(surface, anchors, { closed, method: METHODS[seed % 3] });
    const count = 2 + Math.floor(draw() * 40);
    const samples = resampleCurve(surface, path, count);
    expect(samples).toHaveLength(count);
    samples.forEach((sample, i) => {
      expectValidPath(surface, { points: [sample], length: 0 });
      const places = path.points.map(({ position }) => position);
      let left = (path.length * i) / (closed ? count : count - 1);
      while (places.length > 2 && left > distance(places[0], places[1])) left -= distance(places.shift(), places[0]);
      const wanted = places[0].map(
        (value, k) => value + ((places[1][k] - value) * left) / distance(places[0], places[1]),
      );
      expect(distance(sample.position, wanted)).toBeLessThan(1e-11);
    });
  });

  test('passes over a face with no area', () => {
    const positions = [0, 0, 0, 2, 0, 0, 1, 0, 0, 1, -1, 0, 1, 1, 0];
    const surface = new Surface(meshOf(positions, [0, 3, 1, 0, 1, 2, 0, 2, 4, 2, 1, 4]));
    const samples = resampleCurve(surface, traceCurve(surface, [at(0.75, -0.5), at(0.75, 0.5)]), 6);
    expect(samples.map(({ position }) => position[1])).toEqual(seeds(6).map((i) => expect.closeTo(i / 5 - 0.5, 12)));
  });

  test('refuses a bad count, and a path that is not on the surface', () => {
    for (const count of [1, 0, 2.5, Number.NaN, 1e9])
      expectCode(() => resampleCurve(sheet, traceCurve(sheet, square), count), 'BAD_ARGUMENT');
    expectCode(
      () => resampleCurve(sheet, traceCurve(sheet, square, { method: 'euclidean' }), 5),
      'BAD_ARGUMENT',
      /euclidean/,
    );
  });
});
