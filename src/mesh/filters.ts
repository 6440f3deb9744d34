/** Filters as users write them, `NAME:SIZE`. They mean the same on a scan as on a surface. */
import { listOf } from './door.js';
import { describeValue, refuseArgument } from './errors.js';

export const FILTER_NAMES = [
  'gaussian',
  'laplacian',
  'medialness',
  'erode',
  'dilate',
  'open',
  'close',
  'flatten',
] as const;

/** The filters that roll a ball, as dilations (1) and erosions (-1) in order. */
export const BALLS = { erode: [-1], dilate: [1], open: [-1, 1], close: [1, -1], flatten: [-1, 1, 1, -1] } as const;

export interface Filter {
  name: (typeof FILTER_NAMES)[number];
  /** A sigma or a radius, in the data's units; for `medialness`, the largest sigma. */
  size: number;
  /** The sigmas that `medialness` tries, rising. For the others, only `size`. */
  scales: number[];
}

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const SIZES = new RegExp(`^(${NUMBER})(?:-(${NUMBER}))?$`, 'i');
const FWHM = /^fwhm\s*=\s*/i;
/** The full width of a Gaussian at half of its height, in sigmas. */
const SIGMAS_IN_FWHM = Math.sqrt(8 * Math.LN2);
const SCALES_PER_DOUBLING = 2;
const WIDEST_RANGE = 1000;

/** Both ends, and between them in equal ratios. */
function scalesBetween(least: number, most: number): number[] {
  const steps = Math.ceil(SCALES_PER_DOUBLING * Math.log2(most / least) - 1e-9);
  return [...Array.from({ length: steps }, (_, step) => least * (most / least) ** (step / steps)), most];
}

export function parseFilter(text: string): Filter {
  if (typeof text !== 'string') refuseArgument(`a filter is text, such as gaussian:1.5, not ${describeValue(text)}`);
  const quoted = JSON.stringify(text.slice(0, 40));
  const [word, ...rest] = text.split(':');
  const name = FILTER_NAMES.find((known) => known === word.trim().toLowerCase());
  if (!name) refuseArgument(`${quoted} is not a filter; write NAME:SIZE, with one of ${FILTER_NAMES.join(', ')}`);
  const sizes = rest.join(':').trim();
  const isFwhm = FWHM.test(sizes);
  if (name in BALLS && /fwhm/i.test(sizes)) refuseArgument(`${quoted} has a FWHM, but ${name} takes a radius`);
  const [, first, last] = SIZES.exec(sizes.replace(FWHM, '')) ?? [];
  const [least, size] = [first, last ?? first].map((number) => Number(number) / (isFwhm ? SIGMAS_IN_FWHM : 1));
  if (name !== 'medialness' && last !== undefined) refuseArgument(`${quoted} has a range; only medialness takes one`);
  if (!(least > 0 && size < Infinity)) {
    const example = `${/fwhm/i.test(sizes) ? 'fwhm=' : ''}${name === 'medialness' ? '1-4' : '1.5'}`;
    refuseArgument(`${quoted} needs a size above 0, such as ${name}:${example}`);
  }
  if (size < least || size > WIDEST_RANGE * least)
    refuseArgument(`the range of ${quoted} must rise, by at most ${WIDEST_RANGE} times`);
  return { name, size, scales: scalesBetween(least, size) };
}

/** Reads all of a list before any is run. */
export function parseFilters(filters: readonly string[]): Filter[] {
  return Array.from(listOf('filters', filters), parseFilter);
}
