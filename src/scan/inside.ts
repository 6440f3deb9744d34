import { lowestBit } from '../mesh/numbers.js';
import type { Vec3 } from '../mesh/types.js';
import type { Report } from './progress.js';
import type { Scan } from './scan.js';
import { allocate } from './voxels.js';

/** Sets the bits of the values from `low` to `high`, which NaN never is. */
function packRow(values: Float64Array, low: number, high: number, bits: Int32Array, first: number): void {
  for (let word = 0; 32 * word < values.length; word++) {
    let packed = 0;
    for (let at = 32 * word + 31; at >= 32 * word; at--) {
      const value = values[at];
      packed = (packed << 1) | (value >= low && value <= high ? 1 : 0);
    }
    bits[first + word] = packed;
  }
}

/**
 * Which points of a grid are inside, at a bit each, so that one step passes over 32 cubes that the surface misses.
 * The grid is the scan's voxels, within `border` layers of points that are outside.
 */
export class Inside {
  readonly size: Vec3;
  /** The words of a row and of a layer. A row's last word is spare, and 0. */
  private readonly rowWords: number;
  private readonly layerWords: number;
  private readonly bits: Int32Array;
  /** For each word of a row, the points that have another after them. */
  private readonly notLast: Int32Array;

  constructor(
    { size, voxels }: Scan,
    [low, high]: [number, number],
    readonly border: number,
    report: Report,
  ) {
    this.size = size.map((count) => count + 2 * border) as Vec3;
    this.rowWords = Math.ceil(this.size[0] / 32) + 1;
    this.layerWords = this.rowWords * this.size[1];
    this.bits = allocate(Int32Array, this.layerWords * this.size[2]);
    this.notLast = new Int32Array(this.rowWords);
    for (let x = 0; x < this.size[0] - 1; x++) this.notLast[x >> 5] |= 1 << x;

    // Rows are copied, so that the hot loop meets one kind of array.
    const row = new Float64Array(32 * (this.rowWords - 1)).fill(Number.NaN);
    for (let z = 0, from = 0; z < size[2]; z++) {
      for (let y = 0; y < size[1]; y++, from += size[0]) {
        row.set(voxels.subarray(from, from + size[0]), border);
        packRow(row, low, high, this.bits, this.rowAt(y + border, z + border));
      }
      report((z + 1) / size[2]);
    }
  }

  /** The first word of a row. */
  private rowAt(y: number, z: number): number {
    return y * this.rowWords + z * this.layerWords;
  }

  /** A word as it would be one point further along its row. */
  private shifted(word: number): number {
    return (this.bits[word] >>> 1) | (this.bits[word + 1] << 31);
  }

  /** Lists the points of the row at y, z from which an edge along `axis` crosses the surface, and returns how many. */
  listCrossings(y: number, z: number, axis: number, points: Int32Array): number {
    if (axis > 0 && (axis === 1 ? y : z) + 1 === this.size[axis]) return 0;
    const { bits, rowWords, notLast } = this;
    const step = axis === 1 ? rowWords : this.layerWords;
    let count = 0;
    for (let word = 0, at = this.rowAt(y, z); word < rowWords - 1; word++, at++) {
      const crossed = axis === 0 ? (bits[at] ^ this.shifted(at)) & notLast[word] : bits[at] ^ bits[at + step];
      for (let left = crossed; left !== 0; left &= left - 1) points[count++] = 32 * word + lowestBit(left);
    }
    return count;
  }

  /** Lists the cases of the cubes after the row at y, z that the surface meets, and returns how many. */
  listCubes(y: number, z: number, cubes: Int32Array): number {
    const { bits, rowWords, layerWords, notLast } = this;
    let count = 0;
    for (let word = 0, at = this.rowAt(y, z); word < rowWords - 1; word++, at++) {
      const c0 = bits[at];
      const c1 = this.shifted(at);
      const c2 = bits[at + rowWords];
      const c3 = this.shifted(at + rowWords);
      const c4 = bits[at + layerWords];
      const c5 = this.shifted(at + layerWords);
      const c6 = bits[at + layerWords + rowWords];
      const c7 = this.shifted(at + layerWords + rowWords);
      const mixed = (c0 | c1 | c2 | c3 | c4 | c5 | c6 | c7) & ~(c0 & c1 & c2 & c3 & c4 & c5 & c6 & c7);
      for (let left = mixed & notLast[word]; left !== 0; left &= left - 1) {
        const bit = lowestBit(left);
        const near = ((c0 >> bit) & 1) | (((c1 >> bit) & 1) << 1) | (((c2 >> bit) & 1) << 2) | (((c3 >> bit) & 1) << 3);
        const far = ((c4 >> bit) & 1) | (((c5 >> bit) & 1) << 1) | (((c6 >> bit) & 1) << 2) | (((c7 >> bit) & 1) << 3);
        cubes[count++] = (far << 4) | near;
      }
    }
    return count;
  }
}
