/** What a filter needs to know of each node, and the way between a value for each vertex and one for each node. */
import { cornerPoint } from '../../mesh/point.js';
import { perTopology, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { doubleArea } from '../../mesh/vector.js';

export type Report = (fraction: number) => void;

/** Node -> a third of the area of its faces. */
export const areasOf = perTopology(({ xyz, corners, nodeCount }) => {
  const areas = new Float64Array(nodeCount);
  for (let corner = 0; corner < corners.length; corner += 3) {
    const third = doubleArea(xyz, corners[corner], corners[corner + 1], corners[corner + 2]) / 6;
    for (let k = 0; k < 3; k++) areas[corners[corner + k]] += third;
  }
  return areas;
});

/** Node -> the mean length of its edges. */
export const spacingsOf = perTopology(({ nodeCount, edges: { start, weight } }) => {
  const spacings = new Float64Array(nodeCount);
  for (let node = 0; node < nodeCount; node++)
    for (let slot = start[node]; slot < start[node + 1]; slot++)
      spacings[node] += weight[slot] / (start[node + 1] - start[node]);
  return spacings;
});

export function pointOf(topology: Topology, node: number): SurfacePoint {
  return cornerPoint(topology, topology.fan[topology.fanStart[node]]);
}

/**
 * A value for each node: NaN where none of its vertices `counts`. Stitched vertices may differ, so `merge` takes the
 * value so far, a further one, and how many that makes.
 */
export function onNodes(
  { nodeOf, nodeCount }: Topology,
  values: Float64Array,
  counts: (value: number) => boolean,
  merge: (merged: number, value: number, count: number) => number,
): Float64Array {
  const [merged, tally] = [new Float64Array(nodeCount).fill(Number.NaN), new Uint32Array(nodeCount)];
  for (let vertex = 0; vertex < nodeOf.length; vertex++) {
    const node = nodeOf[vertex];
    if (node < 0 || !counts(values[vertex])) continue;
    merged[node] = ++tally[node] === 1 ? values[vertex] : merge(merged[node], values[vertex], tally[node]);
  }
  return merged;
}

/** The result at each vertex whose value `counts`, and NaN at the rest. */
export function onVertices(
  { nodeOf }: Topology,
  values: Float64Array,
  counts: (value: number) => boolean,
  results: Float64Array,
): Float64Array {
  return values.map((value, vertex) => (nodeOf[vertex] >= 0 && counts(value) ? results[nodeOf[vertex]] : Number.NaN));
}
