// Lines up the rows of a table with a header that names its coordinates.
import { counted } from '../../mesh/wording.js';
import type { Collector } from './collector.js';
import { type ColumnFinder, type Columns, namedColumns, namesIn, unitIn } from './header.js';
import { isBlank, isNumber, isWhole, startsAsNumber } from './numbers.js';
import { fitLabel, joinWords, numbersIn, type Row } from './rows.js';

export interface Layout {
  columns: Columns;
  /** The rows that hold points. */
  rows: Row[];
}

/** How many rows a header is sought in. */
const MAX_PREAMBLE = 100;

export function cellsOf(rows: Row[], column: number): string[] {
  return rows.map((row) => row.cells[column] ?? '');
}

/** Whether cells are whole numbers that go up by one. */
export function countsUp(cells: string[]): boolean {
  const isCount = (cell: string, i: number): boolean => isWhole(cell) && Number(cell) === Number(cells[0]) + i;
  return cells.every(isCount) && (cells.length > 1 || Number(cells[0]) <= 1);
}

/** The first column, other than those taken, that has words in it. */
export function textColumn(rows: Row[], taken: number[]): number | undefined {
  let first = Infinity;
  for (const { cells } of rows.filter(numbersIn)) {
    const column = cells.findIndex((cell, at) => !taken.includes(at) && !isBlank(cell) && !isNumber(cell));
    if (column >= 0) first = Math.min(first, column);
  }
  return first === Infinity ? undefined : first;
}

/** The header's names, made as many as the rows have cells where it is plain how. */
function fitNames(names: string[], place: number[], rows: Row[], spaced: boolean): string[] {
  const filled = rows.filter(numbersIn);
  const widths = new Set(filled.map((row) => (spaced ? joinWords(row) : row).cells.length));
  const spare = widths.size === 1 ? names.length - [...widths][0] : 0;
  // R names every column but the first.
  const firsts = cellsOf(filled, 0);
  const isCounted = countsUp(firsts) && cellsOf(filled, names.length).some(isNumber);
  const hasRowNames = spare === -1 && (isCounted || !firsts.some(isNumber));
  if (hasRowNames && !(spaced && Math.min(...place) > 0)) return ['name', ...names];
  // Spaces have split a name such as "landmark name".
  const isSplit =
    spaced && spare > 0 && spare < Math.min(...place) && filled.some((row) => row.cells.length < names.length);
  return isSplit ? ['name', ...names.slice(spare + 1)] : names;
}

function fitSpacedRow(row: Row, width: number, { place }: Columns): Row {
  const joined = row.cells.length > width ? joinWords(row) : row;
  return Math.min(...place) > 0 ? fitLabel(joined, width) : joined;
}

/** Words beyond the last column are a remark, but numbers there mean that the columns have slipped. */
function checkWidth(row: Row, width: number, mayBeShort: boolean, file: Collector): void {
  const { cells, line } = row;
  if (!cells.slice(width).some(startsAsNumber) && (mayBeShort || cells.length >= width || !cells.every(isNumber)))
    return;
  file.refuse(
    `this row has ${counted(cells.length, 'cell')}, but the header names ${width}; quote any cell that holds the separator`,
    line,
  );
}

function layoutUnder(
  header: Row,
  all: Row[],
  spaced: boolean,
  file: Collector,
  find: ColumnFinder,
): Layout | undefined {
  const given = namesIn(header, spaced);
  const place = find(given, header.line, file)?.place;
  if (!place) return undefined;
  const below = all.filter((row) => row.line > header.line && !row.isComment);
  const names = fitNames(given, place, below, spaced);
  const columns = find(names, header.line, file);
  if (!columns) return undefined;
  const rows = spaced ? below.map((row) => fitSpacedRow(row, names.length, columns)) : below;
  // A title may speak of "x y z" or of a "vertex". It is passed over if it fits no row and names no unusual order.
  const mayBeProse =
    (spaced || header.isComment || given.length === 1) && place.every((column, k) => column === place[0] + k);
  if (mayBeProse && !rows.some(({ cells }) => cells.length === names.length)) return undefined;
  for (const row of rows) checkWidth(row, names.length, !spaced || Math.min(...columns.place) === 0, file);
  return { columns: { ...columns, label: labelOf(rows, columns), unit: unitIn(header) }, rows };
}

/** Goes by the header that names coordinates or vertex numbers, if there is one. */
export function namedLayout(
  all: Row[],
  spaced: boolean,
  file: Collector,
  find: ColumnFinder = namedColumns,
): Layout | undefined {
  const top = all.slice(0, Math.min(MAX_PREAMBLE, all.findLastIndex(numbersIn)));
  const firstWide = top.find((row) => !row.isComment && numbersIn(row) >= 3)?.line ?? Infinity;
  // "Vertex,NA,NA,NA" is a landmark that was not found.
  const worded = top.filter((row) => numbersIn(row) === 0 && !row.cells.some((cell) => cell && isBlank(cell)));
  const above = worded.filter(({ line }) => line < firstWide).reverse();
  for (const header of [...above, ...worded.filter(({ line, isComment }) => line > firstWide && !isComment)]) {
    const layout = layoutUnder(header, all, spaced, file, find);
    if (!layout) continue;
    const isPointLike = (row: Row): boolean =>
      numbersIn(row) >= 3 || layout.columns.place.every((at) => isNumber(row.cells[at] ?? ''));
    const passed = top.find((row) => row.line < header.line && !row.isComment && isPointLike(row));
    if (passed) file.warn('this row is above the header, and so is not taken as a point', passed.line);
    return layout;
  }
  return undefined;
}

/** A column that the header calls a label, unless it is empty; else any with words. */
function labelOf(rows: Row[], { label, place }: Columns): number | undefined {
  return label !== undefined && cellsOf(rows, label).some(Boolean) ? label : textColumn(rows, place);
}
