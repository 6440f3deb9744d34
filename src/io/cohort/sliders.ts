// Which points slide: geomorph's table of before, slide and after, or the same rows under tpsUtil's NTS header.
import { optionsOf } from '../../mesh/door.js';
import { quote, refuse } from '../core/refuse.js';
import { textOf } from '../document/read.js';
import { unguardCell } from '../fields/csv.js';
import { isNumber, numberOf } from '../points/numbers.js';
import { type Row, splitBy } from '../points/rows.js';

const COLUMNS = [/^(before|start|left|prev(ious)?)$/i, /^(slider?|sliding|mid(dle)?)$/i, /^(after|end|right|next)$/i];
const SEPARATORS = ['\t', ';', ',', '|', ' '];
/** A rectangular matrix of some rows and three columns, with no missing values. */
const NTS_HEADER = /^1 (\d+) 3 0( |$)/;

function columnsIn({ cells }: Row): number[] {
  return COLUMNS.map((column) => cells.findIndex((cell) => column.test(cell)));
}

function isHeader(row: Row): boolean {
  return !columnsIn(row).includes(-1);
}

/** By whichever separator gives the most rows of three cells or more. */
function rowsOf(text: string): Row[] {
  const width = (rows: Row[]): number => rows.filter(({ cells }) => cells.length >= 3).length;
  const readings = SEPARATORS.map((separator) => splitBy(text, separator).filter(({ isComment }) => !isComment));
  const headed = readings.find((rows) => rows.some(isHeader));
  return headed ?? readings.reduce((best, rows) => (width(rows) > width(best) ? rows : best));
}

function withoutHeader(all: Row[], name: string): Row[] {
  const at = all.findIndex(isHeader);
  if (at >= 0) {
    const [columns, rows] = [columnsIn(all[at]), all.slice(at + 1)];
    // R's write.table gives the rows' names no heading.
    const shift = Number(
      rows.every(({ cells }) => cells.length === all[at].cells.length + 1 && isNumber(cells.at(-1) ?? '')),
    );
    return rows.map((row) => ({ ...row, cells: columns.map((column) => row.cells[column + shift] ?? '') }));
  }
  const start = all.findIndex(({ cells }) => cells.every(isNumber) || NTS_HEADER.test(cells.join(' ')));
  if (start < 0) refuse(name, 'these are not sliders, which are rows of three points under before,slide,after');
  const count = NTS_HEADER.exec(all[start].cells.join(' '))?.[1];
  // Above the first row of numbers, only a title or a heading is passed over.
  const rows = all.filter((row, i) => (i < start ? row.cells.filter(isNumber).length > 1 : i > start || !count));
  if (count && Number(count) !== rows.length)
    refuse(name, `the header promises ${count} sliders, but ${rows.length} follow`);
  return rows;
}

/**
 * Reads a table of sliders, as geomorph and tpsUtil write them, for `slideLandmarks`. Its numbers count from 1, and come
 * back as places from zero. Under the header `before,slide,after`, points may have names instead.
 *
 * @example
 * const sliders = parseSliders(await readFile('sliders.csv'), { name: 'sliders.csv' });
 */
export function parseSliders(content: Uint8Array | string, options: { name?: string } = {}): (number | string)[][] {
  const { name = 'sliders' } = optionsOf(options);
  const rows = withoutHeader(rowsOf(textOf(content, name)), name);
  if (rows.length === 0) refuse(name, 'the file holds no sliders');
  return rows.map(({ cells, line, isBroken }) => {
    if (isBroken || cells.length !== 3 || cells.includes(''))
      refuse(`${name}:${line}`, 'a slider needs three points: before, slide and after');
    return cells.map((cell) => {
      if (!isNumber(cell)) return unguardCell(cell).normalize();
      if (Number.isInteger(numberOf(cell)) && numberOf(cell) >= 1) return numberOf(cell) - 1;
      return refuse(`${name}:${line}`, `${quote(cell)} is not the number of a point, which counts from 1`);
    });
  });
}
