import type { Topology } from '../mesh/topology.js';

/** The distances that cutting works to, in the mesh's units. Each grows with the rounding of a mesh far from the origin. */
export interface Tolerances {
  /** Points this close are one point. It is far above rounding, and above the edges that `Surface` collapses. */
  snap: number;
  /** Points this close may be stitched, or become one, once they are saved as 32-bit floats. */
  saved: number;
}

export function tolerancesOf({ diagonal, bulk, usualWeld }: Topology): Tolerances {
  const farthest = Math.max(...bulk.min.map(Math.abs), ...bulk.max.map(Math.abs));
  return {
    snap: 1e-11 * diagonal + 4e-15 * farthest,
    saved: Math.max(2e-7 * diagonal + 7e-7 * farthest, 1.5 * usualWeld),
  };
}
