import { optionsOf } from '../mesh/door.js';
import { checkScan, type Scan } from './scan.js';
import { type CropOptions, ScanSink } from './sink.js';

/**
 * A smaller scan: cropped, shrunk or both. What is kept stays where it was.
 *
 * @example
 * const preview = cropScan(scan, { shrink: [4, 4, 2] });
 * const jaw = cropScan(scan, { crop: { from: [100, 0, 0], to: [400, 250, 60] } });
 */
export function cropScan(scan: Scan, options: CropOptions): Scan {
  checkScan(scan);
  const { voxels, ...header } = scan;
  const sink = new ScanSink(header, optionsOf(options));
  const area = scan.size[0] * scan.size[1];
  for (let z = 0; z < scan.size[2]; z++) if (sink.wants(z)) sink.add(z, voxels.subarray(z * area, (z + 1) * area));
  return sink.finish();
}
