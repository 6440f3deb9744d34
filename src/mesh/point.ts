import { faceOf, next, type Topology } from './topology.js';
import type { SurfacePoint, Vec3 } from './types.js';

/** The point with these weights, which must be normalised. It keeps the array. */
export function pointAt({ xyz, corners, triangles }: Topology, face: number, barycentric: Vec3): SurfacePoint {
  const a = 3 * corners[3 * face];
  const b = 3 * corners[3 * face + 1];
  const c = 3 * corners[3 * face + 2];
  const u = barycentric[0];
  const v = barycentric[1];
  const w = barycentric[2];
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  const position: Vec3 = [
    u * xyz[a] + v * xyz[b] + w * xyz[c] + 0,
    u * xyz[a + 1] + v * xyz[b + 1] + w * xyz[c + 1] + 0,
    u * xyz[a + 2] + v * xyz[b + 2] + w * xyz[c + 2] + 0,
  ];
  const k = v + w === 0 ? 0 : u + w === 0 ? 1 : u + v === 0 ? 2 : -1;
  return k < 0 ? { face, barycentric, position } : { face, barycentric, position, vertex: triangles[3 * face + k] };
}

export function cornerPoint(topology: Topology, corner: number): SurfacePoint {
  return sidePoint(topology, corner, 0);
}

/** The point a share `t` of the way along a side. */
export function sidePoint(topology: Topology, side: number, t: number): SurfacePoint {
  const k = side % 3;
  const s = 1 - t;
  return pointAt(topology, faceOf(side), k === 0 ? [s, t, 0] : k === 1 ? [0, s, t] : [t, 0, s]);
}

/** The node that a point sits on, or -1. */
export function nodeAt({ nodeOf }: Topology, point: SurfacePoint): number {
  return point.vertex === undefined ? -1 : nodeOf[point.vertex];
}

/** The side of its own face that a point lies inside, or -1 for a vertex or a point within the face. */
export function sideAt(point: SurfacePoint): number {
  const opposite = point.vertex === undefined ? point.barycentric.indexOf(0) : -1;
  return opposite < 0 ? -1 : next(3 * point.face + opposite);
}

export function pieceAt({ pieceOf, corners }: Topology, point: SurfacePoint): number {
  return pieceOf[corners[3 * point.face]];
}

/** Every face that holds a point: one, those on its edge, or those round its vertex. */
export function facesAt(topology: Topology, point: SurfacePoint): number[] {
  const { fanStart, fan, ring } = topology;
  const node = nodeAt(topology, point);
  if (node >= 0) return Array.from(fan.subarray(fanStart[node], fanStart[node + 1]), faceOf);
  const faces = [point.face];
  const side = sideAt(point);
  if (side >= 0) for (let other = ring[side]; other !== side; other = ring[other]) faces.push(faceOf(other));
  return faces;
}

/** The first corner of a face that is on `node`, or -1. */
export function cornerOn(corners: Int32Array, face: number, node: number): number {
  const first = 3 * face;
  if (corners[first] === node) return first;
  if (corners[first + 1] === node) return first + 1;
  return corners[first + 2] === node ? first + 2 : -1;
}

/** The same point, told by another of the faces that hold it. A stitched vertex keeps the number it was named by. */
export function pointIn({ corners }: Topology, point: SurfacePoint, face: number): SurfacePoint {
  const barycentric: Vec3 = [0, 0, 0];
  for (let k = 0; k < 3; k++) {
    const weight = point.barycentric[k];
    if (weight !== 0) barycentric[cornerOn(corners, face, corners[3 * point.face + k]) % 3] += weight;
  }
  const { position, vertex } = point;
  return vertex === undefined ? { face, barycentric, position } : { face, barycentric, position, vertex };
}

/** Whether a face has every node that a point gives weight to. */
export function faceHolds({ corners }: Topology, face: number, point: SurfacePoint): boolean {
  for (let k = 0; k < 3; k++) {
    if (point.barycentric[k] !== 0 && cornerOn(corners, face, corners[3 * point.face + k]) < 0) return false;
  }
  return true;
}
