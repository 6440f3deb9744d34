import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { holesIn } from '../../../src/io/dicom/geometry.js';
import { listScans, parseScan } from '../../../src/io/scan/index.js';
import { readScan } from '../../../src/node/index.js';
import { voxelPosition } from '../../../src/scan/index.js';
import { scratchFolder } from '../mesh/support.js';
import { filesOf, read, seeded, series, valuesOf } from './support.js';
import { dicomBytes, enhanced, pixelsOf, slice } from './write.js';

const at = scratchFolder();
const ZS = [0, 1, 2, 3];
const CORONAL = { ImageOrientationPatient: [1, 0, 0, 0, 0, -1] };
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const descriptions = async (images) => (await listScans(filesOf(images))).map(({ description }) => description);

/** Another volume at the same places, whose pixels are those of the slices from 10. */
function second(changes = {}) {
  return series(ZS, (z) => ({
    SOPInstanceUID: `1.2.4.${z}`,
    InstanceNumber: 11 + z,
    PixelData: pixelsOf(10 + z),
    ...changes,
  }));
}
const SECOND = valuesOf([10, 11, 12, 13]);

describe('placing', () => {
  test.each([1, 2, 3, 4, 5])('any orientation, shear, gaps and order (seed %i)', async (seed) => {
    const draw = seeded(seed);
    const [a, b] = [draw(628) / 100, draw(628) / 100];
    const row = [Math.cos(a), Math.sin(a), 0];
    const column = [-Math.sin(a) * Math.cos(b), Math.cos(a) * Math.cos(b), Math.sin(b)];
    const normal = [Math.sin(a) * Math.sin(b), -Math.cos(a) * Math.sin(b), Math.cos(b)];
    const origin = (z) => normal.map((value, axis) => 7 + (z + z * z) * (value + 0.4 * column[axis]));
    const zs = [0, 1, 2, 3, 4, 5].map((z) => [draw(1000), z]).sort(([p], [q]) => p - q);
    const scan = await read(
      zs.map(([number, z]) =>
        slice(z, {
          InstanceNumber: number,
          SliceLocation: -z,
          ImagePositionPatient: origin(z).map((value) => value.toFixed(6)),
          ImageOrientationPatient: [...row, ...column].map((value) => value.toFixed(7)),
        }),
      ),
    );
    expect(scan.values).toEqual(valuesOf([0, 1, 2, 3, 4, 5]));
    const due = origin(4).map((value, axis) =>
      expect.closeTo(value + 5 * 0.5 * row[axis] + 3 * 0.75 * column[axis], 5),
    );
    expect(voxelPosition(scan.placement, [5, 3, 4])).toEqual(due);
  });

  test('an enhanced file is ordered by position, with a rescale for each frame', async () => {
    const groups = (z) => ({ PixelValueTransformationSequence: [{ RescaleSlope: z + 1, RescaleIntercept: -z }] });
    const scan = await read([enhanced([2, 0, 3, 1], groups)]);
    expect(scan.values).toEqual(ZS.flatMap((z) => valuesOf([z]).map((value) => value * (z + 1) - z)));
    expect(scan).toMatchObject({ size: [6, 4, 4], depths: [30, 32, 34, 36], modality: 'CT', warnings: [] });
  });

  test('a mosaic that the scanner has unpacked into frames is read', async () => {
    const image = enhanced(ZS, undefined, { ImageType: ['ORIGINAL', 'PRIMARY', 'M', 'MOSAIC'] });
    expect((await read([image])).values).toEqual(valuesOf(ZS));
  });

  test('a volume may be spread over enhanced files', async () => {
    const scan = await read([enhanced([2, 3], undefined, { SOPInstanceUID: '1.9' }), enhanced([0, 1])]);
    expect(scan).toMatchObject({ values: valuesOf(ZS), warnings: [] });
  });

  test('rounded cosines and decimal commas do not part a series', async () => {
    const changes = (z) => ({ ImageOrientationPatient: [1, z * 1e-5, 0, 0, 1, 0], PixelSpacing: ['0,75', '0,5'] });
    expect(await read(series(ZS, changes))).toMatchObject({ placement: { stepX: [0.5, 0, 0] }, warnings: [] });
  });

  test.each([
    [[1, 1, 2, 1], [3]],
    [
      [2, 1, 1, 3],
      [1, 4],
    ],
    [
      [1, 2, 2, 1, 2, 1],
      [2, 3, 5],
    ],
    [[1, 1, 1, 5, 5, 5], []],
    [[4, 4, 1, 7, 7], []],
    [[1], []],
  ])('the holes in gaps of %j', (gaps, holes) => {
    expect(holesIn(gaps).map(({ after }) => after)).toEqual(holes);
  });

  test.each([
    ['missing slices', series([0, 1, 4, 5]), /^2 slices seem to be missing: the gap after slice 2 is 6 mm, not 2/],
    ['a tilt that is only stated', series(ZS, { GantryDetectorTilt: 15 }), /tilt of 15 degrees/],
    ['frames of reference', series(ZS, (z) => ({ FrameOfReferenceUID: `1.${z >> 1}` })), /frames of reference/],
    ['MONOCHROME1', series(ZS, { PhotometricInterpretation: 'MONOCHROME1' }), /MONOCHROME1/],
    ['padding', series(ZS, { PixelPaddingValue: 101, RescaleIntercept: -1 }), /^1% .* padding, with the value 100;/],
  ])('warns of %s', async (_, images, warning) => {
    expect((await read(images)).warnings).toEqual(matching(warning));
  });
});

