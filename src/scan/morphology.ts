/**
 * Grey-scale erosion and dilation by a ball: all the voxels whose centres are within its radius, however the slices lie.
 * A ball is a bundle of runs along rows, and the greatest of a run comes from two shorter ones, so the time goes with
 * the ball's cross-section and not its volume.
 */
import { dot, norm } from '../mesh/vector.js';
import type { Report } from './progress.js';
import { Frame } from './sample.js';
import type { Scan } from './scan.js';
import { Heap, type KeepExtreme, VECTOR_BYTES } from './simd.js';
import { allocate, isFloating, limitsOf, typeOf, type Voxels } from './voxels.js';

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

/** Spreads each row over the rows that its balls reach. A slice is finished when none that is left reaches it. */
class Spreader {
  private readonly heap = new Heap();
  private readonly keep: KeepExtreme;
  /** The value that any other beats. */
  private readonly weakest: number;
  /** The bytes of a value, and of a row with room for its last vector. */
  private readonly unit: number;
  private readonly pitch: number;
  /** Places in the heap: a row as it is; the same between borders, where it becomes the extreme of each run; slices. */
  private readonly given: number;
  private readonly row: number;
  private readonly slices: number;
  private readonly values: Voxels;

  /** `held` slices can be unfinished at once. */
  constructor(
    private readonly scan: Scan,
    isGreatest: boolean,
    private readonly held: number,
  ) {
    const { heap } = this;
    const { voxels, size } = scan;
    const type = typeOf(voxels);
    this.keep = heap.keepExtreme(voxels, isGreatest);
    this.weakest = limitsOf(type)[isGreatest ? 0 : 1];
    this.unit = type.BYTES_PER_ELEMENT;
    this.pitch = size[0] * this.unit + VECTOR_BYTES;
    this.given = heap.reserve(this.pitch);
    this.row = heap.reserve(3 * this.pitch);
    this.slices = heap.reserve(held * size[1] * this.pitch);
    this.values = new type(heap.buffer, 0, heap.buffer.byteLength / this.unit).fill(this.weakest);
  }

  private rowAt(y: number, z: number): number {
    return this.slices + ((z % this.held) * this.scan.size[1] + y) * this.pitch;
  }

  spread(z: number, runs: Run[]): void {
    const { keep, given, row, unit, values } = this;
    const { size, voxels } = this.scan;
    const [columns, rows] = size;
    const border = runs.reduce((most, { x, length }) => Math.max(most, -x, x + length - 1), 0);
    const end = row + (columns + 2 * border) * unit;
    for (let y = 0; y < rows; y++) {
      const first = columns * (y + rows * z);
      values.set(voxels.subarray(first, first + columns), given / unit);
      values.fill(this.weakest, row / unit, (end + VECTOR_BYTES) / unit);
      keep(row + border * unit, end - border * unit, given);
      for (let k = 0, length = 1; k < runs.length; k++) {
        const run = runs[k];
        if (y + run.y < 0 || y + run.y >= rows) continue;
        while (length < run.length) {
          const step = Math.min(length, run.length - length);
          keep(row, end - step * unit, row + step * unit);
          length += step;
        }
        const target = this.rowAt(y + run.y, run.z);
        keep(target, target + columns * unit, row + (border - (run.x + length - 1)) * unit);
      }
    }
  }

  /** Writes out a slice, and frees its place. */
  finish(z: number, result: Voxels): void {
    const { values, unit } = this;
    const [columns, rows] = this.scan.size;
    for (let y = 0; y < rows; y++) {
      const first = this.rowAt(y, z) / unit;
      result.set(values.subarray(first, first + columns), columns * (y + rows * z));
    }
    values.fill(this.weakest, this.rowAt(0, z) / unit, this.rowAt(rows, z) / unit);
  }
}

/** The greatest value in the ball round each voxel, or with a `sign` of -1 the least. NaN stays, and does not spread. */
export function extremeInBall(scan: Scan, radius: number, sign: 1 | -1, report: Report): Voxels {
  const { voxels, size } = scan;
  const frame = new Frame(scan.placement);
  const { heights } = frame;
  const reach = radius * (1 + 2 * ROUNDING);
  const reached = heights.map((middle) => heights.filter((height) => Math.abs(height - middle) <= reach).length);
  const spreader = new Spreader(
    scan,
    sign > 0,
    reached.reduce((a, b) => Math.max(a, b)),
  );
  const result = allocate(typeOf(voxels), voxels.length);
  let done = 0;
  for (let z = 0; z < size[2]; z++) {
    while (heights[z] - heights[done] > reach) spreader.finish(done++, result);
    spreader.spread(z, runsOf(scan, frame, z, radius));
    report((z + 1) / size[2]);
  }
  while (done < size[2]) spreader.finish(done++, result);
  if (isFloating(voxels))
    for (let at = 0; at < result.length; at++) if (Number.isNaN(voxels[at])) result[at] = Number.NaN;
  return result;
}
