import { TautlineError } from '../mesh/errors.js';
import { cornerOn, cornerPoint, faceHolds, facesAt, nodeAt, pieceAt, pointIn } from '../mesh/point.js';
import { faceOf, next, type Topology } from '../mesh/topology.js';
import type { SurfacePoint } from '../mesh/types.js';
import { distanceToNode } from '../mesh/vector.js';
import type { BorderSearch } from './border-search.js';

/** A straight way between an end of a path and a node, within one face. */
export interface Link {
  node: number;
  length: number;
}

/** A vertex links to itself; any other point to the corners of the faces that hold it. */
export function linksOf(topology: Topology, point: SurfacePoint): Link[] {
  const { corners, xyz } = topology;
  const own = nodeAt(topology, point);
  if (own >= 0) return [{ node: own, length: 0 }];
  const nodes = new Set<number>();
  for (const face of facesAt(topology, point)) for (let k = 0; k < 3; k++) nodes.add(corners[3 * face + k]);
  return Array.from(nodes, (node) => ({ node, length: distanceToNode(xyz, node, point.position) }));
}

/** Throws `NO_PATH` unless both points lie on one piece. */
export function checkConnected(topology: Topology, from: SurfacePoint, to: SurfacePoint): void {
  const [a, b] = [pieceAt(topology, from), pieceAt(topology, to)];
  if (a === b) return;
  throw new TautlineError(
    'NO_PATH',
    `no path: the ends lie on pieces ${a + 1} and ${b + 1} of ${topology.pieceCount}; if they should touch, try a larger --weld`,
  );
}

/** The straight segment between two points, where one face holds both. */
export function directPoints(topology: Topology, from: SurfacePoint, to: SurfacePoint): SurfacePoint[] | undefined {
  const holdsEnd = (face: number): boolean => faceHolds(topology, face, to);
  const face = holdsEnd(from.face) ? from.face : facesAt(topology, from).find(holdsEnd);
  return face === undefined ? undefined : [pointIn(topology, from, face), to];
}

/**
 * Grows a seeded search until the cheapest way out through one of `exits` is known, and returns it.
 * The exits' `length` is in the search's own cost. What is already settled is not searched again.
 */
export function searchToExit(search: BorderSearch, exits: readonly Link[]): { node: number; cost: number } {
  const best = { node: -1, cost: Infinity };
  for (; ; search.advance()) {
    for (let i = 0; i < exits.length; i++) {
      const cost = search.cost[exits[i].node] + exits[i].length;
      if (cost >= best.cost) continue;
      best.node = exits[i].node;
      best.cost = cost;
    }
    if (search.lowest >= best.cost) return best;
  }
}

/** A corner on node `from` whose face also holds its neighbour `to`. */
function cornerToward({ edges, edgeSide, corners }: Topology, from: number, to: number): number {
  let slot = edges.start[from];
  while (edges.target[slot] !== to) slot++;
  const side = edgeSide[slot];
  return corners[side] === from ? side : next(side);
}

/** A corner on `node` whose face also holds `point`, which must link to it. */
export function linkingCorner(topology: Topology, point: SurfacePoint, node: number): number {
  const own = cornerOn(topology.corners, point.face, node);
  return own >= 0 ? own : Math.max(...facesAt(topology, point).map((face) => cornerOn(topology.corners, face, node)));
}

/** The points of the way from `from`, through a chain of neighbouring nodes, to `to`; ready for `finishPath`. */
export function routePoints(
  topology: Topology,
  from: SurfacePoint,
  nodes: readonly number[],
  to: SurfacePoint,
): SurfacePoint[] {
  const points = [pointIn(topology, from, faceOf(linkingCorner(topology, from, nodes[0])))];
  for (let i = 1; i < nodes.length; i++)
    points.push(cornerPoint(topology, cornerToward(topology, nodes[i - 1], nodes[i])));
  points.push(cornerPoint(topology, linkingCorner(topology, to, nodes[nodes.length - 1])), to);
  return points;
}
