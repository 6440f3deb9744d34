/** Choosing the value at which to take a surface. */

import { checkChoice, describeValue, refuseArgument } from '../mesh/errors.js';
import { GOLDEN_RATIO } from '../mesh/numbers.js';
import { checkScan, type Scan } from './scan.js';

/** Levels for CT, in Hounsfield units. */
export const CT_LEVELS = { bone: 300, skin: -500 } as const;

export type Level = number | keyof typeof CT_LEVELS;

const SAMPLE_SIZE = 2 ** 18;
/** In Hounsfield units. Below air is only the padding that scanners put outside their circle; above bone is metal. */
const AIR = [-1100, -900];
const DENSEST_BONE = 3100;
/** The share of air by which a scan with no modality is taken for CT. */
const LEAST_AIR = 0.01;
/** The share of values at each end that may be faults of the detector. */
const OUTLIERS = 1e-4;

/** Finite values in order: all, or some from places that fall in step with no row or slice. */
export function sortedSample({ voxels }: Scan): Float64Array {
  const pick = (_: number, k: number): number => voxels[Math.floor(((k * (GOLDEN_RATIO - 1)) % 1) * voxels.length)];
  const sample = voxels.length > SAMPLE_SIZE ? new Float64Array(SAMPLE_SIZE).map(pick) : new Float64Array(voxels);
  return sample.filter(Number.isFinite).sort();
}

/** Micro-CT and cone-beam scans may say CT and be in units of their own, with nothing below 0. */
function isHounsfield({ modality }: Scan, sorted: Float64Array): boolean {
  if (modality) return modality === 'CT' && sorted[0] < 0;
  const air = sorted.filter((value) => value >= AIR[0] && value <= AIR[1]).length;
  return air > LEAST_AIR * sorted.length && sorted[sorted.length >> 3] < 0;
}

/** Midway between the means of the two classes that differ most (Otsu, 1979), or undefined if all values are one. */
function splitOf(sorted: Float64Array): number | undefined {
  const total = sorted.reduce((sum, value) => sum + value, 0);
  let [best, level]: [number, number?] = [0];
  for (let count = 1, sum = 0; count < sorted.length; count++) {
    sum += sorted[count - 1];
    if (sorted[count] === sorted[count - 1]) continue;
    const [dark, bright] = [sum / count, (total - sum) / (sorted.length - count)];
    const spread = count * (sorted.length - count) * (bright - dark) ** 2;
    if (spread <= best) continue;
    const digit = 10 ** (Math.floor(Math.log10(bright - dark)) - 2);
    [best, level] = [spread, Number((Math.round((dark + bright) / 2 / digit) * digit).toPrecision(12))];
  }
  return level;
}

/** For a scan whose sample is all one value: midway to the value furthest from it. */
function splitFrom(usual: number, { voxels }: Scan): number {
  let furthest = usual;
  for (let at = 0; at < voxels.length; at++)
    if (Math.abs(voxels[at] - usual) > Math.abs(furthest - usual) && Number.isFinite(voxels[at])) furthest = voxels[at];
  return (usual + furthest) / 2;
}

/**
 * A level that parts a scan's histogram into dark and bright. In a CT of a body, that is the skin. Padding, metal and
 * stray voxels have no say.
 *
 * @example
 * const mesh = extractSurface(scan, { level: suggestLevel(scan) });
 */
export function suggestLevel(scan: Scan): number {
  checkScan(scan);
  if (scan.labels) return 0.5;
  const all = sortedSample(scan);
  const real = isHounsfield(scan, all) ? all.filter((value) => value >= AIR[0] && value <= DENSEST_BONE) : all;
  const strays = Math.floor(OUTLIERS * real.length);
  return splitOf(real.subarray(strays, real.length - strays)) ?? splitOf(all) ?? splitFrom(all[0] ?? 0, scan);
}

/** The number that a level stands for on this scan. */
export function levelOf(scan: Scan, level: Level | undefined): number {
  if (level === undefined) return suggestLevel(scan);
  if (typeof level === 'number' && Number.isFinite(level)) return level;
  if (typeof level !== 'string' || !Number.isNaN(Number(level)))
    refuseArgument(`level must be a finite number, or bone or skin, not ${describeValue(level)}`);
  checkChoice('a level that is not a number', level, Object.keys(CT_LEVELS));
  if (!isHounsfield(scan, sortedSample(scan)))
    refuseArgument(
      `the level ${level} is for CT in Hounsfield units, which this scan is not in; try ${suggestLevel(scan)}`,
    );
  return CT_LEVELS[level];
}

/** The number of a label that is given by number or by name. */
export function labelOf({ labels = {} }: Scan, label: number | string): number {
  if (typeof label === 'number' && Number.isFinite(label)) return label;
  if (typeof label !== 'string') refuseArgument(`label must be a number or a name, not ${describeValue(label)}`);
  const named = Object.entries(labels).filter(([, name]) => name === label);
  if (named.length === 1) return Number(named[0][0]);
  const list = (named.length > 0 ? named : Object.entries(labels)).map(([value, name]) => `${value} (${name})`);
  const fault = `${named.length > 0 ? 'several labels are' : 'no label is'} named ${JSON.stringify(label)}`;
  return refuseArgument(`${fault}; ${list.length > 0 ? `choose from ${list.join(', ')}` : 'give its number'}`);
}
