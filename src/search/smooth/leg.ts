import { cornerOn, faceHolds, facesAt, nodeAt, pointIn, sidePoint } from '../../mesh/point.js';
import { isCollapsed, next, type Topology } from '../../mesh/topology.js';
import type { SurfacePoint, Vec3 } from '../../mesh/types.js';
import { cross, dot, minus, nodeDistance, nodePosition, norm } from '../../mesh/vector.js';

const POSITION_ROUNDING = 4e-15;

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

/** From one point of a face to another. Weights give it more closely than positions do, far from the origin. */
function stepIn({ xyz, corners }: Topology, from: SurfacePoint, to: SurfacePoint): Vec3 {
  const step: Vec3 = [0, 0, 0];
  const base = 3 * corners[3 * from.face + from.barycentric.indexOf(Math.max(...from.barycentric))];
  for (let k = 0; k < 3; k++) {
    const change = to.barycentric[k] - from.barycentric[k];
    const corner = 3 * corners[3 * from.face + k];
    for (let axis = 0; axis < 3; axis++) step[axis] += change * (xyz[corner + axis] - xyz[base + axis]);
  }
  return step;
}

function angleToward(topology: Topology, end: SurfacePoint, away: Vec3): number {
  if (end.vertex === undefined) return 0;
  const { xyz, corners } = topology;
  const along = minus(nodePosition(xyz, corners[next(cornerAt(topology, end))]), end.position);
  return Math.atan2(norm(...cross(along, away)), dot(along, away));
}

/** The leg between two points told by one face. */
export function legInFace(topology: Topology, from: SurfacePoint, to: SurfacePoint): Leg {
  const [x, y, z] = stepIn(topology, from, to);
  return {
    from,
    to,
    sides: [],
    shares: [],
    length: norm(x, y, z),
    fromAngle: angleToward(topology, from, [x, y, z]),
    toAngle: angleToward(topology, to, [-x, -y, -z]),
  };
}

/** The leg between two points of one face; told by a face with three sides, if any holds both. */
function legBetween(topology: Topology, from: SurfacePoint, to: SurfacePoint): Leg {
  const usable = (face: number): boolean => !isCollapsed(topology.corners, face) && faceHolds(topology, face, to);
  const face = usable(from.face) ? from.face : (facesAt(topology, from).find(usable) ?? from.face);
  return legInFace(topology, pointIn(topology, from, face), pointIn(topology, to, face));
}

/** Whether a leg stays on one vertex. Others of no length, in faces with no area, still link their neighbours. */
export function isStill(topology: Topology, { from, to, length }: Leg): boolean {
  return length === 0 && from.vertex !== undefined && nodeAt(topology, from) === nodeAt(topology, to);
}

/** The legs between points that each share a face with the next. */
export function legsThrough(topology: Topology, points: readonly SurfacePoint[]): Leg[] {
  const legs = points.slice(1).map((point, i) => legBetween(topology, points[i], point));
  return legs.filter((leg) => !isStill(topology, leg));
}

/** A leg that goes through each vertex that it misses by no more than the rounding of positions. */
export function throughGrazed({ xyz, corners }: Topology, leg: Leg): Leg {
  const rounding = POSITION_ROUNDING * norm(...leg.from.position);
  const shares = leg.shares.map((share, i) => {
    const width = nodeDistance(xyz, corners[leg.sides[i]], corners[next(leg.sides[i])]);
    return Math.min(share, 1 - share) * width <= rounding ? Math.round(share) : share;
  });
  return { ...leg, shares };
}

/** A chain of legs again, with a leg in each face. */
export function stepsOf(topology: Topology, legs: readonly Leg[]): Leg[] {
  return legsThrough(topology, legPoints(topology, legs[0].from, legs, legs[legs.length - 1].to).slice(1));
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
