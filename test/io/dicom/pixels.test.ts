import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { decodeSlice } from '../../../src/io/scan/read.js';
import { available } from '../../support/environment.js';
import { scratchFolder } from '../mesh/support.js';
import { jpeg, jpeg2000, jpegLs, losslessJpeg, rle } from './encode.js';
import { read, seeded, valuesOf } from './support.js';
import { COLUMNS, dicomBytes, enhanced, pixelsOf, SYNTAX, slice } from './write.js';

const at = scratchFolder();
const SIDE = 16;
const draw = seeded(7);
/** Runs, noise, and the leaps that need all sixteen bits. */
const NOISE = Uint16Array.from({ length: SIDE * SIDE }, (_, k) =>
  k < 20 ? 0 : k < 24 ? (k % 2) * 32768 : draw(65536),
);
const GREYS = [0, 255, 3, 200];
const square = (PixelData, changes = {}) => slice(0, { Rows: SIDE, Columns: SIDE, PixelData, ...changes });
const packed = (bytes, syntax, changes = {}) => dicomBytes(square({ fragments: [bytes] }, changes), { syntax });
const values = async (image) => (await read([image])).values;

const CODECS = [
  ['RLE', SYNTAX.rle, rle],
  ['lossless JPEG', SYNTAX.lossless, losslessJpeg],
  ['JPEG-LS', SYNTAX.jpegLs, jpegLs],
  ['JPEG 2000', SYNTAX.jpeg2000, jpeg2000],
];
const PLAIN = ['implicit', 'explicit', 'deflated', 'big'];

/** Stored bits, with what each of `NOISE` then means. */
const LAYOUTS = [
  [{}, (word) => word],
  [{ PixelRepresentation: 1 }, (word) => (word >= 32768 ? word - 65536 : word)],
  [{ BitsStored: 12, HighBit: 11 }, (word) => word % 4096],
  [{ BitsStored: 12, HighBit: 11, PixelRepresentation: 1 }, (word) => ((word + 2048) % 4096) - 2048],
  [{ BitsStored: 12, HighBit: 15 }, (word) => Math.floor(word / 16)],
  [{ RescaleIntercept: -1024 }, (word) => word - 1024],
  [{ RescaleSlope: -0.25, RescaleIntercept: 3 }, (word) => 3 - word / 4],
];

describe.each(LAYOUTS)('%j', (changes, meaning) => {
  const due = Array.from(NOISE, meaning);

  test.each(PLAIN)('%s', async (name) => {
    expect(await values(dicomBytes(square(NOISE, changes), { syntax: SYNTAX[name] }))).toEqual(due);
  });

  test.each(CODECS)('%s', async (_, syntax, encode) => {
    expect(await values(packed(encode(NOISE, SIDE), syntax, changes))).toEqual(due);
  });
});

test.each([
  ['with no preamble, implicit', { bare: true, syntax: SYNTAX.implicit }],
  ['with no preamble, explicit', { bare: true }],
  ['with no preamble, big-endian', { bare: true, syntax: SYNTAX.big }],
  ['that is implicit and says otherwise', { syntax: SYNTAX.implicit, stated: SYNTAX.explicit }],
  ['that is explicit and says otherwise', { stated: SYNTAX.implicit }],
  ['with delimited sequences', { delimited: true, syntax: SYNTAX.implicit }],
  ['that is deflated', { syntax: SYNTAX.deflated }],
])('an enhanced file %s', async (_, style) => {
  const decoy = [{ Rows: 1, ImagePositionPatient: [9, 9, 9], PixelData: Uint8Array.of(1, 2) }];
  const image = enhanced([1, 0], undefined, { IconImageSequence: decoy, PrivateSequence: decoy });
  expect(await read([image], { style })).toMatchObject({ values: valuesOf([0, 1]), depths: [30, 32] });
});

test('pixels of 8 bits, of 32, and floats', async () => {
  const ramp = [...Array(SIDE * SIDE).keys()];
  const bits = (BitsAllocated, more) => ({ BitsAllocated, BitsStored: undefined, HighBit: undefined, ...more });
  const signed = ramp.map((k) => k - 128);
  expect(await values(square(Int8Array.from(signed), bits(8, { PixelRepresentation: 1 })))).toEqual(signed);
  const large = ramp.map((k) => 2 ** 32 - 1 - k);
  expect(await values(square(Uint32Array.from(large), bits(32)))).toEqual(large);
  const FloatPixelData = Float32Array.from(ramp, (k) => k / 8);
  expect(await values(square(undefined, bits(32, { FloatPixelData })))).toEqual([...FloatPixelData]);
  const grey = await values(packed(jpeg(GREYS, SIDE, SIDE), SYNTAX.jpeg, bits(8)));
  expect([0, 8, 128, 255].map((k) => grey[k])).toEqual(GREYS);
  const narrow = losslessJpeg(ramp, SIDE, { precision: 8 });
  expect(await values(packed(narrow, SYNTAX.lossless, bits(8)))).toEqual(ramp);
});

test('what a lossy codec overshoots is clamped, not wrapped round', async () => {
  const bright = jpegLs(new Uint16Array(SIDE * SIDE).fill(4097), SIDE);
  expect((await values(packed(bright, SYNTAX.nearJpegLs, { BitsStored: 12, HighBit: 11 })))[0]).toBe(4095);
});

