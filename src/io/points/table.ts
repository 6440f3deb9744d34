// Points in rows of text: CSV, TSV, spaced text and Slicer's .fcsv.
import type { Location, Vec3 } from '../../mesh/types.js';
import { unguardCell } from '../fields/csv.js';
import type { Collector } from './collector.js';
import { fcsvLayout, statedSpace } from './fcsv.js';
import { guessedLayout } from './guessed-layout.js';
import type { Columns } from './header.js';
import { namedLayout } from './named-layout.js';
import { type Cell, isBlank, readCoordinates, readVertex } from './numbers.js';
import { numbersIn, type Row, splitTable } from './rows.js';
import type { PointList } from './types.js';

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

/** Without what a spreadsheet may have round its data: a row of units, and one of totals. */
function withoutTrimmings(rows: Row[], { place, label }: Columns, file: Collector): Row[] {
  const isUnits = (row: Row): boolean => place.every((column) => UNIT.test(row.cells[column] ?? ''));
  const start = rows.length > 0 && isUnits(rows[0]) ? 1 : 0;
  const last = rows.at(-1);
  if (!last || label === undefined || !/^(totals?|sum):?$/i.test(last.cells[label] ?? '')) return rows.slice(start);
  file.warn('the row of totals is left out', last.line);
  return rows.slice(start, -1);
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
  const values = readCoordinates(cells, semicolons, file);
  return rows.map((_, i) => ({ position: values.slice(3 * i, 3 * i + 3) as Vec3 }));
}

function labelOf(row: Row, columns: Columns, location: Location | undefined): string {
  if (isRemark(row, columns)) return row.cells.join('');
  const label = columns.label === undefined ? '' : (row.cells[columns.label] ?? '');
  return unguardCell(label) || (location && 'vertex' in location ? String(location.vertex) : '');
}

export function readTable(text: string, file: Collector): PointList {
  const table = splitTable(text);
  const spaced = table.separator === ' ';
  const broken = table.rows.find((row) => row.isBroken);
  if (broken) file.refuse('a quote that opens in this row is not closed where its cell ends', broken.line);
  const all = withHashLabels(table.rows, file);
  const layout = fcsvLayout(all, spaced, file) ?? namedLayout(all, spaced, file) ?? guessedLayout(all, spaced, file);
  const { columns } = layout;
  const rows = withoutTrimmings(layout.rows, columns, file);
  const placed = rows.filter((row) => isPlaced(row, columns));
  const locations = new Map(
    locationsOf(placed, columns, table.separator === ';', file).map((location, i) => [placed[i], location]),
  );
  for (const row of rows) file.add(labelOf(row, columns, locations.get(row)), locations.get(row));
  return file.finish(statedSpace(all, file) ?? columns.space);
}
