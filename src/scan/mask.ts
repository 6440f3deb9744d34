import type { Filter } from '../mesh/filters.js';
import type { Vec3 } from '../mesh/types.js';
import type { Bounds } from '../mesh/vector.js';
import { gapsOf, voxelPosition } from './placement.js';
import { type Scan, voxelCount } from './scan.js';
import { finestSpacing } from './spacing.js';
import { allocate } from './voxels.js';

/** Calls `visit` with each voxel whose value is in a range. */
function forEachIn({ size, voxels }: Scan, [low, high]: number[], visit: (x: number, y: number, z: number) => void) {
  for (let z = 0, at = 0; z < size[2]; z++)
    for (let y = 0; y < size[1]; y++)
      for (let x = 0; x < size[0]; x++, at++) if (voxels[at] >= low && voxels[at] <= high) visit(x, y, z);
}

/**
 * A scan that is 1 where the values are in a range and 0 elsewhere, or undefined if none is. It has room round them for
 * the filters to work in, even beyond the scan's ends: a segmentation is often cropped to just its labels.
 */
export function maskOf(scan: Scan, range: number[], filters: Filter[]): Scan | undefined {
  const { min, max }: Bounds = { min: [...scan.size], max: [-1, -1, -1] };
  forEachIn(scan, range, (...voxel) => {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], voxel[axis]);
      max[axis] = Math.max(max[axis], voxel[axis]);
    }
  });
  if (max[0] < 0) return undefined;
  const reach = 2 * filters.reduce((sum, { size }) => sum + size, 0);
  const [finest, gap] = [finestSpacing(scan), gapsOf(scan.placement).reduce((a, b) => Math.min(a, b))];
  const room = [finest, finest, gap].map((step) => Math.ceil(reach / step) + 1);
  const [left, top, bottom] = min.map((least, axis) => least - room[axis]);
  const size = max.map((most, axis) => most - min[axis] + 1 + 2 * room[axis]) as Vec3;
  const voxels = allocate(Uint8Array, voxelCount(size));
  forEachIn(scan, range, (x, y, z) => {
    voxels[x - left + size[0] * (y - top + size[1] * (z - bottom))] = 1;
  });
  const origins = Array.from({ length: size[2] }, (_, z) => voxelPosition(scan.placement, [left, top, bottom + z]));
  return { size, voxels, placement: { ...scan.placement, origins } };
}

/** Whether a scan is a mask, whatever its two values. */
export function isTwoValued({ voxels }: Scan): boolean {
  const first = voxels[0];
  let second = first;
  for (let at = 1; at < voxels.length; at++) {
    if (voxels[at] === first || voxels[at] === second) continue;
    if (second !== first) return false;
    second = voxels[at];
  }
  return true;
}
