import { cornerPoint, facesAt, sidePoint } from '../mesh/point.js';
import { isCollapsed, next, type Topology } from '../mesh/topology.js';
import { doubleArea, nodeDistance } from '../mesh/vector.js';

export function longestSide({ corners, xyz }: Topology, face: number): number {
  const lengths = [0, 1, 2].map((k) => nodeDistance(xyz, corners[3 * face + k], corners[next(3 * face + k)]));
  return 3 * face + lengths.indexOf(Math.max(...lengths));
}

export function facesRoundNode(topology: Topology, node: number): number[] {
  return facesAt(topology, cornerPoint(topology, topology.fan[topology.fanStart[node]]));
}

export function facesRoundEdge(topology: Topology, side: number): number[] {
  return facesAt(topology, sidePoint(topology, side, 0.5));
}

/** A face with three distinct nodes on the edge that a collapsed face has shrunk to, if there is one. */
export function faceBeside(topology: Topology, collapsed: number): number | undefined {
  const { corners } = topology;
  const side = corners[3 * collapsed] === corners[3 * collapsed + 1] ? 3 * collapsed + 1 : 3 * collapsed;
  return facesRoundEdge(topology, side).find((face) => !isCollapsed(corners, face));
}

/** Whether the triangle on three entries of `xyz` is nowhere wider than `width`. */
export function isThin(xyz: Float64Array, a: number, b: number, c: number, width: number): boolean {
  const longest = Math.max(nodeDistance(xyz, a, b), nodeDistance(xyz, b, c), nodeDistance(xyz, c, a));
  return doubleArea(xyz, a, b, c) <= width * longest;
}
