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
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, '0'));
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
    .filter(({ content }) => !/^(#(?!n\/a)|sep=.$|[\s,;"\cZ]*$)/i.test(content));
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
  const [title, numbers] = columns[0];
  if (columns.length === 1 || !/^(vertex|index|id|node|)$/i.test(title)) return columns;
  const stray = numbers.findIndex((number, k) => number !== k + (numbers[0] === 1 ? 1 : 0));
  return stray < 0
    ? columns.slice(1)
    : refuse(`${name}:${rows[stray].line}`, 'the rows must list every vertex, in order');
}

/** Text with a row for each vertex, under an optional title and header. */
export function readColumns({ bytes, name }: Source): Record<string, Float64Array> {
  const text = decodeText(bytes, name);
  if (text.includes('\0')) refuse(name, 'this is not GIfTI, FreeSurfer curv, PLY, VTK or a column of text');
  const all = rowsOf(text, name);
  const first = all.findIndex(({ cells }) => cells.every((cell) => cellValue(cell) !== undefined));
  if (first < 0) refuse(name, 'the file has no row of numbers alone');
  const rows = all.slice(first);
  const width = rows[0].cells.length;
  const above = all[first - 1];
  if (above?.cells.some((cell) => /^[-+]?\.?\d/.test(cell)) && above.cells.length === width) {
    refuse(`${name}:${above.line}`, `${quote(above.cells.join(' '))} is neither a header nor a row of numbers`);
  }
  const titles = above?.cells.length === width ? above.cells : [];
  const columns = rows[0].cells.map((_, k): [string, Float64Array] => [
    titles[k] ?? (width === 1 ? 'values' : `column${k + 1}`),
    new Float64Array(rows.length),
  ]);
  for (const [vertex, { line, cells }] of rows.entries()) {
    if (cells.length !== width)
      refuse(`${name}:${line}`, `this row has ${cells.length} cells, but the first has ${width}`);
    for (const [k, cell] of cells.entries()) {
      columns[k][1][vertex] =
        cellValue(cell) ?? refuse(`${name}:${line}`, `expected a number, but found ${quote(cell)}`);
    }
  }
  return namedValues(withoutIndex(columns, rows, name)) ?? {};
}