const LUT = { ModalityLUTSequence: [{ LUTDescriptor: [3, 2, 16], LUTData: [500, 40000, 7] }] };

test('a modality LUT is applied, and holds at both ends', async () => {
  expect((await values(slice(0, LUT))).slice(0, 7)).toEqual([500, 500, 500, 40000, 7, 7, 7]);
  const short = { ModalityLUTSequence: [{ LUTDescriptor: [4, 2, 16], LUTData: [1, 2, 3] }] };
  await expect(values(slice(0, short))).rejects.toThrow(/Modality LUT/);
});

test.each([1, 2, 3, 4, 5, 6, 7])(
  'lossless JPEG with predictor %i, restarts and a point transform',
  async (predictor) => {
    for (const [shift, restartRows] of [
      [0, 0],
      [0, 1],
      [3, 5],
    ]) {
      const stream = losslessJpeg(NOISE, SIDE, { predictor, shift, restartRows });
      expect(await values(packed(stream, SYNTAX.lossless))).toEqual(
        Array.from(NOISE, (word) => word - (word % 2 ** shift)),
      );
    }
  },
);

describe.each(CODECS)('%s', (name, syntax, encode) => {
  test('frames in fragments, through a decoder that copies its tasks', async () => {
    const streams = [2, 0, 1].map((z) => encode(pixelsOf(z), COLUMNS));
    const fragments = streams.flatMap((bytes) => (name === 'RLE' ? [bytes] : [bytes.slice(0, 20), bytes.slice(20)]));
    const sizes = [];
    const decode = (task) => {
      sizes.push(task.data.bytes.buffer.byteLength);
      return decodeSlice(structuredClone(task));
    };
    const image = enhanced([2, 0, 1], undefined, { PixelData: { fragments } });
    expect((await read([image], { style: { syntax }, decoder: { jobs: 2, decode } })).values).toEqual(
      valuesOf([0, 1, 2]),
    );
    expect(sizes.map((size) => size < 200)).toEqual([true, true, true]);
  });

  test('a stream or a file that is cut short is refused', async () => {
    const stream = encode(NOISE, SIDE);
    await expect(values(packed(stream.subarray(0, -40), syntax))).rejects.toThrow(/Canary-0.dcm: .*cut short/);
    await expect(values(packed(stream, syntax).subarray(0, -40))).rejects.toThrow(/Canary-0.dcm: .*cut short/);
  });

  test('a size that the stream does not bear out is refused before it is allocated', async () => {
    const image = packed(encode(NOISE, SIDE), syntax, { Rows: 40000, Columns: 40000 });
    await expect(values(image)).rejects.toThrow(/header says 40000|damaged/);
  });
});

test.each([
  ['lossless JPEG', SYNTAX.lossless, losslessJpeg(NOISE, SIDE), {}],
  ['JPEG-LS', SYNTAX.jpegLs, jpegLs(NOISE, SIDE), {}],
  ['JPEG 2000', SYNTAX.jpeg2000, jpeg2000(NOISE, SIDE), {}],
  ['JPEG', SYNTAX.jpeg, jpeg(GREYS, SIDE, SIDE), { BitsAllocated: 8, BitsStored: 8 }],
])('%s that ends early but is closed properly is refused, and the next is read', async (_, syntax, stream, changes) => {
  const spliced = Uint8Array.from([...stream.subarray(0, stream.length > 300 ? -100 : -6), 255, 0xd9]);
  await expect(values(packed(spliced, syntax, changes))).rejects.toThrow(/damaged/);
  expect(await values(packed(stream, syntax, changes))).toHaveLength(SIDE * SIDE);
});

test('syntaxes that are not read are named', async () => {
  const twelve = jpeg(GREYS, SIDE, SIDE, 12);
  await expect(values(packed(twelve, SYNTAX.extended))).rejects.toThrow(/12-bit lossy JPEG is not read/);
  await expect(values(packed([1, 2], '1.2.840.10008.1.2.4.110'))).rejects.toThrow(/JPEG XL/);
  await expect(values(packed([1, 2], '1.2.840.113619.5.2'))).rejects.toThrow(/1.2.840.113619.5.2/);
});

if (available(spawnSync('/usr/bin/python3', ['-c', 'import pydicom']).status === 0, 'python3-pydicom')) {
  test('pydicom finds the same values', async () => {
    const rescaled = { PixelRepresentation: 1, RescaleSlope: 2.5, RescaleIntercept: -7 };
    const files = [
      ...PLAIN.map((name) => dicomBytes(square(NOISE, rescaled), { syntax: SYNTAX[name] })),
      packed(rle(NOISE), SYNTAX.rle),
      dicomBytes(slice(0, LUT)),
      dicomBytes(enhanced([0, 1, 2]), { delimited: true }),
    ];
    const paths = files.map((_, k) => at(`${k}.dcm`));
    for (const [k, bytes] of files.entries()) writeFileSync(paths[k], bytes);
    const script = fileURLToPath(new URL('pydicom-peer.py', import.meta.url));
    const due = JSON.parse(execFileSync('/usr/bin/python3', [script, 'values', ...paths]).toString());
    expect(await Promise.all(files.map(values))).toEqual(due);
  });
}
