/** Each expands a strip or tile to `most` bytes at most. Damage gives fewer bytes than the image needs, or an error. */
import { adler32, inflate } from '../core/gzip.js';
import { refuse } from '../core/refuse.js';
import { endsWithSum, MOST_INFLATION, refuseDamage } from './packing.js';

export interface Codec {
  expand(packed: Uint8Array, most: number, name: string): Uint8Array;
  /** The most bytes that one byte can give. */
  growth: number;
}

const [CLEAR, END, FIRST_CODE, CODES] = [256, 257, 258, 4096];

/** A code stands for bytes that have been written before, so the table holds only where they are. */
function expandLzw(packed: Uint8Array, most: number, name: string): Uint8Array {
  const bytes = new Uint8Array(most);
  // The bytes of code c run from starts[c] to starts[c + 1], both included.
  const starts = new Int32Array(CODES + 1);
  let [length, next, width, bits, held] = [0, FIRST_CODE, 9, 0, 0];
  for (let at = 0; at < packed.length && length < most; at++) {
    bits = (bits << 8) | packed[at];
    held += 8;
    if (held < width) continue;
    held -= width;
    const code = (bits >> held) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      next = FIRST_CODE;
      width = 9;
      continue;
    }
    if (code >= next) refuseDamage(name);
    if (next <= CODES) starts[next++] = length;
    if (code < CLEAR) bytes[length++] = code;
    else for (let from = starts[code], last = starts[code + 1]; from <= last; from++) bytes[length++] = bytes[from];
    if (next === 1 << width && width < 12) width++;
  }
  return bytes.subarray(0, length);
}

function expandPackBits(packed: Uint8Array, most: number): Uint8Array {
  const bytes = new Uint8Array(most + 128);
  let length = 0;
  for (let at = 0; at + 1 < packed.length && length < most; ) {
    const count = packed[at++];
    if (count < 128) {
      const literal = packed.subarray(at, at + count + 1);
      bytes.set(literal, length);
      length += literal.length;
      at += literal.length;
    } else if (count > 128) {
      bytes.fill(packed[at++], length, length + 257 - count);
      length += 257 - count;
    }
  }
  return bytes.subarray(0, Math.min(length, most));
}

function expandDeflate(packed: Uint8Array, most: number, name: string): Uint8Array {
  const bytes = inflate(packed, name, most);
  return endsWithSum(packed, adler32(bytes), false) ? bytes : refuseDamage(name);
}

export const UNCOMPRESSED = 1;

const DEFLATE = { expand: expandDeflate, growth: MOST_INFLATION };
const CODECS: Record<number, Codec> = {
  [UNCOMPRESSED]: { expand: (bytes) => bytes, growth: 1 },
  5: { expand: expandLzw, growth: CODES },
  8: DEFLATE,
  32773: { expand: expandPackBits, growth: 64 },
  32946: DEFLATE,
};
const OTHERS: Record<number, string> = {
  2: 'CCITT',
  3: 'CCITT',
  4: 'CCITT',
  6: 'JPEG',
  7: 'JPEG',
  33003: 'JPEG 2000',
  33005: 'JPEG 2000',
  34712: 'JPEG 2000',
  34925: 'LZMA',
  50000: 'Zstandard',
};

export function codecOf(compression: number, name: string): Codec {
  const advice = 'save it with LZW, Deflate or none, as by "tiffcp -c lzw in.tif out.tif"';
  return (
    CODECS[compression] ??
    refuse(name, `its compression (${OTHERS[compression] ?? compression}) is not read; ${advice}`)
  );
}