describe('leaving out', () => {
  const cut = (image, length) => dicomBytes(image).subarray(0, length);

  test.each([
    ['a copy', slice(1), /1 duplicate file/],
    ['a copy with a new UID', slice(1, { SOPInstanceUID: '1.9' }), /1 duplicate file/],
    ['a copy that was cut short', cut(slice(1), -9), /1 duplicate file/],
    ['a localizer', slice(9, { ImageType: ['ORIGINAL', 'PRIMARY', 'LOCALIZER'] }), /1 localizer/],
    ['a localizer that does not say so', slice(9, CORONAL), /1 image of another size, spacing, orientation/],
    ['a slice of another spacing', slice(4, { PixelSpacing: [0.8, 0.5] }), /1 image of another size/],
    ['a slice of another size', slice(4, { Rows: 6, Columns: 4 }), /1 image of another size/],
    ['a screenshot', slice(9, { SeriesInstanceUID: '1.9', SamplesPerPixel: 3 }), /1 image of other series/],
    ['a dose', enhanced(ZS, undefined, { SeriesInstanceUID: '1.9', Modality: 'RTDOSE' }), /4 images of other series/],
    ['a file cut before its series', cut(slice(4), 200), /1 DICOM file that is damaged or cut short/],
  ])('%s, with a warning that names nobody', async (_, extra, warning) => {
    for (const images of [
      [extra, ...series(ZS)],
      [...series(ZS), extra],
    ]) {
      const { values, warnings } = await read(images);
      expect(values).toEqual(valuesOf(ZS));
      expect(warnings).toEqual(matching(warning));
      expect(warnings[0]).not.toMatch(/canary/i);
    }
  });

  test('slices that were all given one UID and number are no copies', async () => {
    const scan = await read(series(ZS, { SOPInstanceUID: '1.1', InstanceNumber: 1 }));
    expect(scan).toMatchObject({ values: valuesOf(ZS), warnings: [] });
  });

  test('a folder is searched at any depth, past files of other kinds', async () => {
    mkdirSync(at('a/b'), { recursive: true });
    writeFileSync(at('DICOMDIR'), dicomBytes({ SOPClassUID: '1.2.840.10008.1.3.10' }));
    writeFileSync(at('readme.txt'), 'A disc.');
    writeFileSync(at('a/empty'), '');
    writeFileSync(at('a/b/I0'), dicomBytes(slice(0), { bare: true }));
    writeFileSync(at('a/I1.dcm.gz'), gzipSync(dicomBytes(slice(1))));
    writeFileSync(at('I2'), dicomBytes(slice(2)));
    const scan = await readScan(at(), { onWarning: expect.unreachable });
    expect([...scan.voxels]).toEqual(valuesOf([0, 1, 2]));
  });
});

