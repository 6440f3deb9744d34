import Papa from 'papaparse';
import { quote, refuse } from '../core/refuse.js';
import { spelledNumber } from '../core/scanner.js';

export interface Row {
  line: number;
  cells: string[];
}

interface Line {
  line: number;
  content: string;
}

/** So many rows from each end of a file tell its layout. */
const SAMPLE_ROWS = 1000;
const SAMPLE_CHARACTERS = 1 << 20;
const NO_ROW = /^(#(?!n\/a|[a-z/0]+[!?]$)|```|sep=.$|[\s,;"\cZ]*$)/i;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[+-]\d+)?$/;
/** The titles that can only mean vertex numbers, such as `vertex`, `vertex_id` or `Node Index`. */
export const VERTEX_TITLE =
  /^((vertex|vertices|vert|vtx|node)[ _.-]?(ids?|index|idx|ind|no\.?|nr\.?|num|number|#)?|v[_.]?(id|idx|no)|(vtkoriginal)?point[ _]?ids?)$/i;

export function cellValue(cell = ''): number | undefined {
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  return /^(#?n\/?a)$/i.test(cell) ? Number.NaN : spelledNumber(cell.replace(/\u2212/g, '-'));
}

/** The lines that hold anything, one at a time, so that a long file takes no more memory than its text. */
function* linesOf(text: string): Generator<Line> {
  const lineEnd = /\r\n|\r|\n/g;
  for (let line = 1, at = 0; at < text.length; line++) {
    const end = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    const content = text.slice(at, end).trim();
    at = end;
    if (content !== '' && !NO_ROW.test(content)) yield { line, content };
  }
}

/** The first and last lines, or all of them if they are few. Only the first have their right numbers. */
function sampleOf(text: string): Line[] {
  const head: Line[] = [];
  let [size, hasMore] = [0, false];
  for (const line of linesOf(text)) {
    hasMore = head.length === 2 * SAMPLE_ROWS || (size > SAMPLE_CHARACTERS && head.length > 2);
    if (hasMore) break;
    head.push(line);
    size += line.content.length;
  }
  if (!hasMore) return head;
  const tail = text.length > size + SAMPLE_CHARACTERS ? text.slice(-SAMPLE_CHARACTERS) : text;
  return [...head, ...[...linesOf(tail)].slice(1).slice(-SAMPLE_ROWS)];
}

/** A comma parts cells unless something else does, or a header of one name shows it to be a decimal comma. */
function delimiterOf(lines: string[], name: string): string {
  const bare = lines.map((line) => line.replace(/"[^"]*"/g, 'q'));
  const last = bare[bare.length - 1];
  const marked = [';', '\t', '|'].find((mark) => last.includes(mark));
  if (marked) return marked;
  const first = bare.findLastIndex((line) => cellValue(line) === undefined) + 1;
  if (first === bare.length) return /,\s|^[^\s,]*,\S*$|[a-z],/i.test(last) ? ',' : ' ';
  const titles = lines[first - 1]?.replaceAll('"', '').split(',') ?? [];
  if (titles.length > 1 && titles.some((title) => VERTEX_TITLE.test(title.trim()))) return ',';
  if (!bare.slice(first).every((line) => line.includes(','))) return ';';
  if (first > 0) return bare[first - 1].includes(',') ? ',' : ';';
  return refuse(name, `${quote(last)} may be one number with a decimal comma, or two; add a line of column names`);
}

/** Text as rows of cells, without comments and blank lines. */
export class TextRows {
  /** Rows from both ends of the file. */
  readonly sample: Row[];
  private readonly delimiter: string;

  constructor(
    private readonly text: string,
    name: string,
  ) {
    const lines = sampleOf(text);
    if (lines.length === 0) refuse(name, 'the file has no values');
    this.delimiter = delimiterOf(
      lines.map(({ content }) => content),
      name,
    );
    this.sample = lines.map((line) => this.rowOf(line));
  }

  private rowOf({ line, content }: Line): Row {
    const { delimiter } = this;
    if (PLAIN_NUMBER.test(content)) return { line, cells: [content] };
    let cells: string[];
    if (!content.includes('"')) cells = content.split(delimiter === ' ' ? /\s+/ : delimiter);
    else [cells] = Papa.parse<string[]>(delimiter === ' ' ? content.replace(/\s+/g, ' ') : content, { delimiter }).data;
    for (let k = 0; k < cells.length; k++) cells[k] = cells[k].trim();
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  }

  /** Every row from the `first`, which counts from 0. */
  *from(first: number): Generator<Row> {
    let row = 0;
    for (const line of linesOf(this.text)) if (row++ >= first) yield this.rowOf(line);
  }

  lineOf(row: number): number {
    return this.from(row).next().value.line;
  }
}
