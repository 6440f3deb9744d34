import { expect, test } from 'vitest';
import { parseDicom } from '../../../src/io/dicom/file.js';
import { isDicom } from '../../../src/io/dicom/recognise.js';
import { TautlineError } from '../../../src/mesh/errors.js';
import { losslessJpeg, rle } from './encode.js';
import { read, seeded, series } from './support.js';
import { COLUMNS, dicomBytes, enhanced, pixelsOf, SYNTAX, slice } from './write.js';

const [NAME, PRIVATE_BYTES, PRIVATE_SEQUENCE, PIXELS] = [0x00100010, 0x00291010, 0x00291020, 0x7fe00010];
const parse = (bytes) => parseDicom(bytes, 'a.dcm');
const NESTED = { PrivateSequence: [{}, { PrivateSequence: [{ PatientName: 'Deep' }] }] };

test.each(['implicit', 'explicit', 'big', 'deflated'])('private sequences are entered: %s', (name) => {
  for (const delimited of [false, true]) {
    const { dataSet, syntax } = parse(dicomBytes(slice(0, NESTED), { syntax: SYNTAX[name], delimited }));
    expect(syntax).toBe(SYNTAX[name]);
    expect(dataSet.items(PRIVATE_SEQUENCE)[1].items(PRIVATE_SEQUENCE)[0].code(NAME)).toBe('Deep');
  }
});

test('a sequence is found under UN, and bytes that only begin like one stay bytes', () => {
  const { value } = parse(dicomBytes(slice(0, NESTED), { syntax: SYNTAX.implicit })).dataSet.get(PRIVATE_SEQUENCE);
  const asUnknown = (PrivateBytes) => {
    const bytes = dicomBytes(slice(0, { PrivateBytes }));
    bytes.write('UN', bytes.indexOf('OB'));
    return parse(bytes).dataSet;
  };
  expect(asUnknown(value).items(PRIVATE_BYTES)[1].items(PRIVATE_SEQUENCE)[0].code(NAME)).toBe('Deep');
  const broken = asUnknown(value.subarray(0, -4));
  expect(broken.get(PRIVATE_BYTES).items).toBeUndefined();
  expect(broken.get(PIXELS).value).toHaveLength(48);
});

test('pixel data is a view of the file, fragment by fragment', () => {
  const bytes = dicomBytes(
    slice(0, {
      PixelData: {
        fragments: [
          [1, 2],
          [3, 4, 5, 6],
        ],
      },
    }),
    { syntax: SYNTAX.rle },
  );
  const { value, fragments } = parse(bytes).dataSet.get(PIXELS);
  expect(fragments.map((fragment) => [...fragment])).toEqual([[], [1, 2], [3, 4, 5, 6]]);
  expect(value.buffer).toBe(bytes.buffer);
  expect(value).toEqual(bytes.subarray(-38, -8));
});

test('a file is parsed to its last byte, or refused', () => {
  const bytes = dicomBytes(slice(0));
  expect(parse(Buffer.concat([bytes, Buffer.alloc(30)])).dataSet.elements.at(-1).tag).toBe(PIXELS);
  expect(() => parse(Buffer.concat([bytes, Buffer.from('more words here')]))).toThrow(/damaged/);
  expect(() => parse(bytes.subarray(0, -1))).toThrow(/cut short/);
  let deep = {};
  for (let k = 0; k < 200; k++) deep = { IconImageSequence: [deep] };
  expect(() => parse(dicomBytes(slice(0, deep)))).toThrow(/nested more than 100 deep/);
});

test('other files are not taken for DICOM with no preamble', () => {
  const draw = seeded(1);
  const small = () => Uint8Array.from({ length: 300 }, (_, k) => (k === 0 ? 8 : draw(4) === 0 ? draw(20) : 0));
  const others = [new Uint8Array(600), Buffer.from('ply\nformat ascii 1.0\n'), ...Array.from({ length: 50 }, small)];
  expect(others.filter(isDicom)).toEqual([]);
});

const fragments = (encode) => ({ PixelData: { fragments: [0, 1].map((z) => encode(pixelsOf(z), COLUMNS)) } });
const SEEDS = {
  explicit: dicomBytes(slice(2, { ...NESTED, ModalityLUTSequence: [{ LUTDescriptor: [2, 0, 16], LUTData: [1, 2] }] })),
  implicit: dicomBytes(enhanced([2, 3]), { syntax: SYNTAX.implicit, delimited: true, bare: true }),
  big: dicomBytes(enhanced([2, 3]), { syntax: SYNTAX.big }),
  deflated: dicomBytes(enhanced([2, 3]), { syntax: SYNTAX.deflated }),
  rle: dicomBytes(enhanced([2, 3], undefined, fragments(rle)), { syntax: SYNTAX.rle }),
  lossless: dicomBytes(enhanced([2, 3], undefined, fragments(losslessJpeg)), { syntax: SYNTAX.lossless }),
};
const ROUNDS = Number(process.env.TAUTLINE_FUZZ_ROUNDS ?? 250);

function mutated(seed, draw) {
  const bytes = Buffer.from(seed);
  for (let edits = 1 + draw(3); edits > 0; edits--) {
    const at = draw(2) ? draw(bytes.length) : bytes.length - 1 - draw(200);
    const kind = draw(4);
    if (kind === 0) bytes[at] = draw(256);
    else if (kind === 1) bytes[at] ^= 1 << draw(8);
    else if (kind === 2) bytes[at] = '0123456789.-e\\'.charCodeAt(draw(14));
    else bytes.fill(draw(2) * 255, at, Math.min(at + 4, bytes.length));
  }
  return draw(10) === 0 ? bytes.subarray(0, draw(bytes.length)) : bytes;
}

test.each(Object.keys(SEEDS))('a mutated file gives a sound scan or a TautlineError: %s', async (name) => {
  const draw = seeded(name.length);
  const neighbours = series([0, 1]).map((image) => dicomBytes(image));
  const outcomes = new Set();
  for (let round = 0; round < ROUNDS; round++) {
    const bytes = mutated(SEEDS[name], draw);
    const [, scan] = await Promise.all(
      [(async () => parse(bytes))(), read(round % 2 ? [bytes] : [bytes, ...neighbours])].map((attempt) =>
        attempt.catch((error) => {
          if (!(error instanceof TautlineError)) throw new Error(`round ${round}`, { cause: error });
        }),
      ),
    );
    outcomes.add(scan ? 'read' : 'refused');
    if (scan) expect(scan.values.every(Number.isFinite), `round ${round}`).toBe(true);
  }
  expect(outcomes.size).toBe(2);
});
