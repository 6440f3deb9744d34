import { Decompress, Inflate } from 'fflate';
import { TautlineError } from '../../mesh/errors.js';
import { hasMark, joinBytes, viewOf } from './bytes.js';
import { bareSize, gzipSize } from './gzip-size.js';
import { checkSize, MAX_BYTES, refuse } from './refuse.js';

export const GZIP_MARK = '\x1f\x8b\x08';
/** Deflate expands at most about 1032-fold, so one step gives 17 MB at most. */
const STEP = 1 << 14;
/** Data that expands by more than this is far quicker to count than to expand, if it may pass the limit. */
const WORTH_COUNTING = 32;
/** Output beyond this is measured before it is kept, so that refusing a bomb takes little memory. */
const KEPT_UNMEASURED = 1 << 27;

type Decoder = typeof Decompress | typeof Inflate;

function inflateSteps(
  decoder: Decoder,
  bytes: Uint8Array,
  place: string,
  take: (chunk: Uint8Array, shareRead: number) => void,
): void {
  try {
    let at = 0;
    const stream = new decoder((chunk: Uint8Array) => take(chunk, Math.min(1, (at + STEP) / bytes.length)));
    for (; at < bytes.length; at += STEP) stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    if (error instanceof TautlineError) throw error;
    refuse(place, 'the compressed data is damaged or cut short');
  }
}

function expand(decoder: Decoder, bytes: Uint8Array, place: string, most: number, stated = 0): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  let counted = !hasMark(bytes, GZIP_MARK);
  inflateSteps(decoder, bytes, place, (chunk, shareRead) => {
    size += chunk.length;
    // A file that is cut short states nonsense, so its word is taken only where the data so far bears it out.
    checkSize(place, size / shareRead > stated / 2 ? Math.max(size, stated) : size);
    const rate = chunk.length / STEP;
    if (!counted && rate > WORTH_COUNTING && size + rate * (1 - shareRead) * bytes.length > MAX_BYTES) {
      checkSize(place, gzipSize(bytes, MAX_BYTES));
      counted = true;
    }
    if (size > most) refuse(place, `the compressed data holds more than the ${most} bytes that its header states`);
    if (size <= KEPT_UNMEASURED) parts.push(chunk);
  });
  if (size <= KEPT_UNMEASURED) return joinBytes(parts);
  parts.length = 0;
  const whole = new Uint8Array(size);
  let at = 0;
  inflateSteps(decoder, bytes, place, (chunk) => {
    whole.set(chunk, at);
    at += chunk.length;
  });
  return whole;
}

/** Expands gzip, zlib or bare deflate data, to `most` bytes at most. A `stated` size ends a bomb's measuring early. */
export function inflate(bytes: Uint8Array, place: string, most = MAX_BYTES, stated = 0): Uint8Array {
  return expand(Decompress, bytes, place, most, stated);
}

/** Expands data that is known to be bare deflate, whose first bytes could pass for a header, to its stated `size`. */
export function inflateBare(bytes: Uint8Array, place: string, size: number): Uint8Array {
  if (size > KEPT_UNMEASURED && size > WORTH_COUNTING * bytes.length && bareSize(bytes, size) !== size) {
    refuse(place, `the compressed data does not hold the ${size} bytes that its header states`);
  }
  return expand(Inflate, bytes, place, size);
}

let crcTable: Int32Array | undefined;

/** The sum of gzip and zip. `earlier` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, earlier = 0): number {
  crcTable ??= new Int32Array(256).map((_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  });
  const table = crcTable;
  let crc = ~earlier;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const ADLER_MODULUS = 65521;
/** So many bytes can be added before a sum passes 31 bits. */
const ADLER_RUN = 3800;

/** The sum of zlib. `earlier` is that of the bytes before these. */
export function adler32(bytes: Uint8Array, earlier = 1): number {
  let [low, high] = [earlier & 0xffff, earlier >>> 16];
  for (let at = 0; at < bytes.length; low %= ADLER_MODULUS, high %= ADLER_MODULUS) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += bytes[at];
      high += low;
    }
  }
  return ((high << 16) | low) >>> 0;
}

/** The content of a gzip file, or the bytes themselves if they are not one. */
export function gunzipIfNeeded(bytes: Uint8Array, name: string): Uint8Array {
  if (!hasMark(bytes, GZIP_MARK)) return bytes;
  if (bytes.length < 18) refuse(name, 'the compressed data is cut short');
  // fflate checks no sums. The last eight bytes give the sum and size of the last member.
  const [sum, size] = [8, 4].map((back) => viewOf(bytes).getUint32(bytes.length - back, true));
  const content = inflate(bytes, name, MAX_BYTES, size);
  if (size > content.length || crc32(content.subarray(content.length - size)) !== sum) {
    refuse(name, 'the compressed data is damaged or cut short: its checksum is wrong');
  }
  return content;
}

/** As much as can be expanded from the first few kilobytes of a gzip file, or the bytes themselves if they are not one. */
export function gunzipStart(start: Uint8Array): Uint8Array {
  if (!hasMark(start, GZIP_MARK)) return start;
  const parts: Uint8Array[] = [];
  try {
    new Decompress((chunk) => parts.push(chunk)).push(start);
  } catch {
    // The damage is reported when the file is read.
  }
  return joinBytes(parts);
}
