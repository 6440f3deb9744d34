import type { Vec3 } from '../../../src/index.js';
import { boundsOf, norm, stepped } from '../../../src/mesh/vector.js';
import { type Scan, suggestLevel } from '../../../src/scan/index.js';
import { CT_LEVELS, levelOf, sortedSample } from '../../../src/scan/level.js';
import { meanStepZ } from '../../../src/scan/placement.js';
import { rangeOf } from '../../../src/scan/voxels.js';
import type { Span, Summary } from '../protocol.js';

const BINS = 128;
/** The share of values at each end that is left out of the span. */
const STRAYS = 1e-4;
/** From air to the densest bone, without a CT's padding and metal. */
const HOUNSFIELD: Span = [-1024, 3100];
/** A scan of whole numbers may be a segmentation that does not say so, unless it has more values than this. */
const MOST_LABELS = 200;

export function stepsOf({ placement }: Scan): Vec3[] {
  return [placement.stepX, placement.stepY, meanStepZ(placement)];
}

function hasPresets(scan: Scan): boolean {
  try {
    return !scan.labels && levelOf(scan, 'bone') === CT_LEVELS.bone;
  } catch {
    return false;
  }
}

function spanOf(scan: Scan, sorted: Float64Array, isCt: boolean): Span {
  const strays = Math.floor(STRAYS * sorted.length);
  const [low, high] = [sorted[strays], sorted[sorted.length - 1 - strays]];
  if (isCt) return [Math.max(low, HOUNSFIELD[0]), Math.min(Math.max(high, 2 * CT_LEVELS.bone), HOUNSFIELD[1])];
  if (low < high && !scan.labels) return [low, high];
  const { min, max } = rangeOf(scan.voxels);
  return min < max && Number.isFinite(max - min) ? [min, max] : [low || 0, (low || 0) + 1];
}

function histogramOf(sample: Float64Array, [low, high]: Span): number[] {
  const counts = new Array<number>(BINS).fill(0);
  for (const value of sample) {
    if (value >= low && value <= high) counts[Math.min(Math.floor((BINS * (value - low)) / (high - low)), BINS - 1)]++;
  }
  return counts;
}

function labelsOf({ voxels, labels }: Scan, sorted: Float64Array): Summary['labels'] {
  if (!labels && (sorted[0] < 0 || !sorted.every(Number.isInteger))) return [];
  const found = new Set<number>();
  const most = labels ? 50 * MOST_LABELS : MOST_LABELS;
  for (let at = 0; at < voxels.length; at++) {
    if (voxels[at] !== voxels[at - 1] && found.add(voxels[at]).size > most) return [];
  }
  return [...found]
    .filter(Boolean)
    .sort((a, b) => a - b)
    .map((value) => [value, labels?.[value] ?? '']);
}

/** Each slice has its own origin, so any of them may reach furthest. */
function boundsOfScan({ size, placement: { origins, stepX, stepY } }: Scan): Summary['bounds'] {
  const corners = origins
    .flatMap((origin) => [origin, stepped(origin, stepX, size[0] - 1)])
    .flatMap((corner) => [...corner, ...stepped(corner, stepY, size[1] - 1)]);
  return boundsOf(Float64Array.from(corners));
}

export function summaryOf(scan: Scan): Summary {
  const sorted = sortedSample(scan);
  const isCt = hasPresets(scan);
  const span = spanOf(scan, sorted, isCt);
  const steps = stepsOf(scan);
  const strideAlong = (axis: number): number => {
    const lean = (step: Vec3): number => Math.abs(step[axis]) / norm(...step);
    return Math.abs(steps.reduce((best, step) => (lean(step) > lean(best) ? step : best))[axis]);
  };
  return {
    size: scan.size,
    spacing: steps.map((step) => norm(...step)) as Vec3,
    bounds: boundsOfScan(scan),
    strides: [0, 1, 2].map(strideAlong) as Vec3,
    span,
    histogram: histogramOf(sorted, span),
    suggestion: suggestLevel(scan),
    presets: isCt ? CT_LEVELS : {},
    isSegmentation: scan.labels !== undefined,
    labels: labelsOf(scan, sorted),
  };
}
