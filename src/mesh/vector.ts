import type { Vec3 } from './types.js';

export function norm(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function minus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scaled(vector: Vec3, factor: number): Vec3 {
  return [vector[0] * factor, vector[1] * factor, vector[2] * factor];
}

/** `from`, and then `count` steps. */
export function stepped(from: Vec3, step: Vec3, count: number): Vec3 {
  return [from[0] + count * step[0], from[1] + count * step[1], from[2] + count * step[2]];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function nodePosition(xyz: Float64Array, node: number): Vec3 {
  return [xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]];
}

export function distance(a: Vec3, b: Vec3): number {
  return norm(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function nodeDistance(xyz: Float64Array, a: number, b: number): number {
  return norm(xyz[3 * a] - xyz[3 * b], xyz[3 * a + 1] - xyz[3 * b + 1], xyz[3 * a + 2] - xyz[3 * b + 2]);
}

export function distanceToNode(xyz: Float64Array, node: number, position: Vec3): number {
  return norm(xyz[3 * node] - position[0], xyz[3 * node + 1] - position[1], xyz[3 * node + 2] - position[2]);
}

/** The dot product of the vectors from node `a` to nodes `b` and `c`. */
export function dotAt(xyz: Float64Array, a: number, b: number, c: number): number {
  const x = xyz[3 * a];
  const y = xyz[3 * a + 1];
  const z = xyz[3 * a + 2];
  return (
    (xyz[3 * b] - x) * (xyz[3 * c] - x) +
    (xyz[3 * b + 1] - y) * (xyz[3 * c + 1] - y) +
    (xyz[3 * b + 2] - z) * (xyz[3 * c + 2] - z)
  );
}

/** Twice the area of the triangle on three nodes. */
export function doubleArea(xyz: Float64Array, a: number, b: number, c: number): number {
  const ux = xyz[3 * b] - xyz[3 * a];
  const uy = xyz[3 * b + 1] - xyz[3 * a + 1];
  const uz = xyz[3 * b + 2] - xyz[3 * a + 2];
  const vx = xyz[3 * c] - xyz[3 * a];
  const vy = xyz[3 * c + 1] - xyz[3 * a + 1];
  const vz = xyz[3 * c + 2] - xyz[3 * a + 2];
  return norm(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
}

/** The angle at node `a` between nodes `b` and `c`. */
export function angleAt(xyz: Float64Array, a: number, b: number, c: number): number {
  return Math.atan2(doubleArea(xyz, a, b, c), dotAt(xyz, a, b, c));
}

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

export function widenBounds({ min, max }: Bounds, xyz: Float64Array, node: number): void {
  for (let axis = 0; axis < 3; axis++) {
    min[axis] = Math.min(min[axis], xyz[3 * node + axis]);
    max[axis] = Math.max(max[axis], xyz[3 * node + axis]);
  }
}

export function boundsOf(xyz: Float64Array): Bounds {
  const bounds: Bounds = { min: [0, 0, 0], max: [0, 0, 0] };
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < xyz.length; at += 3) {
      if (xyz[at] < low) low = xyz[at];
      if (xyz[at] > high) high = xyz[at];
    }
    bounds.min[axis] = low;
    bounds.max[axis] = high;
  }
  return bounds;
}

/**
 * Twice the area of a triangle of three distinct nodes, as unfolding needs it: accurate for needles, and never
 * quite zero, so that a face with no area unfolds as a very thin one and needs no case of its own.
 */
export function unfoldedArea(xyz: Float64Array, a: number, b: number, c: number): number {
  const ab = dotAt(xyz, a, b, b);
  const bc = dotAt(xyz, b, c, c);
  const ca = dotAt(xyz, c, a, a);
  // The two shorter sides give the least rounding.
  const pivot = bc >= ab && bc >= ca ? a : ca >= ab ? b : c;
  const area = doubleArea(xyz, pivot, pivot === a ? b : a, pivot === c ? b : c);
  return Math.max(area, 1e-15 * Math.sqrt(pivot === a ? ab * ca : pivot === b ? ab * bc : bc * ca));
}
