/**
 * Triangular solves within one front, on a *local* block that has only its rows. The front's panel starts at `base` of
 * `panels`, and is `pivots` wide. Nearly all the time of factoring and solving is spent here, so both take the panel's
 * rows two at a time, and in the order that they have in memory.
 */
import type { Block } from './blocks.js';

function takeRow(local: Block, row: number, factor: number, source: number): void {
  for (let lane = 0; lane < 4; lane++) local[4 * row + lane] -= factor * local[4 * source + lane];
}

/** Forward substitution in the rows from `from` up to `to`. An odd row out is paired with itself. */
export function substitute(
  panels: Float64Array,
  base: number,
  pivots: number,
  from: number,
  to: number,
  local: Block,
): void {
  for (let row = from; row < to; row += 2) {
    const other = Math.min(row + 1, to - 1);
    let x0 = local[4 * row];
    let x1 = local[4 * row + 1];
    let x2 = local[4 * row + 2];
    let x3 = local[4 * row + 3];
    let y0 = local[4 * other];
    let y1 = local[4 * other + 1];
    let y2 = local[4 * other + 2];
    let y3 = local[4 * other + 3];
    const entry = base + row * pivots;
    const twin = base + other * pivots;
    for (let k = 0, end = Math.min(row, pivots); k < end; k++) {
      const p = panels[(entry + k) | 0];
      const q = panels[(twin + k) | 0];
      const z0 = local[k << 2];
      const z1 = local[(k << 2) | 1];
      const z2 = local[(k << 2) | 2];
      const z3 = local[(k << 2) | 3];
      x0 -= p * z0;
      x1 -= p * z1;
      x2 -= p * z2;
      x3 -= p * z3;
      y0 -= q * z0;
      y1 -= q * z1;
      y2 -= q * z2;
      y3 -= q * z3;
    }
    local[4 * row] = x0;
    local[4 * row + 1] = x1;
    local[4 * row + 2] = x2;
    local[4 * row + 3] = x3;
    local[4 * other] = y0;
    local[4 * other + 1] = y1;
    local[4 * other + 2] = y2;
    local[4 * other + 3] = y3;
    if (other > row && row < pivots) takeRow(local, other, panels[twin + row], row);
  }
}

/** Back substitution in a front of `size` rows. The first row has nothing to give. */
export function substituteBack(panels: Float64Array, base: number, pivots: number, size: number, local: Block): void {
  for (let row = size - 2; row >= 0; row -= 2) {
    const entry = base + row * pivots;
    const twin = entry + pivots;
    if (row < pivots) takeRow(local, row, panels[twin + row], row + 1);
    const x0 = local[4 * row];
    const x1 = local[4 * row + 1];
    const x2 = local[4 * row + 2];
    const x3 = local[4 * row + 3];
    const y0 = local[4 * row + 4];
    const y1 = local[4 * row + 5];
    const y2 = local[4 * row + 6];
    const y3 = local[4 * row + 7];
    for (let k = Math.min(row, pivots) - 1; k >= 0; k--) {
      const p = panels[(entry + k) | 0];
      const q = panels[(twin + k) | 0];
      local[k << 2] -= p * x0 + q * y0;
      local[(k << 2) | 1] -= p * x1 + q * y1;
      local[(k << 2) | 2] -= p * x2 + q * y2;
      local[(k << 2) | 3] -= p * x3 + q * y3;
    }
  }
}

export function gather(block: Block, rows: Int32Array, local: Block): void {
  for (let i = 0; i < rows.length; i++) {
    const at = 4 * rows[i];
    local[4 * i] = block[at];
    local[4 * i + 1] = block[at + 1];
    local[4 * i + 2] = block[at + 2];
    local[4 * i + 3] = block[at + 3];
  }
}

export function scatter(local: Block, rows: Int32Array, count: number, block: Block): void {
  for (let i = 0; i < count; i++) {
    const at = 4 * rows[i];
    block[at] = local[4 * i];
    block[at + 1] = local[4 * i + 1];
    block[at + 2] = local[4 * i + 2];
    block[at + 3] = local[4 * i + 3];
  }
}
