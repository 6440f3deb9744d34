import { describeValue, refuseArgument } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { cross, distance, dot, minus, norm, scaled, stepped } from '../mesh/vector.js';

/**
 * Where a scan's voxels are, in LPS millimetres: the centre of voxel x, y, z is at `origins[z] + x * stepX + y * stepY`.
 * Slices are parallel and in order, either way along their normal. They may be tilted, sheared and unevenly spaced.
 */
export interface Placement {
  /** From a voxel to the next in its row. In DICOM: the first direction of the orientation, times the second spacing. */
  stepX: Vec3;
  /** From a voxel to the next in its column. */
  stepY: Vec3;
  /** The centre of each slice's first voxel. */
  origins: Vec3[];
}

/** Slices are evenly spaced if none is further than this share of the smallest step from its even place. */
const EVEN = 0.01;

export function isVector(vector: Vec3): boolean {
  return vector?.length === 3 && vector.every(Number.isFinite);
}

/** The slices' unit normal, which points from the first to the last. */
export function normalOf({ stepX, stepY, origins }: Placement): Vec3 {
  const normal = cross(stepX, stepY);
  const isBackward = dot(normal, minus(origins[origins.length - 1], origins[0])) < 0;
  return scaled(normal, (isBackward ? -1 : 1) / norm(...normal));
}

/** The distance from each slice to the next, along their normal. */
export function gapsOf(placement: Placement): number[] {
  const { origins } = placement;
  const normal = normalOf(placement);
  return origins.slice(1).map((origin, before) => dot(normal, minus(origin, origins[before])));
}

/** The mean step from a slice to the next. A lone slice is given its unit normal. */
export function meanStepZ(placement: Placement): Vec3 {
  const { origins } = placement;
  const last = origins.length - 1;
  return last > 0 ? scaled(minus(origins[last], origins[0]), 1 / last) : normalOf(placement);
}

export function checkPlacement(placement: Placement, slices: number): void {
  const { stepX, stepY, origins } = placement;
  if (!isVector(stepX) || !isVector(stepY) || !(norm(...cross(stepX, stepY)) > 1e-6 * norm(...stepX) * norm(...stepY)))
    refuseArgument(
      `a scan's stepX and stepY must span a plane, not ${describeValue(stepX)} and ${describeValue(stepY)}`,
    );
  if (!Array.isArray(origins) || origins.length !== slices)
    refuseArgument(`the scan has ${slices} slices, and needs an origin for each, not ${describeValue(origins)}`);
  const bad = origins.findIndex((origin) => !isVector(origin));
  if (bad >= 0)
    refuseArgument(`the origin of slice ${bad} must be three finite numbers, not ${describeValue(origins[bad])}`);
  const back = gapsOf(placement).findIndex((gap) => !(gap > 0));
  if (back >= 0)
    refuseArgument(`slice ${back + 1} does not lie beyond slice ${back}; slices must be in order of position`);
}

/**
 * The placement of `slices` slices by a 4 by 4 matrix, row by row, that takes x, y, z, 1 to millimetres. The last row
 * may be left out. `space` is the matrix's own: NIfTI's and FreeSurfer's are RAS.
 *
 * @example
 * const placement = placementFromAffine([0.5, 0, 0, 10, 0, 0.5, 0, 20, 0, 0, 2, 30], 40, 'RAS');
 */
export function placementFromAffine(
  affine: ArrayLike<number>,
  slices: number,
  space: 'LPS' | 'RAS' = 'LPS',
): Placement {
  if (affine?.length !== 12 && affine?.length !== 16)
    refuseArgument(`an affine must be 12 or 16 numbers, row by row, not ${describeValue(affine)}`);
  if (space !== 'LPS' && space !== 'RAS') refuseArgument(`space must be LPS or RAS, not ${describeValue(space)}`);
  const sign = space === 'RAS' ? -1 : 1;
  // Adding 0 turns -0 into 0.
  const [stepX, stepY, stepZ, first] = [0, 1, 2, 3].map(
    (column): Vec3 => [sign * affine[column] + 0, sign * affine[4 + column] + 0, affine[8 + column]],
  );
  const placement = { stepX, stepY, origins: Array.from({ length: slices }, (_, z) => stepped(first, stepZ, z)) };
  checkPlacement(placement, slices);
  return placement;
}

/**
 * The 16 numbers that `placementFromAffine` takes, or undefined where no matrix says it: the gaps are uneven by more
 * than a hundredth of a voxel.
 *
 * @example
 * const toRas = affineOf(scan.placement, 'RAS');
 */
export function affineOf(placement: Placement, space: 'LPS' | 'RAS' = 'LPS'): number[] | undefined {
  const { stepX, stepY, origins } = placement;
  const stepZ = meanStepZ(placement);
  const slack = EVEN * Math.min(norm(...stepX), norm(...stepY), norm(...stepZ));
  if (origins.some((origin, z) => distance(origin, stepped(origins[0], stepZ, z)) > slack)) return undefined;
  const row = (axis: number): number[] =>
    [stepX, stepY, stepZ, origins[0]].map((column) => (space === 'RAS' && axis < 2 ? 0 - column[axis] : column[axis]));
  return [...row(0), ...row(1), ...row(2), 0, 0, 0, 1];
}

/**
 * The position of a voxel's centre. With fractions, it is linear between slices, and beyond the first and last.
 *
 * @example
 * const corner = voxelPosition(scan.placement, [0, 0, scan.size[2] - 1]);
 */
export function voxelPosition(placement: Placement, [x, y, z]: Vec3): Vec3 {
  const { stepX, stepY, origins } = placement;
  const below = Math.max(0, Math.min(Math.floor(z), origins.length - 2));
  const stepZ = origins.length > 1 ? minus(origins[below + 1], origins[below]) : normalOf(placement);
  return stepped(stepped(stepped(origins[below], stepZ, z - below), stepX, x), stepY, y);
}
