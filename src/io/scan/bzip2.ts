/**
 * Expands bzip2, which NRRD allows. Each block is Huffman codes, of a move-to-front list, of the Burrows-Wheeler
 * transform, of bytes in which four of a kind are followed by a count of more.
 */
import { hasMark } from '../core/bytes.js';
import { type Code, codeOf } from '../core/gzip-size.js';
import { refuse } from '../core/refuse.js';
import type { ScanFile } from './types.js';

const LARGEST_BLOCK = 900_000;
const LONGEST_CODE = 20;
/** No block takes more of the file. */
const WINDOW = (LARGEST_BLOCK * LONGEST_CODE) / 8 + 100_000;
const SYMBOLS_IN_GROUP = 50;
const CHUNK = 1 << 20;
const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

/** Bits from the top of each byte. */
class Bits {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
    private readonly name: string,
  ) {}

  refuse(): never {
    return refuse(this.name, 'the bzip2 data is damaged or cut short');
  }

  take(count: number): number {
    if (this.at + count > 8 * this.bytes.length) this.refuse();
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++)
      value = 2 * value + ((this.bytes[this.at >> 3] >> (7 - (this.at & 7))) & 1);
    return value;
  }

  symbol({ counts, symbols }: Code): number {
    for (let length = 1, word = 0, passed = 0; length < counts.length; length++) {
      word = 2 * word + this.take(1);
      if (word < counts[length]) return symbols[passed + word];
      word -= counts[length];
      passed += counts[length];
    }
    return this.refuse();
  }
}

function moveToFront(list: Uint8Array, rank: number): number {
  const item = list[rank];
  list.copyWithin(1, 0, rank)[0] = item;
  return item;
}

function usedBytes(bits: Bits): Uint8Array {
  const flagged = (): number[] => Array.from({ length: 16 }, (_, k) => k).filter(() => bits.take(1));
  return Uint8Array.from(flagged().flatMap((high) => flagged().map((low) => 16 * high + low)));
}

/** The code of each group of symbols. */
function groupCodes(bits: Bits, symbols: number): Code[] {
  const order = new Uint8Array(bits.take(3)).map((_, k) => k);
  const choices = Array.from({ length: bits.take(15) }, () => {
    let rank = 0;
    while (bits.take(1)) rank++;
    return rank < order.length ? moveToFront(order, rank) : bits.refuse();
  });
  const codes = Array.from(order, () => {
    let length = bits.take(5);
    const lengths = Array.from({ length: symbols }, () => {
      while (bits.take(1)) length += bits.take(1) ? -1 : 1;
      return length >= 1 && length <= LONGEST_CODE ? length : bits.refuse();
    });
    return codeOf(lengths);
  });
  return choices.map((choice) => codes[choice]);
}

/** The last column of the sorted rotations. Symbols 0 and 1 spell how often the front byte repeats. */
function lastColumn(bits: Bits): Uint8Array {
  const recent = usedBytes(bits);
  const codes = groupCodes(bits, recent.length + 2);
  const column = new Uint8Array(LARGEST_BLOCK);
  for (let count = 0, length = 0, weight = 1; length <= LARGEST_BLOCK; count++) {
    const symbol = bits.symbol(codes[Math.floor(count / SYMBOLS_IN_GROUP)] ?? bits.refuse());
    if (symbol > recent.length) return column.subarray(0, length);
    if (symbol > 1) {
      column[length++] = moveToFront(recent, symbol - 1);
      weight = 1;
    } else {
      column.fill(recent[0], length, length + (symbol + 1) * weight);
      length += (symbol + 1) * weight;
      weight *= 2;
    }
  }
  return bits.refuse();
}

function unsorted(column: Uint8Array, firstRow: number): Uint8Array {
  const starts = new Uint32Array(257);
  for (const byte of column) starts[byte + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  const next = new Uint32Array(column.length);
  for (let row = 0; row < column.length; row++) next[starts[column[row]]++] = row;
  let row = firstRow;
  return column.map(() => {
    row = next[row];
    return column[row];
  });
}

function* expandRuns(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0, last = -1, alike = 0; at < bytes.length; ) {
    const chunk = new Uint8Array(CHUNK + 255);
    let length = 0;
    for (; at < bytes.length && length < CHUNK; at++) {
      if (alike === 4) {
        chunk.fill(last, length, length + bytes[at]);
        length += bytes[at];
        alike = 0;
        continue;
      }
      alike = bytes[at] === last ? alike + 1 : 1;
      last = bytes[at];
      chunk[length++] = last;
    }
    yield chunk.subarray(0, length);
  }
}

function* expandBlock(bits: Bits): Generator<Uint8Array> {
  const [sum, isRandomised, firstRow] = [bits.take(32), bits.take(1), bits.take(24)];
  const column = lastColumn(bits);
  if (isRandomised || firstRow >= column.length) bits.refuse();
  let crc = -1;
  for (const chunk of expandRuns(unsorted(column, firstRow))) {
    for (let at = 0; at < chunk.length; at++) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ chunk[at]];
    yield chunk;
  }
  if (~crc >>> 0 !== sum) bits.refuse();
}

/** Streams may follow one another, each from a whole byte. */
export async function* expandBzip2(file: ScanFile, start: number): AsyncGenerator<Uint8Array, void> {
  for (let at = start; hasMark(await file.read(at, at + 3), 'BZh'); ) {
    for (let bit = 32, mark = 0; mark !== END_MARK; ) {
      const bits = new Bits(await file.read(at, at + WINDOW), bit, file.name);
      mark = bits.take(48);
      if (mark === BLOCK_MARK) yield* expandBlock(bits);
      else if (mark === END_MARK) bits.at += 32 + 7;
      else bits.refuse();
      [at, bit] = [at + (bits.at >> 3), bits.at & 7];
    }
  }
}
