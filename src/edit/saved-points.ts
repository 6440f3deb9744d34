/** Saved points on a surface that a cut made, which another release or another weld may have divided otherwise. */

import { pointOnFace } from '../curve/face-weights.js';
import { locate } from '../mesh/locate.js';
import { nearestPoint } from '../mesh/nearest.js';
import type { Topology } from '../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';

/** The share of the way to its neighbour at which a point on a slit shows which side it is on. */
const NUDGE = 1e-4;

/** The point that a saved one names by its face, if there is such a face and it lies where it says. */
export function byFace(topology: Topology, saved: SurfacePoint): SurfacePoint | undefined {
  const { corners, parts, weld, usualWeld } = topology;
  if (saved?.face >= (parts ? parts.start.length - 1 : corners.length / 3)) return undefined;
  const point = locate(topology, saved);
  return distance(point.position, saved.position) <= 2 * (weld + usualWeld) ? point : undefined;
}

function byPosition(topology: Topology, position: Vec3, toward: Vec3): SurfacePoint {
  const nearest = locate(topology, { position });
  const beside = position.map((value, axis) => value + NUDGE * (toward[axis] - value)) as Vec3;
  const sided = pointOnFace(topology, nearestPoint(topology, beside).face, position);
  return distance(sided.position, nearest.position) <= topology.usualWeld ? sided : nearest;
}

/** A chain of saved points, by their faces where all of those still hold, and else by their positions. */
export function placeSaved(topology: Topology, saved: readonly SurfacePoint[]): SurfacePoint[] {
  const points = saved.map((point) => byFace(topology, point));
  if (points.every((point) => point !== undefined)) return points;
  return saved.map(({ position }, i) => byPosition(topology, position, (saved[i + 1] ?? saved.at(i - 1)).position));
}
