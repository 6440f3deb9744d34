/**
 * Grey-scale erosion and dilation by a ball: all the voxels whose centres are within its radius, however the slices lie.
 * A ball is a bundle of runs along rows, and the greatest of a run comes from two shorter ones, so the time goes with
 * the ball's cross-section and not its volume.
 */
import { dot, norm } from '../mesh/vector.js';
import type { Report } from './progress.js';
import { Frame } from './sample.js';
import type { Scan } from './scan.js';
import { allocate, isFloating, type Voxels, type VoxelType } from './voxels.js';

/** A voxel is in the balls of `length` voxels of slice `z`: from `x` columns on, in the row `y` away. */
interface Run {
  x: number;
  y: number;
  z: number;
  length: number;
}

/** A centre this share of the radius outside the ball is on it: files round their spacings. */
const ROUNDING = 1e-5;

/** The ball round a voxel of slice `from`, shortest run first, less what lies outside the scan from any voxel. */
function runsOf({ size, placement }: Scan, frame: Frame, from: number, radius: number): Run[] {
  const { heights, shiftsX, shiftsY } = frame;
  const [column, row] = [norm(...placement.stepX), 1 / norm(...frame.down)];
  const lean = dot(placement.stepX, placement.stepY) / column ** 2;
  const within = (middle: number, reach: number, count: number): number[] => [
    Math.max(Math.ceil(middle - reach), 1 - count),
    Math.min(Math.floor(middle + reach), count - 1),
  ];
  const runs: Run[] = [];
  heights.forEach((height, z) => {
    const disc = (radius * (1 + ROUNDING)) ** 2 - (height - heights[from]) ** 2;
    if (disc < 0) return;
    const [middleX, middleY] = [shiftsX[from] - shiftsX[z], shiftsY[from] - shiftsY[z]];
    const [firstY, lastY] = within(middleY, Math.sqrt(disc) / row, size[1]);
    for (let y = firstY; y <= lastY; y++) {
      const reach = Math.sqrt(disc - (row * (y - middleY)) ** 2) / column;
      const [x, lastX] = within(middleX - lean * (y - middleY), reach, size[0]);
      if (lastX >= x) runs.push({ x, y, z, length: lastX - x + 1 });
    }
  });
  return runs.sort((a, b) => a.length - b.length);
}

/** Raises `count` values of `target` to those of `source`. It may be the same array, further on. */
function raise(target: Float64Array, to: number, source: Float64Array, from: number, count: number): void {
  for (let k = 0; k < count; k++) {
    const value = source[from + k];
    if (value > target[to + k]) target[to + k] = value;
  }
}

/** Spreads each row over the rows that its balls reach. A slice is finished when none that is left reaches it. */
class Dilation {
  /** A row, between borders of -Infinity, and then the greatest of each run of it. */
  private readonly row: Float64Array;
  private readonly open = new Map<number, Float64Array>();
  private readonly spare: Float64Array[] = [];

  /** With a `sign` of -1 it erodes. */
  constructor(
    private readonly scan: Scan,
    private readonly sign: number,
  ) {
    this.row = new Float64Array(3 * scan.size[0]);
  }

  spread(z: number, runs: Run[]): void {
    const { row, sign } = this;
    const { size, voxels } = this.scan;
    const [columns, rows] = size;
    const targets = runs.map((run) => this.slice(run.z));
    const border = runs.reduce((most, { x, length }) => Math.max(most, -x, x + length - 1), 0);
    for (let y = 0; y < rows; y++) {
      const first = columns * (y + rows * z);
      row.fill(-Infinity, 0, columns + 2 * border).set(voxels.subarray(first, first + columns), border);
      for (let x = border; x < border + columns; x++) row[x] = Number.isNaN(row[x]) ? -Infinity : sign * row[x];
      for (let k = 0, length = 1; k < runs.length; k++) {
        const run = runs[k];
        if (y + run.y < 0 || y + run.y >= rows) continue;
        while (length < run.length) {
          const step = Math.min(length, run.length - length);
          raise(row, 0, row, step, columns + 2 * border - step);
          length += step;
        }
        raise(targets[k], (y + run.y) * columns, row, border - (run.x + length - 1), columns);
      }
    }
  }

  /** Writes out the slices before `z`. */
  finish(z: number, result: Voxels): void {
    for (const [done, values] of this.open) {
      if (done >= z) continue;
      if (this.sign < 0) for (let at = 0; at < values.length; at++) values[at] = -values[at];
      result.set(values, done * values.length);
      this.open.delete(done);
      this.spare.push(values);
    }
  }

  private slice(z: number): Float64Array {
    const [columns, rows] = this.scan.size;
    const values = this.open.get(z) ?? (this.spare.pop() ?? allocate(Float64Array, columns * rows)).fill(-Infinity);
    this.open.set(z, values);
    return values;
  }
}

/** The greatest value in the ball round each voxel, or with a `sign` of -1 the least. NaN stays, and does not spread. */
export function extremeInBall(scan: Scan, radius: number, sign: 1 | -1, report: Report): Voxels {
  const { voxels, size } = scan;
  const frame = new Frame(scan.placement);
  const { heights } = frame;
  const dilation = new Dilation(scan, sign);
  const result = allocate(typeOf(voxels), voxels.length);
  for (let z = 0, done = 0; z < size[2]; z++) {
    while (heights[z] - heights[done] > radius * (1 + 2 * ROUNDING)) done++;
    dilation.finish(done, result);
    dilation.spread(z, runsOf(scan, frame, z, radius));
    report((z + 1) / size[2]);
  }
  dilation.finish(size[2], result);
  if (isFloating(voxels))
    for (let at = 0; at < result.length; at++) if (Number.isNaN(voxels[at])) result[at] = Number.NaN;
  return result;
}

/** Node's `Buffer` is a `Uint8Array` whose constructor must not be called. */
function typeOf(voxels: Voxels): VoxelType {
  return voxels instanceof Uint8Array ? Uint8Array : (voxels.constructor as VoxelType);
}
