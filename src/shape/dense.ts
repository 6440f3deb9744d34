/**
 * Dense symmetric systems on flat arrays. Sliding factors one of up to thousands of unknowns for every specimen,
 * which ml-matrix does an element at a time and several times slower, and not at all if it is singular.
 */

/** A pivot under this share of its diagonal entry is rounding. */
const LOST = 1e-14;
const TILE = 4;

export function dotProduct(a: Float64Array, b: Float64Array, length = a.length, aStart = 0, bStart = 0): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < length; i += 2) {
    even += a[aStart + i] * b[bStart + i];
    odd += a[aStart + i + 1] * b[bStart + i + 1];
  }
  return even + odd + (i < length ? a[aStart + i] * b[bStart + i] : 0);
}

/** Takes from the tile of four rows and two columns at `row`, `column` the products of the first `known` columns. */
function reduceTile(lower: Float64Array, width: number, row: number, column: number, known: number): void {
  const a = row * width;
  const b = a + width;
  const c = b + width;
  const d = c + width;
  const p = column * width;
  const q = p + width;
  let [ap, aq, bp, bq, cp, cq, dp, dq] = [0, 0, 0, 0, 0, 0, 0, 0];
  for (let k = 0; k < known; k++) {
    const left = lower[p + k];
    const right = lower[q + k];
    const first = lower[a + k];
    const second = lower[b + k];
    const third = lower[c + k];
    const fourth = lower[d + k];
    ap += first * left;
    aq += first * right;
    bp += second * left;
    bq += second * right;
    cp += third * left;
    cq += third * right;
    dp += fourth * left;
    dq += fourth * right;
  }
  lower[a + column] -= ap;
  lower[a + column + 1] -= aq;
  lower[b + column] -= bp;
  lower[b + column + 1] -= bq;
  lower[c + column] -= cp;
  lower[c + column + 1] -= cq;
  lower[d + column] -= dp;
  lower[d + column + 1] -= dq;
}

/** The Cholesky factor of a matrix that has no negative eigenvalue. An unknown that it does not determine is held at 0. */
export class DenseFactor {
  /** Whether some unknown is held. */
  isSingular = false;
  private readonly lower: Float64Array;
  /** The length of a row, which is filled up to whole tiles. */
  private readonly width: number;

  constructor(
    private readonly size: number,
    entry: (row: number, column: number) => number,
  ) {
    const width = TILE * Math.ceil(size / TILE);
    const lower = new Float64Array(width * width);
    [this.width, this.lower] = [width, lower];
    for (let row = 0; row < size; row++)
      for (let column = 0; column <= row; column++) lower[row * width + column] = entry(row, column);
    const diagonal = Array.from({ length: size }, (_, row) => lower[row * width + row]);
    for (let row = 0; row < size; row += TILE) {
      for (let column = 0; column < row + TILE; column += 2) {
        reduceTile(lower, width, row, column, column);
        this.finishTile(row, column, diagonal);
      }
    }
  }

  private finishTile(top: number, left: number, diagonal: readonly number[]): void {
    const { lower, width } = this;
    for (let row = top; row < Math.min(top + TILE, this.size); row++) {
      for (let column = left; column <= Math.min(left + 1, row); column++) {
        const at = row * width + column;
        const rest = column > left ? lower[at] - lower[at - 1] * lower[column * width + left] : lower[at];
        if (column < row) lower[at] = rest / lower[column * width + column];
        else lower[at] = rest > LOST * Math.abs(diagonal[row]) ? Math.sqrt(rest) : Infinity;
        this.isSingular ||= lower[at] === Infinity;
      }
    }
  }

  /** Replaces a right-hand side with the solution. */
  solve(values: Float64Array): Float64Array {
    const { lower, width, size } = this;
    for (let row = 0; row < size; row++)
      values[row] = (values[row] - dotProduct(lower, values, row, row * width)) / lower[row * width + row];
    for (let row = size - 1; row >= 0; row--) {
      const start = row * width;
      const value = values[row] / lower[start + row];
      values[row] = value;
      for (let k = 0; k < row; k++) values[k] -= lower[start + k] * value;
    }
    return values;
  }
}