describe('several volumes', () => {
  const MR = { Modality: 'MR', ImageType: ['ORIGINAL', 'PRIMARY', 'M'] };

  test.each([
    ['series', {}, { SeriesInstanceUID: '1.2.4', SeriesDescription: 'Bone' }, /^Bone, CT, axial$/],
    ['echoes', { EchoNumbers: 1 }, { EchoNumbers: 2 }, /echo 2/],
    ['echo times', { EchoTime: 5 }, { EchoTime: 9.5 }, /echo at 9.5 ms/],
    ['components', MR, { ...MR, ImageType: ['ORIGINAL', 'PRIMARY', 'P'] }, /phase/],
    ['time points', { TemporalPositionIdentifier: 1 }, { TemporalPositionIdentifier: 2 }, /time point 2/],
    ['kernels', { ConvolutionKernel: 'Canary' }, { ConvolutionKernel: 'B70' }, /kernel 2/],
    ['acquisitions', { AcquisitionNumber: 1 }, { AcquisitionNumber: 2 }, /acquisition 2/],
    ['spacings', {}, { PixelSpacing: [1, 1] }, /axial/],
    ['repeats', {}, {}, /repeat 2/],
  ])('%s are listed, and asked about', async (_, one, other, description) => {
    const images = [...second(other), ...series(ZS, one)];
    await expect(read(images)).rejects.toThrow(/there are 2 series or volumes/);
    const list = await listScans(filesOf(images));
    expect(list[1].description).toMatch(description);
    expect(JSON.stringify(list)).not.toMatch(/canary/i);
    expect((await read(images, { series: 1 })).values).toEqual(valuesOf(ZS));
    expect((await read(images, { series: list[1].id })).values).toEqual(SECOND);
  });

  test('repeats that only their order tells apart are warned of, even with one UID', async () => {
    const copies = series(ZS, (z) => ({ PixelData: pixelsOf(10 + z) }));
    expect((await read([...series(ZS), ...copies], { series: 2 })).warnings).toEqual(matching(/only their order/));
  });

  test('orientations within one series', async () => {
    const coronal = second(CORONAL).map((image, z) => ({ ...image, ImagePositionPatient: [0, z, 0] }));
    expect(await descriptions([...series(ZS), ...coronal])).toEqual(['CT, axial', 'CT, coronal']);
  });

  test('stacks and time points of an enhanced file', async () => {
    const groups = (z, k) => ({
      FrameContentSequence: [{ StackID: z < 5 ? 'a' : 'b', TemporalPositionIndex: 1 + (k % 2) }],
    });
    expect(await descriptions([enhanced([0, 0, 1, 1, 7, 8], groups)])).toEqual(
      matching(/stack 1, time point 1/, /stack 1, time point 2/, /stack 2$/),
    );
  });

  test('acquisitions that interleave unevenly are two, and evenly one', async () => {
    const shifted = (by) =>
      second({ AcquisitionNumber: 2 }).map((image, z) => ({
        ...image,
        ImagePositionPatient: [10, 20, 30 + 2 * z + by],
      }));
    expect(await descriptions([...series(ZS, { AcquisitionNumber: 1 }), ...shifted(0.3)])).toHaveLength(2);
    expect(await descriptions([...series(ZS, { AcquisitionNumber: 1 }), ...shifted(1)])).toHaveLength(1);
  });

  test('numbers and times that change along one volume do not part it', async () => {
    const scan = await read(series(ZS, (z) => ({ AcquisitionNumber: z >> 1, TriggerTime: z })));
    expect(scan).toMatchObject({ values: valuesOf(ZS), warnings: [] });
  });
});

