import { distance } from '../../mesh/vector.js';
import { layOutJson } from '../document/write.js';
import { csvCell } from '../fields/csv.js';
import type { Space } from '../points/types.js';
import { drawingOrder, type Polyline } from './polylines.js';

const MARKUPS_SCHEMA =
  'https://raw.githubusercontent.com/slicer/slicer/master/Modules/Loadable/Markups/Resources/Schema/markups-schema-v1.0.3.json#';

function textOf(lines: string[]): string {
  return `${lines.join('\n')}\n`;
}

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

function csvRows(line: Polyline): string[] {
  const { name, method, length, closed, points } = line;
  const isSampled = method === 'samples';
  // A closed path ends on its first point, as in a document. Samples are landmarks, and none is given twice.
  const rows = closed && !isSampled && points.length > 1 ? [...points, points[0]] : points;
  const spacing = length / Math.max(1, closed ? points.length : points.length - 1);
  let along = 0;
  return rows.map(({ position, face }, i) => {
    if (i > 0) along = isSampled ? i * spacing : along + distance(rows[i - 1].position, position);
    return [csvCell(name), method, i + 1, ...position, along, face].join(',');
  });
}

export function curvesAsCsv(lines: Polyline[]): string {
  return textOf(['curve,method,point,x,y,z,distance,face', ...lines.flatMap(csvRows)]);
}

export function curvesAsObj(lines: Polyline[], space: Space | undefined): string {
  const offsets = offsetsOf(lines);
  const objects = lines.flatMap((line, i) => [
    // A name is one word, in which # would start a comment and a backslash would join two lines.
    `o ${line.title.replace(/[\s\p{Cc}#\\]+/gu, '_') || 'curve'}`,
    ...line.points.map(({ position }) => `v ${position.join(' ')}`),
    `l ${drawingOrder(line, offsets[i] + 1).join(' ')}`,
  ]);
  return textOf([`# ${banner(space)}`, ...objects]);
}

/** Legacy VTK holds a string as one line, with all but printable ASCII written as %XX. */
function vtkString(text: string): string {
  const escaped = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  const isPlain = (byte: number): boolean => byte > 32 && byte < 127 && byte !== 34 && byte !== 37;
  return Array.from(new TextEncoder().encode(text), (byte) =>
    isPlain(byte) ? String.fromCharCode(byte) : escaped(byte),
  ).join('');
}

export function curvesAsVtk(lines: Polyline[], space: Space | undefined): string {
  const offsets = offsetsOf(lines);
  const cells = lines.map((line, i) => drawingOrder(line, offsets[i]));
  const array = (name: string, type: string, values: (string | number)[]): string =>
    [`${name} 1 ${lines.length} ${type}`, ...values].join('\n');
  return textOf([
    '# vtk DataFile Version 4.2',
    banner(space),
    'ASCII',
    'DATASET POLYDATA',
    `POINTS ${offsets[lines.length]} double`,
    ...lines.flatMap(({ points }) => points.map(({ position }) => position.join(' '))),
    `LINES ${lines.length} ${cells.reduce((sum, cell) => sum + cell.length + 1, 0)}`,
    ...cells.map((cell) => `${cell.length} ${cell.join(' ')}`),
    `CELL_DATA ${lines.length}`,
    'FIELD FieldData 4',
    array(
      'curve',
      'int',
      lines.map(({ curve }) => curve),
    ),
    array(
      'length',
      'double',
      lines.map(({ length }) => length),
    ),
    array(
      'method',
      'string',
      lines.map(({ method }) => method),
    ),
    array(
      'name',
      'string',
      lines.map(({ name }) => vtkString(name)),
    ),
  ]);
}

export function curvesAsMarkups(lines: Polyline[], space: Space = 'LPS'): string {
  const markups = lines.map(({ title, closed, points }) => ({
    type: closed ? 'ClosedCurve' : 'Curve',
    name: title,
    coordinateSystem: space,
    controlPoints: points.map(({ position }, i) => ({
      id: String(i + 1),
      label: `${title}-${i + 1}`,
      position,
      positionStatus: 'defined',
    })),
  }));
  return `${layOutJson({ '@schema': MARKUPS_SCHEMA, markups })}\n`;
}
