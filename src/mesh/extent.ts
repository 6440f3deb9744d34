/** How large a mesh is, and how finely its numbers place it: what default tolerances are made from. */

import type { Vec3 } from './types.js';
import { type Bounds, boundsOf, distance, distanceToNode, norm, widenBounds } from './vector.js';

/** A face is a stray if it lies this many times further out than all the others reach. */
const STRAY = 4;
const SAMPLE_SIZE = 255;

/** A share of the diagonal. */
const LEAST_WELD = 1e-7;
/** Two steps between 32-bit floats, as a share of their size: one for each of two points that were rounded apart. */
const FLOAT_ROUNDING = 2 ** -22;
/** A share of the diagonal. Numbers with fewer decimals than that are too coarse to tell a seam from a slit. */
const MOST_DECIMAL_ROUNDING = 1e-5;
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

/** The digits that a number needs, and the power of ten of the first. */
function digitsOf(value: number): { digits: string; power: number } {
  const [mantissa, power] = Math.abs(value).toExponential().split('e');
  return { digits: mantissa.replace('.', ''), power: Number(power) };
}

/** Whether a number is a 32-bit float, or one written out in decimals. */
function isSingle(value: number): boolean {
  const single = Math.fround(value);
  return value === single || Number(single.toPrecision(digitsOf(value).digits.length)) === value;
}

/**
 * The coarsest place to which numbers were rounded when they were written, whether to so many decimals or so many
 * digits. Numbers that someone chose end in only a few different digits, and have none.
 */
function decimalStep(values: readonly number[]): number {
  const written = values.filter((value) => value !== 0).map(digitsOf);
  const most = (of: (number: { digits: string; power: number }) => number): number => Math.max(...written.map(of));
  const decimals = most(({ digits, power }) => digits.length - 1 - power);
  const place = Math.max(-decimals, most(({ power }) => power) + 1 - most(({ digits }) => digits.length));
  const endings = new Set(
    written.map(({ digits, power }) => (power + 1 - digits.length === place ? digits.at(-1) : '0')),
  );
  return endings.size > 5 ? 10 ** place : 0;
}

/** The distance within which points count as one: as much as rounding, to 32-bit floats or to decimals, may part them. */
export function defaultWeld(xyz: Float64Array, { min, max }: Bounds, edgeLengths: Float64Array): number {
  const diagonal = distance(min, max);
  const farthest = norm(...(min.map((low, axis) => Math.max(-low, max[axis])) as Vec3));
  const values = [0, 1, 2].flatMap((axis) => [...sample(xyz.length / 3, (node) => xyz[3 * node + axis])]);
  const asFloats = values.every(isSingle) ? FLOAT_ROUNDING * farthest : 0;
  const asDecimals = Math.min(Math.sqrt(3) * decimalStep(values), MOST_DECIMAL_ROUNDING * diagonal);
  return Math.min(
    Math.max(LEAST_WELD * diagonal, asFloats + asDecimals),
    MOST_WELD * typicalLength(edgeLengths) || Infinity,
  );
}