describe('spacing', () => {
  const UNPLACED = { ImagePositionPatient: undefined, ImageOrientationPatient: undefined };

  test.each([
    [series(ZS, { PixelSpacing: undefined }), /no Pixel Spacing \(the slices are 2 mm apart\).*--spacing/],
    [series(ZS, { PixelSpacing: [0, 0] }), /no Pixel Spacing/],
    [series(ZS, { PixelSpacing: undefined, ImagerPixelSpacing: [1, 1] }), /only Imager Pixel Spacing/],
    [series(ZS, UNPLACED), /no positions/],
    [series(ZS, { ImagePositionPatient: [0, 0, 0] }), /no positions/],
    [series(ZS, { ImageOrientationPatient: [0, 0, 0, 0, 0, 0] }), /no positions/],
    [[slice(0, { NumberOfFrames: 4, PixelData: Uint16Array.from(valuesOf(ZS)) })], /no positions/],
  ])('is asked for, and then used (%#)', async (images, question) => {
    await expect(read(images)).rejects.toThrow(question);
    const { placement, values } = await read(images.toReversed(), { spacing: [1, 2, 3] });
    const [first, last] = [
      [0, 0, 0],
      [5, 3, 3],
    ].map((voxel) => voxelPosition(placement, voxel));
    expect(last.map((value, axis) => value - first[axis])).toEqual([5, 6, 9]);
    expect(values).toEqual(valuesOf(ZS));
  });

  test('with no positions, the order and its holes are warned of', async () => {
    const spacing = [1, 1, 1];
    const { warnings } = await read(series([0, 1, 3], UNPLACED), { spacing });
    expect(warnings).toEqual(matching(/order of Instance Number/, /slices may be missing/));
    const located = await read(
      series(ZS, (z) => ({ ...UNPLACED, SliceLocation: -z })),
      { spacing },
    );
    expect(located.values).toEqual(valuesOf([3, 2, 1, 0]));
    await expect(read(series(ZS, { ...UNPLACED, InstanceNumber: 1 }), { spacing })).rejects.toThrow(/order is unknown/);
  });
});

describe('refusing', () => {
  test.each([
    [{ ImageType: ['ORIGINAL', 'PRIMARY', 'M', 'MOSAIC'] }, /mosaic/],
    [{ SamplesPerPixel: 3, PhotometricInterpretation: 'RGB', PixelSpacing: undefined }, /colour image/],
    [{ PhotometricInterpretation: 'PALETTE COLOR' }, /colour image/],
    [{ Modality: 'RTDOSE' }, /RT dose grid/],
    [{ Modality: 'SEG' }, /segmentation/],
    [{ ImageType: ['ORIGINAL', 'PRIMARY', 'LOCALIZER'] }, /only localizers/],
    [{ BitsAllocated: 12, BitsStored: 12 }, /12 bits in 12/],
    [{ Columns: 5 }, /has 48 bytes, but the header describes 40/],
    [{ Rows: 65535, Columns: 65535 }, /cut short/],
    [{ NumberOfFrames: 2e9 }, /number of frames/],
    [{ RescaleSlope: 0 }, /Rescale Slope/],
    [{ RescaleSlope: 1e37, RescaleIntercept: 0.5 }, /Rescale Slope/],
    [{ RescaleIntercept: 'abc' }, /Rescale Intercept/],
  ])('%j', async (changes, message) => {
    await expect(read(series(ZS, changes))).rejects.toMatchObject({
      code: 'BAD_FILE',
      message: expect.stringMatching(message),
    });
  });

  test('an enhanced file that describes too few frames', async () => {
    const image = enhanced([0, 1], undefined, { NumberOfFrames: 4, PixelData: Uint16Array.from(valuesOf(ZS)) });
    await expect(read([image])).rejects.toThrow(/has 4 frames, but describes 2/);
  });

  test('the last slice, cut anywhere after its mark, is named or warned of', async () => {
    const whole = dicomBytes(slice(3));
    for (let length = 132; length < whole.length; length++) {
      const told = await read([...series([0, 1, 2]), whole.subarray(0, length)]).then(
        ({ warnings }) => warnings.join(),
        String,
      );
      expect(told, `${length} bytes`).toMatch(/(Canary-3.dcm|1 DICOM file).*cut short/);
    }
  });
});

test('listing reads only headers, and cropping only the frames that are kept', async () => {
  const zs = [...Array(8).keys()];
  const large = { Rows: 256, Columns: 256, PixelData: new Uint16Array(8 * 256 * 256) };
  const [file] = filesOf([enhanced(zs, undefined, { ...large, PrivateBytes: new Uint8Array(20_000) })]);
  let total = 0;
  const counting = {
    ...file,
    read: (start, end) => {
      total += end - start;
      return file.read(start, end);
    },
  };
  await listScans(counting);
  expect(total).toBeLessThan(file.size / 10);
  await parseScan(counting, { crop: { from: [0, 0, 3], to: [256, 256, 4] } });
  expect(total).toBeLessThan(file.size / 3);
});
