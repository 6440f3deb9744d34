/** What the formats with one header and evenly spaced slices share: limits, a matrix, and a list of volumes. */
import type { Vec3 } from '../../mesh/types.js';
import { unitNamed, unitRatio } from '../../mesh/units.js';
import { cross, dot, norm, scaled, stepped } from '../../mesh/vector.js';
import { isVector } from '../../scan/placement.js';
import { quote, refuse, refuseSize } from '../core/refuse.js';
import { baseName } from './files.js';
import type { Listing, Series } from './reader.js';
import type { ScanFile } from './types.js';

export const MOST_SLICES = 100_000;
const MOST_VOLUMES = 10_000;
const LARGEST_SLICE = 2 ** 30;

export const UNIT_STEPS: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Where a header puts its voxels, in LPS millimetres. */
export interface Geometry {
  /** To the next column, row and slice. */
  steps: Vec3[];
  origin: Vec3;
  /** Set where the steps are only directions. */
  whyNoSpacing?: string;
  /** Set where the steps are lengths in no stated unit. */
  isUnitless?: boolean;
  /** Warnings, for whoever reads the volume. */
  doubts?: string[];
}

export const NO_SPACING: Geometry = { steps: UNIT_STEPS, origin: [0, 0, 0], whyNoSpacing: 'the file gives no spacing' };

/** Call it before allocating. `bytes` is what one voxel takes, with all the channels that are stored beside it. */
export function checkSizes(name: string, size: number[], volumes: number, bytes: number): void {
  if (![...size, volumes].every((count) => Number.isInteger(count) && count > 0))
    refuse(name, `the header gives a size of ${[...size, ...(volumes === 1 ? [] : [volumes])].join(' x ')}`);
  if (size[0] * size[1] * bytes > LARGEST_SLICE)
    refuseSize(name, `a slice of ${size[0]} x ${size[1]} voxels is larger than the limit of 1 GiB`);
  if (size[2] > MOST_SLICES) refuseSize(name, `there are ${size[2]} slices; the limit is ${MOST_SLICES}`);
  if (volumes > MOST_VOLUMES) refuseSize(name, `there are ${volumes} volumes; the limit is ${MOST_VOLUMES}`);
}

/** Whether three steps span space. */
export function isSolid(steps: Vec3[]): boolean {
  const [x, y, z] = steps.map((step) => scaled(step, 1 / norm(...step)));
  const isLength = (step: Vec3): boolean => norm(...step) > 1e-12 && norm(...step) < 1e12;
  return steps.every(isLength) && Math.abs(dot(cross(x, y), z)) > 1e-4;
}

/** Steps along the axes, if each spacing is a length. */
export function geometryOfSpacing(spacing: number[]): Geometry {
  const steps = UNIT_STEPS.map((step, axis) => scaled(step, spacing[axis]));
  return isSolid(steps) ? { steps, origin: [0, 0, 0] } : NO_SPACING;
}

/** Each of the three coordinates times its factor. */
export function stretched(geometry: Geometry, factors: number[]): Geometry {
  // Adding 0 turns -0 into 0.
  const stretch = (vector: Vec3): Vec3 => vector.map((part, axis) => part * factors[axis] + 0) as Vec3;
  return { ...geometry, steps: geometry.steps.map(stretch), origin: stretch(geometry.origin) };
}

export function fromRas(geometry: Geometry): Geometry {
  return stretched(geometry, [-1, -1, 1]);
}

/** Converts from the unit of each coordinate. One that is not a length, such as pixels, leaves the spacing unknown. */
export function fromUnits(geometry: Geometry, units: string[]): Geometry {
  const unknown = units.find((unit) => !unitNamed(unit));
  if (unknown !== undefined) return { ...geometry, whyNoSpacing: `its unit ${quote(unknown)} is not a known length` };
  return stretched(
    geometry,
    units.map((unit) => unitRatio(unit, 'mm')),
  );
}

/** A series but for its reading, named for the `index`th of `count` volumes in a file. */
export function volumeOf(name: string, size: Vec3, geometry: Geometry, index = 0, count = 1): Omit<Series, 'read'> {
  const { steps, origin, whyNoSpacing, isUnitless, doubts = [] } = geometry;
  if (!isSolid(steps) || !isVector(origin)) refuse(name, 'the origin and axes in its header do not place a volume');
  return {
    name,
    id: count > 1 ? `${name}#${index + 1}` : name,
    description: count > 1 ? `${baseName(name)}, volume ${index + 1}` : baseName(name),
    size,
    ...(whyNoSpacing ? { whyNoSpacing } : { spacing: steps.map((step) => norm(...step)) as Vec3, isUnitless }),
    place(warn) {
      for (const doubt of doubts) warn(`${name}: ${doubt}`);
      const origins = Array.from({ length: size[2] }, (_, z) => stepped(origin, steps[2], z));
      return { stepX: steps[0], stepY: steps[1], origins };
    },
  };
}

/** Lists file by file, and sets aside those that are refused. */
export async function listEach<Item>(
  files: ScanFile[],
  listing: Listing,
  list: (file: ScanFile, check: () => void) => Promise<Item[]>,
): Promise<Item[]> {
  const found: Item[][] = [];
  for (const [k, file] of files.entries()) {
    const check = (): void => listing.progress(k / files.length);
    check();
    await list(file, check).then((items) => found.push(items), listing.skip);
  }
  return found.flat();
}
