import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';

/**
 * One method's way to a distance field: it spreads distances over the nodes, at least as far as `limit`,
 * and lends them to `finish` with the index of the source that each came from.
 */
export type Spread = <R>(
  topology: Topology,
  sources: readonly SurfacePoint[],
  limit: number,
  report: (fraction: number) => void,
  finish: (distance: Float64Array, origin: Int32Array) => R,
) => R;
