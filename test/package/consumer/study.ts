import { Surface } from 'tautline';
import { parseSpecimens } from 'tautline/io';
import { extractSurface, filterScan, type Scan } from 'tautline/scan';
import { alignShapes } from 'tautline/shape';

/** The size of the bright block in a scan. The filter, which runs WebAssembly of our own, is too fine to move it. */
export function blockSize(scan: Scan): string {
  const { min, max } = new Surface(extractSurface(filterScan(scan, ['gaussian:0.1']), { level: 500 })).report.bounds;
  return max.map((value, axis) => (value - min[axis]).toFixed(2)).join(' x ');
}

/** Each specimen's centroid size, and its distance from the mean. */
export function aligned(file: Uint8Array): string {
  const { centroidSize, distanceToMean } = alignShapes(parseSpecimens(file, { name: 'squares.tps' }));
  return [...centroidSize, ...distanceToMean].map((value) => value.toFixed(6)).join();
}
