import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { listScans } from '../../../src/io/index.js';
import { expectAt, filesOf, join, metaImage, nrrd, read, SIZE, shorts, VALUES } from './support.js';

const [FIRST, SECOND] = [shorts().subarray(0, 24), shorts().subarray(24)];
const NO_SPACE = { space: undefined, 'space directions': undefined, 'space origin': undefined };
const detached = (fields, files) => filesOf({ 'ct/a.nhdr': nrrd(fields, ''), ...files });
const header = (fields, files) => filesOf({ 'a.mhd': metaImage(fields, ''), ...files });
const inUtf16 = (bytes) => Buffer.from(`\ufeff${bytes}`, 'utf16le');

test.each(
  Object.entries({
    raw: nrrd(),
    'big-endian': nrrd({ endian: 'big' }, shorts().swap16()),
    gzip: nrrd({ encoding: 'gz' }, gzipSync(shorts())),
    'gzip in members': nrrd({ encoding: 'gzip' }, join(gzipSync(FIRST), gzipSync(SECOND), gzipSync(''))),
    'gzip with padding': nrrd({ encoding: 'gzip' }, join(gzipSync(shorts()), Buffer.alloc(20))),
    hex: nrrd({ encoding: 'hex' }, shorts().toString('hex').replace(/.{7}/g, '$&\n')),
    text: nrrd({ encoding: 'ASCII', endian: undefined }, VALUES.join(' \r\n')),
    skips: nrrd({ 'line skip': 2, byteskip: 3 }, join('a\nb\nxyz', shorts())),
    'skips with gzip': nrrd(
      { encoding: 'gzip', lineskip: 1, 'byte skip': 3 },
      join('a\n', gzipSync(join('xyz', shorts()))),
    ),
    'the last bytes': nrrd({ 'byte skip': -1 }, join('xyz', shorts())),
    RAS: nrrd({ space: 'RAS', 'space directions': '( -2, 0, 0 ) (0,-3,0)(0,0,4)', 'space origin': '(-10,-20,30)' }),
    LAS: nrrd({
      space: 'left-anterior-superior',
      'space directions': '(2,0,0) (0,-3,0) (0,0,4)',
      'space origin': '(10,-20,30)',
    }),
    units: nrrd({
      'space units': '"cm" "mm" "microns"',
      'space directions': '(.2,0,0) (0,3,0) (0,0,4e3)',
      'space origin': '(1,20,3e4)',
    }),
    spacings: nrrd({
      ...NO_SPACE,
      spacings: '2 3 4',
      units: '"mm" "mm" "mm"',
      'axis mins': '9 20 28',
      centers: 'cell node ???',
    }),
    'spacings in a space': nrrd({ 'space directions': undefined, spacings: '2 3 4', 'space units': 'mm mm mm' }),
    'a byte-order mark': join('\ufeff', nrrd()),
    'Windows line ends': join(nrrd({}, '').toString().replaceAll('\n', '\r\n'), shorts()),
    detached: detached({ 'data file': './data/a b.raw' }, { 'ct/data/a b.raw': shorts() }),
    'a list': detached({ 'data file': 'LIST\nb.raw\na.raw' }, { 'ct/b.raw': FIRST, 'ct/a.raw': SECOND }),
    numbered: detached(
      { encoding: 'gzip', 'data file': 's%03d.gz 10 8 -2 2' },
      { 'ct/s010.gz': gzipSync(FIRST), 'ct/s008.gz': gzipSync(SECOND) },
    ),
    'UTF-16': filesOf({ 'a.nhdr': inUtf16(nrrd({ 'data file': 'é.raw' }, '')), 'é.raw': shorts() }),
    MetaImage: metaImage(),
    'MetaImage, compressed': metaImage({ CompressedData: 'True' }, deflateSync(shorts())),
    'MetaImage, big-endian': metaImage({ ElementByteOrderMSB: 'True' }, shorts().swap16()),
    'MetaImage, text': metaImage({ BinaryData: 'False' }, VALUES.join(' ')),
    'MetaImage, synonyms': metaImage({
      Offset: undefined,
      Position: '1 2 3',
      ElementSpacing: undefined,
      ElementSize: '.2 .3 .4',
      DistanceUnits: 'cm',
    }),
    'MetaImage, a skip': header({ HeaderSize: 3, ElementDataFile: 'a.raw' }, { 'a.raw': join('xyz', shorts()) }),
    'MetaImage, the last bytes': header(
      { HeaderSize: -1, ElementDataFile: 'a.raw' },
      { 'a.raw': join('xyz', shorts()) },
    ),
    'MetaImage, a list': header({ ElementDataFile: 'LIST 2D\nb\na' }, { b: FIRST, a: SECOND }),
    'MetaImage, numbered': header({ ElementDataFile: 'a.%d 9 10 1' }, { 'a.9': FIRST, 'a.10': SECOND }),
  }),
)('%s is read and placed', async (_, input) => {
  const scan = await read(input);
  expect(scan).toMatchObject({ size: SIZE, values: VALUES, warnings: [] });
  expectAt(scan, [1, 1, 1], [12, 23, 34]);
});

