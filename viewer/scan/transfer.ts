/** The transfer function, which says how much each value of the scan counts along a ray. */
import type { ColorMapName } from '../../src/io/index.js';
import type { Brick, Summary } from './protocol.js';

export const VOLUME_MODES = { maximum: 'maximum intensity', sum: 'radiograph', composite: 'colour' };

export type VolumeMode = keyof typeof VOLUME_MODES;

/** A place in the scan's span of values and its weight, both from 0 to 1. Knots are in order of place. */
export type Knot = [place: number, weight: number];

/** Linear between knots, and level beyond them. */
export function weightAt(knots: Knot[], place: number): number {
  const upper = knots.findIndex(([at]) => at > place);
  if (upper <= 0) return knots[upper === 0 ? 0 : knots.length - 1][1];
  const [[from, low], [to, high]] = [knots[upper - 1], knots[upper]];
  return low + ((high - low) * (place - from)) / (to - from);
}

/** In colour, a CT starts as a veil of flesh over solid bone, and any other scan as solid from its suggested level. */
export function firstTransfer(mode: VolumeMode, summary: Summary): { knots: Knot[]; colorMap: ColorMapName } {
  const { span, presets, suggestion, isSegmentation } = summary;
  const placeOf = (value: number): number => Math.max(0, Math.min((value - span[0]) / (span[1] - span[0]), 1));
  const knot = (value: number, weight: number): Knot => [placeOf(value), weight];
  const isCt = 'bone' in presets;
  if (mode === 'maximum') return { knots: [knot(isCt ? -200 : span[0], 0), knot(span[1], 1)], colorMap: 'gray' };
  if (mode === 'sum')
    return { knots: [knot(span[0], 0), ...(isCt ? [knot(100, 0.14)] : []), knot(span[1], 1)], colorMap: 'gray' };
  if (isSegmentation) return { knots: [knot(0.25, 0), knot(0.75, 0.2), knot(span[1], 0.2)], colorMap: 'spectrum' };
  const place = placeOf(suggestion);
  const knots: Knot[] = isCt
    ? [knot(-700, 0), knot(-400, 0.12), knot(150, 0.12), knot(350, 0.85), knot(1000, 1)]
    : [[0.7 * place, 0], [place + 0.15 * (1 - place), 0.6], knot(span[1], 1)];
  return { knots, colorMap: 'skin' };
}

/** How many rays each way, and steps along each, find the exposure. */
const PROBES = 32;

/** About the greatest sum of weights along any ray, in millimetres: a radiograph is white there. */
export function greatestSum({ size, values, affine }: Brick, knots: Knot[]): number {
  const indexOf = (probe: number, axis: number): number => Math.floor(((probe + 0.5) * size[axis]) / PROBES);
  const sums = [0, 1, 2].map(() => new Float64Array(PROBES ** 2));
  for (let at = 0; at < PROBES ** 3; at++) {
    const [x, y, z] = [at % PROBES, Math.floor(at / PROBES) % PROBES, Math.floor(at / PROBES ** 2)];
    const weight = weightAt(knots, values[indexOf(x, 0) + size[0] * (indexOf(y, 1) + size[1] * indexOf(z, 2))]);
    sums[0][y + PROBES * z] += weight;
    sums[1][x + PROBES * z] += weight;
    sums[2][x + PROBES * y] += weight;
  }
  const stepAlong = (axis: number): number =>
    (Math.hypot(affine[axis], affine[4 + axis], affine[8 + axis]) * size[axis]) / PROBES;
  return Math.max(...sums.map((rays, axis) => Math.max(...rays) * stepAlong(axis))) || stepAlong(0);
}
