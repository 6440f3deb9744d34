import { describeValue, TautlineError } from './errors.js';
import { nearestPoint } from './nearest.js';
import { isFragment, partAt } from './parts.js';
import { cornerOn, cornerPoint, pointAt } from './point.js';
import { isCollapsed, type Topology } from './topology.js';
import type { Location, SurfacePoint, Vec3 } from './types.js';

/** How far weights may stray from the face, as they do when they come from a raycast or from rounded text. */
const WEIGHT_SLACK = 2e-3;
const NO_WEIGHT = 1e-14;

function refuse(cause: string): never {
  throw new TautlineError('BAD_LOCATION', cause);
}

function threeNumbers(name: string, value: Vec3 | undefined): Vec3 {
  if (value?.length === 3 && [0, 1, 2].every((k) => Number.isFinite(value[k]))) return [value[0], value[1], value[2]];
  return refuse(`${name} must be three finite numbers, not ${describeValue(value)}`);
}

function checkNumber(kind: 'vertex' | 'face', number: number, count: number): void {
  if (Number.isInteger(number) && number >= 0 && number < count) return;
  if (typeof number !== 'number') refuse(`${kind} must be a number, not ${describeValue(number)}`);
  refuse(`there is no ${kind} ${String(number)}: the mesh numbers them from 0 to ${count - 1}`);
}

function locateVertex(topology: Topology, vertex: number): SurfacePoint {
  const { nodeOf, fanStart, fan, triangles, parts } = topology;
  checkNumber('vertex', vertex, nodeOf.length);
  const node = nodeOf[vertex];
  if (node < 0)
    refuse(`vertex ${vertex} is not on the surface: no face ${parts?.maskedFaces ? 'within the mask ' : ''}uses it`);
  const own = fan.subarray(fanStart[node], fanStart[node + 1]).filter((corner) => triangles[corner] === vertex);
  // At a T-junction, it is told by a face that has it as a corner.
  return cornerPoint(topology, own.find((corner) => Number.isInteger(parts?.places[corner])) ?? own[0]);
}

/** Weights of 0 or more that sum to 1. Those that already do stay as they are, so a point located again does not move. */
function normalised(weights: Vec3): Vec3 {
  const kept = weights.map((weight) => (weight > NO_WEIGHT ? weight : 0)) as Vec3;
  const sum = kept[0] + kept[1] + kept[2];
  return Math.abs(sum - 1) > 4 * Number.EPSILON || kept.includes(sum)
    ? (kept.map((weight) => weight / sum) as Vec3)
    : kept;
}

/** The point with about these weights in one of the topology's faces. */
export function pointNear(topology: Topology, face: number, given: Vec3): SurfacePoint {
  const { corners } = topology;
  if (!isCollapsed(corners, face) || given.includes(1)) return pointAt(topology, face, normalised(given));
  // Corners that share a node pool their weight, so that a point of a collapsed face is seen to be on its edge.
  const pooled: Vec3 = [0, 0, 0];
  for (let k = 0; k < 3; k++) {
    if (given[k] > NO_WEIGHT) pooled[cornerOn(corners, face, corners[3 * face + k]) % 3] += given[k];
  }
  return pointAt(topology, face, normalised(pooled));
}

function locateInFace(topology: Topology, face: number, barycentric: Vec3 | undefined): SurfacePoint {
  const { corners, parts } = topology;
  checkNumber('face', face, parts ? parts.start.length - 1 : corners.length / 3);
  const given = threeNumbers('barycentric', barycentric);
  if (Math.min(...given) < -WEIGHT_SLACK || Math.abs(given[0] + given[1] + given[2] - 1) > WEIGHT_SLACK) {
    refuse(`barycentric ${given.join(', ')} is outside face ${face}: the weights must be from 0 to 1 and sum to 1`);
  }
  const first = parts ? parts.start[face] : face;
  if (first === parts?.start[face + 1]) refuse(`face ${face} is not on the surface: the mask leaves it out`);
  if (!isFragment(parts, first)) return pointNear(topology, first, given);
  const { part, weights } = partAt(parts, face, normalised(given));
  return pointNear(topology, part, weights);
}

/** The point, in the topology's faces, that a caller's location names: by its face first, then its vertex, then its position. */
export function locate(topology: Topology, location: Location): SurfacePoint {
  const { face, barycentric, vertex, position } = (location ?? {}) as Partial<SurfacePoint>;
  if (face !== undefined) {
    const point = locateInFace(topology, face, barycentric);
    const { nodeOf } = topology;
    if (vertex !== undefined && point.vertex !== undefined && nodeOf[vertex] === nodeOf[point.vertex])
      point.vertex = vertex;
    return point;
  }
  if (vertex !== undefined) return locateVertex(topology, vertex);
  if (position !== undefined) return nearestPoint(topology, threeNumbers('position', position));
  return refuse('a location is { vertex }, { face, barycentric } or { position }');
}