test.each([0, 1, 2, 3])('volumes along axis %i are listed, asked about and read apart', async (axis) => {
  const run = [1, 4, 12, 24][axis];
  const mixed = VALUES.flatMap((_, k) => (k % run ? [] : [...new Array(run).fill(1), ...VALUES.slice(k, k + run)]));
  const sizes = SIZE.toSpliced(axis, 0, 2).join(' ');
  const directions = ['(2,0,0)', '(0,3,0)', '(0,0,4)'].toSpliced(axis, 0, 'none').join(' ');
  const file = nrrd({ dimension: 4, sizes, 'space directions': directions }, shorts(mixed));
  await expect(read(file)).rejects.toThrow(
    /2 series or volumes.*--series:\n {2}1: .*\n {2}2: scan, volume 2, 4 x 3 x 2 voxels of 2 x 3 x 4 mm$/,
  );
  expect((await read(file, { series: 2 })).values).toEqual(VALUES);
});

test("MetaImage's matrix lists each axis' direction in turn, and its channels are volumes", async () => {
  const file = metaImage(
    { TransformMatrix: '0 1 0 0 0 -1 -1 0 0', ElementNumberOfChannels: 2 },
    shorts(VALUES.flatMap((value) => [0, value])),
  );
  const scan = await read(file, { series: 2 });
  expect(scan.values).toEqual(VALUES);
  expectAt(scan, [1, 1, 1], [6, 22, 27]);
});

describe('segmentations', () => {
  const layered = { dimension: 4, sizes: '2 4 3 1', 'space directions': 'none (2,0,0) (0,3,0) (0,0,4)' };

  test('the offset of the extent does not move the origin', async () => {
    const pairs = {
      Segment0_Name: 'rib: left',
      Segment0_LabelValue: 7,
      Segmentation_ReferenceImageExtentOffset: '5 6 7',
    };
    const scan = await read(nrrd({}, shorts(), pairs));
    expect(scan.labels).toEqual({ 7: 'rib: left' });
    expectAt(scan, [1, 1, 1], [12, 23, 34]);
  });

  test('in old files each segment is a layer, which its name chooses', async () => {
    const file = nrrd(layered, shorts(), { Segment0_Name: 'skull', Segment1_Name: 'jaw' });
    expect((await listScans(file)).map(({ labels }) => labels)).toEqual([{ 1: 'skull' }, { 1: 'jaw' }]);
    expect((await read(file, { series: 'jaw' })).values).toEqual(VALUES.filter((_, k) => k % 2));
  });
});

test('no other text of a header reaches the scan', async () => {
  const files = [
    nrrd({ content: 'CANARY', labels: '"CANARY" "" ""' }, shorts(), { PatientName: 'CANARY', modality: 'CANARY' }),
    metaImage({ Comment: 'CANARY', Name: 'CANARY', Modality: 'CANARY' }),
  ];
  for (const file of files) expect(JSON.stringify([await read(file), await listScans(file)])).not.toContain('CANARY');
});

