/** Cholesky's factors of `K - shift M` in the form `L D L'`, which needs no square root and so takes any shift. */
import { type Block, LANES, scaleRows } from './blocks.js';
import { type Front, panelEntries, triangle, widestOf } from './fronts.js';
import type { Pencil } from './pencil.js';
import { gather, scatter, substitute, substituteBack } from './substitution.js';

const NOTHING = new Float64Array(0);

/** The work of factoring, front by front. */
class Elimination {
  /** Unknown -> its entry of `D`. */
  readonly diagonal: Float64Array;
  /** The lower triangle of the front in hand, and where each of its unknowns is in that. */
  private readonly dense: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly local: Block;
  /** Front -> the triangle on its border, until that is taken. */
  private readonly left: Float64Array[] = [];

  constructor(
    private readonly pencil: Pencil,
    private readonly fronts: readonly Front[],
    private readonly shift: number,
  ) {
    this.diagonal = new Float64Array(pencil.areas.length);
    this.rowOf = new Int32Array(pencil.areas.length);
    this.dense = new Float64Array(triangle(widestOf(fronts)));
    this.local = new Float64Array(LANES * widestOf(fronts));
  }

  /** Writes the panel of the next front at `base`. Each row of `L D` solves the rows of `L` above it. */
  eliminate(front: Front, panels: Float64Array, base: number): void {
    const { dense, local, diagonal } = this;
    const { rows, pivots } = front;
    this.assemble(front);
    const left = new Float64Array(triangle(rows.length - pivots));
    for (let first = 0; first < rows.length; first += LANES) {
      const end = Math.min(first + LANES, rows.length);
      local.fill(0, 0, LANES * end);
      for (let row = first; row < end; row++)
        for (let k = 0, at = triangle(row); k <= row; k++) local[LANES * k + row - first] = dense[at + k];
      substitute(panels, base, pivots, 0, first, local);
      for (let row = first, lane = 0; row < end; row++, lane++) {
        for (let k = 0; k < Math.min(row, pivots); k++)
          panels[base + row * pivots + k] = local[LANES * k + lane] / diagonal[rows[k]];
        substitute(panels, base, pivots, row, row + 1, local);
        if (row < pivots) diagonal[rows[row]] = local[LANES * row + lane];
        for (let k = pivots, at = triangle(row - pivots); k <= row; k++) left[at++] = local[LANES * k + lane];
      }
    }
    this.left.push(left);
  }

  private assemble({ rows, pivots, children }: Front): void {
    const { dense, rowOf, shift } = this;
    const { start, column, stiffness, mass } = this.pencil;
    dense.fill(0, 0, triangle(rows.length));
    for (let row = 0; row < rows.length; row++) rowOf[rows[row]] = row;
    for (let k = 0; k < pivots; k++) {
      for (let slot = start[rows[k]]; slot < start[rows[k] + 1]; slot++) {
        const row = rowOf[column[slot]];
        if (row >= k && rows[row] === column[slot]) dense[triangle(row) + k] = stiffness[slot] - shift * mass[slot];
      }
    }
    for (const child of children) {
      const { rows: theirs, pivots: first } = this.fronts[child];
      const left = this.left[child];
      for (let i = first, from = 0; i < theirs.length; i++)
        for (let k = first, at = triangle(rowOf[theirs[i]]); k <= i; k++) dense[at + rowOf[theirs[k]]] += left[from++];
      this.left[child] = NOTHING;
    }
  }
}

/**
 * How many eigenvalues lie below `level`. By Sylvester's law of inertia, that is how many entries of `D` are negative.
 * It owes nothing to the search for them, and so can tell whether that missed one.
 */
export function countBelow(pencil: Pencil, fronts: readonly Front[], level: number, tick: () => void): number {
  const elimination = new Elimination(pencil, fronts, level);
  const panel = new Float64Array(fronts.reduce((most, { rows, pivots }) => Math.max(most, rows.length * pivots), 0));
  for (const front of fronts) {
    tick();
    elimination.eliminate(front, panel, 0);
  }
  return elimination.diagonal.reduce((count, pivot) => count + +(pivot < 0), 0);
}

/** `K - shift M` as `R' R`, for a shift below every eigenvalue. */
export class Cholesky {
  /** False if rounding has made a pivot 0 or less, and then the factor is of no use. */
  readonly isSound: boolean;
  private readonly panels: Float64Array;
  private readonly scales: Float64Array;
  private readonly local: Block;

  constructor(
    pencil: Pencil,
    private readonly fronts: readonly Front[],
    shift: number,
    report: (fraction: number) => void,
  ) {
    const elimination = new Elimination(pencil, fronts, shift);
    this.panels = new Float64Array(panelEntries(fronts));
    let base = 0;
    for (const front of fronts) {
      report(base / this.panels.length);
      elimination.eliminate(front, this.panels, base);
      base += front.rows.length * front.pivots;
    }
    this.scales = elimination.diagonal.map((pivot) => 1 / Math.sqrt(pivot));
    this.isSound = this.scales.every(Number.isFinite);
    this.local = new Float64Array(LANES * widestOf(fronts));
  }

  /** Divides by `R'`, in place. */
  solveLower(block: Block): void {
    this.sweepDown(block);
    scaleRows(block, this.scales);
  }

  /** Divides by `R`, in place. */
  solveUpper(block: Block): void {
    scaleRows(block, this.scales);
    this.sweepUp(block);
  }

  private sweepDown(block: Block): void {
    const { panels, local, fronts } = this;
    for (let index = 0, base = 0; index < fronts.length; index++) {
      const { rows, pivots } = fronts[index];
      gather(block, rows, local);
      substitute(panels, base, pivots, 0, rows.length, local);
      scatter(local, rows, rows.length, block);
      base += rows.length * pivots;
    }
  }

  private sweepUp(block: Block): void {
    const { panels, local, fronts } = this;
    for (let index = fronts.length - 1, base = panels.length; index >= 0; index--) {
      const { rows, pivots } = fronts[index];
      base -= rows.length * pivots;
      gather(block, rows, local);
      substituteBack(panels, base, pivots, rows.length, local);
      scatter(local, rows, pivots, block);
    }
  }
}
