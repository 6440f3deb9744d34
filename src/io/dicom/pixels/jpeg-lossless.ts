/**
 * Lossless JPEG with Huffman coding, for one component: ITU-T T.81, annex H. The decoder on npm gives zeros for
 * whatever a damaged stream lacks, loses the last pixel of some sound ones, and ignores the point transform.
 */
import { refuse } from '../../core/refuse.js';
import { type Codestream, Marker, segmentsOf } from './codestream.js';

const LONGEST_CODE = 16;

interface ScanSetup {
  /** Sixteen counts of codes by length, then their symbols. */
  table: Uint8Array;
  predictor: number;
  /** The low bits that were dropped before coding. */
  shift: number;
  /** Pixels between restart markers, or 0. */
  interval: number;
  start: number;
}

function readSetup(bytes: Uint8Array): ScanSetup | undefined {
  const tables = new Map<number, Uint8Array>();
  let interval = 0;
  for (const { marker, body, end } of segmentsOf(bytes)) {
    if (marker === Marker.RestartInterval) interval = 256 * body[0] + body[1];
    for (let at = 0; marker === Marker.HuffmanTables && at < body.length; ) {
      const symbols = body.subarray(at + 1, at + 1 + LONGEST_CODE).reduce((sum, count) => sum + count, 0);
      const next = at + 1 + LONGEST_CODE + symbols;
      tables.set(body[at], body.subarray(at + 1, next));
      at = next;
    }
    const table = marker === Marker.Scan && tables.get(body[2] >> 4);
    if (table) return { table, predictor: body[3], shift: body[5] & 15, interval, start: end };
  }
  return undefined;
}

/** For any next sixteen bits: 256 times the length of the code that they begin with, plus its symbol; or 0. */
function lookupOf(table: Uint8Array): Uint16Array {
  const lookup = new Uint16Array(1 << LONGEST_CODE);
  let filled = 0;
  let symbol = LONGEST_CODE;
  for (let length = 1; length <= LONGEST_CODE; length++) {
    const span = 1 << (LONGEST_CODE - length);
    for (let k = 0; k < table[length - 1]; k++, symbol++, filled += span) {
      if (table[symbol] <= 16) lookup.fill(256 * length + table[symbol], filled, filled + span);
    }
  }
  return lookup;
}

/** Reads differences from the coded bits. At a marker it feeds zeros, and counts them. */
class Differences {
  readonly bytes: Uint8Array;
  readonly lookup: Uint16Array;
  at: number;
  bits = 0;
  count = 0;
  invented = 0;
  badCode = false;

  constructor(bytes: Uint8Array, { table, start }: ScanSetup) {
    this.bytes = bytes;
    this.lookup = lookupOf(table);
    this.at = start;
  }

  fill(): void {
    for (; this.count < LONGEST_CODE; this.count += 8) {
      const byte = this.bytes[this.at];
      this.bits <<= 8;
      if (this.at >= this.bytes.length || (byte === 0xff && this.bytes[this.at + 1] !== 0)) this.invented += 8;
      else {
        this.bits |= byte;
        this.at += byte === 0xff ? 2 : 1;
      }
    }
  }

  next(): number {
    this.fill();
    const entry = this.lookup[(this.bits >>> (this.count - LONGEST_CODE)) & 0xffff];
    if (entry === 0) this.badCode = true;
    this.count -= entry >> 8;
    const size = entry & 255;
    if (size === 0) return 0;
    if (size === 16) return 32768;
    this.fill();
    this.count -= size;
    const value = (this.bits >>> this.count) & ((1 << size) - 1);
    return value >> (size - 1) ? value : value - (1 << size) + 1;
  }

  /** Whether the pixels so far took real codes and real bits, and left no more than a writer's padding. */
  endsWell(): boolean {
    this.fill();
    return !this.badCode && this.invented > 0 && this.count >= this.invented;
  }

  /** Steps over the restart marker of this number, and tells whether it was there. */
  restart(number: number): boolean {
    if (!this.endsWell()) return false;
    while (this.bytes[this.at] === 0xff) this.at++;
    this.count = 0;
    this.invented = 0;
    return this.bytes[this.at++] === Marker.FirstRestart + (number % 8);
  }
}

/**
 *     c b
 *     a x     The pixel x is predicted from its neighbours.
 */
function predict(predictor: number, a: number, b: number, c: number): number {
  switch (predictor) {
    case 1:
      return a;
    case 2:
      return b;
    case 3:
      return c;
    case 4:
      return a + b - c;
    case 5:
      return a + ((b - c) >> 1);
    case 6:
      return b + ((a - c) >> 1);
    default:
      return (a + b) >> 1;
  }
}

/** Decodes the rows between two restarts. The first has nothing above it to predict from. */
function decodeRows(from: Differences, out: Uint16Array, columns: number, predictor: number, middle: number): void {
  out[0] = middle + from.next();
  for (let at = 1; at < columns; at++) out[at] = out[at - 1] + from.next();
  for (let row = columns; row < out.length; row += columns) {
    out[row] = out[row - columns] + from.next();
    for (let at = row + 1; at < row + columns; at++) {
      out[at] = predict(predictor, out[at - 1], out[at - columns], out[at - columns - 1]) + from.next();
    }
  }
}

export function decodeLosslessJpeg(
  bytes: Uint8Array,
  { columns, rows, precision }: Codestream,
  name: string,
): Uint16Array {
  const damaged = (): never => refuse(name, 'the lossless JPEG pixel data is damaged or cut short');
  const setup = readSetup(bytes) ?? damaged();
  const { predictor, shift } = setup;
  const size = columns * rows;
  const interval = setup.interval || size;
  const fits = size <= 8 * bytes.length && interval % columns === 0;
  if (!fits || !(predictor >= 1 && predictor <= 7) || shift >= precision) damaged();
  const out = new Uint16Array(size);
  const differences = new Differences(bytes, setup);
  for (let k = 0; k * interval < size; k++) {
    if (k > 0 && !differences.restart(k - 1)) damaged();
    const part = out.subarray(k * interval, (k + 1) * interval);
    decodeRows(differences, part, columns, predictor, 1 << (precision - shift - 1));
  }
  if (!differences.endsWell()) damaged();
  return shift === 0 ? out : out.map((value) => value << shift);
}
