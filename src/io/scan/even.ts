import type { Vec3 } from '../../mesh/types.js';
import { minus, stepped } from '../../mesh/vector.js';
import { brief } from '../../mesh/wording.js';
import { affineOf, gapsOf, type Placement } from '../../scan/placement.js';
import { Frame, valueAt } from '../../scan/sample.js';
import { type Scan, type ScanHeader, voxelCount } from '../../scan/scan.js';
import type { Voxels, VoxelType } from '../../scan/voxels.js';
import { typeOf } from '../../scan/voxels.js';

/** One very thin gap must not multiply the slices without end. */
const MOST_GROWTH = 8;

/** A scan whose slices are evenly spaced, so that one matrix places it. */
export interface EvenScan extends ScanHeader {
  type: VoxelType;
  slice(z: number): Voxels;
}

function evenPlacement(placement: Placement): Placement {
  const { origins } = placement;
  const gaps = gapsOf(placement);
  const depth = gaps.reduce((sum, gap) => sum + gap);
  const steps = Math.min(Math.round(depth / gaps.reduce((a, b) => Math.min(a, b))), MOST_GROWTH * gaps.length);
  const span = minus(origins[gaps.length], origins[0]);
  return { ...placement, origins: Array.from({ length: steps + 1 }, (_, z) => stepped(origins[0], span, z / steps)) };
}

/** The plane of voxels that starts at column, row and slice `first`. Beyond the scan's edge, the edge's values go on. */
function resampledSlice(scan: Scan, first: Vec3, values: Voxels): Voxels {
  const [columns, rows] = scan.size;
  const inside = (index: number, axis: number): number =>
    Math.max(0, Math.min(scan.labels ? Math.round(index) : index, scan.size[axis] - 1));
  const z = inside(first[2], 2);
  for (let y = 0; y < rows; y++) {
    const row = inside(first[1] + y, 1);
    for (let x = 0; x < columns; x++) values[y * columns + x] = valueAt(scan, inside(first[0] + x, 0), row, z);
  }
  return values;
}

/** The scan itself if its gaps are even. Otherwise it is resampled at its smallest gap, slice by slice as they are asked for. */
export function evenScan(scan: Scan, warn: (message: string) => void): EvenScan {
  const { voxels, ...header } = scan;
  const area = scan.size[0] * scan.size[1];
  const own = typeOf(voxels);
  if (affineOf(scan.placement))
    return { ...header, type: own, slice: (z) => voxels.subarray(z * area, (z + 1) * area) };
  const placement = evenPlacement(scan.placement);
  const size: Vec3 = [scan.size[0], scan.size[1], placement.origins.length];
  voxelCount(size);
  const gap = brief(gapsOf(placement)[0], 4);
  warn(`the scan's ${scan.size[2]} slices are unevenly spaced, so they are resampled to ${size[2]}, ${gap} mm apart`);
  const type = scan.labels || own.BYTES_PER_ELEMENT > 4 ? own : Float32Array;
  const frame = new Frame(scan.placement);
  const slice = (z: number): Voxels => resampledSlice(scan, frame.voxelAt(placement.origins[z]), new type(area));
  return { ...header, size, placement, type, slice };
}
