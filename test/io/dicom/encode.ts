/** Compresses frames: RLE and JPEG straight from their standards, the rest with the codecs' own encoders. */
import createCharls from '@cornerstonejs/codec-charls/wasmjs';
import createOpenJpeg from '@cornerstonejs/codec-openjpeg/wasmjs';

export function rle(pixels) {
  const segments = [8, 0].map((shift) => {
    const bytes = Array.from(pixels, (value) => (value >> shift) & 255);
    const out = [];
    for (let at = 0; at < bytes.length; ) {
      let run = 1;
      while (run < 128 && bytes[at + run] === bytes[at]) run++;
      const literal = run > 1 ? [] : bytes.slice(at, at + 3);
      out.push(...(run > 1 ? [257 - run, bytes[at]] : [literal.length - 1, ...literal]));
      at += literal.length || run;
    }
    return out.length % 2 ? [...out, 0] : out;
  });
  const header = new Uint32Array(16);
  header.set([2, 64, 64 + segments[0].length]);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...segments.flat()]);
}

const word = (value) => [value >> 8, value & 255];
const segment = (marker, body) => [255, marker, ...word(body.length + 2), ...body];

/** Size 0 has a code of one bit, and so on up to size 13; sizes 14 to 16 have sixteen. */
const CODE_COUNTS = [...Array(14).fill(1), 0, 3];
const codeOf = (size) => (size < 14 ? `${'1'.repeat(size)}0` : (0xfffc + size - 14).toString(2));

function codeDifference(difference) {
  const size = 32 - Math.clz32(Math.abs(difference));
  const extra = difference < 0 ? difference + 2 ** size - 1 : difference;
  return codeOf(size) + (size % 16 ? extra.toString(2).padStart(size, '0') : '');
}

function stuffed(bits) {
  const bytes = bits.match(/.{1,8}/g).map((byte) => Number.parseInt(byte.padEnd(8, '1'), 2));
  return bytes.flatMap((byte) => (byte === 255 ? [255, 0] : [byte]));
}

function codedRows(values, columns, predictor, middle) {
  let bits = '';
  for (const [k, value] of values.entries()) {
    const [a, b, c] = [values[k - 1], values[k - columns], values[k - columns - 1]];
    const inner = [
      a,
      b,
      c,
      a + b - c,
      a + Math.floor((b - c) / 2),
      b + Math.floor((a - c) / 2),
      Math.floor((a + b) / 2),
    ];
    const guess = k === 0 ? middle : k < columns ? a : k % columns === 0 ? b : inner[predictor - 1];
    bits += codeDifference(((value - guess) << 16) >> 16);
  }
  return stuffed(bits);
}

export function losslessJpeg(pixels, columns, { predictor = 1, shift = 0, restartRows = 0, precision = 16 } = {}) {
  const values = Array.from(pixels, (value) => value >> shift);
  const interval = restartRows * columns || values.length;
  const coded = [];
  for (let k = 0; k * interval < values.length; k++) {
    if (k > 0) coded.push(255, 0xd0 + ((k - 1) % 8));
    const part = values.slice(k * interval, (k + 1) * interval);
    coded.push(...codedRows(part, columns, predictor, 2 ** (precision - shift - 1)));
  }
  return Uint8Array.from([
    ...[255, 0xd8],
    ...segment(0xc3, [precision, ...word(values.length / columns), ...word(columns), 1, 1, 0x11, 0]),
    ...segment(0xc4, [0, ...CODE_COUNTS, ...Array(17).keys()]),
    ...(restartRows ? segment(0xdd, word(interval)) : []),
    ...segment(0xda, [1, 1, 0, predictor, 0, shift]),
    ...coded,
    ...[255, 0xd9],
  ]);
}

/** Baseline JPEG in which each block of 8 by 8 has one of `greys`, which it keeps exactly. */
export function jpeg(greys, columns, rows, precision = 8) {
  const bits = greys.map((grey, k) => `${codeDifference(8 * (grey - (greys[k - 1] ?? 128)))}0`).join('');
  return Uint8Array.from([
    ...[255, 0xd8],
    ...segment(0xdb, [0, ...Array(64).fill(1)]),
    ...segment(precision === 8 ? 0xc0 : 0xc1, [precision, ...word(rows), ...word(columns), 1, 1, 0x11, 0]),
    ...segment(0xc4, [0, ...Array(12).fill(1), 0, 0, 0, 0, ...Array(12).keys()]),
    ...segment(0xc4, [0x10, 1, ...Array(15).fill(0), 0]),
    ...segment(0xda, [1, 1, 0, 0, 63, 0]),
    ...stuffed(bits),
    ...[255, 0xd9],
  ]);
}

const quiet = { print: () => {}, printErr: () => {} };
const [charls, openJpeg] = await Promise.all([createCharls, createOpenJpeg].map((create) => create({ ...quiet })));

function encode(encoder, pixels, width, prepare) {
  const bitsPerSample = 8 * pixels.BYTES_PER_ELEMENT;
  const isSigned = pixels instanceof Int16Array;
  const frame = { width, height: pixels.length / width, bitsPerSample, componentCount: 1, isSigned };
  encoder.getDecodedBuffer(frame).set(new Uint8Array(pixels.buffer));
  prepare?.(encoder);
  encoder.encode();
  const bytes = Uint8Array.from(encoder.getEncodedBuffer());
  encoder.delete();
  return bytes;
}

export const jpegLs = (pixels, columns) => encode(new charls.JpegLSEncoder(), pixels, columns);
export const jpeg2000 = (pixels, columns) =>
  encode(new openJpeg.J2KEncoder(), pixels, columns, (it) => it.setDecompositions(1));
