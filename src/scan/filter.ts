import { optionsOf } from '../mesh/door.js';
import { refuseArgument } from '../mesh/errors.js';
import { BALLS, type Filter, parseFilters } from '../mesh/filters.js';
import type { Vec3 } from '../mesh/types.js';
import { distance } from '../mesh/vector.js';
import { brief } from '../mesh/wording.js';
import { gaussian, laplacian, medialness } from './gaussian.js';
import { extremeInBall } from './morphology.js';
import { gapsOf, voxelPosition } from './placement.js';
import { type Report, type ScanCallOptions, stages } from './progress.js';
import { checkScan, type Scan } from './scan.js';
import { finestSpacing } from './spacing.js';
import { allocate, type Voxels } from './voxels.js';

/** A filter this many times wider than the scan is a slip of units. */
const WIDEST = 10;
/** A Gaussian narrower than this share of a voxel gives its neighbours less than a thousandth. */
const NARROWEST = 0.25;
/** Gaps that differ by less than this ratio only show that a file rounded its positions. */
const UNEVEN = 1.1;

function rolled(scan: Scan, radius: number, signs: readonly (1 | -1)[], report: Report): Voxels {
  const reports = stages(report, signs.map(Math.abs));
  return signs.reduce((voxels, sign, k) => extremeInBall({ ...scan, voxels }, radius, sign, reports[k]), scan.voxels);
}

function flattened(voxels: Voxels, shading: Voxels): Float32Array {
  let [sum, count] = [0, 0];
  for (let at = 0; at < shading.length; at++) {
    if (!Number.isFinite(shading[at])) continue;
    sum += shading[at];
    count++;
  }
  const result = allocate(Float32Array, voxels.length);
  for (let at = 0; at < result.length; at++) result[at] = voxels[at] - shading[at] + sum / count;
  return result;
}

/** What is blended is no longer labels, and a derivative is no longer in its modality's units. */
function applied(scan: Scan, { name, size, scales }: Filter, report: Report): Scan {
  const { labels: _labels, ...grey } = scan;
  const { modality: _modality, ...derived } = grey;
  if (name === 'gaussian') return { ...grey, voxels: gaussian(scan, size, report) };
  if (name === 'laplacian') return { ...derived, voxels: laplacian(scan, size, report) };
  if (name === 'medialness') return { ...derived, voxels: medialness(scan, scales, report) };
  const voxels = rolled(scan, size, BALLS[name], report);
  return name === 'flatten' ? { ...grey, voxels: flattened(scan.voxels, voxels) } : { ...scan, voxels };
}

function checkSize(scan: Scan, { name, size }: Filter, warn: ScanCallOptions['onWarning']): void {
  const [first, last] = [[0, 0, 0] as Vec3, scan.size].map((corner) => voxelPosition(scan.placement, corner));
  const [width, voxel] = [distance(first, last), finestSpacing(scan)];
  if (size > WIDEST * width)
    refuseArgument(`${name}:${size} is far wider than the scan, ${brief(width)} mm; sizes are in millimetres`);
  if (size < (name in BALLS ? 0.99 : NARROWEST) * voxel)
    warn?.(`${name}:${size} is too small for voxels of ${brief(voxel)} mm; sizes are in millimetres`);
}

/** A sum over uneven slices is a rougher integral than one over even slices. Balls are exact on any. */
function checkGaps({ placement }: Scan, { name }: Filter, warn: ScanCallOptions['onWarning']): void {
  const gaps = gapsOf(placement)
    .map(Math.abs)
    .sort((a, b) => a - b);
  if (name in BALLS || !(gaps[gaps.length - 1] > UNEVEN * gaps[0])) return;
  const range = `${brief(gaps[0])} to ${brief(gaps[gaps.length - 1])} mm`;
  warn?.(`${name} is approximate where the gaps between slices change (${range}): a few percent off where they double`);
}

/**
 * A scan after each of some filters in turn. A filter is `NAME:SIZE`, in millimetres by straight distance, whatever the
 * voxels' shape, tilt and gaps: `gaussian`, `laplacian` and `medialness` (`:1-4`) take sigmas, and `erode`, `dilate`,
 * `open`, `close` and `flatten` a radius. NaN stays, and does not spread. The scan given is not altered.
 *
 * @example
 * const clean = filterScan(scan, ['gaussian:0.8', 'close:2']);
 */
export function filterScan(scan: Scan, filters: string[], options: ScanCallOptions = {}): Scan {
  checkScan(scan);
  const { onProgress, onWarning } = optionsOf(options);
  const parsed = parseFilters(filters);
  for (const filter of parsed) {
    checkSize(scan, filter, onWarning);
    checkGaps(scan, filter, onWarning);
  }
  const weights = parsed.map(({ scales }) => scales.length);
  return stages(onProgress, weights).reduce((last, report, k) => applied(last, parsed[k], report), scan);
}
