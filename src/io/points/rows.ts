// Splits a table into rows and cells, by whichever separator makes the most sense of it.
import Papa from 'papaparse';
import { isBlank, isNumber, isWhole } from './numbers.js';

export interface Row {
  line: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
  /** Whether it starts with `#`, `%` or `//`. */
  isComment: boolean;
  /** Whether a quote is opened and never properly closed. */
  isBroken?: boolean;
}

export interface Table {
  /** A space stands for any run of blanks. */
  separator: string;
  rows: Row[];
}

export const COMMENT = /^\s*(#+|%|\/\/)/;
const SPREADSHEET_ERROR = /^\s*#(N\/A|[A-Z/0]+[!?])/;
/** In order of precedence, since labels may hold the later ones. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const SAMPLE_LINES = 300;

function rowOf(line: number, source: string, cells: string[]): Row {
  const trimmed = cells.map((cell) => cell.trim());
  const isComment = (COMMENT.test(source) && !SPREADSHEET_ERROR.test(source)) || /^"# /.test(source);
  return { line, cells: trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1), isComment };
}

/** Mends what a typed line may hold and CSV may not: a space before a quote, and a remark after the last number. */
function tidy(cell: string): string {
  const [, number] = /^\s*(\S+)\s+#/.exec(cell) ?? [];
  return number && isNumber(number) ? number : cell.replace(/^ +"([^"]*)" *$/, '$1');
}

function splitDelimited(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let start = 0;
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }) => {
      const source = text.slice(start, meta.cursor);
      rows.push({ ...rowOf(line, source, data.map(tidy)), isBroken: errors.length > 0 });
      start = meta.cursor;
      line += source.split('\n').length - 1;
    },
  });
  return rows;
}

/** A word without its quotes, or a number without the brackets and commas of `(1, 2, 3)`. */
function bareWord(word: string): string {
  if (/^".*"$/.test(word)) return word.slice(1, -1).replaceAll('""', '"');
  const inner = word.replace(/^[([]{1,2}|[,;)\]]{1,3}$/g, '');
  return inner === '' || isNumber(inner) ? inner : word;
}

function splitSpaced(text: string): Row[] {
  return text.split('\n').map((source, index) => {
    const words: string[] = source.match(/"(?:[^"]|"")*"(?!\S)|\S+/g) ?? [];
    const remark = words.indexOf('#', 1);
    return rowOf(index + 1, source, (remark < 0 ? words : words.slice(0, remark)).map(bareWord).filter(Boolean));
  });
}

function split(text: string, separator: string): Row[] {
  return (separator === ' ' ? splitSpaced(text) : splitDelimited(text, separator)).filter(
    (row) => row.cells.length > 0,
  );
}

export function numbersIn({ cells }: Row): number {
  return cells.filter(isNumber).length;
}

/** The separator that gives the most rows of three numbers or, in a list of vertices, most of the rows with one. */
function chooseSeparator(sample: string): string {
  const numbers = SEPARATORS.map((separator) =>
    split(sample, separator)
      .filter((row) => separator === ' ' || row.cells.length > 1)
      .map(numbersIn),
  );
  const [narrow, wide] = [1, 3].map((least) =>
    numbers.map((counts) => counts.filter((count) => count >= least).length),
  );
  const [mostNarrow, mostWide] = [Math.max(...narrow), Math.max(...wide)];
  if (mostWide > 0 && 4 * mostWide >= mostNarrow) return SEPARATORS[wide.indexOf(mostWide)];
  // Spaces also find the numbers in a title, so they must do much better to win.
  return SEPARATORS[narrow.findIndex((count) => 2 * count >= mostNarrow)];
}

/** Tabs that merely line columns up leave empty cells at uneven places, where a true table has none to spare. */
function withoutPadding(rows: Row[]): Row[] {
  const packed = rows.map((row) => ({ ...row, cells: row.cells.filter(Boolean) }));
  const isEven = (some: Row[]): boolean => new Set(some.filter(numbersIn).map((row) => row.cells.length)).size <= 1;
  return isEven(packed) && !isEven(rows) ? packed : rows;
}

/** With plain line ends, and without an old end-of-file mark, a Markdown fence, or the brackets of `[1, 2, 3]`. */
function plainText(content: string): string {
  const lines = content.replaceAll('\x1a', '').split(/\r\n?|[\n\u0085\u2028\u2029]/);
  return lines
    .map((line) => line.replace(/^```\w*$/, '').replace(/^ *[([]{1,2}([^()[\]]*\d[^()[\]\d]?)[)\]]{1,2},?$/, '$1'))
    .join('\n');
}

/** For a table of words, whose separator is not to be told from its numbers. */
export function splitBy(content: string, separator: string): Row[] {
  return split(plainText(content), separator);
}

export function splitTable(content: string): Table {
  const text = plainText(content);
  const lines = text.split('\n', SAMPLE_LINES);
  const plain = lines.filter((line) => !COMMENT.test(line) && /\d/.test(line));
  const sample = (plain.length > 0 ? plain : lines).join('\n');
  const separator = chooseSeparator(sample);
  const rows = split(text, separator);
  return { separator, rows: separator === '\t' ? withoutPadding(rows) : rows };
}

/** Joins the words of a label that spaces have split: `left eye 1 2 3` has four cells. */
export function joinWords(row: Row): Row {
  const isWord = (cell: string | undefined): boolean => cell !== undefined && !isNumber(cell) && !isBlank(cell);
  const cells: string[] = [];
  row.cells.forEach((cell, i) => {
    if (isWord(cell) && isWord(row.cells[i - 1])) cells[cells.length - 1] += ` ${cell}`;
    else cells.push(cell);
  });
  return { ...row, cells };
}

/** Gives a label back its number, where a spaced row is too wide: `molar 2 1.5 2.5 3.5`, or `molar 2 left ...`. */
export function fitLabel(row: Row, width: number): Row {
  const words = row.cells.slice(0, row.cells.length - width + 1);
  const isLabel = words.length > 1 && !words.every(isNumber) && words.every((word) => isWhole(word) || !isNumber(word));
  return isLabel ? { ...row, cells: [words.join(' '), ...row.cells.slice(words.length)] } : row;
}
