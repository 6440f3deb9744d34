import { INT32 } from '../core/binary.js';
import { viewOf } from '../core/bytes.js';
import { atByte, quote, refuse } from '../core/refuse.js';
import { decodeNarrow } from '../core/text.js';
import { Cursor } from '../mesh/freesurfer.js';
import type { Source } from '../mesh/source.js';
import { type Layer, subjectOf } from './layer.js';

const TAG_COLOR_TABLE = 1;

interface Entry {
  key: number;
  name: string;
  /** Red, green and blue in one number, which is how a vertex names its region. */
  color: number;
}

/** An annotation has no mark, but begins with a count, and pairs whose first numbers run 0, 1, 2. */
export function isAnnotation({ bytes, name }: Source): boolean {
  if (/\.annot(\.gz)?$/i.test(name)) return true;
  const view = viewOf(bytes);
  return bytes.length >= 28 && view.getInt32(0) > 2 && [0, 1, 2].every((k) => view.getInt32(4 + 8 * k) === k);
}

function readText(source: Source, cursor: Cursor): string {
  const [length] = cursor.take(INT32, 1);
  const text = source.bytes.subarray(cursor.at, cursor.at + length);
  if (length < 0 || text.length < length) refuse(atByte(source.name, cursor.at), 'the colour table is cut short');
  cursor.at += length;
  return decodeNarrow(text.subarray(0, text.includes(0) ? text.indexOf(0) : length));
}

/** The old table starts with its count. The new one starts with -2, and numbers its entries, which may have gaps. */
function readColorTable(source: Source, cursor: Cursor): Entry[] {
  const [first] = cursor.take(INT32, 1);
  const isOld = first > 0;
  if (!isOld && first !== -2) refuse(atByte(source.name, cursor.at - 4), `colour table version ${-first} is unknown`);
  if (!isOld) cursor.take(INT32, 1);
  readText(source, cursor);
  const count = isOld ? first : cursor.take(INT32, 1)[0];
  const entries: Entry[] = [];
  for (let k = 0; k < count; k++) {
    const key = isOld ? k : cursor.take(INT32, 1)[0];
    const name = readText(source, cursor);
    const [red, green, blue] = cursor.take(INT32, 4);
    entries.push({ key, name, color: red + 256 * green + 65536 * blue });
  }
  return entries;
}

function readColors({ name }: Source, cursor: Cursor): Float64Array {
  const [count] = cursor.take(INT32, 1);
  const pairs = cursor.take(INT32, 2 * count);
  const colors = new Float64Array(count).fill(Number.NaN);
  for (let k = 0; k < count; k++) {
    const vertex = pairs[2 * k];
    if (!Number.isNaN(colors[vertex])) {
      refuse(atByte(name, 4 + 8 * k), `vertex ${vertex} comes twice, or is not one of the file's ${count}`);
    }
    colors[vertex] = pairs[2 * k + 1];
  }
  return colors;
}

/** Where regions share a colour the first has the vertices, as in FreeSurfer. */
function entriesByColor({ name, onWarning }: Source, entries: Entry[], used: Set<number>): Map<number, Entry> {
  const byColor = new Map(entries.toReversed().map((entry) => [entry.color, entry]));
  const hidden = entries.find(({ color, name }) => used.has(color) && byColor.get(color)?.name !== name);
  if (hidden) {
    const first = quote(byColor.get(hidden.color)?.name ?? '');
    onWarning?.(`${name}: ${first} and ${quote(hidden.name)} have one colour, so ${first} has the vertices of both`);
  }
  return byColor;
}

/** FreeSurfer's annotation. A vertex's value is its region's number in the colour table, or NaN if it has none. */
export function readAnnotation(source: Source): Layer[] {
  const cursor = new Cursor(source, 0);
  const colors = readColors(source, cursor);
  const name = subjectOf(source.name);
  if (cursor.at === source.bytes.length || cursor.take(INT32, 1)[0] !== TAG_COLOR_TABLE) {
    return [{ name, values: colors, regions: new Map(), background: 0 }];
  }
  const entries = readColorTable(source, cursor);
  const byColor = entriesByColor(source, entries, new Set(colors));
  const values = colors.map((color) => byColor.get(color)?.key ?? Number.NaN);
  return [{ name, values, regions: new Map(entries.map(({ key, name }) => [key, name])) }];
}
