import { afterEach, describe, expect, test, vi } from 'vitest';
import { distanceField, distancesWithin, Surface } from '../../src/index.js';
import { grid, patchedCube, random, randomLocation, torus } from '../support/meshes.js';

const METHODS = ['exact', 'fast', 'dijkstra'];
const TYPED_ARRAY = Object.getPrototypeOf(Int32Array);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** How many entries of typed arrays some work makes, fills or copies, and how often it reads the surface's own. */
function workOf(surface, work) {
  let count = 0;
  const tally = (array) => {
    count += array.length;
    return array;
  };
  const read = (array, key) => {
    count++;
    return typeof array[key] === 'function' ? array[key].bind(array) : array[key];
  };
  const { topology } = surface;
  for (const owner of [topology, topology.edges])
    for (const [name, array] of Object.entries(owner))
      if (ArrayBuffer.isView(array)) owner[name] = new Proxy(array, { get: read });
  work();
  for (const type of [Uint8Array, Int32Array, Uint32Array, Float32Array, Float64Array])
    vi.stubGlobal(type.name, new Proxy(type, { construct: (_, given) => tally(new type(...given)) }));
  for (const method of ['fill', 'slice', 'map']) {
    const original = TYPED_ARRAY.prototype[method];
    vi.spyOn(TYPED_ARRAY.prototype, method).mockImplementation(function (...given) {
      return tally(original.apply(this, given));
    });
  }
  count = 0;
  work();
  const total = count;
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  return total;
}

describe.each(METHODS)('%s', (method) => {
  test.each([1, 2, 3])('is the finite part of a fresh field, seed %d', (seed) => {
    const draw = random(seed);
    const mesh = seed === 1 ? torus(20, 10) : patchedCube(() => 3 + Math.floor(4 * draw()));
    const mask = seed === 3 ? Array.from({ length: mesh.positions.length / 3 }, () => +(draw() > 0.05)) : undefined;
    const surface = new Surface(mesh, { mask });
    for (let round = 0; round < 8; round++) {
      const place = () => (mask ? { position: [draw(), draw(), draw()] } : randomLocation(mesh, draw));
      const [sources, limit] = [Array.from({ length: 1 + (round % 3) }, place), 1.5 * draw()];
      const field = distanceField(new Surface(mesh, { mask }), sources, { method, limit }).distances;
      expect(distancesWithin(surface, sources, limit, { method })).toEqual({
        vertices: Uint32Array.from(field.keys()).filter((vertex) => field[vertex] < Infinity),
        distances: field.filter(Number.isFinite),
      });
    }
  });

  test.each([1, 2])('from %d sources, does no more work on a larger mesh', (count) => {
    const [small, large] = [24, 120].map((side) => {
      const surface = new Surface(grid(side, side, (u, v) => [side * (u - 0.5), side * (v - 0.5), 0]));
      const sources = [0, 2].slice(0, count).map((step) => ({ vertex: (side / 2) * (side + 2) + step }));
      return workOf(surface, () => distancesWithin(surface, sources, 4.5, { method }));
    });
    expect(small).toBeGreaterThan(100);
    expect(large).toBeLessThan(1.2 * small);
  });

  test('leaves no trace when it is cancelled', () => {
    const mesh = torus(30, 16);
    const [surface, sources] = [new Surface(mesh), [{ vertex: 0 }, { vertex: 200 }, { vertex: 333 }]];
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    const onProgress = (share) => {
      if (share > 0.3) throw new Error('stop');
    };
    expect(() => distancesWithin(surface, sources, 9, { method, onProgress })).toThrow('stop');
    const [used, fresh] = [surface, new Surface(mesh)].map((each) =>
      distancesWithin(each, sources.slice(1), 1, { method }),
    );
    expect(used).toEqual(fresh);
  });
});

test('is exact by default, holds its limit, and needs one', () => {
  const surface = new Surface(grid(8, 8, (u, v) => [8 * u, 8 * v, 0]));
  const { vertices, distances } = distancesWithin(surface, { vertex: 0 }, 2.3);
  expect([...vertices]).toEqual([0, 1, 2, 9, 10, 11, 18, 19]);
  expect(distances[5]).toBeCloseTo(Math.sqrt(5), 12);
  expect([...distancesWithin(surface, { vertex: 7 }, 0).vertices]).toEqual([7]);
  for (const limit of [undefined, -1, Number.NaN, { limit: 3 }])
    expect(() => distancesWithin(surface, { vertex: 0 }, limit)).toThrow(/limit must be a distance/);
});
