import { cornerOn, nodeAt, sidePoint } from '../../mesh/point.js';
import { next, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { distance, norm } from '../../mesh/vector.js';

/** A piece of a path that is straight once its faces are unfolded. Legs meet at vertices. */
export interface Leg {
  /** Told by the first face. */
  from: SurfacePoint;
  /** Told by the last face. */
  to: SurfacePoint;
  /** The side by which each face after the first is entered, and the share of the way along it. */
  sides: number[];
  shares: number[];
  length: number;
  /** At an end that is a vertex: the angle from the side that starts at its corner to the leg. */
  fromAngle: number;
  toAngle: number;
}

/** The corner that a vertex point sits on. */
export function cornerAt(topology: Topology, point: SurfacePoint): number {
  return cornerOn(topology.corners, point.face, nodeAt(topology, point));
}

function angleToward(topology: Topology, end: SurfacePoint, other: SurfacePoint): number {
  if (end.vertex === undefined) return 0;
  const { xyz, corners } = topology;
  const at = 3 * corners[next(cornerAt(topology, end))];
  const [x, y, z] = end.position;
  const [ux, uy, uz] = [xyz[at] - x, xyz[at + 1] - y, xyz[at + 2] - z];
  const [vx, vy, vz] = [other.position[0] - x, other.position[1] - y, other.position[2] - z];
  return Math.atan2(norm(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx), ux * vx + uy * vy + uz * vz);
}

/** The leg between two points told by one face. */
export function legInFace(topology: Topology, from: SurfacePoint, to: SurfacePoint): Leg {
  return {
    from,
    to,
    sides: [],
    shares: [],
    length: distance(from.position, to.position),
    fromAngle: angleToward(topology, from, to),
    toAngle: angleToward(topology, to, from),
  };
}

export function lengthOfLegs(legs: readonly Leg[]): number {
  return legs.reduce((sum, leg) => sum + leg.length, 0);
}

/** The points of a chain of legs that ends at `end`; ready for `finishPath`. */
export function legPoints(topology: Topology, legs: readonly Leg[], end: SurfacePoint): SurfacePoint[] {
  const points: SurfacePoint[] = [];
  for (const { from, sides, shares } of legs) {
    points.push(from);
    for (let i = 0; i < sides.length; i++) points.push(sidePoint(topology, sides[i], shares[i]));
  }
  points.push(end);
  return points;
}
