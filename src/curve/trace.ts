import { leavePath, optionsOf, topologyOf } from '../mesh/door.js';
import { checkChoice, TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import { isFragment } from '../mesh/parts.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, Method, Path, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { checkConnected } from '../search/edge-route.js';
import { finishPath } from '../search/path.js';
import { findPath, METHODS } from '../search/shortest-path.js';
import { costsOf } from './follow.js';
import { type FollowOptions, followedPath } from './live-wire.js';

/**
 * The options of `traceCurve`.
 *
 * @example
 * const options: TraceOptions = { closed: true, follow: 'creases' };
 */
export interface TraceOptions extends FollowOptions, ProgressOptions {
  /** Whether the last anchor leads back to the first. Default: false. */
  closed?: boolean;
  /** Default: `'exact'`. With `follow`, every method but `'euclidean'` gives the same path, labelled `'dijkstra'`. */
  method?: Method;
}

/** The progress of one of `count` equal parts of a job. */
export function partOf({ onProgress }: ProgressOptions, index: number, count: number): ProgressOptions {
  return { onProgress: onProgress && ((fraction) => onProgress((index + fraction) / count)) };
}

/** Maps `items`, giving each an equal share of the progress. */
export function inTurn<Item, Result>(
  items: readonly Item[],
  options: ProgressOptions,
  work: (item: Item, options: ProgressOptions, index: number) => Result,
): Result[] {
  return items.map((item, i) => {
    const progress = partOf(options, i, items.length);
    const result = work(item, progress, i);
    progress.onProgress?.(1);
    return result;
  });
}

/** One path from several that each start where the last ends. Among parts with a cost, the others cost their length. */
export function joinPaths(method: Method, parts: readonly Path[], closed: boolean): Path {
  const path = finishPath(
    method,
    parts.flatMap((part) => part.points),
    closed,
  );
  if (parts.every((part) => part.cost === undefined)) return path;
  return { ...path, cost: parts.reduce((sum, part) => sum + (part.cost ?? part.length), 0) };
}

/**
 * The curve through anchors in their order, taking the shortest way, or the cheapest by `follow`, from each to the
 * next. Anchors stay pinned, so a loop never collapses. The curve may retrace or cross itself.
 *
 * @example
 * const loop = traceCurve(surface, [{ vertex: 3 }, { vertex: 90 }, { vertex: 41 }], { closed: true });
 */
export function traceCurve(surface: Surface, anchors: readonly Location[], options: TraceOptions = {}): Path {
  const topology = topologyOf(surface);
  const { closed = false, method = 'exact', follow, onProgress } = optionsOf(options);
  checkChoice('method', method, METHODS);
  const points = locateAll(topology, anchors);
  const costs = follow === undefined ? undefined : costsOf(topology, follow);
  if (method !== 'euclidean') for (const point of points) checkConnected(topology, points[0], point);
  const followed = costs && method !== 'euclidean';
  const parts = inTurn(endsOf(points, closed), { onProgress }, (end, progress, i) =>
    followed ? followedPath(topology, costs, points[i], end) : findPath(topology, points[i], end, method, progress),
  );
  return leavePath(topology, joinPaths(followed ? 'dijkstra' : method, parts, closed));
}

function locateAll(topology: Topology, locations: readonly Location[]): SurfacePoint[] {
  if (!Array.isArray(locations) || locations.length === 0) {
    throw new TautlineError('BAD_ARGUMENT', 'a curve needs a list of one or more anchors');
  }
  return locations.map((location) => locate(topology, location));
}

/** Where the step from each point ends. */
function endsOf(points: readonly SurfacePoint[], closed: boolean): SurfacePoint[] {
  return closed || points.length === 1 ? [...points.slice(1), points[0]] : points.slice(1);
}

/** The way from a point of a path to the next. In a divided face, only the exact way is sure to be the straight one. */
export function stepBetween(topology: Topology, from: SurfacePoint, to: SurfacePoint): Path {
  return findPath(topology, from, to, isFragment(topology.parts, from.face) ? 'exact' : 'smoothed');
}

/**
 * A path like this one through `points`, in which each point's face holds the next. Where rounding or snapping has
 * left two neighbours in different faces, it goes straight over the surface between them.
 */
export function layPath(topology: Topology, { method, closed, cost }: Path, points: readonly SurfacePoint[]): Path {
  const steps = endsOf(points, closed).map((end, i) => stepBetween(topology, points[i], end));
  return { ...joinPaths(method, steps, closed ?? false), ...(cost === undefined ? {} : { cost }) };
}

/** Checks a path that a caller hands in, and lays it on the surface. */
export function enterPath(topology: Topology, path: Path, locations: readonly Location[] = path?.points): Path {
  checkChoice("a path's method", path?.method, METHODS);
  if (path.method === 'euclidean') {
    throw new TautlineError('BAD_ARGUMENT', 'a euclidean path does not lie on the surface: use another method');
  }
  return layPath(topology, path, locateAll(topology, locations));
}
