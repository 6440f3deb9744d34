/** The Gaussian and its Laplacian. Slices pass through a few at a time, so that only the result is held whole. */
import { Mixer, type Rows } from './planes.js';
import { type Report, stages } from './progress.js';
import type { Scan } from './scan.js';
import { curvatureTaps, type Line, linesOf, meanTaps, type Tap } from './stencils.js';
import { allocate, isFloating, rangeOf } from './voxels.js';

function rowsOf({ size, voxels }: Scan, z: number): Rows {
  return (y) => voxels.subarray(size[0] * (y + size[1] * z), size[0] * (y + 1 + size[1] * z));
}

/** For each slice, the last that it or an earlier one reads; and how many must be held at once. */
function windowOf(tapsOfSlices: Tap[][]): { lasts: number[]; count: number } {
  let [last, count] = [0, 1];
  const lasts = tapsOfSlices.map((taps) => {
    for (const { z } of taps) last = Math.max(last, z);
    for (const { z } of taps) count = Math.max(count, last - z + 1);
    return last;
  });
  return { lasts, count };
}

/** The Gaussian of a scan whose values are all finite, or its Laplacian: the sum of the curvatures in each direction. */
function convolve(scan: Scan, sigma: number, isLaplacian: boolean, report: Report): Float32Array {
  const { size } = scan;
  const lines = linesOf(scan);
  const tapsAlong = (line: Line): { mean: Tap[]; bend: Tap[] } => ({
    mean: meanTaps(line, sigma, size),
    bend: isLaplacian ? curvatureTaps(line, sigma, size) : [],
  });
  const [x, y, through] = [tapsAlong(lines.along), tapsAlong(lines.across), lines.through.map(tapsAlong)];
  const readers = through.map(({ mean, bend }) => [...mean, ...bend]);
  const { lasts, count } = windowOf(readers);

  const mixer = new Mixer(size);
  const slice = mixer.planes([...x.mean, ...x.bend]);
  const [rowMeans, rowBends] = [mixer.planes([...y.mean, ...y.bend]), mixer.planes(y.mean)];
  const [means, bends] = [count, isLaplacian ? count : 0].map((held) => mixer.planes(readers.flat(), held));
  const load = (z: number): void => {
    slice.fill(0, rowsOf(scan, z));
    rowMeans.fill(0, mixer.sum([slice, x.mean]));
    means.fill(z, mixer.sum([rowMeans, y.mean]));
    if (!isLaplacian) return;
    rowBends.fill(0, mixer.sum([slice, x.bend]));
    bends.fill(z, mixer.sum([rowBends, y.mean], [rowMeans, y.bend]));
  };

  const result = allocate(Float32Array, scan.voxels.length);
  let loaded = 0;
  through.forEach(({ mean, bend }, z) => {
    while (loaded <= lasts[z]) load(loaded++);
    const rowOf = isLaplacian ? mixer.sum([bends, mean], [means, bend]) : mixer.sum([means, mean]);
    for (let row = 0; row < size[1]; row++) result.set(rowOf(row), size[0] * (row + size[1] * z));
    report((loaded + z + 1) / (2 * size[2]));
  });
  return result;
}

function hasGaps({ voxels }: Scan): boolean {
  if (isFloating(voxels)) for (let at = 0; at < voxels.length; at++) if (!Number.isFinite(voxels[at])) return true;
  return false;
}

/** The weighted mean of the finite values round every voxel, finite or not. */
function meanOfFinite(scan: Scan, sigma: number, report: Report): Float32Array {
  const [first, second] = stages(report, [1, 1]);
  const { voxels } = scan;
  const part = allocate(Float32Array, voxels.length);
  for (let at = 0; at < part.length; at++) part[at] = Number.isFinite(voxels[at]) ? voxels[at] : Number.NaN;
  const { min, max } = rangeOf(part);
  for (let at = 0; at < part.length; at++) part[at] ||= 0;
  const sums = convolve({ ...scan, voxels: part }, sigma, false, first);
  for (let at = 0; at < part.length; at++) part[at] = Number.isFinite(voxels[at]) ? 1 : 0;
  const weights = convolve({ ...scan, voxels: part }, sigma, false, second);
  // Far from any value, the weights are all but 0, and their ratio may be anything.
  for (let at = 0; at < sums.length; at++) sums[at] = Math.max(min, Math.min(sums[at] / weights[at] || 0, max));
  return sums;
}

function withGapsOf({ voxels }: Scan, result: Float32Array): Float32Array {
  for (let at = 0; at < result.length; at++) if (!Number.isFinite(voxels[at])) result[at] = Number.NaN;
  return result;
}

/** Voxels that are not finite have no weight, and come out as NaN. */
export function gaussian(scan: Scan, sigma: number, report: Report): Float32Array {
  return hasGaps(scan) ? withGapsOf(scan, meanOfFinite(scan, sigma, report)) : convolve(scan, sigma, false, report);
}

/** Voxels that are not finite are taken to be like those round them, so that they make no edge, and come out as NaN. */
export function laplacian(scan: Scan, sigma: number, report: Report): Float32Array {
  if (!hasGaps(scan)) return convolve(scan, sigma, true, report);
  const [filling, bending] = stages(report, [1, 1]);
  const { along, across, through } = linesOf(scan);
  const widest = [along, across, ...through].reduce((most, line) => Math.max(most, line(1).distance), 0);
  const filled = meanOfFinite(scan, Math.max(1.25 * sigma, widest / 2), filling);
  for (let at = 0; at < filled.length; at++) if (Number.isFinite(scan.voxels[at])) filled[at] = scan.voxels[at];
  return withGapsOf(scan, convolve({ ...scan, voxels: filled }, sigma, true, bending));
}

export function medialness(scan: Scan, sigmas: number[], report: Report): Float32Array {
  const best = allocate(Float32Array, scan.voxels.length).fill(-Infinity);
  stages(report, sigmas).forEach((stage, k) => {
    const values = laplacian(scan, sigmas[k], stage);
    const scale = -(sigmas[k] ** 2);
    for (let at = 0; at < best.length; at++) best[at] = Math.max(best[at], scale * values[at]);
  });
  return best;
}
