import { TautlineError } from './errors.js';
import { nearestPoint } from './nearest.js';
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
  return refuse(`${name} must be three finite numbers, not ${String(value)}`);
}

function checkNumber(kind: 'vertex' | 'face', number: number, count: number): void {
  if (Number.isInteger(number) && number >= 0 && number < count) return;
  refuse(`there is no ${kind} ${String(number)}: the mesh numbers them from 0 to ${count - 1}`);
}

function locateVertex(topology: Topology, vertex: number): SurfacePoint {
  const { nodeOf, fanStart, fan, triangles } = topology;
  checkNumber('vertex', vertex, nodeOf.length);
  const node = nodeOf[vertex];
  if (node < 0) refuse(`vertex ${vertex} is not on the surface: no face uses it`);
  let i = fanStart[node];
  while (triangles[fan[i]] !== vertex) i++;
  return cornerPoint(topology, fan[i]);
}

function locateInFace(topology: Topology, face: number, barycentric: Vec3 | undefined): SurfacePoint {
  const { corners } = topology;
  checkNumber('face', face, corners.length / 3);
  const given = threeNumbers('barycentric', barycentric);
  if (Math.min(...given) < -WEIGHT_SLACK || Math.abs(given[0] + given[1] + given[2] - 1) > WEIGHT_SLACK) {
    refuse(`barycentric ${given.join(', ')} is outside face ${face}: the weights must be from 0 to 1 and sum to 1`);
  }
  const weights: Vec3 = [0, 0, 0];
  // Corners that share a node pool their weight, so that a point of a collapsed face is seen to be on its edge.
  const pooled = isCollapsed(corners, face) && !given.includes(1);
  for (let k = 0; k < 3; k++) {
    if (given[k] > NO_WEIGHT) weights[pooled ? cornerOn(corners, face, corners[3 * face + k]) % 3 : k] += given[k];
  }
  // Weights that are already normalised stay as they are, so that locating a point again does not move it.
  const sum = weights[0] + weights[1] + weights[2];
  if (Math.abs(sum - 1) > 4 * Number.EPSILON || weights.includes(sum)) for (let k = 0; k < 3; k++) weights[k] /= sum;
  return pointAt(topology, face, weights);
}

/** Reads a location by its face first, then its vertex, then its position. */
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
