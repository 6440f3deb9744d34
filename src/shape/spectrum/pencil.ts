import { next, previous } from '../../mesh/topology.js';
import type { Block } from './blocks.js';
import { Element, type Elements } from './elements.js';

/** Row `i` of a symmetric sparse matrix has the columns from `column[start[i]]` up to `column[start[i + 1]]`. */
export interface Pattern {
  start: Int32Array;
  column: Int32Array;
}

/** The two matrices of `K u = lambda M u`, on one pattern. */
export interface Pencil extends Pattern {
  stiffness: Float64Array;
  mass: Float64Array;
  /** The sums of the rows of the mass, which add up to 1. */
  areas: Float64Array;
}

/** Sorts the corners by unknown, in the form of a pattern. */
function fansOf({ nodes, corners }: Elements): Pattern {
  const start = new Int32Array(nodes.length + 1);
  for (let corner = 0; corner < corners.length; corner++) start[corners[corner]]++;
  for (let row = 0; row < nodes.length; row++) start[row + 1] += start[row];
  const column = new Int32Array(corners.length);
  for (let corner = 0; corner < corners.length; corner++) column[--start[corners[corner]]] = corner;
  return { start, column };
}

/** What corner `k` of a face counts for in `u[b] - u[a]`, and in `u[c] - u[foot]`. */
const alongAt = (k: number): number => (k === 2 ? 0 : 2 * k - 1);
const acrossAt = (k: number, foot: number): number => (k === 2 ? 1 : k === 1 ? -foot : foot - 1);

export function assemble(elements: Elements): Pencil {
  const { nodes, corners, shapes } = elements;
  const fans = fansOf(elements);
  const most = nodes.length + 2 * corners.length;
  const [start, column] = [new Int32Array(nodes.length + 1), new Int32Array(most)];
  const [stiffness, mass, areas] = [new Float64Array(most), new Float64Array(most), new Float64Array(nodes.length)];
  // Slots only grow, so one at or after start[row] was made for this row.
  const lastSlotOf = new Int32Array(nodes.length).fill(-1);
  let slots = 0;
  const add = (row: number, own: number, other: number): void => {
    if (lastSlotOf[corners[other]] < start[row]) lastSlotOf[corners[other]] = slots++;
    const slot = lastSlotOf[corners[other]];
    const at = Element.Size * Math.floor(own / 3);
    const foot = shapes[at + Element.Foot];
    const share = shapes[at + Element.Area] / (own === other ? 6 : 12);
    column[slot] = corners[other];
    stiffness[slot] +=
      shapes[at + Element.Along] * alongAt(own % 3) * alongAt(other % 3) +
      shapes[at + Element.Across] * (acrossAt(own % 3, foot) * acrossAt(other % 3, foot));
    mass[slot] += share;
    areas[row] += share;
  };
  for (let row = 0; row < nodes.length; row++) {
    for (let i = fans.start[row]; i < fans.start[row + 1]; i++) {
      const corner = fans.column[i];
      add(row, corner, corner);
      add(row, corner, next(corner));
      add(row, corner, previous(corner));
    }
    start[row + 1] = slots;
  }
  return {
    start,
    column: column.slice(0, slots),
    stiffness: stiffness.slice(0, slots),
    mass: mass.slice(0, slots),
    areas,
  };
}

/** Takes its mean over the surface from each vector. */
export function centre({ areas }: Pencil, block: Block): void {
  let m0 = 0;
  let m1 = 0;
  let m2 = 0;
  let m3 = 0;
  for (let row = 0; row < areas.length; row++) {
    m0 += areas[row] * block[4 * row];
    m1 += areas[row] * block[4 * row + 1];
    m2 += areas[row] * block[4 * row + 2];
    m3 += areas[row] * block[4 * row + 3];
  }
  shiftLanes(block, m0, m1, m2, m3);
}

function shiftLanes(block: Block, m0: number, m1: number, m2: number, m3: number): void {
  for (let at = 0; at < block.length; at += 4) {
    block[at] -= m0;
    block[at + 1] -= m1;
    block[at + 2] -= m2;
    block[at + 3] -= m3;
  }
}

export function multiplyByMass({ start, column, mass }: Pencil, block: Block, product: Block): void {
  for (let row = 0; row < start.length - 1; row++) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let slot = start[row], end = start[row + 1]; slot < end; slot++) {
      const at = 4 * column[slot];
      const entry = mass[slot];
      s0 += entry * block[at];
      s1 += entry * block[at + 1];
      s2 += entry * block[at + 2];
      s3 += entry * block[at + 3];
    }
    product[4 * row] = s0;
    product[4 * row + 1] = s1;
    product[4 * row + 2] = s2;
    product[4 * row + 3] = s3;
  }
}
