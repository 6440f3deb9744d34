import type { Mesh } from '../../mesh/types.js';
import { Growable } from '../core/bytes.js';
import type { Draft } from './draft.js';

/** The `vt` or `vn` lines of an OBJ file, and which of them each corner names. */
export class CornerData {
  readonly numbers = new Growable(Float64Array);
  /** Counted from 1, so that 0 is none. It ends at the last corner that names one. */
  private readonly itemOf = new Growable(Uint32Array);

  constructor(private readonly width: number) {}

  use(corner: number, written: number): void {
    const { itemOf, numbers, width } = this;
    const item = written < 0 ? numbers.length / width + written + 1 : written;
    if (item <= 0) return;
    while (itemOf.length < corner) itemOf.push(0);
    itemOf.push(item);
  }

  /** Forgets the corners from `count` on, as those of a face that was left out. */
  keep(count: number): void {
    this.itemOf.length = Math.min(this.itemOf.length, count);
  }

  /** Where the numbers of an added corner begin, or -1. */
  private startOf(corner: number): number {
    const { itemOf, numbers, width } = this;
    const item = corner < itemOf.length ? itemOf.array[corner] : 0;
    return item > 0 && width * item <= numbers.length ? width * (item - 1) : -1;
  }

  private get isUnused(): boolean {
    return this.itemOf.length === 0 || this.numbers.length === 0;
  }

  /** The numbers of each corner of the finished mesh; NaN where it names none. */
  perCorner({ triangles }: Mesh, draft: Draft): Float64Array | undefined {
    const { numbers, width } = this;
    if (this.isUnused) return undefined;
    const all = new Float64Array(width * triangles.length).fill(Number.NaN);
    for (let corner = 0; corner < triangles.length; corner++) {
      const start = this.startOf(draft.addedCorner(corner));
      for (let k = 0; start >= 0 && k < width; k++) all[width * corner + k] = numbers.array[start + k];
    }
    return all;
  }

  /** The numbers of each vertex, unless its corners disagree. */
  perVertex({ positions, triangles }: Mesh, draft: Draft): Float64Array | undefined {
    const { numbers, width } = this;
    if (this.isUnused) return undefined;
    const all = new Float64Array((width * positions.length) / 3);
    const firstStart = new Int32Array(positions.length / 3).fill(-1);
    for (let corner = 0; corner < triangles.length; corner++) {
      const vertex = triangles[corner];
      const start = this.startOf(draft.addedCorner(corner));
      if (start < 0 || start === firstStart[vertex]) continue;
      if (firstStart[vertex] < 0) firstStart[vertex] = start;
      for (let k = 0; k < width; k++) {
        if (firstStart[vertex] === start) all[width * vertex + k] = numbers.array[start + k];
        else if (all[width * vertex + k] !== numbers.array[start + k]) return undefined;
      }
    }
    return all;
  }
}
