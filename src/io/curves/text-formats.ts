import { distance } from '../../mesh/vector.js';
import { csvCell } from '../fields/csv.js';
import { type Markup, markupsLines } from '../points/slicer-writers.js';
import type { Space } from '../points/types.js';
import { drawingOrder, type Polyline } from './polylines.js';

/** Slicer looks for this tag in the comment of a model file. */
function banner(space: Space | undefined): string {
  return `Tautline curves${space ? ` SPACE=${space}` : ''}`;
}

/** For each line, how many points the lines before it have. */
function offsetsOf(lines: Polyline[]): number[] {
  const offsets = [0];
  for (const { points } of lines) offsets.push(offsets[offsets.length - 1] + points.length);
  return offsets;
}

function* csvRows(line: Polyline): Iterable<string> {
  const { name, method, length, closed, points } = line;
  const isSampled = method === 'samples';
  // A closed path ends on its first point, as in a document. Samples are landmarks, and none is given twice.
  const rows = closed && !isSampled && points.length > 1 ? [...points, points[0]] : points;
  const spacing = length / Math.max(1, closed ? points.length : points.length - 1);
  let along = 0;
  for (const [i, { position, face }] of rows.entries()) {
    if (i > 0) along = isSampled ? i * spacing : along + distance(rows[i - 1].position, position);
    yield [csvCell(name), method, i + 1, ...position, along, face].join(',');
  }
}

export function* curvesAsCsv(lines: Polyline[]): Iterable<string> {
  // Samples do not repeat their first point, so only a column can say that they close.
  const saysClosed = lines.some(({ method, closed }) => method === 'samples' && closed);
  yield `curve,method,point,x,y,z,distance,face${saysClosed ? ',closed' : ''}`;
  for (const line of lines) {
    for (const row of csvRows(line)) yield saysClosed ? `${row},${Number(line.closed)}` : row;
  }
}

export function* curvesAsObj(lines: Polyline[], space: Space | undefined): Iterable<string> {
  const offsets = offsetsOf(lines);
  yield `# ${banner(space)}`;
  for (const [i, line] of lines.entries()) {
    // A name is one word, in which # would start a comment and a backslash would join two lines.
    yield `o ${line.title.replace(/[\s\p{Cc}#\\]+/gu, '_') || 'curve'}`;
    for (const { position } of line.points) yield `v ${position.join(' ')}`;
    yield `l ${drawingOrder(line, offsets[i] + 1).join(' ')}`;
  }
}

/** Legacy VTK holds a string as one line, with all but printable ASCII written as %XX. */
function vtkString(text: string): string {
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const isPlain = (byte: number): boolean => byte > 32 && byte < 127 && byte !== 34 && byte !== 37;
  return Array.from(new TextEncoder().encode(text), (byte) =>
    isPlain(byte) ? String.fromCharCode(byte) : escaped(byte),
  ).join('');
}

export function* curvesAsVtk(lines: Polyline[], space: Space | undefined): Iterable<string> {
  const offsets = offsetsOf(lines);
  const cells = lines.map((line, i) => drawingOrder(line, offsets[i]));
  const array = (name: string, type: string, valueOfLine: (line: Polyline) => string | number): string[] => [
    `${name} 1 ${lines.length} ${type}`,
    ...lines.map((line) => String(valueOfLine(line))),
  ];
  yield* ['# vtk DataFile Version 4.2', banner(space), 'ASCII', 'DATASET POLYDATA'];
  yield `POINTS ${offsets[lines.length]} double`;
  for (const { points } of lines) for (const { position } of points) yield position.join(' ');
  yield `LINES ${lines.length} ${cells.reduce((sum, cell) => sum + cell.length + 1, 0)}`;
  for (const cell of cells) yield `${cell.length} ${cell.join(' ')}`;
  yield* [`CELL_DATA ${lines.length}`, 'FIELD FieldData 4'];
  yield* array('curve', 'int', ({ curve }) => curve);
  yield* array('length', 'double', ({ length }) => length);
  yield* array('method', 'string', ({ method }) => method);
  yield* array('name', 'string', ({ name }) => vtkString(name));
}

export function curvesAsMarkups(lines: Polyline[], space: Space | undefined, unit?: string): Iterable<string> {
  const markupOf = ({ title, closed, points }: Polyline): Markup => ({
    type: closed ? 'ClosedCurve' : 'Curve',
    name: title,
    count: points.length,
    pointAt: (i) => ({ label: `${title}-${i + 1}`, position: points[i].position }),
  });
  return markupsLines(lines.map(markupOf), space, unit);
}
