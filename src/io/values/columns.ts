import Papa from 'papaparse';
import { quote, refuse } from '../core/refuse.js';
import { spelledNumber } from '../core/scanner.js';
import { decodeText } from '../core/text.js';
import { namedValues, type Source } from '../mesh/source.js';

interface Row {
  line: number;
  cells: string[];
}

function cellValue(cell: string): number | undefined {
  return /^(#?n\/?a)$/i.test(cell) ? Number.NaN : spelledNumber(cell.replace(/\u2212/g, '-'));
}

/** A comma parts cells unless something else does, or a header of one name shows it to be a decimal comma. */
function delimiterOf(lines: string[], name: string): string {
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, 'q'));
  const last = bare[bare.length - 1];
  const marked = [';', '\t', '|'].find((mark) => last.includes(mark));
  if (marked) return marked;
  const isNumber = bare.map((line) => cellValue(line) !== undefined);
  const first = isNumber.lastIndexOf(false) + 1;
  if (first === bare.length) return /,\s|^\S*,\S*$|[a-z],/i.test(last) ? ',' : ' ';
  if (!bare.slice(first).every((line) => line.includes(','))) return ';';
  if (first > 0) return bare[first - 1].includes(',') ? ',' : ';';
  return refuse(name, `${quote(last)} may be one number with a decimal comma, or two; add a line of column names`);
}

function rowsOf(text: string, name: string): Row[] {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((content, k) => ({ line: k + 1, content: content.trim() }))
    .filter(({ content }) => !/^(#(?!n\/a|[a-z/0]+[!?]$)|```|sep=.$|[\s,;"\cZ]*$)/i.test(content));
  if (lines.length === 0) refuse(name, 'the file has no values');
  const delimiter = delimiterOf(
    lines.map(({ content }) => content),
    name,
  );
  return lines.map(({ line, content }) => {
    const plain = delimiter === ' ' ? content.replace(/\s+/g, ' ') : content;
    const cells = plain.includes('"') ? Papa.parse<string[]>(plain, { delimiter }).data[0] : plain.split(delimiter);
    while (cells.at(-1)?.trim() === '') cells.pop();
    return { line, cells: cells.map((cell) => cell.trim()) };
  });
}

/** A column of vertex numbers must count up by one, or the rows would go to the wrong vertices. */
function withoutIndex(columns: [string, Float64Array][], rows: Row[], name: string): [string, Float64Array][] {
  const index = columns.find(([title]) => /^(vertex|index|id|node|)$/i.test(title));
  if (!index) return columns;
  const [, numbers] = index;
  const stray = numbers.findIndex((number, k) => number !== k + (numbers[0] === 1 ? 1 : 0));
  if (stray < 0) return columns.filter((column) => column !== index);
  return columns.length === 1
    ? columns
    : refuse(`${name}:${rows[stray].line}`, 'the rows must list every vertex, in order');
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
  if (width > 1 && higher?.line === last.line - 1 && higher.cells.length === width) return higher.cells;
  return last.cells.length >= width ? last.cells : [];
}

/** In one column, a blank line here and there may be a missing value, which would shift all the rest. */
function checkGaps(rows: Row[], name: string): void {
  const steps = rows.slice(1).map(({ line }, k) => line - rows[k].line);
  const least = steps.reduce((a, b) => Math.min(a, b), Infinity);
  const gap = steps.findIndex((step) => step > least);
  if (gap >= 0)
    refuse(`${name}:${rows[gap].line + 1}`, 'a blank line may be a missing value; write NaN there, or remove it');
}

/** Text with a row for each vertex, under an optional title and header. */
export function readColumns({ bytes, name }: Source): Record<string, Float64Array> {
  const text = decodeText(bytes, name);
  if (text.includes('\0')) refuse(name, 'this is not GIfTI, FreeSurfer curv, PLY, VTK or a column of text');
  const all = rowsOf(text, name);
  // A column holds numbers if it does in the last row or the middle one; others are labels or notes.
  const samples = [all[all.length - 1].cells, all[all.length >> 1].cells];
  const width = samples[0].length;
  const numeric = [...samples[0].keys()].filter((k) =>
    samples.some((cells) => cellValue(cells[k] ?? '') !== undefined),
  );
  const first = all.findIndex(({ cells }) => numeric.every((k) => cellValue(cells[k] ?? '') !== undefined));
  const rows = all.slice(first < 0 ? -1 : first);
  if (width === 1) checkGaps(rows, name);
  const titles = titlesOf(all.slice(0, -rows.length), width, name);
  const long = rows.find(
    ({ cells }) =>
      cells.length > Math.max(width, titles.length) || cells.slice(width).some((cell) => cellValue(cell) !== undefined),
  );
  if (long) refuse(`${name}:${long.line}`, `this row has ${long.cells.length} cells, but the last has ${width}`);
  const columns = (numeric.length > 0 ? numeric : [0]).map((k): [string, Float64Array] => [
    titles[k] ?? (numeric.length === 1 ? 'values' : `column${k + 1}`),
    Float64Array.from(
      rows,
      ({ line, cells }) =>
        cellValue(cells[k] ?? '') ?? refuse(`${name}:${line}`, `expected a number, but found ${quote(cells[k] ?? '')}`),
    ),
  ]);
  return namedValues(withoutIndex(columns, rows, name)) ?? refuse(name, 'the file has vertex numbers, but no values');
}
