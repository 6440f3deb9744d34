import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { quote, refuse } from '../core/refuse.js';
import { encodeLines } from '../core/text.js';
import { textOf } from '../document/read.js';
import { csvCell, unguardCell } from '../fields/csv.js';
import { type Row, splitBy } from '../points/rows.js';
import { checkProtocol, faultOf, KINDS, type Measurement } from './measurement.js';

const COLUMNS = ['name', 'kind', 'landmarks', 'follow', 'resample'] as const;
const NEEDED = COLUMNS.slice(0, 3);
const SEPARATORS = [',', ';', '\t', '|'];
/** Columns that are for people, and the one of row numbers that pandas and R add. */
const ASIDE = /^(notes?|comments?|remarks?|description|definition|)$/;
/** What R, pandas and people put for nothing. */
const NOTHING = /^(na|n\/a|nan|none|null|-)$/i;

type Cells = Record<(typeof COLUMNS)[number], string>;
type Warn = (message: string) => void;

interface Sheet {
  /** In lower case. */
  titles: string[];
  line: number;
  rows: Row[];
}

function titlesOf({ cells }: Row): string[] {
  return cells.map((cell) => cell.toLowerCase());
}

/** The header tells the separator. Whatever stands above it is a title. */
function findSheet(text: string, file: string): Sheet {
  for (const separator of SEPARATORS) {
    const rows = splitBy(text, separator);
    const at = rows.findIndex((row) => NEEDED.every((column) => titlesOf(row).includes(column)));
    if (at >= 0) return { titles: titlesOf(rows[at]), line: rows[at].line, rows: rows.slice(at + 1) };
  }
  if (text.startsWith('PK\x03\x04')) refuse(file, 'this is a workbook; save the sheet as CSV');
  return refuse(file, `not a protocol, which is CSV under the header ${COLUMNS.join()}`);
}

function checkTitles({ titles, line }: Sheet, file: string, onWarning?: Warn): void {
  const twice = COLUMNS.find((column) => titles.indexOf(column) !== titles.lastIndexOf(column));
  if (twice) refuse(`${file}:${line}`, `the header has the column ${twice} twice; keep one`);
  for (const title of titles) {
    if (ASIDE.test(title) || COLUMNS.some((column) => column === title)) continue;
    onWarning?.(`${file}:${line}: the column ${quote(title)} is passed over; a protocol has ${COLUMNS.join(', ')}`);
  }
}

function cellsOf({ cells }: Row, titles: string[]): Cells {
  const entries = COLUMNS.map((column) => [column, unguardCell(cells[titles.indexOf(column)] ?? '').normalize()]);
  return Object.fromEntries(entries);
}

/** `# vault,path,...` is put out of use, but `% cover,area,...` is a measurement. */
function isRemark(row: Row, { kind }: Cells): boolean {
  return row.isComment && (row.cells[0].startsWith('#') || !KINDS.some((known) => known === kind.toLowerCase()));
}

/** pandas writes 20.0 in a column that has empty cells. 2.000 may be two or two thousand. */
function countIn(cell: string): number {
  return /^\+?\d+([.,]0{1,2}|([.,]\d+)?e\+?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : NaN;
}

function measurementOf({ name, kind, landmarks, follow, resample }: Cells): Measurement {
  const isGiven = (cell: string): boolean => cell !== '' && !NOTHING.test(cell);
  const names = landmarks === '' ? [] : landmarks.replace(/;$/, '').split(';');
  return {
    name,
    kind: kind.toLowerCase(),
    landmarks: names.map((label) => label.trim()),
    ...(isGiven(follow) && { follow: follow.toLowerCase() }),
    ...(isGiven(resample) && { resample: countIn(resample) }),
  } as Measurement;
}

/**
 * Reads a protocol: CSV with the columns `name`, `kind` and `landmarks`, and optionally `follow` and `resample`.
 * `name` is the file's, for messages. `onWarning` hears of columns that are passed over.
 *
 * @example
 * const protocol = parseProtocol('name,kind,landmarks\nvault,path,nasion;bregma;lambda');
 */
export function parseProtocol(
  content: Uint8Array | string,
  options: { name?: string; onWarning?: Warn } = {},
): Measurement[] {
  const { name = 'protocol', onWarning } = optionsOf(options);
  const text = textOf(content, name, (cause) => onWarning?.(`${name}: ${cause}`));
  const sheet = findSheet(text, name);
  checkTitles(sheet, name, onWarning);
  const protocol: Measurement[] = [];
  for (const row of sheet.rows) {
    const place = `${name}:${row.line}`;
    if (row.isBroken) refuse(place, 'a quote is opened and not closed');
    const cells = cellsOf(row, sheet.titles);
    if (isRemark(row, cells)) continue;
    if (row.cells.length > sheet.titles.length)
      refuse(place, 'the row has more cells than the header; put ; between landmarks, and quotes round them all');
    const measurement = measurementOf(cells);
    const fault = faultOf(measurement, protocol);
    if (fault) refuse(place, fault);
    protocol.push(measurement);
  }
  return protocol.length > 0 ? protocol : refuse(name, 'the protocol has no measurements');
}

/**
 * A protocol as CSV, which `parseProtocol` and `tautline measure` read.
 *
 * @example
 * await writeFile('protocol.csv', serializeProtocol([{ name: 'width', kind: 'chord', landmarks: ['left', 'right'] }]));
 */
export function serializeProtocol(protocol: readonly Measurement[]): Uint8Array {
  checkProtocol(protocol);
  if (protocol.length === 0) throw new TautlineError('BAD_ARGUMENT', 'the protocol has no measurements');
  const odd = protocol.flatMap(({ landmarks }) => landmarks).find((label) => label.includes(';'));
  if (odd) throw new TautlineError('BAD_ARGUMENT', `a protocol puts ; between landmarks, so rename ${quote(odd)}`);
  const rows = protocol.map(({ name, kind, landmarks, follow = '', resample = '' }) =>
    [csvCell(name), kind, csvCell(landmarks.join(';')), follow, resample].join(),
  );
  return encodeLines([COLUMNS.join(), ...rows]);
}
