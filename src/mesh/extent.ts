/** How large a mesh is, and how finely its numbers place it: what default tolerances are made from. */

import type { Vec3 } from './types.js';
import { type Bounds, boundsOf, distance, distanceToNode, norm, widenBounds } from './vector.js';

/** A face is a stray if it lies this many times further out than all the others reach. */
const STRAY = 4;
const SAMPLE_SIZE = 255;

/** A share of the diagonal. */
export const LEAST_WELD = 1e-7;
/** Two steps between 32-bit floats, as a share of their size: one for each of two points that were rounded apart. */
const FLOAT_ROUNDING = 2 ** -22;
/** A share of a typical edge. More would take the mesh's own detail for rounding. */
const MOST_WELD = 0.05;

/** At most a few hundred of `count` things, evenly spread. */
function sample(count: number, pick: (index: number) => number): Float64Array {
  const size = Math.min(count, SAMPLE_SIZE);
  return Float64Array.from({ length: size }, (_, i) => pick(Math.floor(((i + 0.5) * count) / size)));
}

function median(count: number, pick: (index: number) => number): number {
  const sorted = sample(count, pick).sort();
  return sorted[(sorted.length - 1) >> 1] ?? 0;
}

/** The middle one of a sample of lengths. */
export function typicalLength(lengths: Float64Array): number {
  return median(lengths.length, (i) => lengths[i]);
}

/** The box round the faces that have a corner within `reach` of `centre`. */
function boundsNear(xyz: Float64Array, corners: Int32Array, centre: Vec3, reach: number): Bounds {
  const bounds: Bounds = { min: [...centre], max: [...centre] };
  const isNear = (corner: number): boolean => distanceToNode(xyz, corners[corner], centre) <= reach;
  for (let first = 0; first < corners.length; first += 3) {
    if (!isNear(first) && !isNear(first + 1) && !isNear(first + 2)) continue;
    for (let k = 0; k < 3; k++) widenBounds(bounds, xyz, corners[first + k]);
  }
  return bounds;
}

/** The box round the bulk of a mesh: from the middle of its nodes outward, until only strays are left. */
export function bulkOf(xyz: Float64Array, corners: Int32Array): Bounds {
  const whole = boundsOf(xyz);
  const count = xyz.length / 3;
  const centre = [0, 1, 2].map((axis) => median(count, (node) => xyz[3 * node + axis])) as Vec3;
  const radiusOf = ({ min, max }: Bounds): number =>
    norm(...(centre.map((middle, axis) => Math.max(middle - min[axis], max[axis] - middle)) as Vec3));
  let radius = median(count, (node) => distanceToNode(xyz, node, centre));
  while (radius > 0 && STRAY * radius < radiusOf(whole)) {
    const near = boundsNear(xyz, corners, centre, STRAY * radius);
    if (radiusOf(near) === 0) radius *= STRAY;
    else if (radiusOf(near) <= radius) return near;
    else radius = radiusOf(near);
  }
  return whole;
}

/** Whether a number is a 32-bit float, or one written out in decimals. */
function isSingle(value: number): boolean {
  const single = Math.fround(value);
  const digits = value.toExponential().replace(/e.*|\D/g, '').length;
  return value === single || Number(single.toPrecision(digits)) === value;
}

/** The distance within which points count as one: more than 32-bit floats, if those are what it has, can tell apart. */
export function defaultWeld(xyz: Float64Array, { min, max }: Bounds, edgeLengths: Float64Array): number {
  const farthest = norm(...(min.map((low, axis) => Math.max(-low, max[axis])) as Vec3));
  const areSingle = [0, 1, 2].every((axis) => sample(xyz.length / 3, (node) => xyz[3 * node + axis]).every(isSingle));
  const rounding = Math.max(LEAST_WELD * distance(min, max), areSingle ? FLOAT_ROUNDING * farthest : 0);
  return Math.min(rounding, MOST_WELD * typicalLength(edgeLengths) || Infinity);
}
