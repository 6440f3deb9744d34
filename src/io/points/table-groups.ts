// The specimens and curves of a table, where columns of those names sort its rows.

import { groupBy } from '../../mesh/tables.js';
import type { Location } from '../../mesh/types.js';
import { unitNamed } from '../../mesh/units.js';
import { quote } from '../core/refuse.js';
import { unguardCell } from '../fields/csv.js';
import { type Collector, isMissingMark, type Stated } from './collector.js';
import type { Columns } from './header.js';
import type { Row } from './rows.js';
import { type Landmark, SPACES, type Specimen } from './types.js';

type CellReader = (row: Row) => string;

/** Reads the column with such a name, or gives '' if there is none. */
function columnNamed({ names = [] }: Columns, name: RegExp): CellReader {
  const column = names.findIndex((each) => name.test(each));
  return (row) => unguardCell(row.cells[column] ?? '');
}

/** Rows by their key. Keys that never repeat are labels, and sort nothing. */
function groupsOf(rows: Row[], keyOf: CellReader): Map<string, Row[]> {
  const groups = groupBy(rows, keyOf);
  return groups.size < rows.length ? groups : new Map([['', rows]]);
}

/** A spreadsheet often names a specimen in its first row alone. */
function carriedDown(rows: Row[], cellOf: CellReader): CellReader {
  let last = '';
  const cells = new Map<Row, string>();
  for (const row of rows) {
    last = cellOf(row) || last;
    cells.set(row, last);
  }
  return (row) => cells.get(row) ?? '';
}

function curvesIn(rows: Row[], columns: Columns): Specimen['curves'] {
  const [curveOf, methodOf, closedOf] = [/^curve( name| id)?$/, /^method$/, /^closed$/].map((name) =>
    columnNamed(columns, name),
  );
  const places = new Map(rows.map((row, i) => [row, i]));
  // Our own tables of curves hold each curve once for each method.
  const hasMethods = new Set(rows.map(methodOf)).size > 1 && columns.names?.slice(0, 3).join() === 'curve,method,point';
  const titleOf = (row: Row): string => (hasMethods ? `${curveOf(row)} (${methodOf(row)})` : curveOf(row));
  return [...groupsOf(rows, titleOf)]
    .filter(([name]) => name !== '')
    .map(([name, members]) => ({
      name,
      closed: /^(1|true|yes)$/i.test(closedOf(members[0])),
      landmarks: members.map((row) => places.get(row) ?? 0),
    }));
}

/** The space or the unit that a column gives for all the rows, if it gives one that we know. */
function statedBy<T>(
  rows: Row[],
  cellOf: CellReader,
  read: (cell: string) => T | undefined,
  file: Collector,
): T | undefined {
  const [first, ...rest] = rows.filter((row) => read(cellOf(row)) !== undefined);
  const value = first && read(cellOf(first));
  const odd = rest.find((row) => read(cellOf(row)) !== value);
  if (odd) file.refuse(`this row is in ${quote(cellOf(odd))}, and others are in ${quote(cellOf(first))}`, odd.line);
  return value;
}

function isMarked(location: Location | undefined, dimensions = 3): boolean {
  return location !== undefined && 'position' in location && isMissingMark(location.position.slice(0, dimensions));
}

export function specimensOfRows(
  all: Row[],
  columns: Columns,
  file: Collector,
  stated: Stated,
  landmarkOf: (row: Row) => Landmark,
): Specimen[] {
  const specimenOf = carriedDown(all, columnNamed(columns, /^(specimen|individual)( name| id| no| number)?$/));
  const [spaceOf, unitOf] = [/^space$/, /^units?$/].map((name) => columnNamed(columns, name));
  return [...groupsOf(all, specimenOf)].map(([name, rows]) => {
    for (const { label, location } of rows.map(landmarkOf))
      file.add(label, isMarked(location, stated.dimensions) ? undefined : location);
    return file.finish({
      ...stated,
      name,
      curves: curvesIn(rows, columns),
      space:
        statedBy(rows, spaceOf, (cell) => SPACES.find((each) => each === cell.toUpperCase()), file) ?? stated.space,
      unit: statedBy(rows, unitOf, unitNamed, file) ?? stated.unit,
    });
  });
}
