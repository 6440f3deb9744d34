import type { Mesh } from './types.js';
import { boundsOf } from './vector.js';

/** Meshes with fewer vertices fit the processor's caches in any order. */
const WORTH_SORTING = 20_000;
/** The bounding cube is divided into at most 2 ** MOST_BITS cells each way. */
const MOST_BITS = 6;

/** Spreads the bits of a cell's coordinate three apart, to interleave with the other two. */
const SPREAD = Int32Array.from({ length: 2 ** MOST_BITS }, (_, cell) => Number.parseInt(cell.toString(2), 8));

/** For each point, its place when they are sorted by cell, in Morton's order, and within a cell as they are. */
function placesByCell(xyz: Float64Array): Int32Array {
  const { min, max } = boundsOf(xyz);
  const bits = Math.min(MOST_BITS, Math.round(Math.log2(xyz.length / 3) / 3));
  const scale = (2 ** bits - 0.5) / Math.max(...max.map((high, axis) => high - min[axis])) || 0;
  const places = new Int32Array(xyz.length / 3);
  const starts = new Int32Array(8 ** bits + 1);
  for (let point = 0; point < places.length; point++) {
    let cell = 0;
    for (let axis = 0; axis < 3; axis++) cell |= SPREAD[((xyz[3 * point + axis] - min[axis]) * scale) | 0] << axis;
    places[point] = cell;
    starts[cell + 1]++;
  }
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  for (let point = 0; point < places.length; point++) places[point] = starts[places[point]]++;
  return places;
}

/** Replaces each number but -1 with its entry in `to`. */
export function renumber(numbers: Int32Array, to: Int32Array): Int32Array {
  for (let i = 0; i < numbers.length; i++) if (numbers[i] >= 0) numbers[i] = to[numbers[i]];
  return numbers;
}

/** Gives each used vertex a node. Neighbours get nearby numbers, so that a search's front touches few pages of memory. */
export function numberNodes({ positions, triangles }: Mesh): { nodeOf: Int32Array; xyz: Float64Array } {
  const nodeOf = new Int32Array(positions.length / 3).fill(-1);
  for (let corner = 0; corner < triangles.length; corner++) nodeOf[triangles[corner]] = 0;
  let count = 0;
  for (let vertex = 0; vertex < nodeOf.length; vertex++) if (nodeOf[vertex] === 0) nodeOf[vertex] = count++;
  const xyz = new Float64Array(3 * count);
  const place = (): void => {
    for (let vertex = 0; vertex < nodeOf.length; vertex++) {
      if (nodeOf[vertex] < 0) continue;
      for (let axis = 0; axis < 3; axis++) xyz[3 * nodeOf[vertex] + axis] = positions[3 * vertex + axis];
    }
  };
  place();
  if (count > WORTH_SORTING) {
    renumber(nodeOf, placesByCell(xyz));
    place();
  }
  return { nodeOf, xyz };
}
