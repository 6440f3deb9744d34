import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';

/**
 * One method's way to a distance field: it spreads distances over the nodes, at least as far as `limit`,
 * and lends them to `finish` with the index of the source that each came from, and the nodes that have one.
 * After its first use on a surface, it costs only what it reaches.
 */
export type Spread = <R>(
  topology: Topology,
  sources: readonly SurfacePoint[],
  limit: number,
  report: (fraction: number) => void,
  finish: (distance: Float64Array, origin: Int32Array, reached: Int32Array) => R,
) => R;