test.each([
  [nrrd(NO_SPACE), /gives no spacing/],
  [nrrd({ ...NO_SPACE, spacings: '2 3 nan' }), /gives no spacing/],
  [nrrd({ ...NO_SPACE, spacings: '1 1 1', units: '"pixel" "pixel" "pixel"' }), /"pixel" is not a known length/],
  [metaImage({ ElementSpacing: undefined }), /gives no spacing/],
])('a missing spacing is asked for (%#)', async (file, cause) => {
  await expect(read(file)).rejects.toThrow(cause);
  const scan = await read(file, { spacing: [5, 6, 7] });
  expect(scan.placement).toMatchObject({ stepX: [5, 0, 0], stepY: [0, 6, 0] });
  expect(scan.placement.origins[1][2] - scan.placement.origins[0][2]).toBe(7);
});

test.each([
  [nrrd({ ...NO_SPACE, spacings: '2 3 4' }), /names no unit.*2 x 3 x 4 mm/],
  [nrrd({ type: 'uchar' }), /more data than the header describes/],
])('what is in doubt is warned of (%#)', async (file, doubt) => {
  expect((await read(file)).warnings).toEqual([expect.stringMatching(doubt)]);
});

const spoilt = (bytes, back) => Buffer.from(bytes).fill(0x55, bytes.length - back, bytes.length - back + 1);
const stored = (bytes) => gzipSync(bytes, { level: 0 });

test.each([
  [nrrd({}, FIRST), /cut short/],
  [nrrd({ encoding: 'gzip' }, gzipSync(FIRST)), /cut short/],
  [nrrd({ encoding: 'gzip' }, spoilt(stored(shorts()), 12)), /damaged/],
  [nrrd({ encoding: 'gzip' }, join(spoilt(stored(FIRST), 12), stored(SECOND))), /damaged/],
  [metaImage({ CompressedData: 'True' }, spoilt(deflateSync(shorts(), { level: 0 }), 8)), /damaged/],
  [nrrd({ sizes: '1000 1000 1000', encoding: 'gzip' }, gzipSync(FIRST)), /promises 1000 x 1000 x 1000 voxels/],
  [nrrd({ sizes: '100000 100000 2' }), /limit of 1 GiB/],
  [nrrd({ sizes: '1 1 1000000000' }), /the limit is 100000/],
  [nrrd({ sizes: '4 3' }), /sizes: it has 2 numbers, not 3/],
  [nrrd({ endian: undefined }), /no "endian"/],
  [nrrd({ encoding: 'zrl' }), /"zrl" is not supported/],
  [nrrd({ Sizes: '2 3 4' }), /given twice/],
  [nrrd({ 'space directions': '(2,5,0,0) (0,3,0) (0,0,4)' }), /not 3 numbers/],
  [nrrd({ 'space directions': '(2,0,0) (0,3,0) (1,1,0)' }), /do not place a volume/],
  [nrrd({ 'space directions': '(2,0,0) (0,3,0) (0,0,0)', kinds: 'domain domain domain' }), /axis of space has none/],
  [metaImage({ ElementSpacing: '2,5 3 4' }), /"2,5" is not a number/],
  [inUtf16(nrrd({ encoding: 'text' }, VALUES.join(' '))), /cannot be UTF-16/],
  [filesOf({ 'a.mha': '' }), /file is empty/],
  [gzipSync(nrrd()), /gunzip it first/],
  [nrrd({ 'data file': 'a.raw' }, ''), /needs the file "a.raw" beside it/],
  [detached({ 'data file': '../a.raw' }, { 'a.raw': shorts() }), /not in its own folder/],
  [header({ ElementDataFile: '/a.raw' }, { '/a.raw': shorts() }), /not in its own folder/],
  [header({ ElementDataFile: 'a%d 1 999999999 1' }), /does not name 1 to 100000 files/],
])('a bad file is refused (%#)', async (file, cause) => {
  await expect(read(file)).rejects.toMatchObject({ name: 'TautlineError', message: expect.stringMatching(cause) });
});
