import { mirrored, type Tap } from './stencils.js';
import { allocate, type Voxels } from './voxels.js';

/** Sums are made this many at a time, in registers. */
const BATCH = 8;

/** Adds to each of `sums` the weighted values at offsets from its own place, which for the first is `first`. */
function addTaps(values: Float32Array, first: number, offsets: Int32Array, weights: Float64Array, sums: Float64Array) {
  for (let x = 0; x < sums.length; x += BATCH) {
    let s0 = sums[x];
    let s1 = sums[x + 1];
    let s2 = sums[x + 2];
    let s3 = sums[x + 3];
    let s4 = sums[x + 4];
    let s5 = sums[x + 5];
    let s6 = sums[x + 6];
    let s7 = sums[x + 7];
    for (let tap = 0; tap < offsets.length; tap++) {
      // The mask changes nothing, but tells the compiler that the sums below cannot overflow.
      const at = (first + x + offsets[tap]) & MOST_VALUES;
      const weight = weights[tap];
      s0 += weight * values[at];
      s1 += weight * values[at + 1];
      s2 += weight * values[at + 2];
      s3 += weight * values[at + 3];
      s4 += weight * values[at + 4];
      s5 += weight * values[at + 5];
      s6 += weight * values[at + 6];
      s7 += weight * values[at + 7];
    }
    sums[x] = s0;
    sums[x + 1] = s1;
    sums[x + 2] = s2;
    sums[x + 3] = s3;
    sums[x + 4] = s4;
    sums[x + 5] = s5;
    sums[x + 6] = s6;
    sums[x + 7] = s7;
  }
}
const MOST_VALUES = 2 ** 30 - 1;

/** The latest few slices of a scan, each within a mirrored border that is wide enough for the taps that will read it. */
export class Planes {
  private readonly values: Float32Array;
  private readonly borderX: number;
  private readonly borderY: number;
  private readonly width: number;
  private readonly area: number;
  /** The columns of the border, each followed by the one that it mirrors. */
  private readonly mirrors: number[] = [];

  constructor(
    private readonly size: number[],
    readers: Tap[],
    private readonly count = 1,
  ) {
    this.borderX = readers.reduce((most, { x }) => Math.max(most, Math.abs(x)), 0);
    this.borderY = readers.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
    // Rows and planes of a power of two would all fall in the same few lines of the cache.
    this.width = size[0] + 2 * this.borderX + BATCH;
    this.area = this.width * (size[1] + 2 * this.borderY) + 2 * BATCH;
    this.values = allocate(Float32Array, count * this.area);
    for (let k = 1; k <= this.borderX; k++)
      for (const x of [-k, size[0] - 1 + k]) this.mirrors.push(x, mirrored(x, size[0]));
  }

  private rowAt(y: number, z: number): number {
    return (z % this.count) * this.area + (y + this.borderY) * this.width + this.borderX;
  }

  /** Takes slice `z`, row by row, in place of the oldest. */
  fill(z: number, rowOf: (y: number) => Voxels): void {
    const { values, mirrors, size, borderX } = this;
    for (let y = 0; y < size[1]; y++) {
      const first = this.rowAt(y, z);
      values.set(rowOf(y), first);
      for (let k = 0; k < mirrors.length; k += 2) values[first + mirrors[k]] = values[first + mirrors[k + 1]];
    }
    for (let k = 1; k <= this.borderY; k++) {
      for (const y of [-k, size[1] - 1 + k]) {
        const from = this.rowAt(mirrored(y, size[1]), z) - borderX;
        values.copyWithin(this.rowAt(y, z) - borderX, from, from + this.width);
      }
    }
  }

  /** Gives the rows of a slice that is the sum of some taps on some planes. Each row lasts until the next is asked for. */
  static sum(...terms: [Planes, Tap[]][]): (y: number) => Float64Array {
    const [columns] = terms[0][0].size;
    const sums = new Float64Array(BATCH * Math.ceil(columns / BATCH));
    const row = sums.subarray(0, columns);
    const parts = terms.map(([planes, taps]) => ({
      planes,
      offsets: Int32Array.from(taps, ({ x, y, z }) => planes.rowAt(y, z) + x),
      weights: Float64Array.from(taps, ({ weight }) => weight),
    }));
    return (y) => {
      sums.fill(0);
      for (const { planes, offsets, weights } of parts)
        addTaps(planes.values, y * planes.width, offsets, weights, sums);
      return row;
    };
  }
}
