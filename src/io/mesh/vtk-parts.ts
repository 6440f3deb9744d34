/** What legacy and XML VTK files share: cells, and arrays per point. */
import type { Mesh } from '../../mesh/types.js';
import { refuse } from '../core/refuse.js';
import { type Draft, unitColors } from './draft.js';
import { namedValues } from './source.js';

export interface PointArray {
  name: string;
  width: number;
  numbers: Float64Array;
  role?: 'normals' | 'colors' | 'uvs';
}

/** Cell `k` is the points from `ends[k - 1]`, or 0, up to `ends[k]`. */
export interface Cells {
  ends: Float64Array;
  points: Float64Array;
}

export const STRIP = 6;
export const POLYGON = 7;

/** Triangles, polygons and quads. */
const PLAIN_TYPES = [5, POLYGON, 9];
/** Empty cells, vertices and lines, which have no area. */
const THIN_TYPES = [0, 1, 2, 3, 4, 21, 35];
/** Pixels, and quadratic triangles and quads: the faces that they stand for, as places in the cell. */
const SHAPES: Record<number, number[][]> = {
  8: [[0, 1, 3, 2]],
  22: [
    [0, 3, 5],
    [3, 1, 4],
    [5, 4, 2],
    [3, 4, 5],
  ],
  23: [
    [0, 4, 7],
    [4, 1, 5],
    [5, 2, 6],
    [6, 3, 7],
    [4, 5, 6, 7],
  ],
};

/** Adds the cells that have area. Their points are numbered from the vertex `first`. */
export function addCells(
  draft: Draft,
  { ends, points }: Cells,
  types: number | Float64Array,
  place: string,
  first = 0,
): void {
  const addFace = (face: Iterable<number>): void => {
    for (const point of face) draft.corner(point < 0 ? point : first + point);
    draft.endFace();
  };
  let start = 0;
  for (const [k, end] of ends.entries()) {
    if (!(end >= start && end <= points.length)) refuse(place, `cell ${k} ends at ${end}, outside its list of points`);
    const cell = points.subarray(start, end);
    const type = typeof types === 'number' ? types : types[k];
    if (PLAIN_TYPES.includes(type)) addFace(cell);
    else if (type === STRIP) draft.strip(cell.map((point) => first + point));
    else if (SHAPES[type]) for (const face of SHAPES[type]) addFace(face.map((corner) => cell[corner]));
    else if (!THIN_TYPES.includes(type))
      refuse(place, `cell ${k} has type ${type}, not that of a face; extract the surface first`);
    start = end;
  }
}

export function pointAttributes(arrays: PointArray[], vertices: number): Partial<Mesh> {
  const fitting = arrays.filter(({ numbers, width }) => numbers.length === width * vertices);
  const withRole = (role: PointArray['role'], kept: number): Float64Array | undefined => {
    const array = fitting.find((candidate) => candidate.role === role && candidate.width >= kept);
    return (
      array &&
      new Float64Array(kept * vertices).map((_, k) => array.numbers[array.width * Math.floor(k / kept) + (k % kept)])
    );
  };
  const colors = withRole('colors', 3);
  return {
    normals: withRole('normals', 3),
    colors: colors && unitColors(colors),
    uvs: withRole('uvs', 2),
    values: namedValues(fitting.filter(({ width }) => width === 1).map(({ name, numbers }) => [name, numbers])),
  };
}
