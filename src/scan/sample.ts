import { describeValue, refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { cross, dot, norm, scaled } from '../mesh/vector.js';
import { isVector, normalOf, type Placement } from './placement.js';
import { checkScan, type Scan } from './scan.js';

/** A position this share of a voxel beyond the outermost centres is on them: files round their positions. */
const RIM = 1e-3;
/** A position this share of a voxel from a centre is on it, and takes nothing from a neighbour, which may be NaN. */
const ROUNDING = 1e-9;

/** `index` within 0 and `last`, or NaN. */
function within(index: number, last: number): number {
  if (!(index >= -RIM && index <= last + RIM)) return Number.NaN;
  const whole = Math.round(index);
  return index < 0 || index > last || Math.abs(index - whole) < ROUNDING ? Math.abs(whole) : index;
}

/**
 * The inverse of a placement. A position's height along the normal gives its slice; its `across` and `down` measures,
 * less those of that slice's origin, give its column and row.
 */
export class Frame {
  readonly normal: Vec3;
  readonly across: Vec3;
  readonly down: Vec3;
  /** The three measures of each slice's origin. */
  readonly heights: Float64Array;
  readonly shiftsX: Float64Array;
  readonly shiftsY: Float64Array;
  private readonly pixel: number;

  constructor(placement: Placement) {
    const { stepX, stepY, origins } = placement;
    const normal = normalOf(placement);
    const dual = (step: Vec3, other: Vec3): Vec3 => scaled(cross(other, normal), 1 / dot(step, cross(other, normal)));
    const measured = (axis: Vec3): Float64Array => Float64Array.from(origins, (origin) => dot(axis, origin));
    this.normal = normal;
    this.across = dual(stepX, stepY);
    this.down = dual(stepY, stepX);
    this.heights = measured(normal);
    this.shiftsX = measured(this.across);
    this.shiftsY = measured(this.down);
    this.pixel = norm(...stepX);
  }

  /** The slice at a height, with a fraction. Beyond the ends, the outermost gaps go on. */
  sliceAt(height: number): number {
    const { heights } = this;
    if (heights.length === 1) return (height - heights[0]) / this.pixel;
    let low = 0;
    for (let high = heights.length - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (heights[middle] <= height) low = middle;
      else high = middle;
    }
    return low + (height - heights[low]) / (heights[low + 1] - heights[low]);
  }

  /** The column, row and slice of a position, with fractions. */
  voxelAt(position: Vec3): Vec3 {
    const z = this.sliceAt(dot(this.normal, position));
    return [dot(this.across, position) - at(this.shiftsX, z), dot(this.down, position) - at(this.shiftsY, z), z];
  }
}

/** A list of one number a slice, read at a fraction. */
function at(list: Float64Array, z: number): number {
  if (list.length === 1) return list[0];
  const below = Math.max(0, Math.min(Math.floor(z), list.length - 2));
  return list[below] + (z - below) * (list[below + 1] - list[below]);
}

function alongRow({ voxels }: Scan, first: number, share: number): number {
  return share === 0 ? voxels[first] : voxels[first] + share * (voxels[first + 1] - voxels[first]);
}

function inSlice(scan: Scan, first: number, shareX: number, shareY: number): number {
  const near = alongRow(scan, first, shareX);
  return shareY === 0 ? near : near + shareY * (alongRow(scan, first + scan.size[0], shareX) - near);
}

/** The value at a column, row and slice with fractions: linear between centres, and NaN outside them. */
export function valueAt(scan: Scan, column: number, row: number, slice: number): number {
  const { size } = scan;
  const x = within(column, size[0] - 1);
  const y = within(row, size[1] - 1);
  const z = within(slice, size[2] - 1);
  if (Number.isNaN(x + y + z)) return Number.NaN;
  const i = Math.floor(x);
  const j = Math.floor(y);
  const k = Math.floor(z);
  const first = i + size[0] * (j + size[1] * k);
  const near = inSlice(scan, first, x - i, y - j);
  return z === k ? near : near + (z - k) * (inSlice(scan, first + size[0] * size[1], x - i, y - j) - near);
}

const frames = new WeakMap<Scan, Frame>();

/**
 * A scan's value at a position in LPS millimetres: linear between voxel centres, and NaN outside them. What is worked
 * out from its placement is kept, so do not move a scan that has been sampled: copy it.
 *
 * @example
 * const hounsfield = sampleScan(scan, [12.5, -40, 710]);
 */
export function sampleScan(scan: Scan, position: Vec3): number {
  let frame = frames.get(scan);
  if (!frame) {
    checkScan(scan);
    frame = new Frame(scan.placement);
    frames.set(scan, frame);
  }
  if (!isVector(position)) refuseArgument(`a position must be three finite numbers, not ${describeValue(position)}`);
  return valueAt(scan, ...frame.voxelAt(position));
}
