/**
 * A Gaussian is the product of three, along directions at right angles: the rows, across the rows within a slice, and
 * the slices' normal. Where the grid is sheared or tilted, the last two meet the next row or slice between voxels:
 *
 *       o---o-+-o---o---o
 *             |                  The value at + is the cubic through the four voxels round it,
 *     o---o---O---o---o          which neither shifts nor blurs it.
 *             |
 *   o---o---o-+-o---o
 *
 * Beyond its ends, a scan is mirrored.
 */
import { dot, norm } from '../mesh/vector.js';
import { Frame } from './sample.js';
import type { ScanHeader } from './scan.js';

/** A weight on the voxel of slice `z` that is `x` columns and `y` rows away. */
export interface Tap {
  x: number;
  y: number;
  z: number;
  weight: number;
}

/** A plane of voxels that a direction crosses: how far along, the share of the line that it stands for, and where. */
interface Crossing extends Omit<Tap, 'weight'> {
  distance: number;
  thickness: number;
}

/** The crossing so many planes ahead, or behind. */
export type Line = (planes: number) => Crossing;

/** In sigmas. The first is SciPy's. */
const REACH = 4;
const CURVATURE_REACH = 4.5;
/** A crossing this share of a voxel from a centre is on it: files round their positions. */
const ON_CENTRE = 0.01;
/** A share of the largest weight that 32-bit floats would lose. */
const NEGLIGIBLE = 1e-9;

/** The place within `count` of one that is mirrored beyond them. */
export function mirrored(index: number, count: number): number {
  const turn = ((index % (2 * count)) + 2 * count) % (2 * count);
  return turn < count ? turn : 2 * count - 1 - turn;
}

function lineThrough({ heights, shiftsX, shiftsY }: Frame, from: number): Line {
  const last = heights.length - 1;
  const gapAfter = (z: number): number =>
    last > 0 ? heights[Math.min(z + 1, last)] - heights[Math.min(z, last - 1)] : 1;
  const bottom = heights[0] - gapAfter(0) / 2;
  const depth = heights[last] + gapAfter(last) / 2 - bottom;
  return (planes) => {
    const z = mirrored(from + planes, last + 1);
    const copy = Math.floor((from + planes) / (last + 1));
    const height = copy * depth + (copy % 2 === 0 ? heights[z] - bottom : depth - (heights[z] - bottom));
    const thickness = (gapAfter(Math.max(z - 1, 0)) + gapAfter(z)) / 2;
    const [x, y] = [shiftsX[from] - shiftsX[z], shiftsY[from] - shiftsY[z]];
    return { x, y, z, thickness, distance: bottom + height - heights[from] };
  };
}

/** The three directions. The last has a line for each slice. */
export function linesOf({ placement }: ScanHeader): { along: Line; across: Line; through: Line[] } {
  const { stepX, stepY, origins } = placement;
  const frame = new Frame(placement);
  const [column, row] = [norm(...stepX), 1 / norm(...frame.down)];
  const lean = dot(stepX, stepY) / column ** 2;
  return {
    along: (x) => ({ x, y: 0, z: 0, distance: x * column, thickness: column }),
    across: (y) => ({ x: -y * lean, y, z: 0, distance: y * row, thickness: row }),
    through: origins.map((_, z) => lineThrough(frame, z)),
  };
}

/** In order, the crossings whose planes come within `reach`, and at least one each way. */
function crossingsWithin(line: Line, reach: number): Crossing[] {
  const side = (way: number): Crossing[] => {
    const found = [line(way)];
    for (;;) {
      const crossing = line(way * (found.length + 1));
      if (Math.abs(crossing.distance + found[found.length - 1].distance) / 2 > reach * (1 + 1e-9)) return found;
      found.push(crossing);
    }
  };
  return [...side(-1).reverse(), line(0), ...side(1)];
}

function bell(crossings: Crossing[], sigma: number): number[] {
  return crossings.map(({ distance, thickness }) => thickness * Math.exp(-0.5 * (distance / sigma) ** 2));
}

function sumOf(weights: number[], term: (k: number) => number): number {
  return weights.reduce((sum, weight, k) => sum + weight * term(k), 0);
}

/** The whole offsets, and their weights, that give the value at a fraction. */
function cubicAt(offset: number): [offset: number, weight: number][] {
  if (Math.abs(offset - Math.round(offset)) < ON_CENTRE) return [[Math.round(offset), 1]];
  const nodes = [-1, 0, 1, 2].map((k) => Math.floor(offset) + k);
  const basis = (node: number): number =>
    nodes.reduce((product, other) => (other === node ? product : (product * (offset - other)) / (node - other)), 1);
  return nodes.map((node) => [node, basis(node)]);
}

/** A mirrored scan repeats, so no tap need reach further than the scan is wide. */
function tapsOf(crossings: Crossing[], weights: number[], [columns, rows]: number[]): Tap[] {
  const nearest = (offset: number, count: number): number => offset - 2 * count * Math.round(offset / (2 * count));
  const taps = new Map<string, Tap>();
  crossings.forEach(({ x, y, z }, k) => {
    for (const [row, shareY] of cubicAt(y)) {
      for (const [column, shareX] of cubicAt(x)) {
        const tap = { x: nearest(column, columns), y: nearest(row, rows), z, weight: weights[k] * shareX * shareY };
        const key = `${tap.x} ${tap.y} ${z}`;
        tap.weight += taps.get(key)?.weight ?? 0;
        taps.set(key, tap);
      }
    }
  });
  const least = NEGLIGIBLE * weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  return [...taps.values()].filter(({ weight }) => Math.abs(weight) > least);
}

/** The Gaussian mean along a line. */
export function meanTaps(line: Line, sigma: number, size: number[]): Tap[] {
  const crossings = crossingsWithin(line, REACH * sigma);
  const weights = bell(crossings, sigma);
  // Uneven gaps would draw the mean to one side, and move every edge. The nearest plane on the other restores it.
  const pull = sumOf(weights, (k) => crossings[k].distance);
  const ahead = crossings.findIndex(({ distance }) => distance === line(1).distance);
  const counter = pull > 0 ? ahead - 2 : ahead;
  weights[counter] -= pull / crossings[counter].distance;
  const total = sumOf(weights, () => 1);
  const shares = weights.map((weight) => weight / total);
  return tapsOf(crossings, shares, size);
}

/**
 * The second derivative of that mean: that of the parabola which fits best under the Gaussian. For a wide one it is the
 * Gaussian's own. For one narrower than a voxel, whose samples would not even sum to 0, it is the second difference.
 */
export function curvatureTaps(line: Line, sigma: number, size: number[]): Tap[] {
  const width = Math.max(sigma, line(1).distance / 5, -line(-1).distance / 5);
  const crossings = crossingsWithin(line, CURVATURE_REACH * width);
  const weights = bell(crossings, width);
  const along = crossings.map(({ distance }) => distance);
  const without = (values: number[], part: number[]): number[] => {
    const share = sumOf(weights, (k) => values[k] * part[k]) / sumOf(weights, (k) => part[k] ** 2);
    return values.map((value, k) => value - share * part[k]);
  };
  const level = along.map(() => 1);
  const squares = along.map((distance) => distance ** 2);
  const bend = without(without(squares, level), without(along, level));
  const scale = 2 / sumOf(weights, (k) => bend[k] ** 2);
  const shares = weights.map((weight, k) => scale * weight * bend[k]);
  return tapsOf(crossings, shares, size);
}
