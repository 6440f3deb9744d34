import { leavePath, optionsOf, topologyOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { dijkstraRoute } from './dijkstra.js';
import { checkConnected, directPoints, routePoints } from './edge-route.js';
import { exactLegs } from './exact/exact-legs.js';
import { Tolerance } from './exact/tolerances.js';
import { finishPath } from './path.js';
import { reporter } from './progress.js';
import { type Leg, legPoints } from './smooth/leg.js';
import { smooth } from './smooth/smooth.js';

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
  const topology = topologyOf(surface);
  const { method = 'exact', heuristicWeight = 1, onProgress } = optionsOf(options);
  checkChoice('method', method, METHODS);
  if (!(Number.isFinite(heuristicWeight) && heuristicWeight >= 0)) {
    throw new TautlineError('BAD_ARGUMENT', `heuristicWeight must be a number of 0 or more, not ${heuristicWeight}`);
  }
  const ends = [locate(topology, from), locate(topology, to)] as const;
  return leavePath(topology, findPath(topology, ...ends, method, { heuristicWeight, onProgress }));
}

/** `shortestPath` behind the door. */
export function findPath(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  method: Method,
  options: Omit<PathOptions, 'method'> = {},
): Path {
  const report = reporter(options);
  const path =
    method === 'euclidean'
      ? finishPath(method, [from, to])
      : pathOnSurface(topology, from, to, method, options.heuristicWeight ?? 1, report);
  report(1);
  return path;
}

/** Each method improves on the path of the one before it. */
function pathOnSurface(
  topology: Topology,
  from: SurfacePoint,
  to: SurfacePoint,
  method: Method,
  heuristicWeight: number,
  report: (fraction: number) => void,
): Path {
  checkConnected(topology, from, to);
  const direct = directPoints(topology, from, to);
  if (direct) return finishPath(method, direct);
  const improved = (known: Path, legs: Leg[] | undefined): Path => {
    const found = legs?.length ? finishPath(method, legPoints(topology, from, legs, to)) : known;
    // Where two ways are the same but for rounding, this keeps the methods in their order.
    return found.length <= known.length ? found : known;
  };

  const corners = routePoints(topology, from, dijkstraRoute(topology, from, to, heuristicWeight), to);
  const alongEdges = finishPath(method, corners);
  if (method === 'dijkstra') return alongEdges;
  const smoothed = improved(
    alongEdges,
    smooth(topology, corners, () => report(0)),
  );
  // Nothing is shorter than a straight line.
  if (method === 'smoothed' || smoothed.length <= distance(from.position, to.position) * (1 + Tolerance.Tie))
    return smoothed;
  return improved(smoothed, exactLegs(topology, from, to, smoothed, report));
}
