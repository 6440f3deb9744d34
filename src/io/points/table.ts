// Points in rows of text: CSV, TSV, spaced text and Slicer's .fcsv.
import type { Location } from '../../mesh/types.js';
import { unitNamed } from '../../mesh/units.js';
import { unguardCell } from '../fields/csv.js';
import type { Collector } from './collector.js';
import { fcsvLayout, statedSpace } from './fcsv.js';
import { guessedLayout } from './guessed-layout.js';
import { type Columns, flatColumns } from './header.js';
import { type Layout, namedLayout } from './named-layout.js';
import { type Cell, isBlank, isNumber, isWhole, readCoordinates, readVertex } from './numbers.js';
import { numbersIn, type Row, splitTable } from './rows.js';
import { specimensOfRows } from './table-groups.js';
import { positionOf, type Specimen } from './types.js';

const UNIT = /^[([]?([mcuµμn]?m|in|inch|px|vox(els?)?)[)\]]?$/i;

/** `#1` may be a label. It is so where no row would be left otherwise. */
function withHashLabels(rows: Row[], file: Collector): Row[] {
  const isHashed = (row: Row): boolean => row.isComment && /^#\w+$/.test(row.cells[0]) && numbersIn(row) > 0;
  if (rows.every((row) => row.isComment || numbersIn(row) === 0)) {
    return rows.map((row) => (isHashed(row) ? { ...row, isComment: false } : row));
  }
  const doubtful = rows.find((row) => isHashed(row) && numbersIn(row) >= 3);
  if (doubtful)
    file.warn('rows that start with # are left out as comments; put quotes round a label that does', doubtful.line);
  return rows;
}

/** Words alone, where three numbers should be: a footer, or a landmark that was not found. */
function isRemark({ cells }: Row, { place }: Columns): boolean {
  const filled = cells.filter(Boolean);
  return place.length === 3 && filled.length === 1 && /^\p{L}/u.test(filled[0]) && !/\d[ \t,;]+-?\d/.test(filled[0]);
}

/** The unit that a row under the header gives the coordinates, if it is a row of units. */
function unitInRow(row: Row | undefined, { place }: Columns): string | undefined {
  const units = place.map((column) => UNIT.exec(row?.cells[column] ?? '')?.[1]);
  return units.every(Boolean) ? units[0] : undefined;
}

function withoutTotals(rows: Row[], { label }: Columns, file: Collector): Row[] {
  const last = rows.at(-1);
  if (!last || label === undefined || !/^(totals?|sum):?$/i.test(last.cells[label] ?? '')) return rows;
  file.warn('the row of totals is left out', last.line);
  return rows.slice(0, -1);
}

function placeCells(row: Row, { place }: Columns): Cell[] {
  return place.map((column) => ({ text: row.cells[column] ?? '', line: row.line }));
}

function isPlaced(row: Row, columns: Columns): boolean {
  if (columns.defined !== undefined && /^(0|false|no)$/i.test(row.cells[columns.defined])) return false;
  return !isRemark(row, columns) && !placeCells(row, columns).every(({ text }) => isBlank(text));
}

function locationsOf(rows: Row[], columns: Columns, semicolons: boolean, file: Collector): Location[] {
  const cells = rows.flatMap((row) => placeCells(row, columns));
  if (columns.place.length === 1) return cells.map((cell) => ({ vertex: readVertex(cell, file) }));
  const size = columns.place.length;
  const values = readCoordinates(cells, semicolons, file, size);
  return rows.map((_, i) => ({ position: positionOf(values.slice(size * i, size * (i + 1))) }));
}

function labelOf(row: Row, columns: Columns, location: Location | undefined): string {
  if (isRemark(row, columns)) return row.cells.join('');
  const label = columns.label === undefined ? '' : (row.cells[columns.label] ?? '');
  return unguardCell(label) || (location && 'vertex' in location ? String(location.vertex) : '');
}

/** A table headed x and y. Other fractions in it may be a z by another name. */
function flatLayout(all: Row[], spaced: boolean, file: Collector): Layout | undefined {
  const layout = namedLayout(all, spaced, file, flatColumns);
  const isStray = (cell: string, column: number): boolean =>
    isNumber(cell) && !isWhole(cell) && !layout?.columns.place.includes(column);
  return layout?.rows.some(({ cells }) => cells.some(isStray)) ? undefined : layout;
}

/** `mayBeFlat` allows a table in two dimensions. */
export function readTable(text: string, file: Collector, mayBeFlat: boolean): Specimen[] {
  const table = splitTable(text);
  const spaced = table.separator === ' ';
  const broken = table.rows.find((row) => row.isBroken);
  if (broken) file.refuse('a quote that opens in this row is not closed where its cell ends', broken.line);
  const all = withHashLabels(table.rows, file);
  const layout =
    fcsvLayout(all, spaced, file) ??
    namedLayout(all, spaced, file) ??
    (mayBeFlat ? flatLayout(all, spaced, file) : undefined) ??
    guessedLayout(all, spaced, file);
  const { columns } = layout;
  const unitOfRow = unitInRow(layout.rows[0], columns);
  const rows = withoutTotals(layout.rows.slice(unitOfRow ? 1 : 0), columns, file);
  const placed = rows.filter((row) => isPlaced(row, columns));
  const locations = new Map(
    locationsOf(placed, columns, table.separator === ';', file).map((location, i) => [placed[i], location]),
  );
  const stated = {
    dimensions: columns.place.length === 2 ? (2 as const) : (3 as const),
    space: statedSpace(all, file) ?? columns.space,
    unit: unitNamed(unitOfRow ?? columns.unit ?? ''),
  };
  return specimensOfRows(rows, columns, file, stated, (row) => ({
    label: labelOf(row, columns, locations.get(row)),
    location: locations.get(row),
  }));
}
