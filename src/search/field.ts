import { optionsOf, topologyOf } from '../mesh/door.js';
import { checkChoice, describeValue, TautlineError } from '../mesh/errors.js';
import { locate } from '../mesh/locate.js';
import type { Surface } from '../mesh/surface.js';
import type { Topology } from '../mesh/topology.js';
import type { Location, ProgressOptions, SurfacePoint } from '../mesh/types.js';
import { spreadAlongEdges } from './dijkstra.js';
import { spreadExactly } from './exact/spread.js';
import { spreadFast } from './fast/spread.js';
import { listWithin, type Neighbourhood } from './neighbourhood.js';
import { reporter } from './progress.js';

export type { Neighbourhood };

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
  /** The index of the nearest source, or -1 where the distance is Infinity. Of a source given twice, the first. */
  nearest: Int32Array;
}

const SPREADS = { exact: spreadExactly, fast: spreadFast, dijkstra: spreadAlongEdges };

/** The index of each point that has not come before. */
function firstOfEach(topology: Topology, points: readonly SurfacePoint[]): number[] {
  const seen = new Set<number | string>();
  return [...points.keys()].filter((i) => {
    const { face, barycentric, vertex } = points[i];
    const key = vertex === undefined ? `${face} ${barycentric}` : topology.nodeOf[vertex];
    return !seen.has(key) && seen.add(key);
  });
}

function perVertex(
  nodeOf: Int32Array,
  distance: Float64Array,
  origin: Int32Array,
  indices: number[],
  limit: number,
): DistanceField {
  const distances = new Float64Array(nodeOf.length);
  const nearest = new Int32Array(nodeOf.length);
  for (let vertex = 0; vertex < nodeOf.length; vertex++) {
    const node = nodeOf[vertex];
    const within = node >= 0 && distance[node] <= limit && distance[node] < Infinity;
    distances[vertex] = within ? distance[node] : Infinity;
    nearest[vertex] = within ? indices[origin[node]] : -1;
  }
  return { distances, nearest };
}

/** Checks what a caller gave, and spreads from the sources. `origin` holds places in `indices`. */
function measure<R>(
  topology: Topology,
  sources: Location | readonly Location[],
  limit: number,
  { method = 'exact', onProgress }: FieldOptions,
  finish: (distance: Float64Array, origin: Int32Array, reached: Int32Array, indices: number[]) => R,
): R {
  checkChoice('method', method, FIELD_METHODS);
  if (!(typeof limit === 'number' && limit >= 0)) {
    throw new TautlineError('BAD_ARGUMENT', `limit must be a distance of 0 or more, not ${describeValue(limit)}`);
  }
  const points = [sources].flat().map((source) => locate(topology, source));
  if (points.length === 0) throw new TautlineError('BAD_LOCATION', 'a distance field needs at least one source');
  const report = reporter({ onProgress });
  const indices = firstOfEach(topology, points);
  const distinct = indices.map((i) => points[i]);
  const result = SPREADS[method](topology, distinct, limit, report, (...lent) => finish(...lent, indices));
  report(1);
  return result;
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
  const topology = topologyOf(surface);
  const { limit = Infinity, method, onProgress } = optionsOf(options);
  return measure(topology, sources, limit, { method, onProgress }, (distance, origin, _, indices) =>
    perVertex(topology.nodeOf, distance, origin, indices, limit),
  );
}

/**
 * The vertices within `limit` of one or more sources, and their distances: the finite part of `distanceField`. After
 * the first call on a surface it costs only the area that it reaches, so it can be called for every vertex of a mesh.
 *
 * @example
 * const { vertices, distances } = distancesWithin(surface, { vertex: 1200 }, 10, { method: 'fast' });
 */
export function distancesWithin(
  surface: Surface,
  sources: Location | readonly Location[],
  limit: number,
  options: Omit<FieldOptions, 'limit'> = {},
): Neighbourhood {
  const topology = topologyOf(surface);
  return measure(topology, sources, limit, optionsOf(options), (distance, _, reached) =>
    listWithin(topology, distance, reached, limit),
  );
}
