import type { Topology } from './topology.js';
import type { Vec3 } from './types.js';
import { distance } from './vector.js';

const LEAF_SIZE = 8;

/** A tree of boxes over the faces, for nearest-face queries. Box `b` has the children `2b + 1` and `2b + 2`. */
export class FaceTree {
  /** Faces, ordered so that every box holds one run of them, and its children one half each. */
  private readonly faces: Int32Array;
  /** Three minima, then three maxima, for each box. */
  private readonly boxes: Float64Array;

  constructor(private readonly topology: Pick<Topology, 'xyz' | 'corners' | 'bulk'>) {
    const { xyz, corners, bulk } = topology;
    const size = distance(bulk.min, bulk.max) || 1;
    const count = corners.length / 3;
    this.faces = new Int32Array(count);
    this.boxes = new Float64Array(6 * 2 ** (1 + Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)))));
    // Centres only steer the splits, so single precision will do once they are near the origin and of unit size.
    const centres = new Float32Array(3 * count);
    for (let face = 0; face < count; face++) {
      this.faces[face] = face;
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let k = 0; k < 3; k++) sum += xyz[3 * corners[3 * face + k] + axis] - bulk.min[axis];
        centres[3 * face + axis] = sum / size;
      }
    }
    this.build(0, 0, count, centres);
  }

  /** Calls `measure` on every face that might be nearer than the least squared distance that it last returned. */
  search(position: Vec3, measure: (face: number) => number, atFirst = Infinity): void {
    let least = atFirst;
    const visit = (box: number, from: number, to: number): void => {
      if (to - from <= LEAF_SIZE) {
        for (let i = from; i < to; i++) least = measure(this.faces[i]);
        return;
      }
      const middle = (from + to) >> 1;
      const low = this.squaredGap(2 * box + 1, position);
      const high = this.squaredGap(2 * box + 2, position);
      if (high < low && high < least) visit(2 * box + 2, middle, to);
      if (low < least) visit(2 * box + 1, from, middle);
      if (high >= low && high < least) visit(2 * box + 2, middle, to);
    };
    visit(0, 0, this.faces.length);
  }

  private squaredGap(box: number, position: Vec3): number {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const at = 6 * box + axis;
      sum += Math.max(0, this.boxes[at] - position[axis], position[axis] - this.boxes[at + 3]) ** 2;
    }
    return sum;
  }

  private build(box: number, from: number, to: number, centres: Float32Array): void {
    if (to - from <= LEAF_SIZE) {
      this.wrapFaces(box, from, to);
      return;
    }
    const middle = (from + to) >> 1;
    this.partition(from, to, middle, centres, this.widestAxis(from, to, centres));
    this.build(2 * box + 1, from, middle, centres);
    this.build(2 * box + 2, middle, to, centres);
    const { boxes } = this;
    for (let axis = 0; axis < 3; axis++) {
      const child = 6 * (2 * box + 1) + axis;
      boxes[6 * box + axis] = Math.min(boxes[child], boxes[child + 6]);
      boxes[6 * box + axis + 3] = Math.max(boxes[child + 3], boxes[child + 9]);
    }
  }

  private wrapFaces(box: number, from: number, to: number): void {
    const { xyz, corners } = this.topology;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = from; i < to; i++) {
        for (let k = 0; k < 3; k++) {
          const value = xyz[3 * corners[3 * this.faces[i] + k] + axis];
          if (value < low) low = value;
          if (value > high) high = value;
        }
      }
      this.boxes[6 * box + axis] = low;
      this.boxes[6 * box + axis + 3] = high;
    }
  }

  /** Judged from a sample of the faces. */
  private widestAxis(from: number, to: number, centres: Float32Array): number {
    const stride = 1 + ((to - from) >> 5);
    let widest = 0;
    let width = 0;
    for (let axis = 0; axis < 3; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let i = from; i < to; i += stride) {
        const value = centres[3 * this.faces[i] + axis];
        if (value < low) low = value;
        if (value > high) high = value;
      }
      if (high - low > width) {
        width = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: afterwards no face before `middle` lies beyond one after it. */
  private partition(from: number, to: number, middle: number, centres: Float32Array, axis: number): void {
    const { faces } = this;
    for (let left = from, right = to - 1; left < right; ) {
      // An off-centre pivot avoids the quadratic case of rows that rise and then fall.
      const pivot = centres[3 * faces[left + Math.floor(0.382 * (right - left))] + axis];
      let i = left;
      let j = right;
      while (i <= j) {
        while (centres[3 * faces[i] + axis] < pivot) i++;
        while (centres[3 * faces[j] + axis] > pivot) j--;
        if (i > j) break;
        const face = faces[i];
        faces[i++] = faces[j];
        faces[j--] = face;
      }
      if (j < middle) left = i;
      if (middle < i) right = j;
    }
  }
}
