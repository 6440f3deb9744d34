import { describeValue, refuseArgument, TautlineError } from '../mesh/errors.js';
import type { Vec3 } from '../mesh/types.js';
import { checkPlacement, type Placement } from './placement.js';
import { isVoxels, type Voxels } from './voxels.js';

/**
 * A volume as it was acquired. It holds nothing about a patient.
 *
 * @example
 * const scan: Scan = {
 *   size: [2, 2, 2],
 *   voxels: Int16Array.of(0, 0, 0, 0, 0, 0, 0, 900),
 *   placement: { stepX: [0.5, 0, 0], stepY: [0, 0.5, 0], origins: [[0, 0, 0], [0, 0, 2]] },
 * };
 */
export interface Scan {
  /** The numbers of columns, rows and slices. */
  size: Vec3;
  /** Rescaled values, such as Hounsfield units. Voxel x, y, z is at `x + size[0] * (y + size[1] * z)`. */
  voxels: Voxels;
  placement: Placement;
  /** As DICOM names it, such as `'CT'` or `'MR'`, where the file says. */
  modality?: string;
  /** Set on a segmentation, whose values are labels and are never blended: the name of each label that has one. */
  labels?: Record<number, string>;
}

/** All of a scan but its values. */
export type ScanHeader = Omit<Scan, 'voxels'>;

/** 1,290 cubed. Voxels are numbered by signed 32-bit integers. */
const MAX_VOXELS = 2 ** 31 - 1;

export function checkCounts(size: Vec3): void {
  if (size?.length !== 3 || !size.every((count) => Number.isSafeInteger(count) && count > 0))
    refuseArgument(`a scan's size must be three whole numbers above 0, not ${describeValue(size)}`);
}

/** The number of voxels. Refuses a size that no scan may have: call it before allocating. */
export function voxelCount(size: Vec3): number {
  checkCounts(size);
  const count = size[0] * size[1] * size[2];
  if (count <= MAX_VOXELS) return count;
  throw new TautlineError(
    'TOO_LARGE',
    `the scan has ${size.join(' x ')} voxels; the limit is 2.1 billion, so crop or shrink it on reading`,
  );
}

/** Refuses what is not a scan. Every public function that takes one begins here. */
export function checkScan(scan: Scan): void {
  if (!scan?.voxels || !scan.size || !scan.placement)
    refuseArgument(`a scan, with \`size\`, \`voxels\` and \`placement\`, is needed, not ${describeValue(scan)}`);
  const { size, voxels, placement } = scan;
  if (!isVoxels(voxels))
    refuseArgument(`a scan's voxels must be a typed array of numbers, not ${describeValue(voxels)}`);
  const count = voxelCount(size);
  if (voxels.length !== count)
    refuseArgument(`the scan has ${voxels.length} voxels, but ${size.join(' x ')} is ${count}`);
  checkPlacement(placement, size[2]);
}
