import { expect, test } from 'vitest';
import { listScans } from '../../../src/io/index.js';
import { expectAt, filesOf, imageJ, read, SIZE, tiff, VALUES } from './support.js';

const spacing = [2, 3, 4];
const pagesOf = (...values) => values.flatMap((value) => new Array(12).fill(value));
const firstOfEach = ({ values }) => values.filter((_, k) => k % 12 === 0);
const slices = (contents) =>
  filesOf(Object.fromEntries(Object.entries(contents).map(([name, value]) => [name, tiff(pagesOf(value))])));
const ome = (attributes) => ({
  270: `<?xml version="1.0"?><OME><Image Name="CANARY"><Pixels ${attributes}></Pixels></Image></OME>`,
});

test.each([
  [imageJ({ images: 2, unit: 'mm', spacing: 4 }), [2, 3, 4]],
  [imageJ({ images: 2, unit: '\\u00B5m', spacing: -4 }), [0.002, 0.003, 0.004]],
  [imageJ({ images: 2, unit: 'cm', zunit: 'micron', spacing: 4000 }), [20, 30, 4]],
  [imageJ({ images: 2, unit: 'um', spacing: 4000 }, { 296: 3 }), [20, 30, 4]],
  [ome('SizeZ="2" PhysicalSizeX="2000" PhysicalSizeY="3000" PhysicalSizeZ="4" PhysicalSizeZUnit="mm"'), [2, 3, 4]],
])('spacing and units are read (%#)', async (tags, position) => {
  const scan = await read(tiff(VALUES, tags));
  expect(scan).toMatchObject({ size: SIZE, values: VALUES, warnings: [] });
  expectAt(scan, [1, 1, 1], position, 9);
});

test.each([
  [{ 282: [72, 1], 283: [72, 1], 296: 2 }, /gives no spacing; .*--spacing/],
  [imageJ({ images: 2, unit: 'pixel', spacing: 1 }), /"pixel" is not a known length/],
  [imageJ({ images: 2, unit: 'mm' }), /pixels are 2 x 3 mm, but it gives no spacing between slices/],
])('no spacing is guessed (%#)', async (tags, cause) => {
  expect((await listScans(tiff(VALUES, tags)))[0].spacing).toBeUndefined();
  await expect(read(tiff(VALUES, tags))).rejects.toThrow(cause);
});

test("ImageJ's layout for stacks over 4 GB has one directory", async () => {
  const file = tiff(pagesOf(1, 2, 3), imageJ({ images: 3, unit: 'mm', spacing: 4 }), 1);
  expect(firstOfEach(await read(file))).toEqual([1, 2, 3]);
  await expect(read(tiff(pagesOf(1, 2, 3), imageJ({ images: 300 }), 1))).rejects.toThrow(/cut short/);
});

test("ImageJ's signed values are restored", async () => {
  const file = tiff(pagesOf(31768, 33000), imageJ({ images: 2, cf: 0, c0: '-32768.0', c1: '1.0' }));
  expect(firstOfEach(await read(file, { spacing }))).toEqual([-1000, 232]);
});

test.each([
  [imageJ({ images: 6, channels: 2, slices: 3 }), [2, 4, 6]],
  [imageJ({ images: 6, frames: 2, slices: 3 }), [4, 5, 6]],
  [ome('DimensionOrder="XYCZT" SizeC="2" SizeZ="3" SizeT="1"'), [2, 4, 6]],
  [ome('DimensionOrder="XYZCT" SizeC="2" SizeZ="3" SizeT="1"'), [4, 5, 6]],
  [{ 270: '{"shape": [2, 3, 3, 4]}' }, [4, 5, 6]],
  [{ 270: '{"shape": [3, 2, 3, 4], "axes": "ZCYX"}' }, [2, 4, 6]],
])('channels and times are not taken for slices (%#)', async (tags, second) => {
  const file = tiff(pagesOf(1, 2, 3, 4, 5, 6), tags);
  await expect(read(file, { spacing })).rejects.toThrow(/2 series or volumes/);
  expect(firstOfEach(await read(file, { spacing, series: 2 }))).toEqual(second);
});

test('a predictor is ignored where there is no compression', async () => {
  expect((await read(tiff(VALUES, { 317: 2 }), { spacing })).values).toEqual(VALUES);
});

test('pixels of one bit are unpacked', async () => {
  const { values } = await read(tiff([0x50a0, 0xf0], { 258: 1 }, 1), { spacing });
  expect(values).toEqual([1, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 1]);
});

test('slices are in natural order, and a missing one leaves its gap', async () => {
  const scan = await read(
    slices({ 'ct/20um_s10.tif': 10, 'ct/20um_s8.tif': 8, 'ct/20um_s9.TIF': 9, 'ct/20um_s13.tif': 13 }),
    { spacing },
  );
  expect(firstOfEach(scan)).toEqual([8, 9, 10, 13]);
  expect(scan.placement.origins.map((origin) => origin[2])).toEqual([0, 4, 8, 20]);
  expect(scan.warnings).toEqual([expect.stringMatching(/missing, by their numbers: 11 to 12/)]);
});

test.each([
  [{ 's0.tif': 1, 's10.tif': 2, 's20.tif': 3 }, /steps of 10/],
  [{ 's0.tif': 1, 's3.tif': 2, 's5.tif': 3 }, /numbered unevenly/],
])('other numbering is evenly spaced, with a warning (%#)', async (names, doubt) => {
  const scan = await read(slices(names), { spacing });
  expect(scan.placement.origins.map((origin) => origin[2])).toEqual([0, 4, 8]);
  expect(scan.warnings).toEqual([expect.stringMatching(doubt)]);
});

test('channels, other folders and previews are stacks of their own', async () => {
  const names = ['z1_c1', 'z1_c2', 'z2_c1', 'z2_c2', 'z3_c1', 'z3_c2', 'preview', 'b/z4_c1', 'b/z5_c1'];
  const listed = await listScans(slices(Object.fromEntries(names.map((name) => [`${name}.tif`, 1]))));
  expect(Object.fromEntries(listed.map(({ id, size }) => [id, size[2]]))).toEqual({
    'z*_c1.tif': 3,
    'z*_c2.tif': 3,
    'preview.tif': 1,
    'b/z*_c1.tif': 2,
  });
});

const circular = tiff();
circular.copy(circular, circular.length - 4, 4, 8);

test.each([
  [
    filesOf({ 's1.tif': tiff(pagesOf(1)), 's2.tif': tiff(pagesOf(2), { 256: 3, 257: 4 }) }),
    /s2.tif: it has 3 x 4 pixels/,
  ],
  [tiff(VALUES, { 259: 7 }), /compression \(JPEG\) is not read/],
  [tiff(VALUES, { 256: 20000, 257: 20000, 259: 5 }), /too short for its size/],
  [tiff(VALUES, { 256: 1e6, 257: 1e6 }), /limit of 1 GiB/],
  [tiff().subarray(0, -20), /cut short/],
  [circular, /circle/],
])('a bad stack is refused (%#)', async (input, cause) => {
  await expect(read(input, { spacing })).rejects.toThrow(cause);
});
