import { availableParallelism } from 'node:os';
import { describe, expect, test } from 'vitest';
// Worker threads run the built files.
import { distanceMatrix, Surface } from '../../dist/index.js';
import { parallelDistanceMatrix } from '../../dist/node/index.js';
import { mirrored } from '../../src/node/matrix/mirror.js';
import { random, randomLocation, torus } from '../support/meshes.js';

const mesh = torus(24, 12);
const surface = new Surface(mesh);
const draw = random(5);
const locations = Array.from({ length: 20 }, () => randomLocation(mesh, draw));

describe('parallelDistanceMatrix', () => {
  test.each(['exact', 'smoothed', 'dijkstra', 'euclidean'])('equals distanceMatrix to the bit: %s', async (method) => {
    const fractions = [];
    const onProgress = (fraction) => fractions.push(fraction);
    const matrix = await parallelDistanceMatrix(surface, locations, { method, jobs: 2, onProgress });
    expect(matrix).toEqual(distanceMatrix(surface, locations, { method }));
    expect(fractions).toEqual(locations.map((_, row) => (row + 1) / locations.length));
  });

  test('of no locations is empty', async () => {
    expect(await parallelDistanceMatrix(surface, [])).toHaveLength(0);
  });

  test('can be cancelled before, while waiting for a row, and between rows', async () => {
    const reason = new Error('enough');
    await expect(parallelDistanceMatrix(surface, locations, { signal: AbortSignal.abort(reason) })).rejects.toBe(
      reason,
    );
    for (const soon of [setImmediate, (abort) => abort()]) {
      const controller = new AbortController();
      const onProgress = () => soon(() => controller.abort(reason));
      const many = Array(20).fill(locations).flat();
      await expect(parallelDistanceMatrix(surface, many, { signal: controller.signal, onProgress })).rejects.toBe(
        reason,
      );
    }
  });

  test('starts no more threads than there are cores', async () => {
    let threads = 0;
    const count = () => threads++;
    const many = Array(availableParallelism() + 3).fill(locations[0]);
    process.on('worker', count);
    await parallelDistanceMatrix(surface, many, { jobs: 300 }).finally(() => process.off('worker', count));
    expect(threads).toBe(availableParallelism());
  });

  test('refuses a matrix that memory cannot hold, and says its size', async () => {
    await expect(parallelDistanceMatrix(surface, Array(2_000_000).fill({ vertex: 0 }))).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('2000000 points takes 32 TB'),
    });
  });

  test('refuses bad arguments', async () => {
    await expect(parallelDistanceMatrix(surface, locations, { jobs: 0 })).rejects.toMatchObject({
      code: 'BAD_ARGUMENT',
    });
    await expect(parallelDistanceMatrix(surface, locations, { method: 'fast' })).rejects.toMatchObject({
      code: 'BAD_ARGUMENT',
    });
    for (const call of [[mesh, locations], [surface], [surface, locations, 'dijkstra']]) {
      await expect(parallelDistanceMatrix(...call)).rejects.toMatchObject({ code: 'BAD_ARGUMENT' });
    }
    await expect(parallelDistanceMatrix(surface, [{ vertex: -1 }])).rejects.toMatchObject({ code: 'BAD_LOCATION' });
  });
});

test.each([1, 7, 14, 20, 49, Infinity])('a matrix is mirrored with %d numbers in memory', async (bandCells) => {
  const square = (cell) => Array.from({ length: 7 }, (_, i) => Float64Array.from({ length: 7 }, (_, j) => cell(i, j)));
  async function* rows() {
    yield* square((i, j) => 10 * i + j);
  }
  const result = [];
  for await (const row of mirrored(rows(), bandCells)) result.push(row);
  expect(result).toEqual(square((i, j) => 10 * Math.min(i, j) + Math.max(i, j)));
});
