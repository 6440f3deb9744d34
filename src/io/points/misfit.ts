// What it means when points lie away from the surface.
import type { Surface } from '../../mesh/surface.js';
import type { Vec3 } from '../../mesh/types.js';
import { boundsOf, distance, scaled } from '../../mesh/vector.js';
import { inOtherSpace } from './types.js';

/** Points that lie closer than this, as a share of their spread, fit well enough to ask no more. */
export const GOOD_FIT = 0.002;
/** Another reading is worth naming if it fits within this, and this many times better. */
export const FAIR_FIT = 0.02;
export const TIMES_BETTER = 4;
/** Lengths below this share of the mesh's diagonal are rounding, as of 32-bit floats. */
export const ROUNDING = 1e-6;
const SAMPLE_SIZE = 25;
/** Between micrometres, millimetres, centimetres, inches and metres. */
const UNIT_RATIOS = [10, 100, 1000, 25.4, 2.54];

/** How points would be read if they were in the other space, in other units, or both. */
export interface Reading {
  otherSpace: boolean;
  scale: number;
}

const READINGS: Reading[] = [1, ...UNIT_RATIOS.flatMap((ratio) => [ratio, 1 / ratio])]
  .flatMap((scale) => [false, true].map((otherSpace) => ({ otherSpace, scale })))
  .slice(1);

/** A few positions from all along a list, to judge it by. */
export function sampleOf(positions: Vec3[]): Vec3[] {
  const step = Math.ceil(positions.length / SAMPLE_SIZE);
  return positions.filter((_, i) => i % step === 0);
}

/** How far the positions are from the surface, least first. */
export function gapsOf(surface: Surface, positions: Vec3[]): number[] {
  const gapOf = (position: Vec3): number =>
    position.every(Number.isFinite) ? distance(position, surface.locate({ position }).position) : Infinity;
  return positions.map(gapOf).sort((a, b) => a - b);
}

/** The size of the box round some positions, or that of the surface if they have none or a greater one. */
export function spreadOf(surface: Surface, positions: Vec3[]): number {
  const { min, max } = boundsOf(Float64Array.from(positions.flat()));
  return Math.min(distance(min, max) || Infinity, surface.topology.diagonal);
}

/** The median distance to the surface, as a share of the points' own spread, so that shrinking them gains nothing. */
export function misfit(surface: Surface, positions: Vec3[]): number {
  return gapsOf(surface, positions)[positions.length >> 1] / spreadOf(surface, positions);
}

function reread(position: Vec3, { otherSpace, scale }: Reading): Vec3 {
  return scaled(otherSpace ? inOtherSpace(position) : position, scale);
}

/** The reading under which the points fit far better than they do, if there is one. */
export function betterReading(surface: Surface, positions: Vec3[]): Reading | undefined {
  const sample = sampleOf(positions);
  const present = sample.length > 0 ? misfit(surface, sample) : 0;
  if (!(present > GOOD_FIT)) return undefined;
  // One or two points may fit by chance under some reading among so many.
  const readings = sample.length < 3 ? READINGS.slice(0, 1) : READINGS;
  const misfits = readings.map((reading) =>
    misfit(
      surface,
      sample.map((position) => reread(position, reading)),
    ),
  );
  const best = Math.min(...misfits);
  // Where several fit alike, as on a symmetric mesh, the simplest is named.
  const simplest = misfits.findIndex((value) => value <= best + 1e-6);
  return best < Math.min(FAIR_FIT, present / TIMES_BETTER) ? readings[simplest] : undefined;
}
