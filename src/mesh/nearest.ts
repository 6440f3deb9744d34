import { FaceTree } from './face-tree.js';
import { cornerPoint, pointAt, sidePoint } from './point.js';
import { nearestOnSide } from './sides.js';
import { perTopology, type Topology } from './topology.js';
import type { SurfacePoint, Vec3 } from './types.js';
import { cross, distance, dot, minus, nodePosition } from './vector.js';

const treeOf = perTopology((topology) => new FaceTree(topology));

function between(xyz: Float64Array, from: number, to: number): Vec3 {
  return minus(nodePosition(xyz, to), nodePosition(xyz, from));
}

function pointOnSide(topology: Topology, side: number, position: Vec3): SurfacePoint {
  return sidePoint(topology, side, nearestOnSide(topology, side, position).share);
}

/** The foot of the perpendicular, where that falls inside the face. */
function footInFace(topology: Topology, face: number, position: Vec3): SurfacePoint | undefined {
  const { xyz, corners } = topology;
  const a = corners[3 * face];
  const toB = between(xyz, a, corners[3 * face + 1]);
  const toC = between(xyz, a, corners[3 * face + 2]);
  const offset = minus(position, nodePosition(xyz, a));
  const normal = cross(toB, toC);
  const v = dot(cross(offset, toC), normal) / dot(normal, normal);
  const w = dot(cross(toB, offset), normal) / dot(normal, normal);
  return v > 0 && w > 0 && 1 - v - w > 0 ? pointAt(topology, face, [1 - v - w, v, w]) : undefined;
}

/** Moves a point that is within rounding of a corner or a side of its face onto it. */
function settle(topology: Topology, point: SurfacePoint): SurfacePoint {
  const { face, position } = point;
  const rounding = 1e-14 * topology.diagonal + 1e-15 * Math.max(...position.map(Math.abs));
  const sides = [3 * face, 3 * face + 1, 3 * face + 2];
  const candidates = [
    ...sides.map((corner) => cornerPoint(topology, corner)),
    ...sides.map((side) => pointOnSide(topology, side, position)),
  ];
  return candidates.find((candidate) => distance(candidate.position, position) <= rounding) ?? point;
}

/** The point of the surface that is nearest to a position. The index behind it is built on first use. */
export function nearestPoint(topology: Topology, position: Vec3): SurfacePoint {
  let nearest = cornerPoint(topology, 0);
  let least = distance(nearest.position, position);
  const consider = (point: SurfacePoint | undefined): void => {
    if (!point || distance(point.position, position) >= least) return;
    nearest = point;
    least = distance(point.position, position);
  };
  treeOf(topology).search(position, (face) => {
    // A sliver's foot is ill-conditioned, so the sides are tried even where there is one.
    for (let side = 3 * face; side < 3 * face + 3; side++) consider(pointOnSide(topology, side, position));
    consider(footInFace(topology, face, position));
    return least * least;
  });
  return settle(topology, nearest);
}
