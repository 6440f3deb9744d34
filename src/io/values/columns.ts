import { counted } from '../../mesh/wording.js';
import { Growable } from '../core/bytes.js';
import { quote, refuse } from '../core/refuse.js';
import { decodeText, narrowText } from '../core/text.js';
import type { Source } from '../mesh/source.js';
import { checkLayerCount, type Layer } from './layer.js';
import { cellValue, type Row, TextRows, VERTEX_TITLE } from './text-rows.js';
import { placeByVertex } from './vertex-column.js';

interface Layout {
  /** The first row of numbers. */
  first: number;
  width: number;
  titles: string[];
  /** The columns that hold numbers; others are labels or notes. */
  numeric: number[];
}

function isNumber(cell?: string): boolean {
  return cellValue(cell) !== undefined;
}

/** The names of the columns: of the full rows just above the data, the first, since units may follow it. */
function titlesOf(above: Row[], width: number, name: string): string[] {
  const last = above.at(-1);
  if (!last) return [];
  const startsAsNumber = (cell: string): boolean => /^([-+(]?\.?\d|#)/.test(cell);
  if (last.cells.length <= width ? startsAsNumber(last.cells[0]) : last.cells.every(startsAsNumber)) {
    refuse(`${name}:${last.line}`, `${quote(last.cells.join(' '))} is neither a header nor a whole row of numbers`);
  }
  const higher = above.at(-2);
  const namesVertices = last.cells.some((cell) => VERTEX_TITLE.test(cell));
  if (width > 1 && !namesVertices && higher?.line === last.line - 1 && higher.cells.length === width)
    return higher.cells;
  if (last.cells.length >= width) return last.cells;
  // R and pandas give no title to their column of row numbers.
  return last.cells.length === width - 1 && namesVertices ? ['', ...last.cells] : [];
}

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** No one row decides, since it may be the faulty one, and then the error would blame another. */
function layoutOf(sample: Row[], name: string): Layout {
  const last = sample[sample.length - 1].cells;
  const later = sample.slice(sample.length >> 1);
  const widest = later.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkLayerCount(name, widest);
  const isMostlyNumbers = (k: number): boolean =>
    2 * later.filter(({ cells }) => isNumber(cells[k])).length >= later.length;
  const usual = upTo(widest).filter(isMostlyNumbers);
  const numeric = usual.length > 0 ? usual : upTo(last.length).filter((k) => isNumber(last[k]));
  const found = sample.findIndex(({ cells }) => numeric.every((k) => isNumber(cells[k])));
  const first = found < 0 ? sample.length - 1 : found;
  const lengths = later.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const width = Math.max(
    lengths[(lengths.length - 1) >> 1],
    (numeric.at(-1) ?? 0) + 1,
    isNumber(last.at(-1)) ? 0 : last.length,
  );
  const titles = titlesOf(sample.slice(0, first), width, name);
  checkLayerCount(name, titles.length);
  // A named column of numbers and blanks has missing values.
  const rows = sample.slice(first);
  const hasGaps = (k: number): boolean =>
    rows.some(({ cells }) => cells[k]) && rows.every(({ cells }) => !cells[k] || isNumber(cells[k]));
  const gappy = upTo(titles.length).filter((k) => k >= width && hasGaps(k));
  return { first, width, titles, numeric: numeric.length > 0 ? [...numeric, ...gappy] : [0] };
}

function numberIn({ line, cells }: Row, column: number, name: string): number {
  const cell = cells[column];
  const cause = (): string => (cell ? quote(cell) : 'nothing; write NaN where a value is missing');
  return cellValue(cell) ?? refuse(`${name}:${line}`, `expected a number, but found ${cause()}`);
}

/** In one column, a blank line here and there may be a missing value, which would shift all the rest. */
class GapFinder {
  private previous = 0;
  /** For each step from one row's line to the next row's, where it is first taken. */
  private readonly steps = new Map<number, number>();

  add(line: number): void {
    if (this.previous > 0 && !this.steps.has(line - this.previous)) this.steps.set(line - this.previous, this.previous);
    this.previous = line;
  }

  check(name: string): void {
    const least = [...this.steps.keys()].reduce((a, b) => Math.min(a, b), Infinity);
    const gap = [...this.steps].find(([step]) => step > least);
    if (gap) refuse(`${name}:${gap[1] + 1}`, 'a blank line may be a missing value; write NaN there, or remove it');
  }
}

function readNumbers(rows: TextRows, { first, width, titles, numeric }: Layout, name: string): Float64Array[] {
  const columns = numeric.map(() => new Growable(Float64Array));
  const top = rows.sample[first];
  const gaps = new GapFinder();
  const isStray = (cell: string, k: number): boolean => k >= titles.length || (isNumber(cell) && !numeric.includes(k));
  for (const row of rows.from(first)) {
    const { line, cells } = row;
    if (cells.length > width && cells.some((cell, k) => k >= width && isStray(cell, k))) {
      refuse(`${name}:${line}`, `this row has ${counted(cells.length, 'cell')}, but others have ${width}`);
    }
    if (cells.length <= numeric[numeric.length - 1] && cells.length < top.cells.length)
      refuse(`${name}:${line}`, 'this row is shorter than the first: write NaN where a value is missing');
    for (let k = 0; k < numeric.length; k++) columns[k].push(numberIn(row, numeric[k], name));
    gaps.add(line);
  }
  if (width === 1) gaps.check(name);
  return columns.map((column) => column.finish());
}

/** Text with a row for each vertex, under an optional title and header; or one row, as NumPy and MATLAB may save it. */
export function readColumns(source: Source, vertexCount?: number): Layer[] {
  const { bytes, name } = source;
  if (narrowText(bytes).includes(0)) {
    refuse(name, 'this is not GIfTI, CIFTI, a FreeSurfer curv, MGH, label or annotation, PLY, VTK or a column of text');
  }
  const text = decodeText(bytes, name, (cause) => source.onWarning?.(`${name}: ${cause}`));
  const rows = new TextRows(text, name);
  const [top] = rows.sample;
  if (rows.sample.length === 1 && top.cells.length > 2) {
    return [{ name: 'values', values: new Float64Array(top.cells.length).map((_, k) => numberIn(top, k, name)) }];
  }
  const layout = layoutOf(rows.sample, name);
  const { first, titles, numeric } = layout;
  const columns = readNumbers(rows, layout, name).map((values, k) => ({
    name: titles[numeric[k]] ?? (numeric.length === 1 ? 'values' : `column${numeric[k] + 1}`),
    values,
  }));
  return placeByVertex({ ...source, place: (row) => `${name}:${rows.lineOf(first + row)}` }, columns, vertexCount);
}
