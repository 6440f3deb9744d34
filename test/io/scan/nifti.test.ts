import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { serializeScan } from '../../../src/io/index.js';
import { sampleScan } from '../../../src/scan/index.js';
import { expectAt, filesOf, nrrd, read, shorts, VALUES } from './support.js';

const scan = await read(nrrd());
const AT = { pixdim: 80, offset: 108, units: 123, qformCode: 252, sformCode: 254, sform: 280, magic: 344 };

/** Our own NIfTI-1 file, with bytes or floats replaced. */
async function edited(changes) {
  const bytes = Buffer.from(await serializeScan(scan, 'nii'));
  for (const [field, value] of Object.entries(changes))
    bytes.set(Array.isArray(value) ? new Uint8Array(Float32Array.from(value).buffer) : [value], AT[field]);
  return bytes;
}

test.each([
  [{ units: 0 }, /names no unit/, [12, 23, 34]],
  [{ sform: [-4] }, /sform and qform differ/, [14, 23, 34]],
  [{ sform: [-4], qformCode: 0 }, /different spacings/, [14, 23, 34]],
  [{ sform: [0] }, /sform is damaged/, [12, 23, 34]],
  [{ qformCode: 0, sformCode: 0 }, /turned or mirrored/, [-2, -3, 4]],
])('a placement in doubt is warned of (%#)', async (changes, doubt, position) => {
  const found = await read(await edited(changes));
  expect(found.warnings).toEqual([expect.stringMatching(doubt)]);
  expectAt(found, [1, 1, 1], position);
});

test.each([
  { qformCode: 0, sformCode: 0, units: 0, pixdim: [1, 1, 1] },
  { sformCode: 0, pixdim: [2, 3, 0] },
])('a blank spacing is asked for (%#)', async (changes) => {
  await expect(read(await edited(changes))).rejects.toThrow(/--spacing/);
});

test('an Analyze pair is one scan, with warnings', async () => {
  const header = (await edited({ magic: [0], offset: [0] })).subarray(0, 348);
  const found = await read(filesOf({ 'a.hdr': header, 'a.img.gz': gzipSync(shorts()) }));
  expect(found).toMatchObject({
    values: VALUES,
    warnings: [expect.stringMatching(/mirrored/), expect.stringMatching(/no unit/)],
  });
  expectAt(found, [1, 1, 1], [2, -3, 4]);
});

test('an axis too long for NIfTI-1 is written as NIfTI-2', async () => {
  const long = { ...scan, size: [40000, 1, 2], voxels: new Uint8Array(80000).map((_, k) => k) };
  const bytes = await serializeScan(long, 'nii');
  expect(Buffer.from(bytes).toString('latin1', 4, 7)).toBe('n+2');
  expect(await read(bytes)).toMatchObject({ size: long.size, placement: scan.placement, values: [...long.voxels] });
});

test.each(['nii.gz', 'nrrd'])(
  'tilt is written truly, and uneven gaps are resampled with a warning: %s',
  async (format) => {
    const field = ([x, y, z]) => 3 * x - 2 * y + 5 * z;
    for (const heights of [
      [0, 2, 4, 6],
      [0, 1, 2, 6],
    ]) {
      const origins = heights.map((z) => [0, z / 3, z]);
      const voxels = Float32Array.from({ length: 48 }, (_, k) =>
        field([k % 4, (Math.floor(k / 4) % 3) + origins[Math.floor(k / 12)][1], heights[Math.floor(k / 12)]]),
      );
      const warnings = [];
      const tilted = { size: [4, 3, 4], voxels, placement: { stepX: [1, 0, 0], stepY: [0, 1, 0], origins } };
      const back = await read(await serializeScan(tilted, format, { onWarning: (message) => warnings.push(message) }));
      expect(/resampled to 7, 1 mm apart/.test(warnings.join())).toBe(heights[1] === 1);
      expect(back.size[2]).toBe(heights[1] === 1 ? 7 : 4);
      for (const position of [
        [1.5, 1, 0.5],
        [2, 2.5, 3.7],
        [3, 4, 6],
      ])
        expect(sampleScan(back, position)).toBeCloseTo(field(position), 4);
    }
  },
);

test('labels keep their names in NRRD, stay text, and are never blended', async () => {
  const origins = [0, 1, 4].map((z) => [0, 0, z]);
  const labels = { 2: 'jaw\\left', 9: 'a\n\nencoding: raw' };
  const parts = {
    size: [1, 1, 3],
    voxels: Uint8Array.of(0, 2, 9),
    placement: { ...scan.placement, origins },
    labels,
    modality: 'CT',
  };
  const back = await read(await serializeScan(parts, 'nrrd'));
  expect(back).toMatchObject({
    values: [0, 2, 2, 9, 9],
    labels: { 2: 'jaw\\left', 9: 'a  encoding: raw' },
    modality: 'CT',
  });
  expect((await read(await serializeScan(parts, 'nii'))).labels).toEqual({});
});
