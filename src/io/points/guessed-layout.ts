// Tells the columns of a table from its cells alone, and refuses where two readings are possible.
import type { Collector } from './collector.js';
import { ADD_HEADER, labelColumn, namesIn, namesTwoAxesOnly } from './header.js';
import { cellsOf, countsUp, type Layout, textColumn } from './named-layout.js';
import { withoutNumberedTitle } from './numbered-title.js';
import { isBlank, isNumber, isWhole, startsAsNumber } from './numbers.js';
import { fitLabel, joinWords, numbersIn, type Row } from './rows.js';

/** The columns in which at least half of the rows have a number. */
function numberColumns(rows: Row[]): number[] {
  const counts: number[] = [];
  for (const { cells } of rows) {
    for (const [column, cell] of cells.entries()) counts[column] = (counts[column] ?? 0) + Number(isNumber(cell));
  }
  return [...counts.keys()].filter((column) => 2 * counts[column] >= rows.length);
}

/** The rows that set the pattern: those with three numbers or more, unless such rows are few. */
function typicalRows(rows: Row[]): Row[] {
  const filled = rows.filter(numbersIn);
  const wide = filled.filter((row) => numbersIn(row) >= 3);
  return 4 * wide.length >= filled.length ? wide : filled;
}

/** Spaced rows, with the words and numbers of each label joined into one cell. */
function withWholeLabels(rows: Row[], file: Collector): Row[] {
  const joined = rows.map(joinWords);
  const typical = typicalRows(joined);
  const width = typical[0]?.cells.length;
  // As in "LM 1", "LM 2".
  const isNumbered = typical.length > 1 && countsUp(cellsOf(typical, 1)) && !cellsOf(typical, 0).some(isNumber);
  if (isNumbered && (width === 3 || width === 5)) return joined.map((row) => fitLabel(row, width - 1));
  const labelled = joined.filter((row) => numbersIn(row) >= 3 && !row.cells.every(isNumber));
  const endsInThree = ({ cells }: Row): boolean => cells.slice(-3).every(isNumber) && !isNumber(cells.at(-4) ?? '');
  if (!labelled.some(endsInThree)) return joined;
  const doubtful = labelled.find((row) => !endsInThree(row) && fitLabel(row, 4) !== row);
  if (doubtful)
    file.warn('the last three numbers are taken as x, y, z, and those before them as part of the label', doubtful.line);
  return joined.map((row) => (numbersIn(row) >= 3 ? fitLabel(row, 4) : row));
}

/** Of one column too many, the one that holds labels. */
function spareColumn(rows: Row[], columns: number[], file: Collector): number | undefined {
  const ends = [columns[0], columns[columns.length - 1]];
  const only = (test: (cells: string[], others: string[]) => boolean): number | undefined => {
    const passed = ends.filter((column, end) => test(cellsOf(rows, column), cellsOf(rows, ends[1 - end])));
    return passed.length === 1 ? passed[0] : undefined;
  };
  const plain = only((cells) => cells.some((cell) => !startsAsNumber(cell) && !isBlank(cell))) ?? only(countsUp);
  if (plain !== undefined || columns.length === 2) return plain;
  const likely = only(
    (cells, others) =>
      cells.every(isWhole) && new Set(cells).size === cells.length && others.some((cell) => /[.,]/.test(cell)),
  );
  if (likely !== undefined) file.warn(`column ${likely + 1} is taken as labels; if that is wrong, ${ADD_HEADER}`);
  return likely;
}

