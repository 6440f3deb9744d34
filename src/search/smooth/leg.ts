import { cornerOn, nodeAt, sidePoint } from '../../mesh/point.js';
import { next, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint } from '../../mesh/types.js';
import { cross, distance, dot, minus, nodePosition, norm } from '../../mesh/vector.js';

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
  const along = minus(nodePosition(xyz, corners[next(cornerAt(topology, end))]), end.position);
  const away = minus(other.position, end.position);
  return Math.atan2(norm(...cross(along, away)), dot(along, away));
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

/** The points of a chain of legs between two ends; ready for `finishPath`. */
export function legPoints(
  topology: Topology,
  start: SurfacePoint,
  legs: readonly Leg[],
  end: SurfacePoint,
): SurfacePoint[] {
  const points = [start];
  for (const { from, sides, shares } of legs) {
    points.push(from);
    for (let i = 0; i < sides.length; i++) points.push(sidePoint(topology, sides[i], shares[i]));
  }
  points.push(end);
  return points;
}
