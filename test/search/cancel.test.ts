/** A query that is cancelled, or has another run inside it, while its search is well under way. */
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { distanceField, distanceMatrix, Surface, shortestPath } from '../../src/index.js';
import { random } from '../support/meshes.js';
import { SHAPES } from './shapes.js';

const mesh = SHAPES.terrain(64, random(2));
const [here, there] = [
  [0, 4224, 30],
  [64, 4160, 1000],
].map((vertices) => vertices.map((vertex) => ({ vertex })));

const QUERIES = {
  path: (surface, ends, options) => shortestPath(surface, ends[0], ends[1], options),
  matrix: (surface, ends, options) => distanceMatrix(surface, ends, options),
  'exact field': (surface, ends, options) => distanceField(surface, ends[0], options),
  'fast field': (surface, ends, options) => distanceField(surface, ends[0], { ...options, method: 'fast' }),
  'fast field of several': (surface, ends, options) => distanceField(surface, ends, { ...options, method: 'fast' }),
  'dijkstra field': (surface, ends, options) => distanceField(surface, ends[0], { ...options, method: 'dijkstra' }),
};

// Progress is reported by the clock. One that runs fast makes a search report at every chance.
beforeEach(() => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    now += 1000;
    return now;
  });
});
afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(QUERIES))('a %s', (_, query) => {
  const [expected, other] = [here, there].map((ends) => query(new Surface(mesh), ends));
  /** Acts once, two thirds of the way through the reports of an undisturbed run. */
  const midway = (act) => {
    let left = 0;
    query(new Surface(mesh), here, { onProgress: () => left++ });
    expect(left).toBeGreaterThan(2);
    left = Math.floor((2 * (left - 1)) / 3);
    return { onProgress: () => left-- === 0 && act() };
  };

  test('reports a rising share that ends at 1', () => {
    const shares = [];
    query(new Surface(mesh), here, { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect([shares[0] < 0.2, shares.at(-2) < 1, shares.at(-1)]).toEqual([true, true, 1]);
  });

  test('cancelled midway leaves no trace', () => {
    const surface = new Surface(mesh);
    const cancel = () => {
      throw new Error('cancelled');
    };
    expect(() => query(surface, here, midway(cancel))).toThrow('cancelled');
    expect(query(surface, there)).toEqual(other);
    expect(query(surface, here)).toEqual(expected);
  });

  test('and another that starts midway through it are both right', () => {
    const surface = new Surface(mesh);
    query(surface, here);
    const inner = [];
    expect(
      query(
        surface,
        here,
        midway(() => inner.push(query(surface, there))),
      ),
    ).toEqual(expected);
    expect(inner).toEqual([other]);
  });
});
