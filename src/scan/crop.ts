import { optionsOf } from '../mesh/door.js';
import { checkScan, type Scan } from './scan.js';
import { type CropOptions, ScanSink } from './sink.js';

/** A smaller scan: cropped, shrunk or both. What is kept stays where it was. */
export function cropScan(scan: Scan, options: CropOptions): Scan {
  checkScan(scan);
  const { voxels, ...header } = scan;
  const sink = new ScanSink(header, optionsOf(options));
  const area = scan.size[0] * scan.size[1];
  for (let z = 0; z < scan.size[2]; z++) if (sink.wants(z)) sink.add(z, voxels.subarray(z * area, (z + 1) * area));
  return sink.finish();
}
