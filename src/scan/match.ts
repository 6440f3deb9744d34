import { optionsOf } from '../mesh/door.js';
import { refuseArgument } from '../mesh/errors.js';
import type { ProgressOptions, Vec3 } from '../mesh/types.js';
import { stepped } from '../mesh/vector.js';
import { Frame, valueAt } from './sample.js';
import { checkScan, type Scan } from './scan.js';
import { ScanSink } from './sink.js';

export interface MatchOptions extends ProgressOptions {
  /** Take the nearest voxel, and 0 outside the scan, as labels need. Default: whether the scan has `labels`. */
  nearest?: boolean;
}

/** The value of the voxel that a column, row and slice with fractions fall in, or NaN. */
function nearestValue(scan: Scan, [x, y, z]: Vec3): number {
  // A lone slice has no thickness.
  return valueAt(scan, Math.round(x), Math.round(y), scan.size[2] > 1 ? Math.round(z) : z);
}

/**
 * A scan resampled onto another's grid, by the positions that both state: it is not registered. Values are those of
 * `sampleScan`, so NaN outside the scan; a segmentation's labels are not blended.
 *
 * @example
 * const petOnCt = matchScan(pet, ct);
 */
export function matchScan(scan: Scan, reference: Scan, options: MatchOptions = {}): Scan {
  checkScan(scan);
  checkScan(reference);
  const { nearest = !!scan.labels, onProgress } = optionsOf(options);
  const { size, placement } = reference;
  const { voxels, labels, ...kept } = scan;
  const sink = new ScanSink({ ...kept, ...(nearest && labels && { labels }), size, placement });
  const frame = new Frame(scan.placement);
  const fitsSingle = voxels.BYTES_PER_ELEMENT < 4 || voxels instanceof Float32Array;
  const slice = new (fitsSingle ? Float32Array : Float64Array)(size[0] * size[1]);
  let overlaps = false;
  placement.origins.forEach((origin, z) => {
    for (let y = 0, at = 0; y < size[1]; y++) {
      const start = stepped(origin, placement.stepY, y);
      for (let x = 0; x < size[0]; x++, at++) {
        const voxel = frame.voxelAt(stepped(start, placement.stepX, x));
        const value = nearest ? nearestValue(scan, voxel) : valueAt(scan, voxel[0], voxel[1], voxel[2]);
        overlaps ||= !Number.isNaN(value);
        slice[at] = nearest ? value || 0 : value;
      }
    }
    sink.add(z, slice);
    onProgress?.((z + 1) / size[2]);
  });
  if (!overlaps)
    refuseArgument('the scan has no value anywhere in the reference; they must be placed in the same space');
  return sink.finish();
}
