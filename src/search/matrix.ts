import { inUnits } from '../mesh/byte-sizes.js';
import { listOf, optionsOf, topologyOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import { pieceAt } from '../mesh/point.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, Method, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { withEdgeSearch } from './dijkstra.js';
import { directPoints, linksOf, searchToExit } from './edge-route.js';
import { emitFromSources } from './exact/emit.js';
import { propagate, withFront } from './exact/propagation.js';
import { Targets } from './exact/targets.js';
import { reporter } from './progress.js';
import { findPath, METHODS } from './shortest-path.js';

export interface MatrixOptions extends ProgressOptions {
  /** Default: `'exact'`. */
  method?: Method;
}

/** One propagation, which stops once every end is settled. */
function exactLengths(topology: Topology, from: SurfacePoint, ends: SurfacePoint[], tick?: () => void): number[] {
  return withFront(topology, (front) => {
    front.restart(false);
    const targets = new Targets(front);
    for (const end of ends) targets.add(end, Infinity);
    emitFromSources(front, [from]);
    propagate(front, { limit: Infinity, targets, tick });
    return targets.all.map((target) => target.distance);
  });
}

function edgeLengths(topology: Topology, from: SurfacePoint, ends: SurfacePoint[]): number[] {
  return withEdgeSearch(topology, (search) => {
    search.restart();
    for (const { node, length } of linksOf(topology, from)) search.seed(node, length);
    return ends.map((end) => searchToExit(search, linksOf(topology, end)).cost);
  });
}

function distanceRow(
  topology: Topology,
  points: readonly SurfacePoint[],
  row: number,
  method: Method,
  tick?: () => void,
): Float64Array {
  const from = points[row];
  const distances = Float64Array.from(points, (point) => distance(from.position, point.position));
  if (method === 'euclidean') return distances;

  const columns: number[] = [];
  points.forEach((point, column) => {
    if (pieceAt(topology, point) !== pieceAt(topology, from)) distances[column] = Infinity;
    else if (!directPoints(topology, from, point)) columns.push(column);
  });
  const ends = columns.map((column) => points[column]);
  let lengths: number[];
  if (method === 'exact') lengths = exactLengths(topology, from, ends, tick);
  else if (method === 'dijkstra') lengths = edgeLengths(topology, from, ends);
  // A smoothed path depends on its direction, so each pair is always taken the same way round.
  else
    lengths = columns.map(
      (column) => findPath(topology, points[Math.min(row, column)], points[Math.max(row, column)], method).length,
    );
  columns.forEach((column, i) => {
    distances[column] = lengths[i];
  });
  return distances;
}

/** Gives the distances from one of the locations to them all. A row does not depend, to the bit, on earlier ones. */
export function distanceRows(
  surface: Surface,
  locations: readonly Location[],
  method: Method,
): (row: number, tick?: () => void) => Float64Array {
  const { topology } = surface;
  const points = locations.map((location) => locate(topology, location));
  return (row, tick) => distanceRow(topology, points, row, method, tick);
}

/** An array for the whole matrix of `size` points. Give the bytes of `memory` if known: systems promise more than they have. */
export function allocateMatrix(size: number, memory = Infinity): Float64Array {
  const bytes = 8 * size ** 2;
  const refuse = (lack: string, options?: { cause: unknown }): never => {
    const advice = 'use fewer points, or tautline matrix, which writes to a file';
    throw new TautlineError(
      'TOO_LARGE',
      `a matrix of ${size} points takes ${inUnits(bytes)}, ${lack}; ${advice}`,
      options,
    );
  };
  if (bytes > memory) refuse(`but there is ${inUnits(memory)} of memory`);
  try {
    return new Float64Array(size ** 2);
  } catch (cause) {
    return refuse('more than one array can hold here', { cause });
  }
}

/**
 * The distance between every two locations, row by row: entry `i * n + j` is from `i` to `j`.
 * It is symmetric to the bit, and Infinity between separate pieces.
 *
 * @example
 * const matrix = distanceMatrix(surface, [{ vertex: 0 }, { vertex: 5 }, { vertex: 9 }]);
 */
export function distanceMatrix(
  surface: Surface,
  locations: readonly Location[],
  options: MatrixOptions = {},
): Float64Array {
  topologyOf(surface);
  const { method = 'exact', onProgress } = optionsOf(options);
  checkChoice('method', method, METHODS);
  const points = listOf('the locations', locations).map((location) => surface.locate(location));
  const report = reporter({ onProgress });
  const matrix = allocateMatrix(points.length);
  const rowOf = distanceRows(surface, points, method);
  for (let row = 0; row < points.length; row++) {
    const tick = (): void => report(row / points.length);
    tick();
    matrix.set(rowOf(row, tick), row * points.length);
    for (let column = 0; column < row; column++)
      matrix[row * points.length + column] = matrix[column * points.length + row];
  }
  report(1);
  return matrix;
}
