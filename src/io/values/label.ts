import { countedVertices } from '../../mesh/wording.js';
import { Scanner } from '../core/scanner.js';
import type { Source } from '../mesh/source.js';
import { isVertexNumber, type Layer, subjectOf } from './layer.js';

/** Four blanks between five digits, and the end of the line. */
const SHORTEST_ROW = 10;

/** Whether text has a label's comment, count and first row, or else a label's name and the first two. */
export function isLabel({ bytes, name }: Source): boolean {
  const scanner = new Scanner(bytes.subarray(0, 4096), name);
  const nextLine = (): string => (scanner.more() ? scanner.line() : '');
  const [comment, count, row] = [nextLine(), nextLine(), nextLine()];
  if (/^#\s*!ascii label/.test(comment)) return true;
  if (!/^\d+$/.test(count)) return false;
  if (/\.label(\.gz)?$/i.test(name)) return !/^\d+$/.test(comment);
  return comment.startsWith('#') && /^-?\d+(\s+[-+.\d]\S*){4}$/.test(row);
}

/** FreeSurfer's label: a comment, a count, and for each vertex its number, x, y, z and a value. */
export function readLabel({ bytes, name }: Source): Layer[] {
  const scanner: Scanner = new Scanner(bytes, name);
  scanner.more();
  scanner.skipLine();
  const count = scanner.count('the number of vertices');
  scanner.checkRoom(count, SHORTEST_ROW, 'vertices');
  const vertices = new Uint32Array(count);
  const positions = new Float64Array(3 * count);
  const values = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const vertex = scanner.number();
    if (vertex === -1) scanner.refuse('this label is of voxels, not of vertices; project it with mri_label2label');
    if (!isVertexNumber(vertex)) scanner.refuse(`${vertex} is not a vertex number`);
    vertices[k] = vertex;
    for (let axis = 0; axis < 3; axis++) positions[3 * k + axis] = scanner.numberOnLine('xyz'[axis]);
    values[k] = scanner.numberOnLine('the value');
    scanner.skipLine();
  }
  if (scanner.more() && /^-?\d/.test(scanner.word()))
    scanner.refuse(`the label has more than its ${countedVertices(count)}`);
  const region = subjectOf(name);
  const regions = new Map([
    [0, 'outside'],
    [1, region],
  ]);
  const inside = new Float64Array(count).fill(1);
  const layer = { name: region, values: inside, vertices, blank: 0, regions, background: 0, positions };
  return values.some((value) => value !== values[0]) ? [layer, { name: 'value', values, vertices }] : [layer];
}
