import type { Dissection } from './dissection.js';
import type { Pattern } from './pencil.js';

/**
 * Unknowns that are eliminated together, as one dense matrix (Duff and Reid 1983).
 *
 *     |\            Its first `pivots` columns are its *panel* of the factor.
 *     |_\           The triangle that is left, on its border, is added into a later front.
 *     |  |\
 *     |__|_\
 */
export interface Front {
  /** The unknowns of its rows, in the order of elimination: its own, and then its border. */
  rows: Int32Array;
  pivots: number;
  /** The earlier fronts whose triangles it takes. */
  children: number[];
}

/** Where the factor of a matrix will have entries. */
export function frontsOf({ start, column }: Pattern, { order, ends }: Dissection): Front[] {
  const [placeOf, ownerOf] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let place = 0, front = 0; place < order.length; place++) {
    if (place === ends[front]) front++;
    placeOf[order[place]] = place;
    ownerOf[order[place]] = front;
  }
  const childrenOf = Array.from(ends, (): number[] => []);
  const listedBy = new Int32Array(order.length).fill(-1);
  const places = new Int32Array(order.length);
  const fronts: Front[] = [];
  childrenOf.forEach((children, index) => {
    const first = index > 0 ? ends[index - 1] : 0;
    let count = 0;
    const list = (unknown: number): void => {
      if (placeOf[unknown] < first || listedBy[unknown] === index) return;
      listedBy[unknown] = index;
      places[count++] = placeOf[unknown];
    };
    for (let place = first; place < ends[index]; place++)
      for (let slot = start[order[place]]; slot < start[order[place] + 1]; slot++) list(column[slot]);
    for (const child of children) fronts[child].rows.forEach(list);
    const rows = places.slice(0, count).sort();
    for (let i = 0; i < count; i++) rows[i] = order[rows[i]];
    const pivots = ends[index] - first;
    if (count > pivots) childrenOf[ownerOf[rows[pivots]]].push(index);
    fronts.push({ rows, pivots, children });
  });
  return fronts;
}

/** The entries before row `row` of a lower triangle that has its diagonal. */
export function triangle(row: number): number {
  return (row * (row + 1)) / 2;
}

export function widestOf(fronts: readonly Front[]): number {
  return fronts.reduce((most, { rows }) => Math.max(most, rows.length), 0);
}

export function panelEntries(fronts: readonly Front[]): number {
  return fronts.reduce((sum, { rows, pivots }) => sum + rows.length * pivots, 0);
}
