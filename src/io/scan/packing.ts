/** The ways in which voxels are packed. Each is undone a chunk at a time, so that the whole is never held. */
import { Gunzip, Unzlib } from 'fflate';
import { hasMark, viewOf } from '../core/bytes.js';
import { adler32, crc32, GZIP_MARK } from '../core/gzip.js';
import { quote, refuse } from '../core/refuse.js';
import type { ScanFile } from './types.js';

/** `deflate` is gzip or zlib. `text` is decimal numbers, which come out as little-endian `float64`. */
export type Packing = 'raw' | 'deflate' | 'bzip2' | 'hex' | 'text';

type Chunks = AsyncGenerator<Uint8Array, void>;

const BLOCK = 1 << 20;
/** Deflate expands at most `MOST_INFLATION`-fold, so one step gives 17 MB at most. */
const STEP = 1 << 14;
export const MOST_INFLATION = 1032;
/** How far from the end a checksum is looked for, since writers may pad the data or end it with a line break. */
const TAIL = 64;
const LONGEST_NUMBER = 400;

export function refuseDamage(name: string): never {
  return refuse(name, 'the compressed data is damaged or cut short');
}

export function endsWithSum(bytes: Uint8Array, sum: number, little: boolean): boolean {
  const view = viewOf(bytes);
  for (let at = Math.max(0, bytes.length - TAIL); at + 4 <= bytes.length; at++)
    if (view.getUint32(at, little) === sum) return true;
  return false;
}

/** Small at first, for the caller who wants only a header. */
async function* stepsOf(file: ScanFile, start: number): Chunks {
  for (let at = start, length = STEP; at < file.size; at += length, length = BLOCK) {
    const block = await file.read(at, at + length);
    for (let from = 0; from < block.length; from += STEP) yield block.subarray(from, from + STEP);
  }
}

/** fflate checks no sums, so we do: that of each gzip member as the next begins, and the last at the end. */
async function* inflated(file: ScanFile, start: number): Chunks {
  const isGzip = hasMark(await file.read(start, start + 3), GZIP_MARK);
  const ready: Uint8Array[] = [];
  const members: { end: number; sum?: number }[] = [];
  let sum: number | undefined;
  const stream = new (isGzip ? Gunzip : Unzlib)((chunk: Uint8Array) => {
    sum = (isGzip ? crc32 : adler32)(chunk, sum);
    ready.push(chunk);
  });
  if (stream instanceof Gunzip) {
    stream.onmember = (end) => {
      members.push({ end: start + end, sum });
      sum = undefined;
    };
  }
  let at = start;
  for await (const step of stepsOf(file, start)) {
    at += step.length;
    try {
      stream.push(step);
    } catch {
      // What follows the data looks like a damaged member. The sum tells which it is.
      if (at < file.size - TAIL) refuseDamage(file.name);
      break;
    }
    for (const member of members.splice(0))
      if (!endsWithSum(await file.read(member.end - 8, member.end - 4), member.sum ?? 0, true)) refuseDamage(file.name);
    yield* ready.splice(0);
  }
  yield* ready;
  const tail = await file.read(Math.max(start, file.size - TAIL), file.size);
  if (sum === undefined || !endsWithSum(tail, sum, isGzip)) refuseDamage(file.name);
}

async function* fromHex(file: ScanFile, start: number): Chunks {
  let digits = '';
  for await (const step of stepsOf(file, start)) {
    digits += new TextDecoder().decode(step).replace(/\s+/g, '');
    if (/[^\da-f]/i.test(digits)) refuse(file.name, 'the data is not all hexadecimal digits');
    yield new Uint8Array(digits.length >> 1).map((_, k) => Number.parseInt(digits.slice(2 * k, 2 * k + 2), 16));
    digits = digits.slice(digits.length & ~1);
  }
}

/** A number as C prints it. Anything else, such as one with a decimal comma, is refused. */
export function numberIn(word: string, place: string): number {
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word)) return Number(word);
  if (/^[-+]?nan$/i.test(word)) return Number.NaN;
  if (/^[-+]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return refuse(place, `${quote(word)} is not a number`);
}

async function* fromText(file: ScanFile, start: number): Chunks {
  const pack = (words: string[]): Uint8Array =>
    new Uint8Array(Float64Array.from(words.filter(Boolean), (word) => numberIn(word, file.name)).buffer);
  let unfinished = '';
  for await (const step of stepsOf(file, start)) {
    const words = (unfinished + new TextDecoder().decode(step)).split(/[\s,]+/);
    unfinished = words.pop() ?? '';
    if (unfinished.length > LONGEST_NUMBER) refuse(file.name, `${quote(unfinished)} is not a number`);
    yield pack(words);
  }
  yield pack([unfinished]);
}

async function* fromBzip2(file: ScanFile, start: number): Chunks {
  yield* (await import('./bzip2.js')).expandBzip2(file, start);
}

const UNPACKERS = { deflate: inflated, bzip2: fromBzip2, hex: fromHex, text: fromText };

/** A file's data from `start`, unpacked. It is read forwards only. */
export class Unpacked {
  private readonly chunks?: Chunks;
  private chunk: Uint8Array = new Uint8Array(0);
  /** Where `chunk` begins in the unpacked data. */
  private at = 0;

  /** `check` is called now and then, and may throw to cancel. */
  constructor(
    private readonly file: ScanFile,
    private readonly start: number,
    packing: Packing,
    private readonly check = (): void => {},
  ) {
    if (packing !== 'raw') this.chunks = UNPACKERS[packing](file, start);
  }

  /** Fills `target` with the data from `offset`, and says how many bytes there were. */
  async copy(offset: number, target: Uint8Array): Promise<number> {
    if (!this.chunks) {
      const bytes = await this.file.read(this.start + offset, this.start + offset + target.length);
      target.set(bytes);
      return bytes.length;
    }
    let filled = 0;
    do {
      const from = offset + filled - this.at;
      const part = this.chunk.subarray(from, from + target.length - filled);
      target.set(part, filled);
      filled += part.length;
    } while (filled < target.length && (await this.next()));
    return filled;
  }

  /** Goes on to the end, where the checksum is, and gives the length of all the data. */
  async finish(): Promise<number> {
    if (!this.chunks) return this.file.size - this.start;
    while (await this.next());
    return this.at + this.chunk.length;
  }

  private async next(): Promise<boolean> {
    const { value } = await (this.chunks as Chunks).next();
    if (!value) return false;
    if (Math.floor((this.at + this.chunk.length) / BLOCK) > Math.floor(this.at / BLOCK)) this.check();
    this.at += this.chunk.length;
    this.chunk = value;
    return true;
  }
}

/** The first bytes of a file that may be gzipped as a whole, and how it is packed. */
export async function openWhole(file: ScanFile, length: number): Promise<{ head: Uint8Array; packing: Packing }> {
  const packing = hasMark(await file.read(0, 3), GZIP_MARK) ? 'deflate' : 'raw';
  const head = new Uint8Array(length);
  return { head: head.subarray(0, await new Unpacked(file, 0, packing).copy(0, head)), packing };
}

/** For the formats that are not read from inside a gzip file. */
export function checkNotGzipped(head: Uint8Array, name: string): void {
  if (hasMark(head, GZIP_MARK)) refuse(name, 'this format is not read when gzipped as a whole; gunzip it first');
}
