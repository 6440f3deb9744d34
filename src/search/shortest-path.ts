import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Location, Method, Path, ProgressOptions } from '../mesh/types.js';
import { dijkstraRoute } from './dijkstra.js';
import { checkConnected, directPoints, routePoints } from './edge-route.js';
import { finishPath } from './path.js';

export const METHODS: readonly Method[] = ['exact', 'smoothed', 'dijkstra', 'euclidean'];

export interface PathOptions extends ProgressOptions {
  /** Default: `'exact'`. */
  method?: Method;
  /**
   * Steers the edge search behind `dijkstra` and `smoothed`, whose priority is cost + this x the chord to the end.
   * 0 is plain Dijkstra; 1, the default, is quicker and still shortest; more is greedy and may be longer.
   */
  heuristicWeight?: number;
}

/**
 * The shortest path between two points of a surface. Throws `NO_PATH` where they lie on separate pieces,
 * except for the Euclidean chord, which needs no surface.
 *
 * @example
 * const { length, points } = shortestPath(surface, { vertex: 0 }, { position: [1, 2, 3] });
 */
export function shortestPath(surface: Surface, from: Location, to: Location, options: PathOptions = {}): Path {
  const { method = 'exact', heuristicWeight = 1 } = options;
  checkChoice('method', method, METHODS);
  if (!(Number.isFinite(heuristicWeight) && heuristicWeight >= 0)) {
    throw new TautlineError('BAD_ARGUMENT', `heuristicWeight must be a number of 0 or more, not ${heuristicWeight}`);
  }
  const { topology } = surface;
  const start = surface.locate(from);
  const end = surface.locate(to);
  if (method === 'euclidean') return finishPath(method, [start, end]);
  checkConnected(topology, start, end);
  const direct = directPoints(topology, start, end);
  if (direct) return finishPath(method, direct);
  const route = dijkstraRoute(topology, start, end, heuristicWeight);
  if (method !== 'dijkstra') throw new Error(`${method} has not landed yet`);
  return finishPath(method, routePoints(topology, start, route, end));
}
