// NTSYS matrices, as in .nts and Landmark Editor's .dta: a line of parameters, any labels, then numbers in free form.
import { append } from '../../mesh/tables.js';
import { counted } from '../../mesh/wording.js';
import type { Collector } from './collector.js';
import { type Line, linesOf, locationAt, readValue, wordsOf } from './lines.js';
import { isNumber } from './numbers.js';
import type { Specimen } from './types.js';

/**
 * `1 81L 144 1 9999 DIM=3`: a rectangular matrix, its rows, its columns, whether values may be missing, and their code.
 * After a count, L says that labels come before the matrix, and B or E that one begins or ends each row.
 */
const PARAMETERS = /^1\s+(\d+)([LBE]?)\s+(\d+)(L?)\s+([01])(?:\s+(?!DIM)(\S+))?(?:\s+DIM\s*=\s*(\d+))?$/i;
const COMMENT = /^["']/;

interface Matrix {
  labels: string[];
  rows: number[][];
}

function withoutComments(text: string): Line[] {
  return linesOf(text).filter((line) => !COMMENT.test(line.text));
}

/** Bare parameters such as `1 4 3 0` could be the first row of a table, if the next were as wide. */
export function isNts(start: string): boolean {
  const [first, next] = withoutComments(start);
  if (!first || !next || !PARAMETERS.test(first.text)) return false;
  const [own, below] = [wordsOf(first.text), wordsOf(next.text)];
  return /^1\s+\d+[LBE]|L\s|DIM/i.test(first.text) || (own.every(isNumber) && below.length !== own.length);
}

/** The labels before the matrix: a word each or, as Landmark Editor writes names with spaces, a line each. */
function leadingLabels(words: Line[], count: number): string[] | undefined {
  if (words.length === count) return words.map(({ text }) => text);
  const lines = new Map<number, string[]>();
  for (const { line, text } of words) append(lines, line, text);
  const labels = [...lines.values()];
  const areNames = labels.length === count && labels.every((label) => label.length === 1 || !label.every(isNumber));
  return areNames ? labels.map((label) => label.join(' ')) : undefined;
}

function readMatrix([head, ...body]: Line[], file: Collector): Matrix {
  const [, rowCount, rowMark, columnCount, columnMark] = PARAMETERS.exec(head.text.toUpperCase()) ?? [];
  const [height, width] = [Number(rowCount), Number(columnCount)];
  const words = body.flatMap(({ line, text }) => wordsOf(text).map((word) => ({ line, text: word })));
  const stride = width + Number(rowMark === 'B' || rowMark === 'E');
  const start = words.length - height * stride;
  const labelCount = (rowMark === 'L' ? height : 0) + (columnMark ? width : 0);
  const startsLine = start === labelCount || words[start - 1]?.line !== words[start]?.line;
  const leading = start >= 0 && width > 0 && startsLine ? leadingLabels(words.slice(0, start), labelCount) : undefined;
  if (!leading) {
    const promised = `${counted(height, 'row')} of ${counted(width, 'number')}${labelCount > 0 ? ` and ${labelCount} labels` : ''}`;
    file.refuse(`this line promises ${promised}, but ${words.length} words follow it`, head.line);
  }
  const labels = rowMark === 'L' ? leading.slice(0, height) : [];
  const rows = Array.from({ length: height }, (_, row) => {
    const cells = words.slice(start + row * stride, start + (row + 1) * stride);
    if (stride > width) labels.push(cells.splice(rowMark === 'B' ? 0 : width, 1)[0].text);
    return cells.map(({ text, line }) => readValue(text, line, file));
  });
  return { labels, rows };
}

function dimensionsOf(width: number, stated: string | undefined, line: number, file: Collector): 2 | 3 {
  const possible = ([2, 3] as const).filter((each) => width % each === 0 && each === Number(stated ?? each));
  if (possible.length === 1) return possible[0];
  const cause = possible.length > 1 ? 'add DIM=2 or DIM=3 to this line' : 'check this line';
  return file.refuse(`cannot tell points of two or three dimensions from ${counted(width, 'column')}; ${cause}`, line);
}

export function readNts(text: string, file: Collector): Specimen[] {
  const lines = withoutComments(text);
  const [{ text: head, line }] = lines;
  const [, , , width, , hasMissing, code, stated] = PARAMETERS.exec(head) ?? [];
  const dimensions = dimensionsOf(Number(width), stated, line, file);
  const missing = hasMissing === '1' && code ? readValue(code, line, file) : Number.NaN;
  const { labels, rows } = readMatrix(lines, file);
  const add = (label: string, values: number[]): number =>
    file.add(label, values.includes(missing) ? undefined : locationAt(values));
  // A row is a specimen, unless it is only as wide as a point.
  if (Number(width) === dimensions) {
    for (const [i, row] of rows.entries()) add(labels[i] ?? '', row);
    return [file.finish({ dimensions })];
  }
  return rows.map((row, i) => {
    for (let at = 0; at < row.length; at += dimensions) add('', row.slice(at, at + dimensions));
    return file.finish({ name: labels[i], dimensions });
  });
}
