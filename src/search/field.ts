import { checkChoice, TautlineError } from '../mesh/errors.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { withEdgeSearch } from './dijkstra.js';
import { linksOf } from './edge-route.js';
import { emitFromSource } from './exact/emit.js';
import { propagate, withFront } from './exact/propagation.js';
import { spreadFast } from './fast.js';
import { reporter } from './progress.js';

export type FieldMethod = 'exact' | 'fast' | 'dijkstra';

export const FIELD_METHODS: readonly FieldMethod[] = ['exact', 'fast', 'dijkstra'];

export interface FieldOptions extends ProgressOptions {
  /** Default: `'exact'`. `'fast'` is an approximation, which may err either way. */
  method?: FieldMethod;
  /** Vertices further than this are left at Infinity, and the search does not visit them. Default: no limit. */
  limit?: number;
}

/** One entry for each vertex of the mesh. */
export interface DistanceField {
  /** Infinity where a vertex is unused, on a piece with no source, or beyond the limit. */
  distances: Float64Array;
  /** The index of the nearest source, or -1 where the distance is Infinity. */
  nearest: Int32Array;
}

/** Spreads distances over the nodes, and hands them to `finish` with the source that each came from. */
export type Spread = (
  topology: Topology,
  sources: readonly SurfacePoint[],
  limit: number,
  report: (fraction: number) => void,
  finish: (distance: Float64Array, origin: Int32Array) => DistanceField,
) => DistanceField;

const spreadExactly: Spread = (topology, sources, limit, report, finish) =>
  withFront(topology, (front) => {
    const { arrivals } = front;
    front.restart(false);
    sources.forEach((source, origin) => {
      emitFromSource(front, source, origin);
    });
    propagate(front, {
      limit: limit * (1 + 1e-12),
      tick: () => report(arrivals.reachedCount / (topology.nodeCount + 1)),
    });
    return finish(arrivals.distance, arrivals.origin);
  });

const spreadAlongEdges: Spread = (topology, sources, limit, report, finish) =>
  withEdgeSearch(topology, (search) => {
    const { cost, parent } = search;
    const origin = new Int32Array(topology.nodeCount);
    search.restart();
    sources.forEach((source, index) => {
      for (const { node, length } of linksOf(topology, source)) {
        if (length < cost[node]) origin[node] = index;
        search.seed(node, length);
      }
    });
    for (let count = 0; search.lowest <= limit; count++) {
      if (count % 4096 === 0) report(count / (topology.nodeCount + 1));
      const node = search.settleNext();
      if (node < 0) break;
      if (parent[node] >= 0) origin[node] = origin[parent[node]];
    }
    return finish(cost, origin);
  });

function perVertex(nodeOf: Int32Array, distance: Float64Array, origin: Int32Array, limit: number): DistanceField {
  const distances = new Float64Array(nodeOf.length);
  const nearest = new Int32Array(nodeOf.length);
  for (let vertex = 0; vertex < nodeOf.length; vertex++) {
    const node = nodeOf[vertex];
    const within = node >= 0 && distance[node] <= limit && distance[node] < Infinity;
    distances[vertex] = within ? distance[node] : Infinity;
    nearest[vertex] = within ? origin[node] : -1;
  }
  return { distances, nearest };
}

/**
 * The distance from every vertex to the nearest of one or more sources, and which source that is.
 *
 * @example
 * const { distances, nearest } = distanceField(surface, [{ vertex: 0 }, { vertex: 99 }], { limit: 10 });
 */
export function distanceField(
  surface: Surface,
  sources: Location | readonly Location[],
  options: FieldOptions = {},
): DistanceField {
  const { method = 'exact', limit = Infinity } = options;
  checkChoice('method', method, FIELD_METHODS);
  if (!(typeof limit === 'number' && limit >= 0)) {
    throw new TautlineError('BAD_ARGUMENT', `limit must be a distance of 0 or more, not ${limit}`);
  }
  const points = [sources].flat().map((source) => surface.locate(source));
  if (points.length === 0) throw new TautlineError('BAD_LOCATION', 'a distance field needs at least one source');
  const { topology } = surface;
  const report = reporter(options);
  const spread = { exact: spreadExactly, fast: spreadFast, dijkstra: spreadAlongEdges }[method];
  const field = spread(topology, points, limit, report, (distance, origin) =>
    perVertex(topology.nodeOf, distance, origin, limit),
  );
  report(1);
  return field;
}
