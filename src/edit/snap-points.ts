/**
 * Puts points of another mesh on this one. The nearest point may be on the wrong side of a thin wall:
 *
 *      ---- b ---------- top          `a` was on top, before the wall moved up.
 *      ---- x ---------- underside    It is nearest to `x`, and belongs at `b`.
 *           a
 */

import { pointOnFace } from '../curve/face-weights.js';
import { FaceTree } from '../mesh/face-tree.js';
import { nearestPoint } from '../mesh/nearest.js';
import { orientationOf } from '../mesh/orientation.js';
import { facesAt, sidePoint } from '../mesh/point.js';
import { nearestOnSide } from '../mesh/sides.js';
import { Groups } from '../mesh/tables.js';
import { faceOf, perTopology, type Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance, dot, nodePosition, norm } from '../mesh/vector.js';

/** Other sides are sought this share of the mesh's diagonal beyond twice the distance of the nearest. */
const REACH = 0.03;
/** Sides that are tried for one point. */
const MOST_SIDES = 4;
/** A mesh that has shifted by one distance may well have shifted by this many times as much. */
const AS_NEAR = 4;
/** Normals with a smaller cosine face opposite ways. Those on either side of a square edge do not. */
const OPPOSED = -0.2;

/** The outward normal at a point, or zero where the faces there have no area. */
export function normalAt(topology: Topology, point: SurfacePoint): Vec3 {
  const { normals } = orientationOf(topology);
  const faces = facesAt(topology, point);
  const sum = [0, 1, 2].map((axis) => faces.reduce((total, face) => total + normals[3 * face + axis], 0)) as Vec3;
  return sum.map((value) => value / (norm(...sum) || 1)) as Vec3;
}

function facesAway(topology: Topology, point: SurfacePoint, normal: Vec3 | undefined): boolean {
  return normal !== undefined && dot(normalAt(topology, point), normal) < OPPOSED;
}

const treeOf = perTopology((topology) => new FaceTree(topology));

/** The nearest point of each face that comes within `reach` of a position, nearest first. */
function pointsWithin(topology: Topology, position: Vec3, reach: number): SurfacePoint[] {
  const { areas } = orientationOf(topology);
  const gapOf = (point: SurfacePoint): number => distance(point.position, position);
  const onSide = (side: number): SurfacePoint =>
    sidePoint(topology, side, nearestOnSide(topology, side, position).share);
  const found: SurfacePoint[] = [];
  treeOf(topology).search(position, (face) => {
    const points = [pointOnFace(topology, face, position), ...[0, 1, 2].map((k) => onSide(3 * face + k))];
    const nearest = points.reduce((best, point) => (gapOf(point) < gapOf(best) ? point : best));
    if (areas[face] > 0 && gapOf(nearest) <= reach) found.push(nearest);
    return reach * reach;
  });
  return found.sort((a, b) => gapOf(a) - gapOf(b));
}

/** The nearest point of each stretch of surface near a position, nearest first. Sides that face apart count apart. */
function sidesNear(topology: Topology, position: Vec3): SurfacePoint[] {
  const { ring, diagonal } = topology;
  const { normals } = orientationOf(topology);
  const nearest = nearestPoint(topology, position);
  const gap = distance(nearest.position, position);
  // From far off, all the mesh is about as near.
  const near = pointsWithin(topology, position, Math.min(2 * gap, gap + REACH * diagonal) + REACH * diagonal);
  const placeOf = new Map(near.map(({ face }, place) => [face, place]));
  const up = normalAt(topology, nearest);
  const facesUp = (face: number): boolean => dot(nodePosition(normals, face), up) >= 0;
  const stretches = new Groups(near.length);
  near.forEach(({ face }, place) => {
    for (let side = 3 * face; side < 3 * face + 3; side++) {
      const other = faceOf(ring[side]);
      if (facesUp(other) === facesUp(face)) stretches.join(place, placeOf.get(other) ?? place);
    }
  });
  const others = near.filter((_, place) => place > 0 && stretches.find(place) === place);
  return [nearest, ...others];
}

/** The nearest point that does not face away from `normal`, if there is one nearby, and else the nearest. */
export function nearestFacing(topology: Topology, position: Vec3, normal: Vec3 | undefined): SurfacePoint {
  const nearest = nearestPoint(topology, position);
  if (!facesAway(topology, nearest, normal)) return nearest;
  return sidesNear(topology, position).find((point) => !facesAway(topology, point, normal)) ?? nearest;
}

/** The places that a point may belong at, the likeliest first. */
export function choicesFor(topology: Topology, position: Vec3, normal: Vec3 | undefined): SurfacePoint[] {
  const sides = sidesNear(topology, position);
  const facing = sides.filter((point) => !facesAway(topology, point, normal));
  return (facing.length > 0 ? facing : sides).slice(0, MOST_SIDES);
}

/** Whether a point that was snapped from `position` might as well belong on the other side of a wall. */
export function isInDoubt(topology: Topology, position: Vec3, point: SurfacePoint): boolean {
  const moved = distance(position, point.position);
  if (moved <= topology.usualWeld) return false;
  const normal = normalAt(topology, point);
  return sidesNear(topology, position).some(
    (other) => facesAway(topology, other, normal) && distance(position, other.position) <= AS_NEAR * moved,
  );
}
