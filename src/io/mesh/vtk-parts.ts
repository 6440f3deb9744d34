/** What legacy and XML VTK files share: cells, and arrays per point. */
import type { Mesh } from '../../mesh/types.js';
import { counted } from '../../mesh/wording.js';
import { refuse } from '../core/refuse.js';
import { type Draft, unitColors } from './draft.js';
import { namedValues } from './source.js';
import { SHAPES } from './vtk-cells.js';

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
  /** Three for each cell, where Lagrange cells differ in degree from one axis to another. */
  degrees?: Float64Array;
}

export const STRIP = 6;
export const POLYGON = 7;

/** Triangles, polygons and quads. */
const PLAIN_TYPES = [5, POLYGON, 9];
/** Empty cells, vertices, and lines of any degree, which have no area. */
const THIN_TYPES = [0, 1, 2, 3, 4, 21, 35, 68, 75];
const BEZIER_TYPES = [76, 77];

function whyUnread(type: number, nodes: number): string {
  if (BEZIER_TYPES.includes(type)) return 'is a Bézier patch, whose nodes lie off it; tessellate it first';
  if (SHAPES[type]) return `has type ${type}, which cannot have ${counted(nodes, 'node')}`;
  return `has type ${type}, not that of a face; extract the surface first`;
}

/** Adds the cells that have area. Their points are numbered from the vertex `first`. */
export function addCells(
  draft: Draft,
  { ends, points, degrees }: Cells,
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
    else if (!THIN_TYPES.includes(type)) {
      const faces =
        SHAPES[type]?.(cell.length, degrees?.[3 * k] || undefined, degrees?.[3 * k + 1] || undefined) ??
        refuse(place, `cell ${k} ${whyUnread(type, cell.length)}`);
      for (const face of faces) addFace(face.map((corner) => cell[corner]));
    }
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
