// Rohlf's TPS: for each specimen, `LM=n` and its landmarks, then its curves, name and scale under other keys.
import { scaled } from '../../mesh/vector.js';
import { counted } from '../../mesh/wording.js';
import { quote } from '../core/refuse.js';
import type { Collector } from './collector.js';
import { type Line, linesOf, locationAt, readCount, readPoint, readValue, wordsOf } from './lines.js';
import { SPACES, type Specimen } from './types.js';

/** A line `KEY=value`, and the lines of numbers under it. */
interface Entry {
  line: number;
  key: string;
  value: string;
  rows: Line[];
}

const KEY = /^([a-z]\w*)\s*=\s*(.*)/i;
const COMMENT = /^(#|%|\/\/|['"])/;
/** Outlines in forms other than points, and measurements. Rows may follow these keys. */
const UNREAD = ['CHAIN', 'RADII', 'RADIIXY', 'VARIABLES'];

export function isTps(text: string): boolean {
  return /^[ \t]*LM3?[ \t]*=[ \t]*\d/im.test(text);
}

const startsSpecimen = ({ key }: Entry): boolean => key === 'LM' || key === 'LM3';

/** The entries of each specimen, with its `LM=` first. */
function recordsOf(text: string, file: Collector): Entry[][] {
  const records: Entry[][] = [[]];
  for (const line of linesOf(text).filter(({ text }) => !COMMENT.test(text))) {
    const [, key, value] = KEY.exec(line.text) ?? [];
    const entry = key && { line: line.line, key: key.toUpperCase(), value, rows: [] };
    const record = records[records.length - 1];
    if (entry && startsSpecimen(entry)) records.push([entry]);
    else if (entry) record.push(entry);
    else if (records.length > 1) record[record.length - 1].rows.push(line);
    else if (/^[-+.\d\s,]+$/.test(line.text)) file.refuse('these numbers come before the first LM=', line.line);
  }
  const [leading, ...specimens] = records;
  if (specimens.length === 1) return [[...specimens[0], ...leading]];
  const early = leading.find(({ key }) => key !== 'COMMENT');
  if (early) file.refuse(`${quote(early.key)} must come after the LM= of its specimen`, early.line);
  return specimens;
}

/** The one value that a specimen has under a key. Two suggest that an `LM=` line was lost. */
function onlyEntry(record: Entry[], key: string, file: Collector): Entry | undefined {
  const [first, ...more] = record.filter((entry) => entry.key === key);
  const other = more.find(({ value }) => value !== first.value);
  return other ? file.refuse(`this specimen already has another ${key}=`, other.line) : first;
}

/** The count after a key. Some programs put the specimen's name behind that of `LM=`. */
function countOf({ key, value, line }: Entry, file: Collector): number {
  return readCount(value.split(/\s/, 1)[0], `${key}=`, line, file);
}

function checkRows(record: Entry[], file: Collector): void {
  for (const entry of record) {
    const { key, rows, line } = entry;
    if (startsSpecimen(entry) || key === 'POINTS') {
      const count = countOf(entry, file);
      if (count !== rows.length) file.refuse(`${key}=${count} is followed by ${counted(rows.length, 'point')}`, line);
    } else if (rows.length > 0 && !UNREAD.includes(key)) {
      file.refuse(`${quote(rows[0].text)} stands under no LM= or POINTS=`, rows[0].line);
    }
  }
}

/** The `POINTS=` entries: open under `CURVES=`, and closed under `OUTLINES=`. */
function curveEntries(record: Entry[], file: Collector): { entry: Entry; closed: boolean }[] {
  const curves: { entry: Entry; closed: boolean }[] = [];
  let closed = false;
  for (const entry of record) {
    if (entry.key === 'CURVES' || entry.key === 'OUTLINES') closed = entry.key === 'OUTLINES';
    if (entry.key === 'POINTS') curves.push({ entry, closed });
  }
  const stated = onlyEntry(record, 'CURVES', file);
  const found = curves.filter((curve) => !curve.closed).length;
  if (stated && countOf(stated, file) !== found)
    file.refuse(`CURVES=${countOf(stated, file)} is followed by ${found} curves`, stated.line);
  return curves;
}

function scaleOf(record: Entry[], file: Collector): number | undefined {
  const entry = onlyEntry(record, 'SCALE', file);
  const scale = entry ? readValue(entry.value, entry.line, file) : Number.NaN;
  if (scale <= 0) file.refuse('SCALE= must be above 0; mend or delete this line', entry?.line);
  return scale || undefined;
}

function nameOf(record: Entry[], file: Collector): string | undefined {
  const image = onlyEntry(record, 'IMAGE', file)?.value.split(/[\\/]/).at(-1);
  return (
    onlyEntry(record, 'ID', file)?.value || record[0].value.replace(/^\d+/, '') || image?.replace(/\.\w{3,4}$/, '')
  );
}

function readSpecimen(record: Entry[], othersAreScaled: boolean, file: Collector): Specimen {
  checkRows(record, file);
  const [head] = record;
  const parts = curveEntries(record, file);
  const first = head.rows[0] ?? parts.find(({ entry }) => entry.rows.length > 0)?.entry.rows[0];
  // Some programs write three coordinates under a plain `LM=`.
  const dimensions = head.key === 'LM3' || (first && wordsOf(first.text).length === 3) ? 3 : 2;
  const scale = scaleOf(record, file);
  const add = (row: Line): number => {
    const values = readPoint(row, dimensions, file);
    const location = values.every((value) => value === -1) ? undefined : locationAt(values);
    const position = location && scaled(location.position, scale ?? 1);
    if (position && !position.every(Number.isFinite)) file.refuse('this point is too large for its SCALE=', row.line);
    return file.add('', position && { position });
  };
  head.rows.forEach(add);
  const curves = parts.map(({ entry, closed }, i) => ({
    name: `Curve ${i + 1}`,
    closed,
    landmarks: entry.rows.map(add),
  }));
  const comment = record.flatMap(({ key, value }) => (key === 'COMMENT' ? value : [])).join(' ');
  const remarks = [
    ...(othersAreScaled && !scale ? [`the specimen at line ${head.line} has no SCALE=, though others have`] : []),
    ...(record.some(({ key }) => /^(CHAIN|RADII)/.test(key)) ? ['outlines as chains or radii are not read'] : []),
  ];
  const space = SPACES.find((each) => comment.includes(`SPACE=${each}`));
  const unit = /\bUNIT=(\w+)/.exec(comment)?.[1];
  return file.finish({ name: nameOf(record, file), dimensions, curves, scale, space, unit }, remarks);
}

export function readTps(text: string, file: Collector): Specimen[] {
  const records = recordsOf(text, file);
  const someAreScaled = records.some((record) => scaleOf(record, file));
  return records.map((record) => readSpecimen(record, someAreScaled, file));
}
