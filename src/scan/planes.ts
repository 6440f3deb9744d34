import { type AddTaps, BATCH_BYTES, Heap, TAP_BYTES } from './simd.js';
import { mirrored, type Tap } from './stencils.js';
import type { Voxels } from './voxels.js';

const FLOAT_BYTES = 4;
const BATCH = BATCH_BYTES / FLOAT_BYTES;

/** Gives a row of a slice, which lasts until the next is asked for. */
export type Rows = (y: number) => Voxels;

/** The latest few slices of a scan, each within a mirrored border that is wide enough for the taps that will read it. */
export class Planes {
  readonly width: number;
  private readonly borderX: number;
  private readonly borderY: number;
  private readonly area: number;
  private readonly start: number;
  /** The columns of the border, each followed by the one that it mirrors. */
  private readonly mirrors: number[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly size: number[],
    readers: Tap[],
    private readonly count: number,
  ) {
    this.borderX = readers.reduce((most, { x }) => Math.max(most, Math.abs(x)), 0);
    this.borderY = readers.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
    // A spare batch in each also keeps rows and planes of a power of two out of the same few lines of the cache.
    this.width = size[0] + 2 * this.borderX + BATCH;
    this.area = this.width * (size[1] + 2 * this.borderY) + BATCH;
    this.start = heap.reserve(FLOAT_BYTES * count * this.area) / FLOAT_BYTES;
    for (let k = 1; k <= this.borderX; k++)
      for (const x of [-k, size[0] - 1 + k]) this.mirrors.push(x, mirrored(x, size[0]));
  }

  /** Where a row's first voxel is among the heap's floats. */
  rowAt(y: number, z: number): number {
    return this.start + (z % this.count) * this.area + (y + this.borderY) * this.width + this.borderX;
  }

  /** Takes slice `z` in place of the oldest. */
  fill(z: number, rowOf: Rows): void {
    const { mirrors, size, borderX } = this;
    const values = new Float32Array(this.heap.buffer);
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
}

/** Makes planes, and weighted sums of them. */
export class Mixer {
  private readonly heap = new Heap();
  private readonly addTaps: AddTaps = this.heap.addTaps();
  private readonly sums: number;
  private table = { start: 0, taps: 0 };

  constructor(private readonly size: number[]) {
    this.sums = this.heap.reserve(FLOAT_BYTES * size[0]);
  }

  planes(readers: Tap[], count = 1): Planes {
    return new Planes(this.heap, this.size, readers, count);
  }

  /** The slice that is the sum of some taps on some planes. It lasts until the next is asked for. */
  sum(...terms: [Planes, Tap[]][]): Rows {
    const { heap, sums, addTaps } = this;
    const count = terms.reduce((total, [, taps]) => total + taps.length, 0);
    if (count > this.table.taps) this.table = { start: heap.reserve(2 * count * TAP_BYTES), taps: 2 * count };
    const view = new DataView(heap.buffer);
    let at = this.table.start;
    const parts = terms.map(([planes, taps]) => {
      const start = at;
      for (const { x, y, z, weight } of taps) {
        view.setInt32(at, FLOAT_BYTES * (planes.rowAt(y, z) + x), true);
        view.setFloat32(at + TAP_BYTES / 2, weight, true);
        at += TAP_BYTES;
      }
      return { rowBytes: FLOAT_BYTES * planes.width, start, end: at };
    });
    const row = new Float32Array(heap.buffer, sums, this.size[0]);
    const bytes = new Uint8Array(heap.buffer, sums, row.byteLength);
    return (y) => {
      bytes.fill(0);
      for (const { rowBytes, start, end } of parts)
        if (end > start) addTaps(sums, sums + row.byteLength, y * rowBytes, start, end);
      return row;
    };
  }
}
