/**
 * Adds up how much a gzip file holds without expanding it (RFC 1951 and 1952). A run of repeated bytes costs one
 * addition, so gigabytes of them are counted in the time that it takes to write megabytes. fflate and zlib can tell
 * a size only by expanding, which takes fflate 40 times as long on zeros, and the size that a file states wraps at 4 GB.
 */

const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
/** The order in which a block lists the lengths of the code for its code lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

/** A canonical Huffman code: how many words it has of each length, and their symbols in order. */
export interface Code {
  counts: Int32Array;
  symbols: Int32Array;
}

export function codeOf(lengths: number[]): Code {
  const counts = new Int32Array(Math.max(LONGEST_CODE, ...lengths) + 1);
  const used = [...lengths.keys()].filter((symbol) => lengths[symbol] > 0);
  for (const symbol of used) counts[lengths[symbol]]++;
  return { counts, symbols: Int32Array.from(used.sort((a, b) => lengths[a] - lengths[b])) };
}

function fixedCodes(): [Code, Code] {
  const length = (symbol: number): number => (symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7);
  return [codeOf(Array.from({ length: 288 }, (_, symbol) => length(symbol))), codeOf(new Array(30).fill(5))];
}

class Damaged extends Error {}

class Counter {
  size = 0;
  private at = 0;
  private bit = 0;
  private readonly fixed = fixedCodes();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly most: number,
  ) {}

  countMember(): void {
    if (this.bits(24) !== 0x088b1f) throw new Damaged();
    const flags = this.bits(8);
    this.skip(6);
    if (flags & 4) this.skip(this.bits(16));
    for (const text of [8, 16]) while (flags & text && this.bits(8) !== 0);
    if (flags & 2) this.skip(2);
    this.countBlocks();
    this.skip(8);
  }

  countBlocks(): void {
    for (let last = 0; !last && this.size <= this.most; ) {
      last = this.bits(1);
      const kind = this.bits(2);
      if (kind === 3) throw new Damaged();
      if (kind === 0) this.countStored();
      else this.countCoded(...(kind === 1 ? this.fixed : this.readCodes()));
    }
  }

  private countStored(): void {
    this.skip(0);
    const length = this.bits(16);
    if ((length ^ this.bits(16)) !== 0xffff) throw new Damaged();
    this.skip(length);
    this.size += length;
  }

  private countCoded(literals: Code, distances: Code): void {
    while (this.size <= this.most) {
      const symbol = this.symbol(literals);
      if (symbol === END_OF_BLOCK) return;
      if (symbol < END_OF_BLOCK) {
        this.size++;
        continue;
      }
      // Lengths from 3 come in fours, each four with one more extra bit; the last symbol stands for 258 alone.
      const rank = symbol - END_OF_BLOCK - 1;
      const extra = (rank >> 2) - 1;
      this.size += rank === 28 ? 258 : extra < 1 ? 3 + rank : 3 + ((4 + (rank & 3)) << extra) + this.bits(extra);
      this.bits((this.symbol(distances) >> 1) - 1);
    }
  }

  private readCodes(): [Code, Code] {
    const [literals, distances, listed] = [257 + this.bits(5), 1 + this.bits(5), 4 + this.bits(4)];
    const ownLengths = new Array(LENGTH_ORDER.length).fill(0);
    for (const symbol of LENGTH_ORDER.slice(0, listed)) ownLengths[symbol] = this.bits(3);
    const code = codeOf(ownLengths);
    const lengths: number[] = [];
    while (lengths.length < literals + distances) {
      const symbol = this.symbol(code);
      if (symbol < 16) lengths.push(symbol);
      else if (symbol === 16) lengths.push(...new Array(3 + this.bits(2)).fill(lengths.at(-1) ?? 0));
      else lengths.push(...new Array(symbol === 17 ? 3 + this.bits(3) : 11 + this.bits(7)).fill(0));
    }
    return [codeOf(lengths.slice(0, literals)), codeOf(lengths.slice(literals))];
  }

  /** `word` counts from the first word of the length in hand, and `passed` the symbols with shorter ones. */
  private symbol({ counts, symbols }: Code): number {
    for (let length = 1, word = 0, passed = 0; length <= LONGEST_CODE; length++) {
      word = 2 * word + this.bits(1);
      if (word < counts[length]) return symbols[passed + word];
      word -= counts[length];
      passed += counts[length];
    }
    throw new Damaged();
  }

  private bits(count: number): number {
    let value = 0;
    for (let k = 0; k < count; k++) {
      if (this.at >= this.bytes.length) throw new Damaged();
      value |= ((this.bytes[this.at] >> this.bit) & 1) << k;
      this.bit = (this.bit + 1) & 7;
      if (this.bit === 0) this.at++;
    }
    return value;
  }

  /** Skips the rest of a byte that has been begun, and then whole bytes. */
  private skip(count: number): void {
    this.at += count + (this.bit > 0 ? 1 : 0);
    this.bit = 0;
  }
}

function sizeBy(counter: Counter, count: () => void): number {
  try {
    count();
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
  }
  return counter.size;
}

/** The size of a gzip file's content, up to its end or any damage. Counting stops once it is above `most`. */
export function gzipSize(bytes: Uint8Array, most: number): number {
  const counter = new Counter(bytes, most);
  return sizeBy(counter, () => {
    while (counter.size <= most) counter.countMember();
  });
}

/** The same for bare deflate data, as in a zip. */
export function bareSize(bytes: Uint8Array, most: number): number {
  const counter = new Counter(bytes, most);
  return sizeBy(counter, () => counter.countBlocks());
}
