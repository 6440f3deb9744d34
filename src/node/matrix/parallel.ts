import { listOf, optionsOf, topologyOf } from '../../mesh/door.js';
import { checkChoice, TautlineError } from '../../mesh/errors.js';
import type { Surface } from '../../mesh/surface.js';
import type { Location, Method } from '../../mesh/types.js';
import { allocateMatrix } from '../../search/matrix.js';
import { METHODS } from '../../search/shortest-path.js';
import { computeRows, type PoolOptions } from './pool.js';
import { machineMemory } from './room.js';

export interface ParallelMatrixOptions extends PoolOptions {
  /** Default: `'exact'`. */
  method?: Method;
}

/**
 * `distanceMatrix` on worker threads that share one copy of the surface. It leaves the event loop free, and can be
 * cancelled in the middle of a row. A matrix that memory cannot hold is refused with `TOO_LARGE`.
 *
 * @example
 * const distances = await parallelDistanceMatrix(surface, landmarks, { jobs: 4, signal: AbortSignal.timeout(60_000) });
 * console.log(distances[row * landmarks.length + column]);
 */
export async function parallelDistanceMatrix(
  surface: Surface,
  locations: readonly Location[],
  options: ParallelMatrixOptions = {},
): Promise<Float64Array> {
  topologyOf(surface);
  const { method = 'exact', ...pool } = optionsOf(options);
  checkChoice('method', method, METHODS);
  if (pool.jobs !== undefined && !(Number.isInteger(pool.jobs) && pool.jobs >= 1)) {
    throw new TautlineError('BAD_ARGUMENT', `jobs must be a whole number of 1 or more, not ${pool.jobs}`);
  }
  const size = listOf('the locations', locations).length;
  const matrix = allocateMatrix(size, machineMemory());
  const points = locations.map((location) => surface.locate(location));
  let row = 0;
  for await (const distances of computeRows({ surface, points, method }, { start: 0, end: size }, pool)) {
    for (let column = 0; column < row; column++) distances[column] = matrix[column * size + row];
    matrix.set(distances, size * row++);
  }
  return matrix;
}
