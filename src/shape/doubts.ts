/** What looks wrong in a specimen, once it lies beside the others. */

import { ODD_SIZE } from '../mesh/units.js';
import { dot } from '../mesh/vector.js';
import { brief } from '../mesh/wording.js';
import { quoted } from './entries.js';
import { axesOf, centroidSizeOf, fitOf, type Shape } from './procrustes.js';
import type { Alignment } from './types.js';

/** Differences under this share of the mean's size are rounding. */
const ROUNDING = 1e-9;
/** In root mean square distances of a model's own specimens from its mean. */
const FAR_FROM_MODEL = 2.5;

/** Linear between the sorted values, as R's default is. */
function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = share * (sorted.length - 1);
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

/** Tukey's upper fence. Newcomers to a model may be few, or all wrong alike, so its own spread is their measure. */
function fenceOf(distances: readonly number[], modeVariance?: readonly number[]): number {
  if (modeVariance) return FAR_FROM_MODEL * Math.sqrt(modeVariance.reduce((sum, variance) => sum + variance, 0));
  const [lower, upper] = [quantile(distances, 0.25), quantile(distances, 0.75)];
  return upper + 1.5 * (upper - lower);
}

/** Furthest first. `modeVariance` is that of the saved model that they were aligned to, if there is one. */
export function outliersOf(
  ids: readonly string[],
  distances: readonly number[],
  mean: Shape,
  modeVariance?: readonly number[],
): string[] {
  const fence = fenceOf(distances, modeVariance) + ROUNDING * centroidSizeOf(mean);
  const beyond = [...ids.keys()].filter((i) => distances[i] > fence);
  return beyond.sort((a, b) => distances[b] - distances[a]).map((i) => ids[i]);
}

export function fitsBetterMirrored(shape: Shape, mean: Shape, dimensions: number): boolean {
  return fitOf(shape, mean, dimensions).mirrorGain > ROUNDING * centroidSizeOf(shape) * centroidSizeOf(mean);
}

function isFlat(mean: Shape): boolean {
  const [, , normal] = axesOf(mean, 3);
  const limit = ROUNDING * centroidSizeOf(mean);
  return mean.length > 3 && mean.every((point) => Math.abs(dot(point, normal)) < limit);
}

export function doubtsOf(alignment: Alignment, mean: Shape): string[] {
  const { ids, centroidSize, outliers, fitBetterMirrored, dimensions } = alignment;
  const usual = quantile(centroidSize, 0.5);
  const oddlySized = ids.filter((_, i) => Math.max(centroidSize[i] / usual, usual / centroidSize[i]) > ODD_SIZE);
  const lists: [string[], string][] = [
    [
      fitBetterMirrored,
      'these fit better mirrored, but are left as they are; check for swapped sides or a negated axis',
    ],
    [outliers, 'these are outliers, far from the mean; check the order of their points'],
    [
      oddlySized,
      `these are over ${ODD_SIZE} times larger or smaller than the usual ${brief(usual)}; check their units`,
    ],
  ];
  const flat = 'the points lie in a plane, so a mirrored specimen is turned over unnoticed; give them as x and y alone';
  return [
    ...lists.filter(([names]) => names.length > 0).map(([names, doubt]) => `${doubt}: ${quoted(names)}`),
    ...(dimensions === 3 && isFlat(mean) ? [flat] : []),
  ];
}