function chooseColumns(rows: Row[], names: string[], file: Collector): Layout['columns'] {
  const numbers = numberColumns(rows);
  const named = labelColumn(names);
  const isOneTooMany = numbers.length === 2 || numbers.length === 4;
  const isNamed = named !== undefined && numbers.length > 1 && numbers.includes(named);
  const spare = isNamed ? named : isOneTooMany ? spareColumn(rows, numbers, file) : undefined;
  const place = numbers.filter((column) => column !== spare);
  // One number among cells that are nearly numbers, as in "1.5mm,2,3mm", is no vertex.
  const isVertex = place.length === 1 && rows.every(({ cells }) => cells.filter(startsAsNumber).length < 3);
  if (!isVertex && place.length !== 3) {
    file.refuse(
      `cannot tell x, y, z or a vertex number from ${numbers.length} columns of numbers; ${ADD_HEADER}`,
      rows[0].line,
    );
  }
  return { place, label: textColumn(rows, place) ?? spare };
}

/** Whether a row at the top is a title, a count or a header. A damaged point must not pass for one. */
function isPreamble(row: Row, following: number, numbers: number[], width: number): boolean {
  const { cells } = row;
  if (cells.length === 1 && isWhole(cells[0])) return width > 1 && Number(cells[0]) === following;
  const hits = numbers.filter((column) => startsAsNumber(cells[column] ?? '')).length;
  if (cells.length === width && numbers.every((column) => isBlank(cells[column]))) return false;
  return numbers.length >= 3 ? hits < 2 && numbersIn(row) < 3 : hits === 0;
}

/** pandas heads unnamed columns 0, 1, 2. Beside its empty corner cell that is plainly a header, and else it may be. */
function withoutNumberedHeader(rows: Row[], file: Collector): Row[] {
  const first = rows[0].cells.join();
  if (first === ',0,1,2' || first === ',0') return rows.slice(1);
  if (first === '0,1,2' && rows.length > 1 && !rows.slice(1).some((row) => row.cells.every(isWhole))) {
    file.refuse('"0, 1, 2" may be a header or a point; write "x,y,z" for a header, or "0.0" for a point', rows[0].line);
  }
  return rows;
}

function checkWidths(rows: Row[], { place, label }: Layout['columns'], file: Collector): void {
  const known = new Set([...place, label, ...numberColumns(typicalRows(rows))]);
  const odd = rows.find(({ cells }) => cells.some((cell, column) => isNumber(cell) && !known.has(column)));
  if (odd)
    file.refuse(
      `this row's numbers are not in the same columns as those of the other rows; mend it, or ${ADD_HEADER}`,
      odd.line,
    );
}

export function guessedLayout(all: Row[], spaced: boolean, file: Collector): Layout {
  const given = all.filter((row) => !row.isComment);
  if (!given.some(numbersIn))
    file.refuse('found no points; each row must be x, y, z or a vertex number, with or without a label');
  const plain = withoutNumberedHeader(spaced ? withWholeLabels(given, file) : given, file);
  const typical = typicalRows(plain);
  if (typical.length === 0) file.refuse('the file holds no points');
  const numbers = numberColumns(typical);
  const width = typical[typical.length - 1].cells.length;
  const following = (i: number): number => plain.length - i - 1;
  const first = Math.max(
    0,
    plain.findIndex((row, i) => !isPreamble(row, following(i), numbers, width)),
  );
  const rows = numbers.length === 1 ? withoutNumberedTitle(plain.slice(first), file) : plain.slice(first);
  const doubtful = plain
    .slice(0, first)
    .find(({ cells }) => cells.length > 1 && numbers.some((column) => isNumber(cells[column] ?? '')));
  if (doubtful) file.warn('this row is taken as a title, not as a point', doubtful.line);
  const header = all.findLast((row) => row.line < rows[0].line);
  const names = header ? namesIn(header, spaced) : [];
  if (namesTwoAxesOnly(names))
    file.refuse('the header names only two of x, y and z; points need all three', header?.line);
  const columns = chooseColumns(typicalRows(rows), names.length === width ? names : [], file);
  checkWidths(rows, columns, file);
  if (rows.length > 2 && rows[0].cells.join() === String(rows.length - 1)) {
    file.warn('this number is taken as a vertex; if it counts the rows below, delete it', rows[0].line);
  }
  return { columns, rows };
}
